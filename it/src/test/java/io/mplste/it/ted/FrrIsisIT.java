/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Live FRR routers with IS-IS, which serve only their adjacencies, against their own database and routes. */
@Tag("external")
@ExtendWith(SharedController.class)
class FrrIsisIT {
    private static final int ROUTERS = 5;
    /** It would be the cheapest way between routers 2 and 4. */
    private static final int OVERLOADED = 5;
    private static final int LOOPBACK_METRIC = 10;
    /** A LAN of three, parallel links of equal and of unequal metrics, and a LAN of two. */
    private static final List<FrrNetwork.Wire> WIRES = List.of(
        new FrrNetwork.Wire(0, List.of(1, 2, 3), true), new FrrNetwork.Wire(1, List.of(1, 2), false),
        new FrrNetwork.Wire(2, List.of(1, 2), false), new FrrNetwork.Wire(3, List.of(3, 4), false),
        new FrrNetwork.Wire(4, List.of(3, 4), false), new FrrNetwork.Wire(5, List.of(1, 4), true),
        new FrrNetwork.Wire(6, List.of(2, 5), false), new FrrNetwork.Wire(7, List.of(4, 5), false));
    /** A router adds its own number, so that the two directions of a link differ. */
    private static final List<Integer> METRICS = List.of(100, 20, 20, 30, 700, 300, 1, 1);

    private final RestconfClient restconf;

    FrrIsisIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    @Test
    void theMapAndThePathsAreFrrsOwnBeforeAndAfterALinkFails() throws IOException {
        try (var network = new FrrNetwork("isisd", FrrIsisIT::isisd,
                (router, wires) -> "interface lo\nip address " + FrrNetwork.id(router) + "/32")) {
            network.start(ROUTERS, WIRES);
            restconf.setCommunity("frr-isis", FrrNetwork.COMMUNITY);
            routers().forEach(router -> restconf.addDevice(FrrNetwork.name(router), network.port(router), "frr-isis"));
            awaitSameNetwork(network, 17);
            assertThat(ServedWalks.rows(restconf.get("mplste-ted:ted").path("node"), "id", "name", "device",
                "overload")).hasSize(ROUTERS + 2).containsAll(routers().stream().map(router -> String.join(" ",
                    FrrIsisDatabase.systemId(router), FrrNetwork.name(router), FrrNetwork.name(router),
                    router == OVERLOADED ? "true" : "-")).toList());

            network.cut(WIRES.get(3));
            awaitSameNetwork(network, 15);
        }
    }

    private void awaitSameNetwork(final FrrNetwork network, final int links) {
        await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
            final var own = new FrrIsisDatabase(network.show(1, "show isis database detail"),
                FrrIsisDatabase::systemId).links();
            assertThat(own).hasSize(links);
            routers().forEach(router -> restconf.poll(FrrNetwork.name(router)));
            assertThat(IgpLink.fromTed(restconf.get("mplste-ted:ted"))).containsExactlyInAnyOrderElementsOf(own);
            for (int source : routers()) {
                final var routes = network.show(source, "show isis route");
                routers().stream().filter(destination -> destination != source)
                    .forEach(destination -> assertSameRoute(source, destination, routes));
            }
        });
    }

    private void assertSameRoute(final int source, final int destination, final String routes) {
        // A route's further next hops are on lines of their own, without the prefix
        final var route = ShownLink.all(routes, Pattern.quote(FrrNetwork.id(destination)) + "/32 +(.*(?:\\n  +.*)*)");
        assertThat(route).as(routes).hasSize(1);
        final var path = restconf.call("mplste-paths:compute-path", """
            {"source":"%s","destination":"%s","metric":"igp"}
            """.formatted(FrrNetwork.name(source), FrrNetwork.name(destination))).at("/path/0");

        assertThat(route.get(0)).as("%s", path).startsWith(path.path("cost").asLong() + LOOPBACK_METRIC + " ");
        assertThat(ShownLink.all(route.get(0), "198\\.51\\.100\\.(\\d+)"))
            .map(octet -> FrrIsisDatabase.systemId(Integer.parseInt(octet) % 8))
            .contains(RestconfClient.entries(path.path("node")).map(JsonNode::asText).skip(1)
                .filter(node -> !node.startsWith(IgpLink.SEGMENT)).findFirst().orElseThrow());
    }

    private static List<Integer> routers() {
        return IntStream.rangeClosed(1, ROUTERS).boxed().toList();
    }

    private static String isisd(final int router, final List<FrrNetwork.Wire> wires) {
        return String.join("\n", "hostname " + FrrNetwork.name(router), "router isis core",
            "lsp-gen-interval 1", "spf-interval 1", "is-type level-2-only",
            "net 49.0001." + FrrIsisDatabase.systemId(router) + ".00", router == OVERLOADED ? "set-overload-bit" : "",
            "exit", "interface lo", "ip router isis core", "isis passive", "isis metric " + LOOPBACK_METRIC,
            wires.stream().map(wire -> String.join("\n", "interface " + wire.name(), "ip router isis core",
                wire.broadcast() ? "" : "isis network point-to-point", "isis hello-interval 1",
                "isis metric " + (METRICS.get(wire.number()) + router))).collect(Collectors.joining("\n")),
            "exit");
    }
}
