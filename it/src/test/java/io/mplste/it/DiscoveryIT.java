/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.KarafShell;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Discovery from one router, with every agent on a loopback address of its own. */
@ExtendWith(SharedController.class)
class DiscoveryIT {
    /** Only the border router shows the second area. The links' addresses lie outside the prefix. */
    private static final String NETWORK = """
        listen-on-ids: true
        defaults: {users: [{name: lab, auth: sha256, auth-password: lab-auth-secret}]}
        routers:
          - {name: seed, id: 127.0.2.1}
          - {name: border, id: 127.0.2.2}
          - {name: behind, id: 127.0.2.3}
          - {name: locked, id: 127.0.2.4, faults: [no-view]}
          - {name: outside, id: 127.0.3.1}
        links:
          - {ends: [seed, border]}
          - {ends: [seed, locked]}
          - {ends: [seed, outside]}
          - {ends: [border, behind], area: 0.0.0.1}
        """;

    private final RestconfClient restconf;
    private final int sshPort;
    private final Lab lab = Lab.start(Topology.parse(NETWORK));
    private final int port = lab.router("seed").port();

    DiscoveryIT(final ControllerProcess controller) throws IOException {
        restconf = controller.restconf();
        sshPort = controller.sshPort();
    }

    @BeforeEach
    void addSeed() {
        restconf.setCommunity("read", "public");
        restconf.call("mplste-devices:set-credentials", "{\"name\":\"unknown\",\"user\":\"nobody\"}");
        restconf.put("mplste-devices:devices/device=seed", """
            {"device":[{"name":"seed","host":"127.0.2.1","port":%d,"credentials":"read"}]}""".formatted(port));
        restconf.poll("seed");
    }

    @AfterEach
    void stop() throws IOException {
        restconf.delete("mplste-devices:devices");
        lab.close();
        await().atMost(Duration.ofMinutes(1)).until(() -> restconf.get("mplste-ted:ted").path("node").isEmpty());
    }

    @Test
    void findsASecondAreaAndContactsNothingOutsideThePrefix() {
        assertThat(outcomes(discover(true))).containsExactlyInAnyOrder("127.0.2.1 in-inventory",
            "127.0.2.2 would-be-tried", "127.0.2.4 would-be-tried", "127.0.3.1 outside-prefixes");
        assertThat(contacted()).containsExactly("seed");

        final var output = discover(false);

        assertThat(outcomes(output)).containsExactlyInAnyOrder("127.0.2.1 in-inventory", "127.0.2.2 added",
            "127.0.2.3 added", "127.0.2.4 authentication-failed", "127.0.3.1 outside-prefixes");
        assertThat(output.path("rounds").asInt()).isEqualTo(2);
        // Three routers, and both credentials for each, since the unknown user comes first
        assertThat(output.path("probes").asInt()).isEqualTo(6);
        assertThat(contacted()).containsExactly("seed", "border", "behind", "locked");
        assertThat(lab.routers()).allMatch(router -> router.setCount() == 0);
        assertThat(restconf.get("mplste-devices:devices/device=behind").path("monitor-only").asBoolean()).isTrue();
        assertThat(restconf.get("mplste-ted:ted/node=127.0.2.3").path("device").asText()).isEqualTo("behind");
        assertThat(outcomes(restconf.get("mplste-devices:discovery")))
            .containsExactlyInAnyOrderElementsOf(outcomes(output));
    }

    @Test
    void shellShowsProgressAndStopsOnControlC() throws IOException {
        final var command = "mplste:discover --prefix 127.0.2.0/24 --credentials read --port " + port;
        lab.router("locked").inject("silent");
        try (var shell = KarafShell.to(sshPort)) {
            shell.awaitCommands();
            assertThat(shell.ok(command + " --dry-run").row("127.0.2.2")).contains("would-be-tried");
            assertThat(contacted()).containsExactly("seed");

            try (var terminal = shell.terminal()) {
                terminal.type(command + " --timeout 60000\n", "Round 1: 1 added, 1 pending");
                assertThat(shell.run(command).out()).contains("already running");
                terminal.type("\003", "Discovery is incomplete. It was cancelled.");
            }

            lab.router("locked").heal();
            final var result = shell.ok(command);
            assertThat(result.row("127.0.2.2")).contains("in-inventory", "border");
            assertThat(result.row("127.0.2.4")).contains("added", "locked", "read");
        }
    }

    private JsonNode discover(final boolean dryRun) {
        return restconf.call("mplste-devices:discover", """
            {"prefix":["127.0.2.0/24"],"credentials":["unknown","read"],"port":%d,"max-probe-rate":100,"dry-run":%b}"""
            .formatted(port, dryRun));
    }

    private List<String> contacted() {
        return lab.routers().stream().filter(router -> router.requestCount() > 0).map(LabRouter::name).toList();
    }

    private static List<String> outcomes(final JsonNode report) {
        return RestconfClient.entries(report.path("router"))
            .map(router -> router.path("node").asText() + " " + router.path("outcome").asText()).toList();
    }
}
