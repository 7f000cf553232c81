/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ftn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.Iterables;
import io.mplste.mib.dialect.DeviceStateReader;
import io.mplste.mib.dialect.ModelText;
import io.mplste.mib.read.AgentText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMapKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRule;

class FtnStateTest {
    private static final String ROUTER = """
        IF-MIB@1 ifName=ge0
        MPLS-TE-STD-MIB@4.0.16843009.33686018 mplsTunnelName=t
        MPLS-LSR-STD-MIB@1.2.1.0.1.3 mplsXCOperStatus=1
        MPLS-LSR-STD-MIB@1.3 mplsOutSegmentInterface=1 mplsOutSegmentPushTopLabel=1 mplsOutSegmentTopLabel=150
            mplsOutSegmentNextHopAddrType=1 mplsOutSegmentNextHopAddr=10.0.0.2
        """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        MPLS-FTN-MIB     | 0x04 mplsFTNExpBits=5 mplsFTNActionType=1  | action=drop active=true exp=5 index=1
        MPLS-FTN-STD-MIB | 0x04 mplsFTNDscp=46 mplsFTNActionType=1    | action=redirect-lsp active=true dscp=46 index=1
        MPLS-FTN-MIB     | 0x08 mplsFTNProtocol=255                   | active=true index=1 protocol=255
        MPLS-FTN-STD-MIB | 0x08 mplsFTNProtocol=255                   | active=true index=1
        MPLS-FTN-STD-MIB | 0x00 mplsFTNProtocol=6 mplsFTNRowStatus=2  | active=false index=1
        MPLS-FTN-MIB     | 0x20 mplsFTNSourcePortMin=1 mplsFTNSourcePortMax=65535 | \
            active=true index=1 source-port={max=65535 min=1}
        MPLS-FTN-STD-MIB | 0x10 mplsFTNDestPortMin=80 mplsFTNDestPortMax=81 | \
            active=true destination-port={max=81 min=80} index=1
        """)
    void onlyTheFieldsInTheMaskCount(final String module, final String cells, final String expected) {
        assertThat(rule(module + "@1 mplsFTNMask=" + cells)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "203.0.113.0, 203.0.113.255, destination=203.0.113.0/24",
        "0.0.0.0, 255.255.255.255, destination=0.0.0.0/0",
        "1.4.0.1, 1.4.0.1, destination=1.4.0.1/32",
        "2001:db8::, 2001:db8::ffff, destination=2001:db8::/112",
        "10.0.0.1, 10.0.0.2, destination-range={max=10.0.0.2 min=10.0.0.1}",
        "10.0.0.3, 10.0.0.0, destination-range={max=10.0.0.0 min=10.0.0.3}"})
    void aRangeIsShownAsAPrefixOnlyWhereItIsOne(final String min, final String max, final String expected) {
        assertThat(rule("MPLS-FTN-MIB@1 mplsFTNMask=0x40 mplsFTNDestAddrMin=" + min + " mplsFTNDestAddrMax=" + max))
            .isEqualTo("active=true " + expected + " index=1");
    }

    /** The second and the fifth are spelt as in the examples of the FTN draft. */
    @ParameterizedTest
    @CsvSource({
        "MPLS-TE-STD-MIB::mplsTunnelName.4.0.16843009.33686018, t, , false",
        "MPLS-TE-STD-MIB::mplsTunnelName.4.0.4.1.1.1.1.4.2.2.2.2, t, , false",
        "MPLS-TE-STD-MIB::mplsTunnelName.4.1.16843009.33686018, , , true",
        "MPLS-LSR-STD-MIB::mplsXCLspId.1.2.1.0.1.3, , 02/00/03, false",
        "MPLS-LSR-STD-MIB::mplsXCLspId.2.0.0.3, , 02/00/03, false",
        "MPLS-LSR-STD-MIB::mplsXCLspId.1.2.1.0.1.4, , , true",
        "0.0, , , true",
        "1.3.6.1.4.1.99.1, , ,"})
    void pointersResolve(final String pointer, final String tunnel, final String lsp, final Boolean dangling) {
        assertThat(ModelText.state(ROUTER + "MPLS-FTN-MIB@1 mplsFTNActionType=3 mplsFTNActionPointer=" + pointer)
            .nonnullFtnRule().values()).extracting(FtnRule::getTunnel, FtnRule::getLsp, FtnRule::getDangling)
            .containsExactly(tuple(tunnel, lsp, dangling));
    }

    @Test
    void aPointerIntoATableThatIsNotServedIsNotCalledDangling() {
        assertThat(rule("MPLS-FTN-MIB@1 mplsFTNActionPointer=MPLS-TE-STD-MIB::mplsTunnelName.4.0.1.2"))
            .contains("tunnel-id=").doesNotContain("dangling");
    }

    @Test
    void aCrossConnectShowsItsSegments() {
        assertThat(ModelText.state(ROUTER).nonnullLsp().values()).map(ModelText::leaves).containsExactly(
            "name=02/00/03 next-hop=10.0.0.2 oper-status=up out-interface=ge0 out-label=150 xc-index=02");
    }

    /** Each row is previous.current, and its RowStatus after a colon. */
    @ParameterizedTest
    @CsvSource({"0.3:1 3.1:1 1.2:1, 3 1 2, false", "0.1:1 1.3:1 3.2:1 1.2:2, 1 3 2, false",
        "0.1:1 1.2:2 2.3:1, 1 3, false", "0.1:1 2.3:1, 1, true", "0.1:1 1.2:1 2.1:1, 1 2, true",
        "0.1:1 0.2:1, 1, true"})
    void rulesFollowTheLinkedList(final String rows, final String order, final boolean broken) {
        for (var module : List.of("MPLS-FTN-MIB", "MPLS-FTN-STD-MIB")) {
            final var reading = DeviceStateReader.read(AgentText.snapshot(
                ROUTER + rows.replaceAll("(\\S+):", module + "@1.$1 mplsFTNMapRowStatus=")));

            final var map = reading.state().nonnullFtnMap().get(new FtnMapKey("ge0"));
            assertThat(map.nonnullRule()).map(rule -> rule.getIndex().toString()).containsExactly(order.split(" "));
            assertThat(map.getBroken()).isEqualTo(broken);
            assertThat(reading.warnings().containsKey(module)).isEqualTo(broken);
        }
    }

    @ParameterizedTest
    @CsvSource({"MPLS-FTN-MIB, mplsFTN", "MPLS-FTN-STD-MIB, mplsFTNPerf"})
    void countersBelongToARuleOnAnInterface(final String module, final String prefix) {
        assertThat(ModelText.state("""
            M@7 mplsFTNDescr=voice M@0.0.7 mplsFTNMapRowStatus=1
            M@0.7 ~MatchedPackets=2 ~MatchedOctets=300 ~DiscontinuityTime=9 M@1.7 ~MatchedPackets=99"""
            .replace("M@", module + "@").replace("~", prefix)).nonnullFtnMap().values()).map(ModelText::leaves)
            .containsExactly("broken=false interface=*"
                + " rule=[{index=7 name=voice traffic={counter-bits=64 discontinuity=9 octets=300 packets=2}}]");
    }

    @Test
    void aFieldThatCannotBeShownIsWarnedOf() {
        assertThat(DeviceStateReader.read(AgentText.snapshot("MPLS-FTN-MIB@1 mplsFTNMask=0x84 mplsFTNExpBits=100"))
            .warnings().get("MPLS-FTN-MIB")).containsExactly(
                "FTN rule 1 may match less than is shown: its EXP is missing or out of range",
                "FTN rule 1 may match less than is shown: its source is missing or out of range");
    }

    private static String rule(final String cells) {
        return ModelText.leaves(Iterables.getOnlyElement(ModelText.state(cells).nonnullFtnRule().values()));
    }
}
