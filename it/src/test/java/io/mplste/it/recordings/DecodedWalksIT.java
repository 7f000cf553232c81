/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.recordings;

import static io.mplste.it.harness.RestconfClient.entries;
import static io.mplste.it.harness.RestconfClient.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every walk, served by snmpsim, gives the tunnels, routes, pseudowires and LAGs that the test decodes from it. */
@Tag("external")
@Tag("reference")
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DecodedWalksIT {
    private static final Path FOLDER = SnmprecFile.folder("walks");

    private final Map<String, JsonNode> states = new HashMap<>();
    private final RestconfClient restconf;

    private SnmpsimAgent snmpsim;

    DecodedWalksIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    static List<String> walks() throws IOException {
        return SnmprecFile.names(FOLDER);
    }

    @BeforeAll
    void serve(@TempDir final Path folder) throws IOException {
        snmpsim = new SnmpsimAgent(FOLDER, folder);
    }

    @AfterAll
    void stop() {
        snmpsim.close();
    }

    @ParameterizedTest
    @MethodSource("walks")
    void tunnelsAndTheirRoutes(final String name) throws IOException {
        assertThat(entries(state(name).path("tunnel")).map(TunnelFacts::shown))
            .containsExactlyInAnyOrderElementsOf(TunnelFacts.decode(new SnmprecFile(FOLDER, name)));
    }

    @ParameterizedTest
    @MethodSource("walks")
    void pseudowiresAndTheirTunnels(final String name) throws IOException {
        final var state = state(name);
        assertThat(entries(state.path("pseudowire")).map(each -> PseudowireFacts.shown(each, state.path("tunnel"))))
            .containsExactlyInAnyOrderElementsOf(PseudowireFacts.decode(new SnmprecFile(FOLDER, name)));
    }

    @ParameterizedTest
    @MethodSource("walks")
    void lagsAndTheirPorts(final String name) throws IOException {
        final var links = state(name).path("te-link");
        assertThat(entries(links).map(LagFacts::shown))
            .containsExactlyInAnyOrderElementsOf(LagFacts.decode(new SnmprecFile(FOLDER, name)));
        assertThat(entries(links)).allMatch(link -> "lag".equals(link.path("kind").asText()));
    }

    /** Fixed counts, so that a decoder and a controller that both find nothing do not pass. */
    @ParameterizedTest
    @CsvSource(useHeadersInDisplayName = true, textBlock = """
        walk,               tunnels, hops, pseudowires, carriers, LAGs, ports
        cisco-n5000,              0,    0,           0,        0,   12,    11
        huawei-s12704,            0,    0,           0,        0,    2,     4
        ios_2960x,                0,    0,           0,        0,    1,     2
        junos-m10i-oedipus,       7,   18,           1,        0,    3,     4
        junos-mx240-froh,         7,   12,           5,        0,    4,     4
        junos_ex4600mp,           0,    0,           0,        0,    2,     2
        timos-whole,             10,   33,          12,       12,    3,     3
        timos_7705,               1,    0,           4,        3,    0,     0
        timos_hc,                 0,    0,           1,        0,    0,     0
        timos_ixr-whole,          2,    4,           6,        0,    3,     4
        """)
    void theDecodersFindAllThatAWalkHolds(final String name, final int tunnels, final int hops, final int pseudowires,
            final int carriers, final int lags, final int ports) throws IOException {
        final var walk = new SnmprecFile(FOLDER, name);
        assertThat(TunnelFacts.decode(walk)).hasSize(tunnels).flatMap(TunnelFacts::routes).flatMap(route -> route)
            .hasSize(hops);
        assertThat(PseudowireFacts.decode(walk)).hasSize(pseudowires).flatMap(PseudowireFacts::tunnels)
            .hasSize(carriers);
        assertThat(LagFacts.decode(walk)).hasSize(lags).flatMap(LagFacts::ports).hasSize(ports);
    }

    /** This needs no rule for Junos's order: the router that heads the opposite tunnel shows how the hops lie. */
    @Test
    void transitAndTailShowARouteInTheReverseOrderOfTheOppositeTunnel() {
        assertThat(route("junos-mx240-froh", "destination", "10.255.1.81"))
            .containsSubsequence("10.1.3.5", "10.1.0.5", "10.1.1.30");
        assertThat(route("junos-mx240-froh", "source", "10.255.1.81"))
            .containsSubsequence("10.1.1.30", "10.1.0.5", "10.1.3.5");
        assertThat(route("junos-m10i-oedipus", "source", "10.255.1.81"))
            .containsSubsequence("10.1.1.30", "10.1.0.5", "10.1.3.6");
    }

    @ParameterizedTest
    @CsvSource({"junos-m10i-oedipus", "junos-mx240-froh"})
    void noTunnelHasBeenUpForLongerThanItsAge(final String name) {
        assertThat(entries(state(name).path("tunnel")).filter(tunnel -> tunnel.has("age"))).isNotEmpty()
            .allSatisfy(tunnel -> assertThat(tunnel.path("time-up").asLong())
                .isLessThanOrEqualTo(tunnel.path("age").asLong()));
    }

    private List<String> route(final String name, final String end, final String address) {
        return TunnelFacts.shown(entry(state(name).path("tunnel"), end, address)).routes().get(0);
    }

    private JsonNode state(final String walk) {
        return states.computeIfAbsent(walk, name -> {
            restconf.setCommunity(name, name);
            restconf.addDevice(name, snmpsim.port(), name, "\"timeout\":30000", "\"poll-interval\":86400");
            assertThat(restconf.poll(name).path("state").asText()).isEqualTo("reachable");
            assertThat(entries(restconf.get("mplste-devices:devices/device=" + name + "/status").path("mib")))
                .isNotEmpty().noneMatch(mib -> "failed".equals(mib.path("state").asText()));
            return restconf.get("mplste-network:network/device=" + name);
        });
    }
}
