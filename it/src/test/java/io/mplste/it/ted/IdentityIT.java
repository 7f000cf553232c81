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
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import io.mplste.lab.walk.WalkFileReader;
import io.mplste.lab.walk.WalkLab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Which node of the TED a device is, and which devices are one router. */
@ExtendWith(SharedController.class)
class IdentityIT {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final String CHAIN = """
        routers:
          - {name: a, tunnels: [{name: t, to: c, bandwidth: 1G}]}
          - {name: b}
          - {name: c}
        links:
          - {ends: [a, b]}
          - {ends: [b, c]}
        """;
    /** The ospfRouterId of a VRF, and the role and status of a tunnel from 192.0.2.2 to 192.0.2.3. */
    private static final String VRF_WALK = """
        1.3.6.1.2.1.1.3.0|67|100
        1.3.6.1.2.1.10.166.3.2.2.1.10.1.0.3221225986.3221225987|2|1
        1.3.6.1.2.1.10.166.3.2.2.1.35.1.0.3221225986.3221225987|2|1
        1.3.6.1.2.1.14.1.1.0|64|203.0.113.77
        """;

    private final RestconfClient restconf;

    IdentityIT(final RestconfClient restconf) {
        this.restconf = restconf;
        restconf.setCommunity("identity", "public");
    }

    @AfterEach
    void removeDevices() {
        restconf.delete("mplste-devices:devices");
        await().atMost(TIMEOUT).until(() -> restconf.get("mplste-ted:ted").path("node").isEmpty());
    }

    @Test
    void aRouterThatShowsAVrfIsFoundByItsTunnelsUnlessTheSettingSaysOtherwise(@TempDir final Path folder)
            throws IOException {
        final var walk = Files.writeString(folder.resolve("vrf.snmprec"), VRF_WALK);
        try (var lab = Lab.start(Topology.parse(CHAIN));
                var walks = WalkLab.start(WalkFileReader.read(List.of(walk), false), 0)) {
            final int port = walks.routers().get(0).port();
            add("vrf", port);
            assertThat(routerId("vrf")).isEqualTo("203.0.113.77");

            add("c", lab.router("c").port());
            assertThat(routerId("vrf")).isEqualTo("192.0.2.2");
            assertThat(firstNodeFrom("vrf")).isEqualTo("192.0.2.2");

            add("vrf", port, "\"router-id\":\"192.0.2.1\"");
            assertThat(routerId("vrf")).isEqualTo("192.0.2.1");
            assertThat(firstNodeFrom("vrf")).isEqualTo("192.0.2.1");

            add("vrf", port);
            assertThat(routerId("vrf")).isEqualTo("192.0.2.2");
        }
    }

    @Test
    void aRouterUnderTwoNamesCountsOnce() throws IOException {
        try (var lab = Lab.start(Topology.parse(CHAIN))) {
            lab.routers().forEach(router -> add(router.name(), router.port()));
            add("again", lab.router("a").port());

            assertThat(restconf.call("mplste-paths:what-if", "{\"node\":[\"b\"]}").path("tunnel")).hasSize(1);
            assertThat(firstNodeFrom("again")).isEqualTo("192.0.2.1");
            assertThat(restconf.call("mplste-paths:audit", "{}").path("finding"))
                .map(found -> Stream.of("kind", "device", "subject").map(leaf -> found.path(leaf).asText()).toList())
                .containsExactly(List.of("duplicate-device", "a", "again"));
        }
    }

    private void add(final String name, final int port, final String... settings) {
        restconf.addDevice(name, port, "identity", settings);
        restconf.poll(name);
    }

    private String routerId(final String device) {
        return restconf.get("mplste-network:network/device=" + device).path("router-id").asText();
    }

    private String firstNodeFrom(final String device) {
        return restconf.call("mplste-paths:compute-path", "{\"source\":\"" + device + "\",\"destination\":\"c\"}")
            .at("/path/0/node/0").asText();
    }
}
