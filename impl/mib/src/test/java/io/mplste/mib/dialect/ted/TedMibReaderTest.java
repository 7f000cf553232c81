/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeKey;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.EncodingType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

class TedMibReaderTest {
    private static final String LSA_INDEX = "1.0.0.7.192.0.2.1";
    private static final String LSA = TedReadResult.lsdbRow(LSA_INDEX, TestLsas.lsa(1, TestLsas.FULL_LINK));
    private static final String STD_INDEX = "4.192.0.2.1.4.192.0.2.2.2.4.1.0.0.7";

    /** The link of {@link TestLsas#FULL_LINK}. A # stands for the link's index, and an @ for that of child rows. */
    private static final String DRAFT = cells("TED-DRAFT01-MIB", "0.0.0.0." + LSA_INDEX, "0.0.0.0." + LSA_INDEX, """
        teLinkInformationSource.#|2|2
        teLinkType.#|2|1
        teLinkIdAddr.#|64|192.0.2.2
        teMetric.#|2|-2
        teMaxBandwidth.#|4x|4e9502f9
        teMaxReservableBandwidth.#|4x|4e9502f9
        teAdministrativeGroup.#|2|-2147483647
        teLocalId.#|2|7
        teRemoteId.#|2|9
        teLinkProtectionType.#|4x|48
        teLocalIntAddr.@.1|64|198.51.100.1
        teLocalIntAddr.@.2|64|198.51.100.5
        teRemoteIntAddr.@.1|64|198.51.100.2
        teSwitchingType.@.4|2|1
        teEncoding.@.4|2|2
        teMinLspBandwidth.@.4|4x|00000000
        teIntMtu.@.4|2|1500
        teSrlg.@.1|2|10
        teSrlg.@.2|2|-268435456
        """ + perPriority("teUnreservedBandwidthPri", "teMaxLspBandwidthPri"));

    private static final String STD = cells("TED-MIB", STD_INDEX, "4.1.0.0.7", """
        tedLinkState.#|2|1
        tedAreaId.#|4x|00000000
        tedLinkType.#|2|1
        tedMetric.#|2|-2
        tedMaxBandwidth.#|4x|4e9502f9
        tedMaxReservableBandwidth.#|4x|4e9502f9
        tedAdministrativeGroup.#|2|-2147483647
        tedLocalId.#|2|7
        tedRemoteId.#|2|9
        tedLinkProtectionType.#|4x|48
        tedLocalIfAddrType.@.4.198.51.100.1|2|1
        tedLocalIfAddrType.@.4.198.51.100.5|2|1
        tedRemoteIfAddrType.@.4.198.51.100.2|2|1
        tedSwCapType.@.4|2|1
        tedSwCapEncoding.@.4|2|2
        tedSwCapMinLspBandwidth.@.4|4x|00000000
        tedSwCapIfMtu.@.4|2|1500
        tedSrlg.@.1|2|10
        tedSrlg.@.2|2|-268435456
        """ + perPriority("tedUnreservedBandwidthPri", "tedSwCapMaxLspBandwidthPri"));

    @Test
    void anLsaGivesEveryAttribute() {
        final var reading = TedReadResult.of(LSA);
        final var link = reading.link();
        assertThat(reading.warnings()).isEmpty();
        assertThat(link.getId()).isEqualTo("192.0.2.1-192.0.2.2-1.0.0.7");
        assertThat(List.of(link.getSource(), link.getDestination())).containsExactly("192.0.2.1", "192.0.2.2");
        assertThat(TedReadResult.texts(link.getLocalAddress())).containsExactly("198.51.100.1", "198.51.100.5");
        assertThat(TedReadResult.texts(link.getRemoteAddress())).containsExactly("198.51.100.2");
        assertThat(Stream.<Number>of(link.getLocalId(), link.getRemoteId(), link.getTeMetric(), link.getAdminGroups(),
                link.getMaxBandwidth(), link.getMaxReservableBandwidth()).map(Number::longValue).toList())
            .containsExactly(7L, 9L, 4_294_967_294L, 0x8000_0001L, 10_000_000_000L, 10_000_000_000L);
        assertThat(PriorityBandwidthLists.unreserved(link, 6)).isEqualTo(Uint64.valueOf(10_000_000_000L));
        assertThat(PriorityBandwidthLists.unreserved(link, 7)).isEqualTo(Uint64.valueOf(1_000_000_000));
        assertThat(PriorityBandwidthLists.maxLsp(link, 0)).isEqualTo(Uint64.valueOf(1_000_000_000));
        assertThat(link.getProtection())
            .containsExactlyInAnyOrder(ProtectionType.Unprotected, ProtectionType.Dedicated1Plus1);
        assertThat(link.getSrlg()).containsExactlyInAnyOrder(Uint32.TEN, Uint32.valueOf(0xF000_0000L));
        final var descriptor = Iterables.getOnlyElement(link.nonnullDescriptor().values());
        assertThat(descriptor.getSwitchingCapability()).isEqualTo(SwitchingCapability.Psc1);
        assertThat(descriptor.getEncoding()).isEqualTo(EncodingType.Ethernet);
        assertThat(descriptor.getMtu()).isEqualTo(Uint32.valueOf(1500));
    }

    @Test
    void everyFormGivesTheSameTedAloneOrTogether() {
        final var expected = TedReadResult.of(LSA);
        assertThat(TedReadResult.of(DRAFT)).isEqualTo(expected);
        assertThat(TedReadResult.of(STD)).isEqualTo(expected);
        assertThat(TedReadResult.of(LSA + DRAFT + STD)).isEqualTo(expected);
    }

