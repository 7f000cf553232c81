/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.pw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.Iterables;
import io.mplste.mib.dialect.ModelText;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.Outer;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.common.Uint32;

class PseudowireReaderTest {
    private static final String ROUTER = """
        IF-MIB@1 ifName=ge0
        MPLS-TE-STD-MIB@4.0.3221225985.3221225986 mplsTunnelName=t
        MPLS-LSR-STD-MIB@4.0.0.1.0.1.0.1.3 mplsXCOperStatus=1
        """;
    /** Service 7, SDP 258 and a VC ID above 2^31. */
    private static final String NOKIA_BINDING = "TIMETRA-SDP-MIB@7.0.0.1.2.128.0.0.100 ";

    @ParameterizedTest
    @ValueSource(strings = {"""
        PW-DRAFT04-MIB@9 pwVcType=5 pwVcID=100 pwVcName=a pwVcPeerAddrType=1 pwVcPeerAddr=192.0.2.2 pwVcOperStatus=5
            pwVcInboundVcLabel=16 pwVcOutboundVcLabel=4294967295
        PW-MPLS-DRAFT04-MIB@9 pwVcMplsMplsType=0xc0 pwVcMplsExpBitsMode=2 pwVcMplsExpBits=5 pwVcMplsTtl=2
            pwVcMplsLocalLdpID=0xc00002010000 pwVcMplsPeerLdpID=0x000000000000
        PW-MPLS-DRAFT04-MIB@9.1 pwVcMplsOutboundTunnelIndex=4 pwVcMplsOutboundTunnelInstance=0
            pwVcMplsOutboundTunnelLclLSR=192.0.2.1 pwVcMplsOutboundTunnelPeerLSR=192.0.2.2 pwVcMplsOutboundLsrXcIndex=0
        PW-MPLS-DRAFT04-MIB@9.2 pwVcMplsOutboundTunnelIndex=0 pwVcMplsOutboundLsrXcIndex=256""", """
        PW-STD-MIB@9 pwType=5 pwID=100 pwName=a pwPeerAddrType=1 pwPeerAddr=192.0.2.2 pwOperStatus=4 pwInboundLabel=16
            pwOutboundLabel=4294967295
        PW-MPLS-STD-MIB@9 pwMplsMplsType=0xc0 pwMplsExpBitsMode=2 pwMplsExpBits=5 pwMplsTtl=2
            pwMplsLocalLdpID=0xc00002010000 pwMplsOutboundTunnelIndex=4 pwMplsOutboundTunnelInstance=0
            pwMplsOutboundTunnelLclLSR=192.0.2.1 pwMplsOutboundTunnelPeerLSR=192.0.2.2
            pwMplsOutboundLsrXcIndex=0x00000100 pwMplsOutboundIfIndex=0""", """
        CISCO-IETF-PW-MIB@9 cpwVcType=5 cpwVcID=100 cpwVcName=a cpwVcPeerAddrType=1 cpwVcPeerAddr=192.0.2.2
            cpwVcOperStatus=5 cpwVcInboundVcLabel=16
        CISCO-IETF-PW-MPLS-MIB@9 cpwVcMplsMplsType=0xc0 cpwVcMplsExpBitsMode=2 cpwVcMplsExpBits=5 cpwVcMplsTtl=2
            cpwVcMplsLocalLdpID=0xc00002010000
        CISCO-IETF-PW-MPLS-MIB@9.1 cpwVcMplsOutboundTunnelIndex=4 cpwVcMplsOutboundTunnelInstance=0
            cpwVcMplsOutboundTunnelLclLSR=192.0.2.1 cpwVcMplsOutboundTunnelPeerLSR=192.0.2.2
            cpwVcMplsOutboundLsrXcIndex=256"""})
    void theThreeFormsGiveOneModel(final String cells) {
        assertThat(read(cells)).map(ModelText::leaves).containsExactly(
            "exp=5 exp-mode=specified id=100 in-label=16 index=9"
            + " ldp-id=192.0.2.1:0 name=a oper-status=dormant outer=[{dangling=false tunnel=t"
            + " tunnel-id={egress=192.0.2.2 index=4 ingress=192.0.2.1 instance=0}} {dangling=false lsp=00000100/00/03}]"
            + " peer=192.0.2.2 transport=[te non-te] ttl=2 type=ethernet");
    }

