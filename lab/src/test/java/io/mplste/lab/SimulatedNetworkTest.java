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

import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import io.mplste.lab.topology.TopologyException;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.snmp4j.PDU;

/** Signalling, flooding, counters and reboots, as the routers' MIBs show them. */
class SimulatedNetworkTest {
    private static final String SQUARE = """
        routers:
          - name: a
            tunnels:
              - {name: weak, to: c, bandwidth: 8G}
              - name: guarded
                to: c
                paths: [{name: top, route: [b]}, {name: bottom, type: secondary, route: [d]}]
          - {name: b}
          - {name: c}
          - {name: d}
        links:
          - {ends: [a, b]}
          - {ends: [b, c]}
          - {ends: [a, d], metric: 20}
          - {ends: [d, c]}
        """;
    private static final String WEAK = "16777217";
    private static final String GUARDED = "16777218";

    private static List<String> route(final LabRouter router, final String path) {
        final var prefix = "tePathHopAddress." + router.get("tePathRecordedRoute." + path) + ".";
        return router.walk("tePathHopAddress").entrySet().stream().filter(cell -> cell.getKey().startsWith(prefix))
            .map(Map.Entry::getValue).toList();
    }

    @Test
    void tunnelsLeaveAFailedLinkAndComeBack() throws IOException {
        try (var lab = Lab.start(Topology.parse(SQUARE))) {
            final var head = lab.router("a");
            assertThat(route(head, WEAK + ".1")).containsExactly("0x0a000002", "0x0a000012");
            assertThat(head.walk("tePathOperStatus").values()).containsExactly("5", "5", "3");

            lab.failLink("b-c");
            assertThat(route(head, WEAK + ".1")).containsExactly("0x0a000022", "0x0a000032");
            assertThat(head.walk("tePathOperStatus").values()).containsExactly("5", "1", "5");
            assertThat(head.walk("teMetric")).hasSize(6);

            lab.restoreLink("b-c");
            assertThat(route(head, WEAK + ".1")).containsExactly("0x0a000002", "0x0a000012");
            assertThat(head.get("teTunnelPathChanges." + GUARDED)).isEqualTo("2");
            assertThat(head.get("teTunnelTransitions." + GUARDED)).isEqualTo("1");
        }
    }

    @Test
    void theConsoleShowsRoutesOutagesAndReservationsByDirection() throws IOException {
        try (var lab = Lab.start(Topology.parse(SQUARE))) {
            final var head = lab.router("a");
            assertThat(head.tunnel("weak")).isEqualTo(new LabTunnel("weak", 1, List.of("a-b", "b-c")));
            assertThat(lab.router("b").reservedBandwidth()).isEqualTo(Map.of("a-b", 0L, "b-c", 8_000_000_000L));

            lab.failLink("b-c");
            lab.failLink("d-c");
            assertThat(head.tunnels()).hasSize(2).noneMatch(LabTunnel::isUp);

            lab.restoreLink("d-c");
            assertThat(head.tunnel("weak")).isEqualTo(new LabTunnel("weak", 3, List.of("a-d", "d-c")));
            assertThat(head.reservedBandwidth()).isEqualTo(Map.of("a-b", 0L, "a-d", 8_000_000_000L));
        }
    }

    @Test
    void aStrongerTunnelPreemptsAWeakerOne() throws IOException {
        try (var lab = Lab.start(Topology.parse(SQUARE))) {
            final var head = lab.router("a");
            head.set("tePathBandwidth." + GUARDED + ".1=5000000", "tePathSetupPriority." + GUARDED + ".1=2",
                "tePathHoldPriority." + GUARDED + ".1=2");
            assertThat(route(head, WEAK + ".1")).containsExactly("0x0a000022", "0x0a000032");
            // The draft counts priorities from 1
            final var unreserved = "teLinkUnreservedBandwidth." + head.ifIndex("te-b");
            assertThat(List.of(head.get(unreserved + ".2"), head.get(unreserved + ".3"), head.get(unreserved + ".8")))
                .containsExactly("10000000", "5000000", "5000000");
        }
    }

    @Test
    void aProtectingComponentCountsOnlyWhenItStandsIn() throws IOException {
        try (var lab = Lab.start(Topology.builtIn("bundle-example"))) {
            final var router = lab.router("r1");
            assertThat(router.get("teLinkUnreservedBandwidth.25.1")).isEqualTo("20000000");
            assertThat(router.get("teLinkMaximumLspBandwidth.25.1")).isEqualTo("10000000");
            assertThat(router.walk("srlgRowStatus")).containsKeys("srlgRowStatus.25.10", "srlgRowStatus.25.50");

            lab.failMember("r1-r2", 1);
            assertThat(router.get("teLinkUnreservedBandwidth.25.1")).isEqualTo("20000000");
            assertThat(router.walk("componentLinkCurrentProtection").values()).containsExactly("2", "1", "1", "2");
        }
    }

