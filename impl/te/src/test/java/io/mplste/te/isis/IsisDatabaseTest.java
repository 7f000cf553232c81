/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.isis;

import static io.mplste.te.isis.TestLsps.A;
import static io.mplste.te.isis.TestLsps.B;
import static io.mplste.te.isis.TestLsps.C;
import static io.mplste.te.isis.TestLsps.hostName;
import static io.mplste.te.isis.TestLsps.lsp;
import static io.mplste.te.isis.TestLsps.pdu;
import static io.mplste.te.isis.TestLsps.tlv;
import static io.mplste.te.isis.TestLsps.wide;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.groups.Tuple.tuple;

import com.google.common.collect.Iterables;
import io.mplste.spi.DeviceTed;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.ted.SourceTed;
import io.mplste.te.ted.TedMerger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeKey;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.link.BandwidthConstraint;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

class IsisDatabaseTest {
    /** 1.25e8 bytes/s. */
    private static final String ONE_GIGABIT = "4cee6b28";
    private static final String FIRST_ADDRESS = tlv(6, "0a010101");
    private static final String SECOND_ADDRESS = tlv(6, "0a010201");

    private final List<String> warnings = new ArrayList<>();

    @Test
    void aRouterGoesByItsTeRouterIdOrElseItsSystemId() throws InvalidLsaException {
        final var ted = ted(lsp(A + "0000", wide(B + "00", 10), hostName("edge-1\0")),
            lsp(A + "0001", tlv(134, "c0000201")), lsp(B + "0000", wide(A + "00", 20), tlv(132, "c0000202")));
        assertThat(links(ted)).containsExactly("192.0.2.1>b 10", "b>192.0.2.1 20");
        assertThat(ted.nonnullNode().values()).extracting(Node::getId, Node::getSystemId, Node::getName)
            .containsExactly(tuple("0000.0000.000b", "0000.0000.000b", null),
                tuple("192.0.2.1", "0000.0000.000a", "edge-1"));
        assertThat(node(ted, "0000.0000.000b").getInterfaceAddress()).extracting(IpAddress::stringValue)
            .containsExactly("192.0.2.2");
        assertThat(warnings).isEmpty();
    }

    @Test
    void everySubTlvIsRead() throws InvalidLsaException {
        final var link = link(lsp(A + "0000", wide(B + "00", 0xfffffe, tlv(3, "80000001"),
            tlv(4, "00000007", "00000009"), FIRST_ADDRESS, tlv(8, "0a010102"), tlv(9, ONE_GIGABIT),
            tlv(10, ONE_GIGABIT), tlv(11, ONE_GIGABIT.repeat(7), "00000000"), tlv(14, "80000001", "00000100"),
            tlv(18, "010203"), tlv(20, "1000"), tlv(21, "01020000", ONE_GIGABIT.repeat(8), "00000000", "05dc"),
            tlv(22, "01000000", ONE_GIGABIT, "00000000"), tlv(33, "800005dc"), tlv(34, "80000578", "00000708"),
            tlv(35, "00000096"), tlv(36, "80fffffe"), tlv(250, "ab"))));
        final var gigabit = Uint64.valueOf(1_000_000_000);
        assertThat(link).extracting(Link::getProtocol, Link::getArea, Link::getIgpOnly, Link::getMaxBandwidth,
                Link::getMaxReservableBandwidth, Link::getProtection, Link::getBandwidthConstraintsModel)
            .containsExactly(Link.Protocol.Isis, "level-2", null, gigabit, gigabit,
                Set.of(ProtectionType.Dedicated1Plus1), Link.BandwidthConstraintsModel.MaximumAllocation);
        assertThat(Stream.of(link.getIgpMetric(), link.getTeMetric(), link.getAdminGroups(), link.getLocalId(),
                link.getRemoteId(), link.getDelay(), link.getMinDelay(), link.getMaxDelay(), link.getDelayVariation())
            .map(Uint32::toJava)).containsExactly(0xfffffeL, 0x010203L, 0x80000001L, 7L, 9L, 1500L, 1400L, 1800L, 150L);
        // The greatest loss that RFC 8570 can express
        assertThat(link.getLoss()).hasToString("50.331642");
        assertThat(link.getExtendedAdminGroup()).containsExactly(Uint32.valueOf(40));
        assertThat(link.nonnullBandwidthConstraint().values()).extracting(BandwidthConstraint::getBandwidth)
            .containsExactly(gigabit, Uint64.ZERO);
        assertThat(PriorityBandwidthLists.unreserved(link, 6)).isEqualTo(gigabit);
        assertThat(PriorityBandwidthLists.unreserved(link, 7)).isEqualTo(Uint64.ZERO);
        assertThat(PriorityBandwidthLists.maxLsp(link, 7)).isEqualTo(gigabit);
        assertThat(link.getRemoteAddress()).extracting(IpAddress::stringValue).containsExactly("10.1.1.2");
    }

