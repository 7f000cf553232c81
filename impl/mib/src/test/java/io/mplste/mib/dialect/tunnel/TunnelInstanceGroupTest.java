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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;
import org.opendaylight.yangtools.yang.common.Uint32;

/** How the rows of mplsTunnelTable make up tunnels, by RFC 3811. Both roots of the table must agree. */
class TunnelInstanceGroupTest {
    private static final String RFC = "MPLS-TE-STD-MIB";
    /** 192.0.2.1 and 192.0.2.3 as LSR IDs. */
    private static final String HEAD = ".3221225985";
    private static final String TAIL = ".3221225987";

    @ParameterizedTest
    @ValueSource(strings = {RFC, "MPLS-TE-MIB"})
    void aConfiguredRowWithoutIngressAndItsLspAreOneTunnel(final String mib) {
        final var tunnel = only(mib, """
            MIB@1.0.0TAIL mplsTunnelName=Tunnel1 mplsTunnelRole=1 mplsTunnelOperStatus=1
                mplsTunnelResourcePointer=RATE.1
            MIB@1.17HEADTAIL mplsTunnelName=Tunnel1 mplsTunnelRole=1 mplsTunnelOperStatus=1 mplsTunnelARHopTableIndex=4
                mplsTunnelResourcePointer=RATE.2
            MIB@1 mplsTunnelResourceMaxRate=100000 MIB@2 mplsTunnelResourceMaxRate=100000
            MIB@4.1 mplsTunnelARHopAddrType=1 mplsTunnelARHopADDRESS=10.1.2.2""");

        assertThat(ModelText.leaves(tunnel)).isEqualTo("destination=192.0.2.3 name=Tunnel1 oper-status=up"
            + " path=[{bandwidth=100000000 index=0 recorded-route={hop=[{address=10.1.2.2}]} status=operational"
            + " type=primary}] role=head source=192.0.2.1"
            + " tunnel-id={egress=192.0.2.3 index=1 ingress=0.0.0.0 instance=0}");
    }

    @ParameterizedTest
    @ValueSource(strings = {RFC, "MPLS-TE-MIB"})
    void anLspThatIsNotNamedPrimaryGivesTheRouteAndIsNotCountedTwice(final String mib) {
        final var tunnel = only(mib, """
            MIB@1.0HEADTAIL mplsTunnelName=t mplsTunnelOperStatus=1 mplsTunnelPrimaryInstance=0 mplsTunnelPerfHCBytes=70
                mplsTunnelHopTableIndex=2
            MIB@1.17HEADTAIL mplsTunnelName=t mplsTunnelOperStatus=1 mplsTunnelARHopTableIndex=4
                mplsTunnelPerfHCBytes=60
            MIB@2.1.1 mplsTunnelHopAddrType=1 mplsTunnelHopADDRESS=10.1.1.2
            MIB@4.1 mplsTunnelARHopAddrType=1 mplsTunnelARHopADDRESS=10.1.4.2""");

        assertThat(ModelText.leaves(tunnel)).contains("traffic={counter-bits=64 octets=70}",
            "path=[{configured-route={hop=[{address=10.1.1.2}]} index=0 recorded-route={hop=[{address=10.1.4.2}]}"
                + " status=operational type=primary}]");
    }

