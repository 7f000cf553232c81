/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import io.mplste.mib.dialect.ModelText;
import io.mplste.mib.read.AgentText;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;

/** Where Junos and SR OS differ from the standard MIBs, or from their own. */
class VendorTunnelReadersTest {
    private static final String JUNOS = "SNMPv2-MIB@0 sysDescr=JUNOS OSPF-MIB@0 ospfRouterId=192.0.2.2 ";

    @Test
    void aJunosStandbyIsASecondPathOfItsLsp() {
        final var tunnel = only("""
            MPLS-MIB@116 mplsLspInfoState=2 mplsPathInfoName=main mplsPathInfoType=2 mplsPathInfoRecordRoute=x_10.1.1.2
                mplsLspInfoConfiguredPaths=3 mplsLspInfoOctets=5 mplsLspInfoAggrOctets=500
            MPLS-TE-STD-MIB@12472.1ENDS mplsTunnelName=t mplsTunnelOperStatus=1 mplsTunnelARHopTableIndex=2
            MPLS-TE-STD-MIB@12473.2ENDS mplsTunnelName=t mplsTunnelOperStatus=1 mplsTunnelARHopTableIndex=1
            MPLS-TE-STD-MIB@1.1 mplsTunnelARHopAddrType=1 mplsTunnelARHopIpAddr=10.1.1.2
            MPLS-TE-STD-MIB@2.1 mplsTunnelARHopAddrType=1 mplsTunnelARHopIpAddr=10.1.4.2""");

        assertThat(ModelText.leaves(tunnel)).contains("name=t ", "unlisted-paths=1", "octets=500 periodic=true",
            "path=[{index=1 name=main recorded-route={hop=[{address=10.1.1.2}]} status=operational type=primary}"
                + " {index=2 recorded-route={hop=[{address=10.1.4.2}]} status=ready type=standby}]");
    }

    @ParameterizedTest
    @CsvSource({
        "2, 10.0.0.5 10.0.0.1 192.0.2.2 10.0.0.10, 10.0.0.1 10.0.0.5 192.0.2.2 10.0.0.10",
        "3, 10.0.0.5 10.0.0.1 192.0.2.3, 10.0.0.1 10.0.0.5 192.0.2.3",
    })
    void junosListsTheHopsUpstreamBackwards(final int role, final String served, final String headToTail) {
        final var hops = Splitter.on(' ').splitToList(served);
        final var tunnel = only(JUNOS + "MPLS-TE-STD-MIB@7.1ENDS mplsTunnelARHopTableIndex=1 mplsTunnelRole=" + role
            + IntStream.range(0, hops.size()).mapToObj(i -> " MPLS-TE-STD-MIB@1." + (i + 1)
                + " mplsTunnelARHopAddrType=1 mplsTunnelARHopIpAddr=" + hops.get(i)).collect(Collectors.joining()));

        assertThat(Iterables.getOnlyElement(tunnel.nonnullPath().values()).getRecordedRoute().nonnullHop())
            .map(hop -> hop.getAddress().stringValue()).containsExactly(headToTail.split(" "));
    }

    @Test
    void theRowOfAJunosLspThatIsDownTellsOfNoPath() {
        assertThat(only(JUNOS + "MPLS-TE-STD-MIB@7.0ENDS mplsTunnelOperStatus=2 mplsTunnelSetupPrio=0").getPath())
            .isNull();
    }

    @Test
    void aJunosRouteThatCspfDidNotComputeIsTheOperators() {
        assertThat(ModelText.leaves(only(
            "MPLS-MIB@116 mplsLspInfoState=2 mplsPathInfoProperties=1 mplsPathInfoExplicitRoute=x_10.1.1.2")))
            .contains("configured-route={hop=[{address=10.1.1.2}]}").doesNotContain("computed-route");
    }

    @ParameterizedTest
    @CsvSource({
        "MPLS-MIB@116 mplsPathInfoType=5, Bypass",
        "MPLS-MIB@116 mplsPathInfoType=2,",
        JUNOS + "MPLS-TE-STD-MIB@7.1ENDS mplsTunnelRole=2 mplsTunnelName=Bypass->10.1.1.2, Bypass",
        "TIMETRA-MPLS-MIB@1.2 vRtrMplsLspType=2,",
        "TIMETRA-MPLS-MIB@1.2 vRtrMplsLspType=3, Static",
        "TIMETRA-MPLS-MIB@1.2 vRtrMplsLspType=4, Bypass",
        "TIMETRA-MPLS-MIB@1.2 vRtrMplsLspType=5, P2mp",
        "TIMETRA-MPLS-MIB@1.2 vRtrMplsLspType=10, SegmentRouting",
    })
    void eachLspShowsItsKind(final String cells, final TunnelKind kind) {
        assertThat(only(cells).getKind()).isEqualTo(kind);
    }

    @Test
    void aNokiaPathInServiceShowsWhatIsReserved() {
        final var cells = """
            TIMETRA-MPLS-MIB@1.2 vRtrMplsLspName=l
            TIMETRA-MPLS-MIB@1.2.5.1.1 vRtrMplsLspPathBandwidth=0 vRtrMplsLspPathOperBandwidth=800
                vRtrMplsLspPathHoldPriority=0 vRtrMplsLspPathOperHoldPriority=3 vRtrMplsLspPathOperState=""";

        assertThat(ModelText.leaves(only(cells + 2)))
            .contains("{bandwidth=800000000 configured-bandwidth=0 hold-priority=3");
        assertThat(ModelText.leaves(only(cells + 3))).contains("{bandwidth=0 hold-priority=0");
    }

    @ParameterizedTest
    @CsvSource({"0xc00002019800c00002030002, 192.0.2.1", "0xc00002019800c00002090002,", "0xc0000201,"})
    void aNokiaLspWithoutASourceStartsAtItsSender(final String lspId, final String source) {
        assertThat(only("TIMETRA-MPLS-MIB@1.2 vRtrMplsLspFromAddr=0.0.0.0 vRtrMplsLspToAddr=192.0.2.3"
            + " TIMETRA-MPLS-MIB@1.2.5.1.1 vRtrMplsLspPathLspId=" + lspId).getSource())
            .isEqualTo(source == null ? null : IetfInetUtil.ipAddressFor(source));
    }

    @Test
    void aNokiaTimerThatStartsAfreshIsNoTotal() {
        final var cells = "TIMETRA-MPLS-MIB@1.2 vRtrMplsLspOperState=2 vRtrMplsLspAge=90000 vRtrMplsLspTimeUp=400"
            + " vRtrMplsLspTransitions=3 vRtrMplsLspLastTransition=400 vRtrMplsLspTimeDown=";

        assertThat(ModelText.leaves(only(cells + 0))).contains("time-in-state=400").doesNotContain("time-up");
        assertThat(ModelText.leaves(only(cells + 89_600))).contains("time-up=400");
    }

    @ParameterizedTest
    @CsvSource({"MPLS-MIB@116 mplsLspInfoLastTransition=400 mplsLspInfoTransitions=",
        "TE-MIB@1 teTunnelLastTransition=400 teTunnelTransitions="})
    void theTimeInAStateCountsOnlyFromATransition(final String cells) {
        assertThat(ModelText.leaves(only(cells + 1))).contains("time-in-state=400");
        assertThat(only(cells + 0).getTimeInState()).isNull();
    }

    private static Tunnel only(final String cells) {
        return Iterables.getOnlyElement(
            TunnelCatalog.of(AgentText.snapshot(cells.replace("ENDS", ".3221225985.3221225987"))).all());
    }
}
