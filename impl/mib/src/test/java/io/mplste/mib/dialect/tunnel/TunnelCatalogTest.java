/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.Iterables;
import io.mplste.mib.dialect.DeviceStateReader;
import io.mplste.mib.dialect.ModelText;
import io.mplste.mib.read.AgentText;
import io.mplste.mib.read.TestMibs;
import java.util.Collection;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

class TunnelCatalogTest {
    /** 192.0.2.1 and 192.0.2.2 as LSR IDs. */
    private static final String ENDS = ".3221225985.3221225986";

    @Test
    void rfc3970GivesPathsWithTheirThreeRoutes() {
        final var tunnel = only("""
            TE-MIB@16777216 teTunnelName=t teTunnelRowStatus=1 teTunnelState=2 teTunnelSourceAddressType=1
                teTunnelSourceAddress=192.0.2.1 teTunnelDestinationAddressType=2 teTunnelDestinationAddress=2001:db8::2
                teTunnelLPOctets=5 teTunnelDiscontinuityTimer=3 teTunnelAge=100 teTunnelTimeUp=90
            TE-MIB@16777216.1 tePathName=p tePathType=3 tePathOperStatus=4 tePathBandwidth=4294967295
                tePathExclude=2147483648 tePathSetupPriority=7 tePathProperties=0x60 tePathConfiguredRoute=1
                tePathComputedRoute=2 tePathRecordedRoute=3
            TE-MIB@1.2 tePathHopAddrType=1 tePathHopAddress=10.0.0.1 tePathHopType=1
            TE-MIB@1.10 tePathHopAddrType=3 tePathHopAddress=0xfffffffe tePathHopType=2
            TE-MIB@2.1 tePathHopAddrType=4 tePathHopAddress=0x00000009 tePathHopType=0
            TE-MIB@3.1 tePathHopAddrType=5 tePathHopAddress=0x0001""");

        assertThat(ModelText.leaves(tunnel)).isEqualTo("admin-status=up age=100 destination=2001:db8::2 name=t"
            + " oper-status=up path=[{bandwidth=4294967295000 computed-route={hop=[{interface-id=9}]}"
            + " configured-route={hop=[{address=10.0.0.1 loose=true} {as-number=4294967294 loose=false}]}"
            + " exclude=2147483648 index=1 name=p property=[cspf make-before-break] recorded-route={hop=[{}]}"
            + " setup-priority=7 status=ready type=standby}] role=head source=192.0.2.1 te-index=16777216 time-up=90"
            + " traffic={counter-bits=32 discontinuity=3 octets=5}");
    }

    @Test
    void rfc3812BackupInstancesAreThePathsOfOneTunnel() {
        final var tunnel = only("""
            MPLS-TE-STD-MIB@4.0ENDS mplsTunnelName=t mplsTunnelDescr=main mplsTunnelRole=1 mplsTunnelOperStatus=2
                mplsTunnelInstancePriority=2 mplsTunnelHopTableIndex=1 mplsTunnelPathInUse=2 mplsTunnelPerfHCBytes=10
                mplsTunnelResourcePointer=MPLS-TE-STD-MIB::mplsTunnelResourceMaxRate.6
            MPLS-TE-STD-MIB@4.1ENDS mplsTunnelName=t mplsTunnelOperStatus=1 mplsTunnelInstancePriority=1
                mplsTunnelResourcePointer=0.0 mplsTunnelARHopTableIndex=1 mplsTunnelPerfHCBytes=5
            MPLS-TE-STD-MIB@4.2ENDS mplsTunnelName=t mplsTunnelOperStatus=1 mplsTunnelInstancePriority=0
            MPLS-TE-STD-MIB@6 mplsTunnelResourceMaxRate=2500
            MPLS-TE-STD-MIB@1.1.1 mplsTunnelHopAddrType=1 mplsTunnelHopIpAddr=10.9.9.9
            MPLS-TE-STD-MIB@1.2.1 mplsTunnelHopAddrType=4 mplsTunnelHopIpAddr=192.0.2.5
                mplsTunnelHopAddrUnnum=0x00000003 mplsTunnelHopType=2
            MPLS-TE-STD-MIB@1.2.2 mplsTunnelHopAddrType=1 mplsTunnelHopIpAddr=10.6.6.6 mplsTunnelHopInclude=2
            MPLS-TE-STD-MIB@1.1 mplsTunnelARHopAddrType=1 mplsTunnelARHopIpAddr=10.0.0.2""");

        assertThat(tunnel.nonnullPath().values()).map(ModelText::leaves).containsExactly(
            "bandwidth=2500000 configured-route={hop=[{address=192.0.2.5 interface-id=3 loose=true}]}"
                + " excluded-hop=[{address=10.6.6.6}] index=0 name=main path-option=[{hop=[{address=10.9.9.9}] index=1}"
                + " {excluded-hop=[{address=10.6.6.6}] hop=[{address=192.0.2.5 interface-id=3 loose=true}] index=2}]"
                + " status=down type=primary",
            "bandwidth=0 index=1 recorded-route={hop=[{address=10.0.0.2}]} status=operational type=standby",
            "index=2 status=ready type=secondary");
        assertThat(ModelText.leaves(new TunnelBuilder(tunnel).setPath(null).build())).isEqualTo("destination=192.0.2.2"
            + " name=t oper-status=up role=head source=192.0.2.1 traffic={counter-bits=64 octets=15}"
            + " tunnel-id={egress=192.0.2.2 index=4 ingress=192.0.2.1 instance=0}");
    }