    @Test
    void duringMakeBeforeBreakTheLspInUseCountsAloneWithWhatItHasReserved() {
        final var tunnel = only(RFC, """
            MIB@1.0HEADTAIL mplsTunnelOperStatus=1 mplsTunnelPrimaryInstance=17 mplsTunnelResourcePointer=RATE.1
                mplsTunnelPerfHCBytes=0
            MIB@1.17HEADTAIL mplsTunnelOperStatus=1 mplsTunnelResourcePointer=RATE.2 mplsTunnelPerfHCBytes=9
            MIB@1.18HEADTAIL mplsTunnelOperStatus=1 mplsTunnelResourcePointer=RATE.1 mplsTunnelPerfHCBytes=1
            MIB@1.65540HEADTAIL mplsTunnelOperStatus=1 mplsTunnelInstancePriority=9
            MIB@1 mplsTunnelResourceMaxRate=5 MIB@2 mplsTunnelResourceMaxRate=0 mplsTunnelResourceMeanRate=8""");

        assertThat(ModelText.leaves(tunnel)).contains("traffic={counter-bits=64 instance=[17] octets=9}",
            "path=[{bandwidth=8000 configured-bandwidth=5000 index=0 status=operational type=primary}]");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        65535 Descr=b Owner=3, 17 Descr=a Owner=6 PRIO=2, 18 Descr=b Owner=6 | 0 operational, 65535 ready
        65535 Descr=b Owner=3, 17 Descr=a Owner=3 PRIO=2, 18 Descr=b Owner=3 | 0 operational, 65535 ready
        1 Descr=b Owner=3, 18 Descr=b Owner=6                                | 0 down, 1 operational
        1 Descr=b Owner=3                                                    | 0 operational, 1 ready
        17 Owner=6 PRIO=2 PathInUse=1, 18 Owner=6 PRIO=2 PathInUse=2         | 0 operational, 18 ready
        """)
    void backupsAreToldFromLsps(final String others, final String paths) {
        final var rows = Splitter.on(", ").splitToStream("0 Descr=a Owner=3 PRIO=2, " + others)
            .map(row -> "MIB@1." + row.replace("PRIO", "InstancePriority").replace(" ", " mplsTunnel")
                .replaceFirst(" ", "HEADTAIL mplsTunnelOperStatus=1 "))
            .collect(Collectors.joining(" "));

        assertThat(only(RFC, rows).nonnullPath().values().stream()
            .map(path -> path.getIndex() + " " + path.getStatus().getName()).collect(Collectors.joining(", ")))
            .isEqualTo(paths);
    }

    @Test
    void pathOptionsKeepTheirOrderTheirFreedomAndWhatTheyAvoid() {
        final Path path = Iterables.getOnlyElement(only(RFC, """
            MIB@1.0HEADTAIL mplsTunnelHopTableIndex=2 mplsTunnelPathInUse=2
            MIB@2.1.1 mplsTunnelHopAddrType=1 mplsTunnelHopADDRESS=10.1.1.2 mplsTunnelHopType=1
            MIB@2.2.1 mplsTunnelHopAddrType=1 mplsTunnelHopADDRESS=192.0.2.4 mplsTunnelHopInclude=2
            MIB@2.2.2 mplsTunnelHopAddrType=1 mplsTunnelHopADDRESS=192.0.2.3 mplsTunnelHopType=1
                mplsTunnelHopEntryPathComp=1""").nonnullPath().values());

        assertThat(ModelText.leaves(path)).isEqualTo("configured-route={hop=[{address=192.0.2.3 loose=true}]}"
            + " excluded-hop=[{address=192.0.2.4}] index=0 path-option=[{hop=[{address=10.1.1.2 loose=false}] index=1}"
            + " {excluded-hop=[{address=192.0.2.4}] hop=[{address=192.0.2.3 loose=true}] index=2}] type=primary");
    }

    @ParameterizedTest
    @ValueSource(strings = {RFC, "MPLS-TE-MIB"})
    void aHopListWithOnlyTheEndsIsDynamicWhereTheAgentDoesNotSay(final String mib) {
        assertThat(ModelText.leaves(only(mib, """
            MIB@1.0HEADTAIL mplsTunnelHopTableIndex=2
            MIB@2.1.1 mplsTunnelHopAddrType=1 mplsTunnelHopADDRESS=192.0.2.1 mplsTunnelHopType=1
            MIB@2.1.2 mplsTunnelHopAddrType=1 mplsTunnelHopADDRESS=192.0.2.3 mplsTunnelHopType=1""")))
            .contains("hop=[{address=192.0.2.1 loose=true} {address=192.0.2.3 loose=true}]");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        unavailable                | 1 | 1 | 100 | 0      | 900  |
        never up                   | 2 | 0 | 0   | 0      | 1000 | 0
        read a moment after uptime | 1 | 1 | 100 | 950    | 900  | 900
        the agent alone restarted  | 1 | 1 | 0   | 900000 |      | 900000
        """)
    void timeUpIsAbsentWhereUnknownAndNeverAboveTheAge(final String title, final int status, final int transitions,
            final int created, final int total, final Long age, final Long timeUp) {
        final var tunnel = only(RFC, "SNMPv2-MIB@0 sysUpTime=1000 MIB@1.0HEADTAIL mplsTunnelOperStatus=" + status
            + " mplsTunnelStateTransitions=" + transitions + " mplsTunnelCreationTime=" + created
            + " mplsTunnelTotalUpTime=" + total);

        assertThat(tunnel.getAge()).as(title).isEqualTo(age == null ? null : Uint32.valueOf(age));
        assertThat(tunnel.getTimeUp()).as(title).isEqualTo(timeUp == null ? null : Uint32.valueOf(timeUp));
    }

    @ParameterizedTest
    @ValueSource(strings = {RFC, "MPLS-TE-MIB"})
    void aTransitLspThatIsSignalledDuringTheWalkIsNoTunnelOfThisRouter(final String mib) {
        final var tunnel = only(mib, """
            MIB@1.0.0TAIL mplsTunnelName=own mplsTunnelRole=1
            MIB@1.17HEADTAIL mplsTunnelOperStatus=1
            MIB@1.52TAILHEAD mplsTunnelName=theirs mplsTunnelOperStatus=1""");

        assertThat(ModelText.leaves(tunnel)).contains("name=own oper-status=up");
    }

    @Test
    void aTunnelThatNoProtocolSignalsIsStatic() {
        final var row = "MIB@1.0HEADTAIL mplsTunnelSignallingProto=1 ";

        assertThat(only(RFC, row).getKind()).isEqualTo(TunnelKind.Static);
        assertThat(only(RFC, row + "MIB@1.17HEADTAIL mplsTunnelOwner=6").getKind()).isNull();
    }

    private static Tunnel only(final String mib, final String cells) {
        return Iterables.getOnlyElement(TunnelCatalog.of(AgentText.snapshot(cells
            .replaceAll("(?<![-\\w])MIB@", mib + "@").replace("HEAD", HEAD).replace("TAIL", TAIL)
            .replace("RATE", mib + "::mplsTunnelResourceMaxRate")
            .replace("ADDRESS", RFC.equals(mib) ? "IpAddr" : "Ipv4Addr"))).all());
    }
}