    static Stream<Arguments> unusableLsas() {
        final var whole = TestLsas.lsa(1, TestLsas.FULL_LINK);
        final var corrupt = whole.clone();
        corrupt[40]++;
        return Stream.of(
            Arguments.of(TedReadResult.lsdbRow(LSA_INDEX, TestLsas.lsa(3600, TestLsas.FULL_LINK)), "MaxAge"),
            Arguments.of(LSA + "OSPF-MIB::ospfLsdbAge.0.0.0.0.10." + LSA_INDEX + "|2|3600", "MaxAge"),
            Arguments.of(TedReadResult.lsdbRow(LSA_INDEX, Arrays.copyOf(whole, 16)), "truncated"),
            Arguments.of(TedReadResult.lsdbRow(LSA_INDEX, Arrays.copyOf(whole, 64)), "truncated"),
            Arguments.of(TedReadResult.lsdbRow(LSA_INDEX, corrupt), "bad checksum"),
            Arguments.of(TedReadResult.lsdbRow("1.0.0.7.192.0.2.9", whole), "another LSA"),
            Arguments.of(TedReadResult.lsdbRow(LSA_INDEX, TestLsas.lsa(1, TestLsas.tlv(2, TestLsas.tlv(1, "01")))),
                "lacks a link ID"));
    }

    @ParameterizedTest
    @MethodSource("unusableLsas")
    void anUnusableLsaIsLeftOutWithAWarning(final String rows, final String cause) {
        final var reading = TedReadResult.of(rows);
        assertThat(reading.links()).isEmpty();
        final var warning = Iterables.getOnlyElement(reading.warnings());
        assertThat(warning).startsWith("The TE LSA 1.0.0.7 of ").contains(cause);
    }

    @Test
    void doNotAgeIsNoAgeAndOtherOpaqueLsasAreNoConcern() {
        assertThat(TedReadResult.of(TedReadResult.lsdbRow("7.0.0.0.192.0.2.1", new byte[3])
            + TedReadResult.lsdbRow(LSA_INDEX, TestLsas.lsa(0x8001, TestLsas.FULL_LINK))))
            .isEqualTo(TedReadResult.of(LSA));
    }

    @Test
    void aMultiAccessLinkLeadsToASegment() {
        final var reading = TedReadResult.of(TedReadResult.lsdbRow(LSA_INDEX,
            TestLsas.lsa(1, TestLsas.tlv(1, "cb007101")
                + TestLsas.tlv(2, TestLsas.tlv(1, "02"), TestLsas.tlv(2, "c6336401"),
                    TestLsas.tlv(4, "00000000")))));
        final var nodes = reading.ted().nonnullNode();
        assertThat(reading.link().getDestination()).isEqualTo("segment-198.51.100.1");
        assertThat(reading.link().getRemoteAddress()).isNull();
        assertThat(nodes.get(new NodeKey("segment-198.51.100.1")).getKind()).isEqualTo(Node.Kind.Segment);
        assertThat(nodes.get(new NodeKey("192.0.2.1")).getRouterAddress().stringValue()).isEqualTo("203.0.113.1");
    }

    @Test
    void aLinkThatIsDownIsNotInTheTed() {
        assertThat(TedReadResult.of(STD + "TED-MIB::tedLinkState." + STD_INDEX + "|2|2").links()).isEmpty();
    }

    @Test
    void childRowsThatFitSeveralLinksAreNotGuessed() {
        final var reading = TedReadResult.of(STD + "TED-MIB::tedMetric.4.192.0.2.2.4.192.0.2.1.2.4.1.0.0.7|2|5");
        assertThat(reading.links()).hasSize(2);
        for (var link : reading.links()) {
            assertThat(link.getSrlg()).isNull();
            assertThat(link.getLocalAddress()).isNull();
            assertThat(link.getDescriptor()).isNull();
        }
        assertThat(reading.warnings()).singleElement().asString().startsWith("2 links share tedLinkIndex 1.0.0.7");
    }

    @Test
    void isisSystemsGoByTheirTeRouterId() {
        final var forth = """
            tedTeRouterIdAddrType.#|2|1
            tedTeRouterIdAddr.#|4x|c0000201
            tedAreaId.#|4x|490001
            tedSrlg.@.1|2|10
            """;
        final var links = TedReadResult.of(
            cells("TED-MIB", "6.0.0.0.0.0.1.6.0.0.0.0.0.2.4.8.0.0.0.0.0.1.0.0", "8.0.0.0.0.0.1.0.0", forth)
                + "TED-MIB::tedMetric.6.0.0.0.0.0.2.6.0.0.0.0.0.1.4.8.0.0.0.0.0.2.0.0|2|5").links();
        assertThat(links.stream().map(link -> link.getSource() + '>' + link.getDestination()).toList())
            .containsExactly("0000.0000.0002>192.0.2.1", "192.0.2.1>0000.0000.0002");
        assertThat(links.get(1).getProtocol()).isEqualTo(Link.Protocol.Isis);
        assertThat(links.get(1).getArea()).isEqualTo("49.0001");
        assertThat(links.get(1).getSrlg()).containsExactlyInAnyOrder(Uint32.TEN);
    }

    private static String perPriority(final String unreserved, final String maxLsp) {
        return IntStream.range(0, 8).mapToObj(priority -> unreserved + priority + ".#|4x|"
            + (priority < 7 ? TestLsas.TEN_GIGABITS : TestLsas.ONE_GIGABIT) + '\n'
            + maxLsp + priority + ".@.4|4x|" + TestLsas.ONE_GIGABIT + '\n').collect(Collectors.joining());
    }

    private static String cells(final String module, final String index, final String childIndex, final String lines) {
        return lines.lines().map(line -> module + "::" + line.replace("#", index).replace("@", childIndex) + '\n')
            .collect(Collectors.joining());
    }
}
