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

import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The TED of live FRR routers, read through net-snmp's agent, against FRR's own decoding. */
@Tag("external")
@ExtendWith(SharedController.class)
class FrrIT {
    private static final Duration TIMEOUT = Duration.ofSeconds(120);
    private static final String TED = "mplste-ted:ted";

    /** A ring of four, with a parallel link and a broadcast segment. */
    private static final List<FrrNetwork.Wire> WIRES = List.of(
        new FrrNetwork.Wire(0, List.of(1, 2), false), new FrrNetwork.Wire(1, List.of(2, 3), false),
        new FrrNetwork.Wire(2, List.of(3, 4), false), new FrrNetwork.Wire(3, List.of(4, 1), true),
        new FrrNetwork.Wire(4, List.of(1, 2), false));
    private static final List<String> BYTES_PER_SECOND = List.of("1.25e9", "1.25e10", "2.5e9", "1.25e9", "5e9");
    private static final List<String> ADMIN_GROUPS = List.of("0x1", "0x80000001", "0x2", "0x4", "0x8");

    @Test
    void theTedIsFrrsOwnAndACutLinkLeavesIt(final RestconfClient restconf) throws IOException {
        try (var network = new FrrNetwork("ospfd", FrrIT::ospfd, FrrIT::zebra)) {
            network.start(4, WIRES);
            restconf.setCommunity("frr-v2c", FrrNetwork.COMMUNITY);
            restconf.call("mplste-devices:set-credentials", """
                {"name":"frr-v3","user":"%s","auth-protocol":"sha-256","auth-password":"%s",\
                "priv-protocol":"aes-128","priv-password":"%s"}
                """.formatted(FrrNetwork.USER, FrrNetwork.AUTH_PASSWORD, FrrNetwork.PRIV_PASSWORD));

            restconf.addDevice("frr1", network.port(1), "frr-v2c");
            awaitSameTed(restconf, network, 1, 2 * WIRES.size());
            assertThat(RestconfClient.entry(restconf.get(TED).path("node"), "id", FrrNetwork.id(1)).path("device")
                .asText()).isEqualTo("frr1");

            restconf.delete("mplste-devices:devices/device=frr1");
            await().atMost(TIMEOUT).until(() -> restconf.get(TED).path("link").isEmpty());
            restconf.addDevice("frr2", network.port(2), "frr-v3");
            awaitSameTed(restconf, network, 2, 2 * WIRES.size());

            // A second source still has the link when the first is polled
            restconf.addDevice("frr1", network.port(1), "frr-v2c");
            restconf.poll("frr1");
            final var wire = WIRES.get(2);
            network.cut(wire);
            assertThat(awaitSameTed(restconf, network, 2, 2 * WIRES.size() - 2)).flatMap(ShownLink::localAddresses)
                .doesNotContain(wire.address(3), wire.address(4));
        }
    }

    private static List<ShownLink> awaitSameTed(final RestconfClient restconf, final FrrNetwork network,
            final int router, final int links) {
        await().atMost(TIMEOUT).pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
            final var own = ShownLink.fromFrrOspf(network.show(router, "show ip ospf database opaque-area"));
            assertThat(own).hasSize(links);
            assertThat(restconf.poll("frr" + router).path("state").asText()).isEqualTo("reachable");
            assertThat(ShownLink.fromTed(restconf.get(TED))).containsExactlyInAnyOrderElementsOf(own);
        });
        return ShownLink.fromTed(restconf.get(TED));
    }

    private static String zebra(final int router, final List<FrrNetwork.Wire> wires) {
        return wires.stream().map(wire -> String.join("\n", "interface " + wire.name(), "link-params", "enable",
            "metric " + (10 + wire.number()), "max-bw " + BYTES_PER_SECOND.get(wire.number()), "max-rsv-bw 1e9",
            "unrsv-bw 0 1e9", "unrsv-bw 7 " + (wire.number() + 1) + "e8",
            "admin-grp " + ADMIN_GROUPS.get(wire.number()), "delay " + (1000 * router + wire.number()),
            "exit-link-params")).collect(Collectors.joining("\n"));
    }

    private static String ospfd(final int router, final List<FrrNetwork.Wire> wires) {
        return String.join("\n",
            wires.stream().map(wire -> String.join("\n", "interface " + wire.name(), "ip ospf area 0",
                "ip ospf network " + (wire.broadcast() ? "broadcast" : "point-to-point"), "ip ospf hello-interval 1",
                "ip ospf dead-interval 10")).collect(Collectors.joining("\n")),
            "router ospf", "ospf router-id " + FrrNetwork.id(router), "capability opaque", "mpls-te on",
            "mpls-te router-address " + FrrNetwork.id(router), "exit");
    }
}