    @Test
    void countersFollowTheClock() throws IOException {
        try (var lab = Lab.start(Topology.parse(SQUARE))) {
            final var head = lab.router("a");
            lab.pause();
            head.inject("counters-at 4294967000");
            lab.advance(Duration.ofSeconds(2));
            // Half of 8 Gbit/s for two seconds
            assertThat(head.get("teTunnelOctets." + WEAK)).isEqualTo("5294967000");
            assertThat(head.get("teTunnelLPOctets." + WEAK)).isEqualTo("999999704");
        }
    }

    @Test
    void everyLsaPassesFletchersCheck() throws IOException {
        try (var lab = Lab.start(Topology.demo())) {
            assertThat(lab.router("p1").walk("ospfLsdbAdvertisement").values()).hasSize(24 + 40).allSatisfy(hex -> {
                final byte[] octets = HexFormat.of().parseHex(hex.substring(2));
                long sum = 0;
                long weighted = 0;
                for (int i = 2; i < octets.length; i++) {
                    sum += Byte.toUnsignedInt(octets[i]);
                    weighted += (long) (octets.length - i) * Byte.toUnsignedInt(octets[i]);
                }
                assertThat(List.of(sum % 255, weighted % 255)).containsOnly(0L);
            });
        }
    }

    @Test
    void routersCanListenOnTheirIds() throws IOException {
        try (var lab = Lab.start(Topology.parse(SQUARE).withNetwork("listen-on-ids: true"));
             var manager = new SnmpTestManager()) {
            assertThat(lab.routers()).extracting(LabRouter::port).containsOnly(lab.router("a").port());
            assertThat(lab.router("c").host()).isEqualTo("127.0.2.3").isEqualTo(lab.router("c").id());
            for (var router : lab.routers()) {
                router.inject("other-address");
                assertThat(manager.read(router, PDU.GET, 0, "1.3.6.1.2.1.1.5.0").get(0).getVariable())
                    .hasToString(router.name());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aRebootKeepsWhatIsNonVolatileUnderItsNewIndex(final Form form) throws IOException {
        try (var lab = Lab.start(Topology.demo().withForm(form))) {
            final var pe1 = lab.router("pe1");
            final long before = pe1.ifIndex("ge1");
            pe1.set("mplsFTNStorageType.1=2");
            pe1.inject("renumber");
            pe1.reboot();
            assertThat(pe1.ifIndex("ge1")).isNotEqualTo(before);
            assertThat(pe1.get("ifName." + pe1.ifIndex("ge1"))).isEqualTo("ge1");
            assertThat(pe1.ftnOrder("ge1")).containsExactly("backup");
            assertThat(pe1.walk("teTunnelState").values()).containsExactly("2", "2", "2");

            pe1.inject("volatile-rows");
            pe1.reboot();
            assertThat(pe1.ftnOrder("ge1")).containsExactly("video", "backup");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "{routers: [{name: a, colour: red}]}                      | topology:1:30: colour: unknown key",
        "{routers: [{name: a}], links: [{ends: [a, b]}]}          | 'b' is not one of [a]",
        "{routers: [{name: a, host: 192.0.2.1}]}                  | loopback addresses only",
        "{listen-on-ids: true, routers: [{name: a, id: 192.0.2.1}]} | id: the lab listens on loopback addresses only",
        "{routers: [{name: a, overload: true}]}                   | overload: needs 'igp: isis'",
        "{igp: isis, routers: [{name: a}, {name: b}], links: [{ends: [a, b], area: 0.0.0.1},"
            + "{ends: [a, b], name: x, area: 0.0.0.2}]}              | can be in only one area besides 0.0.0.0",
        "{routers: [{name: a, ftn-maps: {ge7: []}}]}              | a has no interface ge7",
        "{routers: [{name: a, faults: [too-big]}]}                | expected 'too-big N'",
    })
    void aBadTopologyIsRefusedByName(final String text, final String message) {
        assertThatThrownBy(() -> Lab.start(Topology.parse(text))).isInstanceOf(TopologyException.class)
            .hasMessageContaining(message);
    }
}