    @ParameterizedTest
    @CsvSource({"PW-STD-MIB@1 pwType=11, ip-layer2", "PW-DRAFT04-MIB@1 pwVcType=8, cem",
        "CISCO-IETF-PW-MIB@1 cpwVcType=11, ethernet-vpls", "CISCO-IETF-PW-MIB@1 cpwVcType=8, cep",
        "CISCO-IETF-PW-MIB@1 cpwVcType=12, e1-satop"})
    void ciscoNumbersTheTypesItsOwnWay(final String cells, final String type) {
        assertThat(read(cells)).map(ModelText::leaves).containsExactly("index=1 type=" + type);
    }

    @Test
    void outerTunnelsAreFoundAtAnyInstanceAndMissedWhenGone() {
        assertThat(read("""
            PW-DRAFT04-MIB@9 pwVcID=1
            PW-MPLS-DRAFT04-MIB@9.1 pwVcMplsOutboundTunnelIndex=4 pwVcMplsOutboundTunnelInstance=33
                pwVcMplsOutboundTunnelLclLSR=192.0.2.1 pwVcMplsOutboundTunnelPeerLSR=192.0.2.2
            PW-MPLS-DRAFT04-MIB@9.2 pwVcMplsOutboundTunnelIndex=5
            PW-MPLS-DRAFT04-MIB@9.3 pwVcMplsOutboundIfIndex=1
            PW-MPLS-DRAFT04-MIB@9.4 pwVcMplsOutboundIfIndex=0""").iterator().next().nonnullOuter())
            .extracting(Outer::getTunnel, Outer::getInterface, Outer::getDangling)
            .containsExactly(tuple("t", null, false), tuple(null, null, true), tuple(null, "ge0", false));
    }

    @Test
    void thePeerFallsBackOnTheLdpSession() {
        assertThat(read("""
            CISCO-IETF-PW-MIB@2684354565 cpwVcID=50 cpwVcName=
            CISCO-IETF-PW-MPLS-MIB@2684354565 cpwVcMplsPeerLdpID=0xc00002098001""")).map(ModelText::leaves)
            .containsExactly("id=50 index=2684354565 peer=192.0.2.9 peer-ldp-id=192.0.2.9:32769");
    }

    @Test
    void junipersPseudowiresStayApartWhereTheirNumbersRepeat() {
        final var pseudowires = List.copyOf(read("""
            JUNIPER-VPN-MIB@4.1.97.1 jnxVpnPwStatus=1 JUNIPER-VPN-MIB@4.1.98.1 jnxVpnPwStatus=2
            JUNIPER-VPN-MIB@5.1.99.7 jnxVpnPwStatus=2 jnxVpnPwLocalSiteId=100 jnxVpnPwRemoteSiteId=100
                jnxVpnRemotePeIdAddrType=1 jnxVpnRemotePeIdAddress=192.0.2.2 jnxVpnPwTunnelType=6 jnxVpnPwTunnelName=t
                jnxVpnPwTransmitDemux=299776"""));

        assertThat(pseudowires).extracting(Pseudowire::getName, Pseudowire::getOperStatus)
            .containsExactly(tuple("a", OperStatus.Down), tuple("b", OperStatus.Up), tuple("c", OperStatus.Up));
        assertThat(ModelText.leaves(pseudowires.get(2))).isEqualTo(
            "id=100 index=7 name=c oper-status=up out-label=299776"
            + " outer=[{dangling=false tunnel=t}] peer=192.0.2.2 transport=[te]");
    }

