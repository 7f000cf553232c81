/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it;

import static io.mplste.it.harness.RestconfClient.entries;
import static io.mplste.it.harness.RestconfClient.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tunnels whose routes the controller computes, from a and b to z over three ways of 10 Gbit/s. */
@ExtendWith(SharedController.class)
class RoutedTunnelsIT {
    private static final String NETWORK = """
        defaults: {ted: lsdb}
        routers:
          - {name: a}
          - {name: b, form: rfc, te-mib: false}
          - {name: near}
          - {name: mid, form: rfc}
          - {name: far}
          - {name: z}
        links:
          - {ends: [a, near], srlgs: [1]}
          - {ends: [a, mid], unnumbered: true}
          - {ends: [a, far]}
          - {ends: [b, near], metric: 100}
          - {ends: [b, mid], metric: 100}
          - {ends: [near, z], metric: 10}
          - {ends: [mid, z], metric: 20, srlgs: [1]}
          - {ends: [far, z], metric: 30}
        """;

    private static final String WINDOW = "mplste-planning:maintenance/window=w";

    private Lab lab;
    private RestconfClient restconf;

    @BeforeEach
    void start(final RestconfClient client) throws IOException {
        restconf = client;
        lab = Lab.start(Topology.parse(NETWORK));
    }

    @AfterEach
    void stop() throws IOException {
        List.of("mplste-devices:devices", "mplste-intent:intent", "mplste-ownership:ownership")
            .forEach(restconf::delete);
        await().atMost(Duration.ofMinutes(1)).until(() -> restconf.get("mplste-ted:ted").path("link").isEmpty());
        lab.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b"})
    void aRouteStaysUntilItFailsOrANewOneIsAskedFor(final String head) {
        addDevices();
        restconf.put("mplste-intent:intent/device=" + head, "{\"device\":[" + device(head, tunnel("t", 10)) + "]}");
        awaitVia(head, "t", "main", "near");
        assertUntouchedByPolls(head);

        lab.failLink("near-z");
        restconf.poll("z");
        awaitVia(head, "t", "main", "mid");

        lab.restoreLink("near-z");
        assertUntouchedByPolls(head);
        final var rerouted = restconf.call("mplste-paths:reroute", "{\"device\":\"" + head + "\",\"tunnel\":\"t\"}");
        assertThat(rerouted.at("/path/0/changed").asBoolean()).isTrue();
        awaitVia(head, "t", "main", "near");
    }

    @Test
    void tunnelsOfOneChangeShareTheBandwidthOrAreRefusedTogether() {
        addDevices();
        final var refused = restconf.send("POST", "operations/mplste-intent:apply",
            "{\"input\":" + change(device("b", tunnel("t", 6), tunnel("u", 6), tunnel("v", 6))) + "}");
        assertThat(refused.status()).isBetween(400, 499);
        assertThat(refused.text()).contains("the most that fits is 4000000000");
        assertThat(lab.router("b").setCount()).isZero();

        restconf.call("mplste-intent:apply", change(device("a", tunnel("t", 6)), device("b", tunnel("t", 6))));
        awaitVia("a", "t", "main", "near");
        awaitVia("b", "t", "main", "mid");
    }

    @Test
    void aStandbyIsDiverse() {
        addDevices();
        restconf.call("mplste-intent:apply", change(device("a", """
            {"name":"t","destination":"%s","path":[{"name":"main","compute":{}},
              {"name":"spare","type":"standby","compute":{"diversity":"srlg"}}]}""".replace("%s", id("z")))));
        awaitVia("a", "t", "main", "near");
        awaitVia("a", "t", "spare", "far");
        assertThat(restconf.call("mplste-paths:audit", "{}").path("finding")).isEmpty();
        assertThat(restconf.call("mplste-paths:what-if", "{\"srlg\":[1]}").at("/tunnel/0/outcome").asText())
            .isEqualTo("standby");
    }

    @Test
    @Tag("external")
    void aRestartWithoutATedChangesNothingAndAMaintenanceWindowOutlastsIt() throws IOException {
        final var shared = restconf;
        try (var controller = ControllerProcess.install("routed").start()) {
            restconf = controller.restconf();
            lab.failLink("near-z");
            addDevices();
            restconf.call("mplste-intent:apply", change(device("a", tunnel("t", 10))));
            awaitVia("a", "t", "main", "mid");
            lab.restoreLink("near-z");
            assertUntouchedByPolls("a");
            restconf.put(WINDOW, """
                {"window":[{"name":"w","node":["mid"],
                  "start":"2020-01-01T00:00:00Z","end":"2999-01-01T00:00:00Z"}]}""");
            awaitVia("a", "t", "main", "near");
            await().atMost(Duration.ofMinutes(1)).until(() ->
                restconf.get("mplste-events:events").findValuesAsText("detail").toString().contains("is drained"));
            final long sets = lab.router("a").setCount();

            controller.kill();
            lab.routers().forEach(router -> router.inject("empty ospfLsdbTable"));
            controller.start();
            restconf.poll("a");
            assertThat(restconf.get("mplste-ted:ted").path("link")).isEmpty();
            awaitInSync("a", "t");
            lab.routers().forEach(LabRouter::heal);
            assertUntouchedByPolls("a");

            assertThat(restconf.get("mplste-ted:ted").path("link")).hasSize(16);
            assertThat(lab.router("a").setCount()).isEqualTo(sets);
            await().atMost(Duration.ofMinutes(1)).until(() ->
                "drained".equals(restconf.get(WINDOW + "/status").path("state").asText()));
            assertThat(restconf.get("mplste-events:events").findValuesAsText("subject")).doesNotContain("maintenance");

            restconf.call("mplste-planning:end-maintenance", "{\"window\":\"w\"}");
            awaitVia("a", "t", "main", "mid");
            assertThat(lab.router("a").tunnel("t").transitions()).isOne();
        } finally {
            restconf = shared;
        }
    }

    private void addDevices() {
        restconf.setCommunity("lab", "private");
        lab.routers().forEach(router -> restconf.addDevice(router.name(), router.port(), "lab"));
        lab.routers().forEach(router -> restconf.poll(router.name()));
    }

    private void assertUntouchedByPolls(final String head) {
        final long sets = lab.router(head).setCount();
        lab.routers().forEach(router -> restconf.poll(router.name()));
        assertThat(restconf.call("mplste-intent:check-sync", "{\"device\":[\"" + head + "\"]}")
            .findValuesAsText("in-sync")).containsOnly("true");
        assertThat(lab.router(head).setCount()).isEqualTo(sets);
    }

    /** Waits until the head end reports the path up on explicit hops through this router. */
    private void awaitVia(final String head, final String tunnel, final String path, final String router) {
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            final var state = entry(restconf.get("mplste-network:network/device=" + head + "/tunnel=" + tunnel)
                .path("path"), "name", path);
            assertThat(state.path("status").asText()).isIn("operational", "ready");
            assertThat(state.at("/configured-route/hop")).hasSize(2);
            final var routes = restconf.call("mplste-paths:tunnel-route",
                "{\"device\":\"" + head + "\",\"tunnel\":\"" + tunnel + "\"}");
            assertThat(entries(entry(routes.path("path"), "name", path).path("node")).map(JsonNode::asText))
                .containsExactly(id(head), id(router), id("z"));
        });
        awaitInSync(head, tunnel);
    }

    private void awaitInSync(final String head, final String tunnel) {
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            final var status = restconf.get("mplste-intent:intent/device=" + head + "/tunnel=" + tunnel + "/status");
            assertThat(status.path("state").asText()).as("%s", status).isEqualTo("in-sync");
        });
    }

    private String tunnel(final String name, final int gigabits) {
        return "{\"name\":\"" + name + "\",\"destination\":\"" + id("z") + "\",\"path\":[{\"name\":\"main\","
            + "\"bandwidth\":\"" + gigabits + "000000000\",\"compute\":{}}]}";
    }

    private static String device(final String name, final String... tunnels) {
        return "{\"name\":\"" + name + "\",\"tunnel\":[" + String.join(",", tunnels) + "]}";
    }

    private static String change(final String... devices) {
        return "{\"device\":[" + String.join(",", devices) + "]}";
    }

    private String id(final String router) {
        return lab.router(router).id();
    }
}