    @Test
    void addressesAndDelayAloneAreNoTrafficEngineering() throws InvalidLsaException {
        final var link = link(lsp(A + "0000",
            wide(B + "00", 10, FIRST_ADDRESS, tlv(33, "00000064"), tlv(35, "00000000"), tlv(36, "00ffffff"))));
        assertThat(link).extracting(Link::getIgpOnly, Link::getBandwidth, Link::getMaxBandwidth, Link::getDelay,
            Link::getDelayVariation, Link::getLoss).containsExactly(true, null, null, Uint32.valueOf(100), null, null);
    }

    @Test
    void narrowMetricsCountOnlyWhereThereAreNoWideOnes() throws InvalidLsaException {
        // The second entry has the bit above its six bits of metric set
        assertThat(links(ted(lsp(A + "0000", tlv(2, "00", "3f808080", B, "00", "45808080", C, "00")),
            lsp(A + "0001", wide(B + "00", 1000))))).containsExactly("a>b 1000", "a>c 5");
    }

    @Test
    void fragmentsCountOnlyBesideALiveFragmentZero() throws InvalidLsaException {
        final var second = lsp(A + "0001", wide(B + "00", 10));
        assertThat(links(ted(lsp(A + "0000"), second))).containsExactly("a>b 10");
        assertThat(ted(second).nonnullNode()).isEmpty();
        assertThat(ted(IsisLsp.purge(HexFormat.of().parseHex(A + "0000"), 1), second).nonnullNode()).isEmpty();
    }

    @Test
    void onlyFragmentZeroSetsOverload() throws InvalidLsaException {
        final var ted = ted(IsisLsp.parse(pdu(A + "0000", 1, 7)), lsp(B + "0000"),
            IsisLsp.parse(pdu(B + "0001", 1, 7)), IsisLsp.parse(pdu(B + "0100", 1, 7)));
        assertThat(ted.nonnullNode().values()).extracting(Node::getOverload).containsExactly(true, null);
    }

    @Test
    void aRouterThatThePseudonodeNoLongerListsIsOffTheSegment() throws InvalidLsaException {
        final var ted = ted(lsp(A + "0000", wide(A + "02", 10)), lsp(B + "0000", wide(A + "02", 20)),
            lsp(C + "0000", wide(A + "02", 30)), lsp(A + "0200", wide(A + "00", 0)),
            lsp(A + "0201", wide(B + "00", 0)));
        assertThat(links(ted)).containsExactly("a>segment-a.02 10", "b>segment-a.02 20");
        assertThat(node(ted, "segment-0000.0000.000a.02").getKind()).isEqualTo(Node.Kind.Segment);
    }

    @Test
    void aLinkKeepsItsIdWhenItMovesToAnotherFragmentAndItsTwinFails() throws InvalidLsaException {
        final var before = ted(lsp(A + "0000", wide(B + "00", 10, FIRST_ADDRESS), wide(B + "00", 20, SECOND_ADDRESS)));
        final var after = link(lsp(A + "0000"), lsp(A + "0001", wide(B + "00", 20, SECOND_ADDRESS)));
        assertThat(before.nonnullLink()).hasSize(2).containsEntry(after.key(), after);
    }

    @Test
    void entriesWithOneAddressAreOneLinkAndEntriesWithoutAreSeveral() throws InvalidLsaException {
        assertThat(link(lsp(A + "0000", wide(B + "00", 10, FIRST_ADDRESS, tlv(18, "000005"))),
                lsp(A + "0001", wide(B + "00", 10, FIRST_ADDRESS, tlv(33, "00000064")))))
            .extracting(Link::getTeMetric, Link::getDelay).containsExactly(Uint32.valueOf(5), Uint32.valueOf(100));
        assertThat(links(ted(lsp(A + "0000", wide(B + "00", 20), wide(B + "00", 10), wide(B + "00", 10)))))
            .containsExactly("a>b 10", "a>b 10", "a>b 20");
    }

    @Test
    void srlgsFindTheirLinkFromAnotherFragment() throws InvalidLsaException {
        final var ted = ted(
            lsp(A + "0000", wide(B + "00", 1, FIRST_ADDRESS), wide(B + "00", 2, SECOND_ADDRESS),
                wide(B + "00", 3, tlv(4, "00000007", "00000009")), wide(C + "00", 4), wide(C + "00", 5)),
            lsp(A + "0001", tlv(138, B, "0001", "0a010201", "0a010202", "0000000a", "0000000b"),
                tlv(138, B, "0000", "00000007", "00000009", "0000000c"),
                tlv(138, C, "0001", "0a010301", "0a010302", "0000000d")));
        assertThat(ted.nonnullLink().values().stream().map(link -> link.getIgpMetric() + " " + link.getSrlg()))
            .containsExactlyInAnyOrder("1 null", "2 [10, 11]", "3 [12]", "4 [13]", "5 [13]");
    }

