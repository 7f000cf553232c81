/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import static io.mplste.mib.dialect.ted.TestLsas.ONE_GIGABIT;
import static io.mplste.mib.dialect.ted.TestLsas.tlv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.groups.Tuple.tuple;

import io.mplste.te.address.IpAddresses;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

class OspfLsdbDialectTest {
    private static final String A = "c0000201";
    private static final String B = "c0000202";
    private static final String C = "c0000203";
    private static final String DR = "cb007101";
    private static final String TO_B = tlv(1, "01") + tlv(2, B) + tlv(3, "c6336401");

    @Test
    void routerLsasGiveLinksWithACostAndNoBandwidth() {
        final var result = TedReadResult.of(routerLsa(A, B + "c6336401" + "0101000a" + "08000063",
            "c6336400" + "fffffffc" + "0300000a", C + "00000011" + "0100ffff", C + "c6336409" + "04000001",
            DR + "cb007102" + "02000005"));
        assertThat(result.links()).extracting(Link::getId, link -> link.getIgpMetric().intValue(), Link::getIgpOnly,
            Link::getBandwidth).containsExactly(tuple("192.0.2.1-192.0.2.2-198.51.100.1", 10, true, null),
                tuple("192.0.2.1-192.0.2.3-17", 65_535, true, null),
                tuple("192.0.2.1-segment-203.0.113.1-203.0.113.2", 5, true, null));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aTeLinkKeepsItsIdAndGainsTheCostOfItsRouterLsa() {
        final var result = TedReadResult.of(teLsa(TO_B + tlv(5, "00000007"))
            + routerLsa(A, B + "c6336405" + "01000014", B + "c6336401" + "0100000a"));
        assertThat(result.links()).extracting(Link::getId, link -> link.getIgpMetric().intValue(), Link::getIgpOnly)
            .containsExactly(tuple("192.0.2.1-192.0.2.2-1.0.0.7", 10, null),
                tuple("192.0.2.1-192.0.2.2-198.51.100.5", 20, true));
    }

    @Test
    void aRouterThatTheNetworkLsaNoLongerListsIsOffTheSegment() {
        final var transit = "02000001";
        assertThat(TedReadResult.of(routerLsa(A, DR + DR + transit) + routerLsa(B, DR + "cb007102" + transit)
                + routerLsa(C, DR + "cb007103" + transit) + row(2, DR, A, "ffffff00" + A + B)).links())
            .extracting(Link::getSource).containsExactly("192.0.2.1", "192.0.2.2");
    }

    @Test
    void aRouterLsaWithTooFewLinksIsLeftOut() {
        final var result = TedReadResult.of(row(1, A, A, "00000002" + B + "c6336401" + "0100000a"));
        assertThat(result.links()).isEmpty();
        assertThat(result.warnings()).singleElement().asString().contains("it has fewer links than it says");
    }

    /** The sequence number is 0x80000005. With the octets swapped, 3840 is an age of 15 and 4110 one of 3600. */
    @ParameterizedTest
    @CsvSource({"-2147483643, 3840, 0", "-2147483643, 3599, 1", "83886208, 3840, 1", "83886208, 4110, 0"})
    void theAgeIsReadInTheOrderOfOctetsThatTheAgentUses(final int sequence, final int age, final int links) {
        final var index = ".0.0.0.0.10.1.0.0.7.192.0.2.1|2|";
        assertThat(TedReadResult.of(teLsa(TO_B) + "OSPF-MIB::ospfLsdbSequence" + index + sequence
            + "\nOSPF-MIB::ospfLsdbAge" + index + age).links()).hasSize(links);
    }

    @Test
    void delayAndLossAreReadWithoutTheirFlags() {
        final var link = TedReadResult.of(teLsa(TO_B + tlv(27, "800005dc") + tlv(28, "80000578", "00000708")
            + tlv(29, "00000096") + tlv(30, "80028b0b"))).link();
        assertThat(Stream.of(link.getDelay(), link.getMinDelay(), link.getMaxDelay(), link.getDelayVariation())
            .map(Uint32::intValue)).containsExactly(1500, 1400, 1800, 150);
        assertThat(link.getLoss()).hasToString("0.500001");
    }

    @Test
    void anExtendedAdminGroupColoursALinkUnlessTheOrdinaryOneDoes() {
        final var extended = tlv(26, "00000004", "80000001");
        final var link = TedReadResult.of(teLsa(TO_B + extended)).link();
        assertThat(link.getAdminGroups().intValue()).isEqualTo(4);
        assertThat(link.getExtendedAdminGroup()).extracting(Uint32::intValue).containsExactly(32, 63);
        assertThat(Stream.of(extended + tlv(9, "00000001"), tlv(9, "00000001") + extended)
            .map(both -> TedReadResult.of(teLsa(TO_B + both)).link().getAdminGroups().intValue()))
            .containsExactly(1, 1);
    }

    @Test
    void bandwidthConstraintsMarkALinkAsDiffServAware() {
        final var link = TedReadResult.of(teLsa(TO_B + tlv(17, "00000000", ONE_GIGABIT, "4b3ebc20"))).link();
        assertThat(link.getBandwidthConstraintsModel()).isEqualTo(Link.BandwidthConstraintsModel.RussianDolls);
        assertThat(link.nonnullBandwidthConstraint().values()).extracting(each -> each.getBandwidth().longValue())
            .containsExactly(1_000_000_000L, 100_000_000L);
    }

    @Test
    void anInterAsLinkLeadsToTheOtherSystemsBorderRouter() {
        final var link = TedReadResult.of(row(10, "06000001", A,
            tlv(2, tlv(1, "01"), tlv(3, "c6336401"), tlv(21, "0000fde9"), tlv(22, DR), tlv(6, ONE_GIGABIT)))).link();
        assertThat(link).extracting(Link::getDestination, Link::getRemoteAs, Link::getMaxBandwidth)
            .containsExactly("203.0.113.1", Uint32.valueOf(65_001), Uint64.valueOf(1_000_000_000));
    }

    @Test
    void aRouterInformationLsaNamesItsRouter() {
        assertThat(TedReadResult.of(row(10, "04000000", A, tlv(1, "10000000") + tlv(7, "706531"))).ted().nonnullNode()
            .values()).extracting(Node::getId, Node::getName).containsExactly(tuple("192.0.2.1", "pe1"));
    }

    private static String routerLsa(final String router, final String... links) {
        return row(1, router, router, "0000%04x".formatted(links.length) + String.join("", links));
    }

    private static String teLsa(final String subTlvs) {
        return row(10, "01000007", A, tlv(2, subTlvs));
    }

    private static String row(final int type, final String id, final String router, final String body) {
        return "OSPF-MIB::ospfLsdbAdvertisement.0.0.0.0." + type + '.' + dotted(id) + '.' + dotted(router) + "|4x|"
            + HexFormat.of().formatHex(TestLsas.lsa(1, type, id, router, body)) + '\n';
    }

    private static String dotted(final String hex) {
        return IpAddresses.ipv4(HexFormat.of().parseHex(hex)).getValue();
    }
}
