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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Walks of real routers, served by snmpsim, against values that the test takes from the recordings itself. */
@Tag("external")
@Tag("reference")
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RecordingsIT {
    private static final Path FOLDER = SnmprecFile.folder("recordings");
    private static final String IF_ENTRY = "1.3.6.1.2.1.2.2.1";
    private static final String IF_STACK_STATUS = "1.3.6.1.2.1.31.1.2.1.3";
    private static final String IF_HIGH_SPEED = "1.3.6.1.2.1.31.1.1.1.15";
    private static final String NOKIA_MPLS = "1.3.6.1.4.1.6527.3.1.2.6";

    private final Set<String> polled = new HashSet<>();
    private final RestconfClient restconf;
    private SnmpsimAgent snmpsim;

    RecordingsIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    static List<String> recordings() throws IOException {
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
    @MethodSource("recordings")
    void everyRecordingPollsToTheEndWithAllItsInterfaces(final String name) throws IOException {
        final var indexes = new SnmprecFile(FOLDER, name).below(IF_ENTRY).keySet().stream()
            .map(cell -> cell.substring(cell.indexOf('.') + 1)).distinct().toList();

        assertThat(entries(state(name).path("interface")).map(each -> each.path("if-index").asText()))
            .containsExactlyInAnyOrderElementsOf(indexes);
        assertThat(entries(status(name).path("mib"))).isNotEmpty()
            .noneMatch(mib -> "failed".equals(mib.path("state").asText()));
        assertThat(restconf.get("mplste-mibs:mibs/device=" + name).size()).isGreaterThan(1);
    }

    @Test
    void ciscosPseudowiresHaveTheirIdsAndPeers() throws IOException {
        final var recording = new SnmprecFile(FOLDER, "iosxr_asr9010");
        final var ldpPeers = recording.below("1.3.6.1.4.1.9.10.107.1.1.1.7");
        final var expected = recording.below("1.3.6.1.4.1.9.10.106.1.2.1.10").entrySet().stream()
            .map(id -> List.of(id.getKey(), id.getValue(), SnmprecFile.dotted(ldpPeers.get(id.getKey())))).toList();

        assertThat(entries(state("iosxr_asr9010").path("pseudowire")).map(each -> leaves(each, "index", "id", "peer")))
            .hasSize(8).containsExactlyInAnyOrderElementsOf(expected);
    }

    @ParameterizedTest
    @CsvSource({"timos, 10", "timos_ixr, 2"})
    void nokiasLspsHaveTheirRecordedHops(final String name, final int count) throws IOException {
        final var recording = new SnmprecFile(FOLDER, name);
        final var expected = new ArrayList<List<String>>();
        recording.below(NOKIA_MPLS + ".1.1.4").forEach((lsp, lspName) -> {
            final var list = recording.below(NOKIA_MPLS + ".4.1.22." + lsp).get("1.1.1");
            final var hops = recording.below("1.3.6.1.3.95.1.8.1.4." + list).values();
            assertThat(hops).hasSizeGreaterThan(1);
            final var tail = recording.below(NOKIA_MPLS + ".1.1.8").get(lsp);
            expected.add(List.of(lspName, String.join(" ", hops),
                tail != null ? tail : SnmprecFile.dotted(recording.below(NOKIA_MPLS + ".1.1.78").get(lsp))));
        });

        assertThat(entries(state(name).path("tunnel")).map(tunnel -> List.of(
            tunnel.path("name").asText().replaceFirst("~.*", ""),
            entries(entry(tunnel.path("path"), "type", "primary").path("recorded-route").path("hop"))
                .map(hop -> hop.path("address").asText()).collect(Collectors.joining(" ")),
            tunnel.path("destination").asText())))
            .hasSize(count).containsExactlyInAnyOrderElementsOf(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"arista-dcs-7150s-52-cl", "timos", "timos_ixr", "vrp_ne"})
    void lagsHaveTheirMembersAndTheCapacityOfThoseThatAreUp(final String name) throws IOException {
        final var recording = new SnmprecFile(FOLDER, name);
        final var types = recording.below(IF_ENTRY + ".3");
        final var states = recording.below(IF_ENTRY + ".8");
        final var speeds = recording.below(IF_HIGH_SPEED);
        final var links = state(name).path("te-link");
        int seen = 0;
        for (var lag : types.keySet().stream().filter(index -> "161".equals(types.get(index))).toList()) {
            final var members = recording.below(IF_STACK_STATUS + "." + lag).keySet().stream()
                .filter(types::containsKey).toList();
            final var link = entry(links, "if-index", lag);

            assertThat(link.path("kind").asText()).as("the kind of %s", lag).isEqualTo("lag");
            assertThat(entries(link.path("component")).map(port -> port.path("if-index").asText()))
                .containsExactlyInAnyOrderElementsOf(members);
            assertThat(link.path("capacity").asLong()).isEqualTo(members.stream()
                .filter(port -> "1".equals(states.get(port))).mapToLong(port -> Long.parseLong(speeds.get(port))).sum()
                * 1_000_000);
            seen += members.size();
        }
        assertThat(seen).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"dcrs-5980-28t-dc, MPLS-FTN-STD-MIB,", "comware-VSR1000, MPLS-FTN-STD-MIB,",
        "zte-zrx10, MPLS-TE-STD-MIB, mplsTunnelTEDistProto", "timos_ixr, MPLS-TE-DRAFT04-MIB, mplsTunnelARHopIpv6Addr",
        "ios-7206VXR, MPLS-TE-MIB,", "juniper-mx960-16-1r6-7-a, MPLS-MIB,"})
    void formsAreDetectedAndOddValuesAreNamed(final String name, final String module, final String oddObject) {
        final var mib = entry(status(name).path("mib"), "name", module);

        assertThat(mib.path("state").asText()).isEqualTo("ok");
        assertThat(mib.path("warning").toString()).matches(oddObject == null ? "" : ".*" + oddObject + ".*");
    }

    private JsonNode state(final String name) {
        poll(name);
        return restconf.get("mplste-network:network/device=" + name);
    }

    private JsonNode status(final String name) {
        poll(name);
        return restconf.get("mplste-devices:devices/device=" + name + "/status");
    }

    private void poll(final String name) {
        if (polled.add(name)) {
            restconf.setCommunity(name, name);
            restconf.addDevice(name, snmpsim.port(), name, "\"timeout\":30000", "\"poll-interval\":86400");
            assertThat(restconf.poll(name).path("state").asText()).isEqualTo("reachable");
        }
    }

    private static List<String> leaves(final JsonNode node, final String... names) {
        return Stream.of(names).map(name -> node.path(name).asText()).toList();
    }
}