    @ParameterizedTest
    @CsvSource({"CISCO-IETF-PW-MIB@1 cpwVcOperStatus=2 cpwVcInboundVcLabel=65535,",
        "CISCO-IETF-PW-MIB@1 cpwVcOperStatus=1 cpwVcInboundVcLabel=65535, 65535",
        "PW-DRAFT04-MIB@1 pwVcOperStatus=2 pwVcInboundVcLabel=65535,",
        "PW-STD-MIB@1 pwOperStatus=2 pwInboundLabel=65535, 65535",
        "CISCO-IETF-PW-MIB@1 cpwVcPsnType=2 cpwVcInboundVcLabel=77,",
        "PW-DRAFT04-MIB@1 pwVcPsnType=3 pwVcInboundVcLabel=77,", "PW-STD-MIB@1 pwPsnType=2 pwInboundLabel=77,"})
    void whatIsNoLabelIsLeftOut(final String cells, final Uint32 label) {
        assertThat(read(cells)).map(Pseudowire::getInLabel).containsExactly(label);
    }

    @Test
    void aNokiaBindingTakesItsPeerFromItsSdp() {
        assertThat(read(NOKIA_BINDING + """
            sdpBindAdminStatus=1 sdpBindOperStatus=9 sdpBindVcType=4 sdpBindOperIngressLabel=131062
                sdpBindOperEgressLabel=0 sdpBindDescription=acme
            TIMETRA-SDP-MIB@258 sdpFarEndIpAddress=192.0.2.2 sdpLdpEnabled=1 sdpLspList=0x00000000"""))
            .map(pseudowire -> ModelText.leaves(pseudowire).replaceFirst(" index=\\d+", ""))
            .containsExactly("admin-status=up description=acme id=2147483748 in-label=131062 name=258:2147483748"
                + " oper-status=down peer=192.0.2.2 transport=[non-te] type=ethernet-tagged");
    }

    @ParameterizedTest
    @CsvSource({"sdpLspList=0x000000030000000000000004, a", "sdpLspList=0x00000004000000030000, b a",
        "TIMETRA-SDP-MIB@258.4 sdpMplsLspRowStatus=1, b", "TIMETRA-SDP-MIB@258.3 sdpSegRouteTeLspRowStatus=1, a",
        "sdpLspList=0x00000003 TIMETRA-SDP-MIB@258.3 sdpMplsLspRowStatus=1, a", "sdpLspList=0x00000005, missing",
        "sdpLspList=0x00000003 sdpLdpEnabled=1 sdpActiveLspType=2, ''"})
    void aNokiaBindingRidesOnTheLspsOfItsSdp(final String cells, final String tunnels) {
        final var pseudowire = Iterables.getOnlyElement(read(NOKIA_BINDING + """
            sdpBindOperStatus=1
            TIMETRA-MPLS-MIB@1.3 vRtrMplsLspName=a TIMETRA-MPLS-MIB@1.4 vRtrMplsLspName=b
            TIMETRA-SDP-MIB@258 sdpFarEndInetAddressType=2 sdpFarEndInetAddress=2001:db8::2
            """ + cells));

        assertThat(pseudowire.getPeer().stringValue()).isEqualTo("2001:db8::2");
        assertThat(pseudowire.nonnullOuter().stream().map(outer -> outer.getDangling() ? "missing" : outer.getTunnel())
            .collect(Collectors.joining(" "))).isEqualTo(tunnels);
    }

    @Test
    void aNokiaBindingKeepsItsIndexWhenAnotherOfTheSameIdComes() {
        final var alone = Iterables.getOnlyElement(read(NOKIA_BINDING + "sdpBindOperStatus=1"));
        assertThat(read(NOKIA_BINDING + "sdpBindOperStatus=1 TIMETRA-SDP-MIB@7.0.0.0.1.128.0.0.100 sdpBindVcType=2"))
            .hasSize(2).contains(alone);
    }

    private static Collection<Pseudowire> read(final String cells) {
        return ModelText.state(ROUTER + cells).nonnullPseudowire().values();
    }
}
