/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.LabRouter;
import io.mplste.lab.demo.ControllerInstallation;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;

/** What an installation is for: reading a router, computing a path and writing a rule. */
final class SmokeCheck {
    static final Duration TIMEOUT = Duration.ofMinutes(3);
    static final String INTENT = "mplste-intent:intent/device=pe1";

    private SmokeCheck() {
    }

    static RestconfClient restconf(final ControllerInstallation.Ports ports) {
        return new RestconfClient(URI.create("http://127.0.0.1:" + ports.http()), "admin", "admin");
    }

    static void awaitPlugin(final RestconfClient restconf) {
        await("mplste to answer").atMost(TIMEOUT).pollInterval(Duration.ofMillis(500))
            .ignoreException(UncheckedIOException.class)
            .untilAsserted(() -> {
                for (var rpc : List.of("mplste-intent:check-sync", "mplste-paths:audit")) {
                    final var reply = restconf.send("POST", "operations/" + rpc, "{\"input\":{}}");
                    assertThat(reply.status()).as("%s answered %s", rpc, reply.text()).isEqualTo(200);
                }
                assertThat(restconf.send(restconf.request("/mplste/metrics").build()).status()).isEqualTo(200);
            });
    }

    static void run(final RestconfClient restconf, final LabRouter router) {
        restconf.setCommunity("lab", "private");
        restconf.addDevice("pe1", router.port(), "lab");
        restconf.poll("pe1");
        assertThat(restconf.call("mplste-paths:compute-path", "{\"source\":\"pe1\",\"destination\":\"192.0.2.2\"}")
            .path("path")).hasSize(1);
        restconf.put(INTENT, """
            {"device":[{"name":"pe1",
              "ftn-rule":[{"name":"voice","destination":"203.0.113.0/24","tunnel":"to-pe2"}],
              "ftn-map":[{"interface":"ge0","rule":["voice"]}]}]}""");
        await().atMost(TIMEOUT).until(() -> "in-sync".equals(restconf.get(INTENT).at("/status/state").asText()));
        assertThat(router.ftnOrder("ge0")).containsExactly("voice");
    }
}