    @Test
    void aTunnelInBothTablesIsOneAndKeepsItsNameAgainstATransitOne() {
        assertThat(read("""
            TE-MIB@16777216 teTunnelName=t
            MPLS-TE-STD-MIB@4.0ENDS mplsTunnelName=t mplsTunnelRole=1
            MPLS-TE-STD-MIB@4.1.3221225987.3221225986 mplsTunnelName=t mplsTunnelRole=2"""))
            .extracting(Tunnel::getName, Tunnel::getTeIndex, tunnel -> tunnel.getTunnelId().getIngress().getValue())
            .containsExactly(tuple("t", Uint32.valueOf(16_777_216), "192.0.2.1"),
                tuple("t~4-192.0.2.3-192.0.2.2", null, "192.0.2.3"));
    }

    @Test
    void aNameThatFitsTwoRowsJoinsNeither() {
        assertThat(read("""
            TE-MIB@16777216 teTunnelName=t
            MPLS-TE-STD-MIB@4.0ENDS mplsTunnelName=t MPLS-TE-STD-MIB@5.0ENDS mplsTunnelName=t"""))
            .map(Tunnel::getName)
            .containsExactly("t~16777216", "t~4-192.0.2.1-192.0.2.2", "t~5-192.0.2.1-192.0.2.2");
    }

    @Test
    void ciscosInterfaceRowIsNoPathOfItsOwn() {
        final var tunnel = only("""
            SNMPv2-MIB@0 sysUpTime=900
            MPLS-TE-MIB@1.0ENDS mplsTunnelName=Tunnel1 mplsTunnelRole=1 mplsTunnelPrimaryInstance=17
                mplsTunnelOperStatus=1 mplsTunnelHopTableIndex=2 mplsTunnelPerfBytes=70 mplsTunnelCreationTime=100
            MPLS-TE-MIB@1.17ENDS mplsTunnelName=r1_t1 mplsTunnelOperStatus=1 mplsTunnelCHopTableIndex=3
                mplsTunnelResourcePointer=MPLS-TE-MIB::mplsTunnelResourceMaxRate.9 mplsTunnelSessionAttributes=0x8c
                mplsTunnelPerfBytes=70
            MPLS-TE-MIB@9 mplsTunnelResourceMaxRate=100
            MPLS-TE-MIB@2.1.1 mplsTunnelHopAddrType=1 mplsTunnelHopIpv4Addr=10.0.0.2 mplsTunnelHopType=1
            MPLS-TE-MIB@3.1 mplsTunnelCHopAddrType=3 mplsTunnelCHopAsNumber=64500 mplsTunnelCHopType=2""");

        assertThat(ModelText.leaves(tunnel)).contains("age=800", "name=Tunnel1", "octets=70}",
            "path=[{bandwidth=100000 computed-route={hop=[{as-number=64500 loose=true}]}"
                + " configured-route={hop=[{address=10.0.0.2 loose=false}]} index=0"
                + " property=[record-route cspf fast-reroute] status=operational type=primary}]");
    }

