/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.lab.cli.LabConsole;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snmp4j.PDU;
import org.snmp4j.smi.VariableBinding;

/** The LSPs and adjacencies that the routers serve, and the faults that tear a walk of them. */
class IsisFloodingTest {
    private static final Topology NETWORK = Topology.parse("""
        igp: isis
        admin-groups: {blue: 5}
        routers:
          - name: a
            if-indexes: {te-c: 77, te-b: 70, te-lan: 71}
            tunnels: [{name: t, to: b, bandwidth: 4G, setup-priority: 6, hold-priority: 6}]
          - {name: b, isis-mib: cisco}
          - {name: c, isis-mib: nokia, if-indexes: {te-a: 78}}
          - {name: d}
        links:
          - {ends: [a, b], metric: 5, igp-metric: 300, delay: 70000, bandwidth: 8G, groups: [blue], srlgs: [9, 258]}
          - {ends: [a, c], metric: 20, unnumbered: true, srlgs: [7]}
          - {ends: [b, a, c], name: lan, metric: 30}
          - {ends: [c, d], area: 0.0.0.7}
        """);
    private static final String OF_A = "2/1920000020010000";
    // 10^9 and half as many bytes a second, as IEEE floats
    private static final String ALL = "4e6e6b28";
    private static final String HALF = "4dee6b28";

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c"})
    void eachMibGivesTheLayoutOfTheRfcs(final String viewer) throws IOException {
        try (var lab = Lab.start(NETWORK)) {
            final var lsps = ServedLsp.of(lab.router(viewer));
            final var lsp = lsps.get(OF_A);
            assertThat(lsp.tlvs()).contains("1:054900000000", "129:cc", "137:61", "132:c0000201", "134:c0000201",
                "138:19200000200200" + "01" + "0a000001" + "0a000002" + "00000009" + "00000102",
                "138:19200000200300" + "00" + "0000004d" + "0000004e" + "00000007",
                "135:0000000020c0000201" + "0000012c1c0a000000" + "0000001e1c0a000020");
            final var left = ALL.repeat(6) + HALF.repeat(2);
            assertThat(lsp.neighbours()).hasSize(3);
            assertThat(lsp.neighbours().get(0)).containsExactly("19200000200200", "00012c", "3:00000010", "6:0a000001",
                "8:0a000002", "9:" + ALL, "10:" + ALL, "11:" + left, "18:000005", "20:0200",
                "21:01010000" + left + "00000000" + "05dc", "33:00011170");
            assertThat(lsp.neighbours().get(1)).startsWith("19200000200300", "000014").contains("4:0000004d0000004e")
                .noneMatch(subTlv -> subTlv.matches("(6|8|33):.*"));
            assertThat(lsp.neighbours().get(2)).startsWith("19200000200201", "00001e").contains("6:0a000022");
            assertThat(lsps.get("2/1920000020020100").neighbours()).containsExactly(
                List.of("19200000200200", "000000"), List.of("19200000200100", "000000"),
                List.of("19200000200300", "000000"));
        }
    }

    @Test
    void anAreaBesideTheBackboneIsAtLevelOne() throws IOException {
        try (var lab = Lab.start(NETWORK)) {
            final var inArea = ServedLsp.of(lab.router("d"));
            assertThat(inArea).containsOnlyKeys("1/1920000020030000", "1/1920000020040000");
            // c is attached to the backbone
            assertThat(inArea.values()).extracting(ServedLsp::attributes).containsExactly(0x0b, 0x01);
            assertThat(inArea.values()).allMatch(lsp -> lsp.tlvs().contains("1:054900000007"));
            assertThat(ServedLsp.of(lab.router("a")).keySet()).hasSize(4).allMatch(id -> id.startsWith("2/"));
            assertThat(ServedLsp.of(lab.router("c"))).hasSize(6);
        }
    }

    @Test
    void aSequenceNumberMovesOnlyWithTheContent() throws IOException {
        try (var lab = Lab.start(NETWORK)) {
            final var head = lab.router("a");
            head.resignal();
            lab.advance(Duration.ofHours(1));
            assertThat(ServedLsp.of(head).values()).extracting(ServedLsp::sequence).containsExactly(1L, 1L, 1L, 1L);
            lab.failLink("a-c");
            assertThat(ServedLsp.of(head).values()).extracting(ServedLsp::sequence).containsExactly(2L, 1L, 1L, 2L);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "c"})
    void aFragmentThatIsNoLongerNeededIsPurged(final String viewer) throws IOException {
        try (var lab = Lab.start(NETWORK.with("a", "lsp-size: 512"))) {
            final var second = "2/1920000020010001";
            final var before = ServedLsp.of(lab.router(viewer));
            assertThat(before.get(OF_A).length()).isLessThanOrEqualTo(512);
            assertThat(before.get(OF_A).length() + before.get(second).length() - 27).isGreaterThan(512);

            lab.failLink("lan");
            assertThat(ServedLsp.of(lab.router(viewer))).extractingByKeys(second, "2/1920000020020100")
                .containsOnly(new ServedLsp(1, 0, 3, true, List.of()));

            lab.restoreLink("lan");
            final var after = ServedLsp.of(lab.router(viewer)).get(second);
            assertThat(after.sequence()).isEqualTo(2);
            assertThat(after.tlvs()).isEqualTo(before.get(second).tlvs());
        }
    }