    @Test
    void anInterAsLinkBelongsToTheRouterThatItNames() throws InvalidLsaException {
        final var interAs = tlv(141, "c0000201", "00000a", "00", "0c", tlv(24, "0000fde9"), tlv(25, "cb007101"));
        final var link = link(lsp(A + "0000", tlv(134, "c0000201"), interAs),
            lsp(B + "0000", tlv(134, "c0000202"), interAs));
        assertThat(link).extracting(Link::getSource, Link::getDestination, Link::getRemoteAs)
            .containsExactly("192.0.2.1", "203.0.113.1", Uint32.valueOf(65_001));
    }

    @Test
    void aMalformedTlvCostsOnlyItself() throws InvalidLsaException {
        assertThat(links(ted(lsp(A + "0000", wide(B + "00", 10, tlv(9, "4cee")), wide(C + "00", 20)))))
            .containsExactly("a>c 20");
        assertThat(warnings).containsExactly("0000.0000.000a.00-00 is malformed: TLV 9 cannot have 2 octets, and the "
            + "rest of its TLV 22 is left out");
    }

    @Test
    void aHostNameHasNoControlCharacters() throws InvalidLsaException {
        assertThat(node(ted(lsp(A + "0000", tlv(137, "611b5be280ae62ff"))), "0000.0000.000a").getName())
            .matches("a\\x{fffd}\\[\\x{fffd}b\\x{fffd}");
    }

    @Test
    void aLinkOfBothLevelsAppearsOnce() throws InvalidLsaException {
        final var lsp = lsp(A + "0000", wide(B + "00", 10), wide(B + "00", 20), wide(C + "00", 30, FIRST_ADDRESS));
        assertThat(links(merge(deviceTed(1, lsp), deviceTed(2, lsp)))).containsExactly("a>b 10", "a>b 20", "a>c 30");
    }

    @Test
    void theNewerInstanceOfEachFragmentWinsWhoeverWasReadLast() throws InvalidLsaException {
        final var first = deviceTed(2, IsisLsp.parse(pdu(A + "0000", 2, 3, wide(B + "00", 11))),
            lsp(A + "0001", wide(C + "00", 20)));
        final var second = deviceTed(2, lsp(A + "0000", wide(B + "00", 10)),
            IsisLsp.purge(HexFormat.of().parseHex(A + "0001"), 1));
        assertThat(links(merge(first, second))).containsExactly("a>b 11");
        assertThat(links(merge(second, first))).containsExactly("a>b 11");
    }

    @Test
    void aLevel2RouterInLevel1IsABorderRouter() throws InvalidLsaException {
        final var area = deviceTed(1, lsp(A + "0000", tlv(134, "c0000201")), IsisLsp.parse(pdu(B + "0000", 1, 1)))
            .areas().get(0);
        assertThat(area.routers()).containsExactlyInAnyOrder("0000.0000.000a", "192.0.2.1", "0000.0000.000b");
        assertThat(area.borderRouters()).containsExactlyInAnyOrder("0000.0000.000a", "192.0.2.1");
    }

    private DeviceTed deviceTed(final int level, final IsisLsp... lsps) {
        final var database = new IsisDatabase(level, 0);
        Stream.of(lsps).forEach(database::add);
        final var deviceTed = new DeviceTed.Builder();
        database.addTo(deviceTed, (id, problem) -> warnings.add(id + ' ' + problem));
        return deviceTed.build();
    }

    private Ted ted(final IsisLsp... lsps) {
        return merge(deviceTed(2, lsps));
    }

    private Link link(final IsisLsp... lsps) {
        return Iterables.getOnlyElement(ted(lsps).nonnullLink().values());
    }

    private static Ted merge(final DeviceTed... oldestFirst) {
        return TedMerger.merge(IntStream.range(0, oldestFirst.length)
            .mapToObj(order -> new SourceTed(oldestFirst[order], order, false)).toList(), Map.of());
    }

    private static Node node(final Ted ted, final String id) {
        return ted.nonnullNode().get(new NodeKey(id));
    }

    /** Each link as in {@code a>b 10}, with system IDs cut to their last digit. */
    private static List<String> links(final Ted ted) {
        return ted.nonnullLink().values().stream()
            .map(link -> (link.getSource() + '>' + link.getDestination()).replace("0000.0000.000", "") + ' '
                + link.getIgpMetric())
            .sorted().toList();
    }
}