    @Test
    void nokiaPathsTakeTheirRoutesFromTheDraftTables() {
        final var tunnel = only("""
            TIMETRA-MPLS-MIB@1.2 vRtrMplsLspName=l vRtrMplsLspAdminState=2 vRtrMplsLspOperState=2
                vRtrMplsLspFromAddr=0.0.0.0 vRtrMplsLspNgToAddr=192.0.2.2
            TIMETRA-MPLS-MIB@1.2.5.1.1 vRtrMplsLspPathType=3 vRtrMplsLspPathBandwidth=40000 vRtrMplsLspPathState=3
                vRtrMplsLspPathOperState=2 vRtrMplsLspPathTunnelARHopListIndex=8
            TIMETRA-MPLS-MIB@8.1 vRtrMplsTunnelARHopRouterId=192.0.2.7 vRtrMplsTunnelARHopUnnumIfID=4
            MPLS-TE-DRAFT04-MIB@5.1.1 mplsTunnelName=north mplsTunnelHopTableIndex=5
            MPLS-TE-DRAFT04-MIB@5.1 mplsTunnelHopAddrType=1 mplsTunnelHopIpv4Addr=10.0.0.2 mplsTunnelHopStrictOrLoose=2
            MPLS-TE-DRAFT04-MIB@8.1 mplsTunnelARHopAddrType=1 mplsTunnelARHopIpv4Addr=0.0.0.0""");

        assertThat(ModelText.leaves(tunnel)).isEqualTo("admin-status=up destination=192.0.2.2 name=l oper-status=up"
            + " path=[{bandwidth=40000000000 configured-route={hop=[{address=10.0.0.2 loose=true}]} index=1 name=north"
            + " recorded-route={hop=[{address=192.0.2.7 interface-id=4}]} status=ready type=standby}] role=head");
    }

    @Test
    void theOlderDraftLayoutAloneGivesTunnels() {
        assertThat(ModelText.leaves(only("MPLS-TE-DRAFT04-MIB@5.1.3221225985 mplsTunnelName=t mplsTunnelOperStatus=5")))
            .isEqualTo("name=t oper-status=dormant path=[{index=1 status=dormant type=primary}] source=192.0.2.1"
                + " tunnel-id={index=5 ingress=192.0.2.1 instance=1}");
    }

    @Test
    void junipersRoutesAreReadFromText() {
        final var snapshot = TestMibs.snapshot(AgentText.snmprec("""
            MPLS-MIB@97.98 mplsLspInfoState=5 mplsLspInfoTo=192.0.2.2 mplsPathInfoName=p mplsPathInfoType=4
                mplsPathInfoBandwidth=10 mplsPathInfoExclude=-2147483648 mplsPathInfoProperties=7""") + """
            MPLS-MIB::mplsPathInfoExplicitRoute.97.98|4|10.0.0.2 S 192.0.2.2 L
            MPLS-MIB::mplsPathInfoRecordRoute.97.98|4|10.0.0.2(flag=0x20) 10.0.0.6""");

        assertThat(TunnelCatalog.of(snapshot).all()).map(ModelText::leaves).containsExactly("admin-status=up"
            + " destination=192.0.2.2 name=ab oper-status=up path=[{bandwidth=10000"
            + " computed-route={hop=[{address=10.0.0.2 loose=false} {address=192.0.2.2 loose=true}]} exclude=2147483648"
            + " index=1 name=p property=[record-route cspf make-before-break]"
            + " recorded-route={hop=[{address=10.0.0.2} {address=10.0.0.6}]} status=operational type=secondary}]"
            + " role=head");
    }

    @Test
    void adminGroupsCountFromOneInRfc3970AndFromZeroAtJuniper() {
        final var reading = DeviceStateReader.read(AgentText.snapshot("""
            TE-MIB@1 teAdminGroupName=gold TE-MIB@32 teAdminGroupName=last TE-MIB@33 teAdminGroupName=beyond
            MPLS-MIB@1 mplsAdminGroupName=silver"""));

        assertThat(reading.state().nonnullAdminGroup().values()).map(ModelText::leaves)
            .containsExactly("bit=0 name=gold", "bit=1 name=silver", "bit=31 name=last");
        assertThat(reading.warnings().get("TE-MIB")).singleElement().asString().contains("beyond");
    }

    private static Collection<Tunnel> read(final String cells) {
        return TunnelCatalog.of(AgentText.snapshot(cells.replace("ENDS", ENDS))).all();
    }

    private static Tunnel only(final String cells) {
        return Iterables.getOnlyElement(read(cells));
    }
}