    @Test
    void withoutTeExtensionsOnlyNeighboursAndMetricsAreLeft() throws IOException {
        try (var lab = Lab.start(NETWORK.withNetwork("te-extensions: false"))) {
            final var lsp = ServedLsp.of(lab.router("a")).get(OF_A);
            assertThat(lsp.tlvs()).noneMatch(tlv -> tlv.matches("13[48]:.*"));
            assertThat(lsp.neighbours()).hasSize(3).allMatch(neighbour -> neighbour.size() == 2);
        }
    }

    @Test
    void onlyARouterWithOspfServesItsMibs() {
        assertThat(NETWORK.routers().get(0).mibs().modules()).noneMatch(name -> name.matches("OSPF.*|TED.*"));
        assertThat(NETWORK.withNetwork("igp: both").routers().get(0).mibs().modules()).contains("OSPF-MIB", "ISIS-MIB");
    }

    @Test
    void adjacenciesAloneAreServedAsFrrServesThem() throws IOException {
        try (var lab = Lab.start(NETWORK.withAll("isis-mib: adjacencies"))) {
            final var router = lab.router("a");
            assertThat(router.walk("isisLSPSummaryTable")).isEmpty();
            assertThat(router.get("isisSysID.0")).isEqualTo("0x192000002001");
            assertThat(router.get("isisRouterHostName.6.25.32.0.0.32.2.2")).isEqualTo("b");
            assertThat(router.walk("isisCircIfIndex").values()).containsExactly("70", "77", "71");
            assertThat(router.walk("isisCircLevelWideMetric").values()).containsExactly("300", "20", "30");
            assertThat(router.get("isisCircLevelDesIS.3.2")).isEqualTo("0x19200000200201");
            lab.failLink("a-c");
            assertThat(router.walk("isisISAdjNeighSysID")).isEqualTo(Map.of("isisISAdjNeighSysID.1.1", "0x192000002002",
                "isisISAdjNeighSysID.3.1", "0x192000002002", "isisISAdjNeighSysID.3.2", "0x192000002003"));
        }
    }

    @Test
    void anOverloadedRouterCarriesNoNewTransit() throws IOException {
        try (var lab = Lab.start(NETWORK.with("a", "tunnels: [{name: far, to: d}, {name: near, to: c}]")
                .with("c", "{overload: true, tunnels: [{name: own, to: d}]}"))) {
            final var head = lab.router("a");
            assertThat(ServedLsp.of(head).get("2/1920000020030000").attributes()).isEqualTo(0x07);
            // Down, up; and up
            assertThat(head.walk("teTunnelState").values()).containsExactly("3", "2");
            assertThat(lab.router("c").walk("teTunnelState").values()).containsExactly("2");

            assertThat(new LabConsole(lab).run("overload c off")).isEqualTo("ok");
            assertThat(ServedLsp.of(head).get("2/1920000020030000").attributes()).isEqualTo(0x03);
            assertThat(head.walk("teTunnelState").values()).containsExactly("2", "2");
        }
    }

    @Test
    void anLspCanChangeAfterItsSummaryIsRead() throws IOException {
        try (var lab = Lab.start(NETWORK); var manager = new SnmpTestManager()) {
            final var router = lab.router("a");
            router.inject("tear-after-summary 1");
            final var lsp = ".2.25.32.0.0.32.1.0.0";
            assertThat(manager.read(router, PDU.GET, 0, "1.3.6.1.2.1.138.1.9.1.1.3" + lsp,
                    "1.3.6.1.2.1.138.1.9.1.1.5" + lsp, "1.3.6.1.2.1.138.1.9.2.1.2" + lsp + ".1").getVariableBindings())
                .map(VariableBinding::toValueString).startsWith("2").endsWith("3");
            assertThat(router.faults()).isEmpty();
        }
    }

    @Test
    void anLspCanChangeBetweenTwoTlvs() throws IOException {
        try (var lab = Lab.start(NETWORK); var manager = new SnmpTestManager()) {
            final var router = lab.router("a");
            final var before = ServedLsp.of(router).get(OF_A).tlvs();
            router.inject("tear-between-tlvs 1");
            final var reply = manager.read(router, PDU.GETBULK, before.size(), "1.3.6.1.2.1.138.1.9.2.1.2",
                "1.3.6.1.2.1.138.1.9.2.1.6");
            assertThat(IntStream.range(0, before.size()).map(row -> reply.get(2 * row).getVariable().toInt()))
                .isSorted().containsOnly(2, 3);
            assertThat(ServedLsp.of(router).get(OF_A).tlvs()).containsExactlyInAnyOrderElementsOf(before);
            assertThatThrownBy(() -> lab.router("c").inject("tear-between-tlvs 1"))
                .hasMessage("c serves no IS-IS table that tear-between-tlvs applies to");
        }
    }
}
