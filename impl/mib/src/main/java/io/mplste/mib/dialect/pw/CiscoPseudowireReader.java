/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.pw;

import com.google.common.collect.Streams;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.cisco.ietf.pw.mib.rev261220.CpwVcPsnType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.cisco.ietf.pw.mib.rev261220.CpwVcType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.cisco.ietf.pw.mib.rev261220.mibs.device.cisco.ietf.pw.mib.CpwVcEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.cisco.ietf.pw.mpls.mib.rev261220.mibs.device.cisco.ietf.pw.mpls.mib.CpwVcMplsEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.cisco.ietf.pw.mpls.mib.rev261220.mibs.device.cisco.ietf.pw.mpls.mib.CpwVcMplsOutboundEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.Outer;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PseudowireType;

/** The pseudowires of CISCO-IETF-PW-MIB, with their outer tunnels from CISCO-IETF-PW-MPLS-MIB. */
final class CiscoPseudowireReader {
    private CiscoPseudowireReader() {
    }

    static List<Pseudowire> read(final MibSnapshot snapshot, final OuterTunnelResolver resolver) {
        final var settings = RowLookup.index(snapshot, CpwVcMplsEntry.class, CpwVcMplsEntry::getCpwVcIndex);
        final var outbound = RowLookup.group(snapshot, CpwVcMplsOutboundEntry.class,
            CpwVcMplsOutboundEntry::getCpwVcIndex);
        return snapshot.rows(CpwVcEntry.class).stream().map(row -> {
            final var pseudowire = pseudowire(row).setOuter(outbound.get(row.getCpwVcIndex()).stream()
                .flatMap(out -> outer(out, resolver)).toList());
            Optional.ofNullable(settings.get(row.getCpwVcIndex())).ifPresent(mpls -> settings(mpls).addTo(pseudowire));
            return pseudowire.build();
        }).toList();
    }

    private static PseudowireBuilder pseudowire(final CpwVcEntry row) {
        final var status = CellConverter.operStatus(row.getCpwVcOperStatus());
        // Without MPLS, the columns of the labels hold session IDs or ports
        final boolean labelled = row.getCpwVcPsnType() != CpwVcPsnType.L2tp && row.getCpwVcPsnType() != CpwVcPsnType.Ip;
        return new PseudowireBuilder().setIndex(row.getCpwVcIndex())
            .setId(CellConverter.nonZero(row.getCpwVcID()))
            .setName(CellConverter.text(row.getCpwVcName()))
            .setDescription(CellConverter.text(row.getCpwVcDescr()))
            .setType(row.getCpwVcType() == null ? null : type(row.getCpwVcType()))
            .setPeer(IpAddresses.specified(row.getCpwVcPeerAddrType(), row.getCpwVcPeerAddr()))
            .setAdminStatus(CellConverter.adminStatus(row.getCpwVcAdminStatus()))
            .setOperStatus(status)
            .setInLabel(labelled ? PwMplsColumns.draftLabel(row.getCpwVcInboundVcLabel(), status) : null)
            .setOutLabel(labelled ? PwMplsColumns.draftLabel(row.getCpwVcOutboundVcLabel(), status) : null);
    }

    /** Cisco's numbers are older than IANA's, and differ from 8 on. */
    private static PseudowireType type(final CpwVcType type) {
        return switch (type) {
            case Other -> PseudowireType.Other;
            case FrameRelay -> PseudowireType.FrameRelayDlciMartini;
            case AtmAal5Vcc -> PseudowireType.AtmAal5Sdu;
            case AtmTransparent -> PseudowireType.AtmTransparent;
            case EthernetVLAN -> PseudowireType.EthernetTagged;
            case Ethernet -> PseudowireType.Ethernet;
            case Hdlc -> PseudowireType.Hdlc;
            case Ppp -> PseudowireType.Ppp;
            case Cep -> PseudowireType.Cep;
            case AtmVccCell -> PseudowireType.AtmNTo1Vcc;
            case AtmVpcCell -> PseudowireType.AtmNTo1Vpc;
            case EthernetVPLS -> PseudowireType.EthernetVpls;
            case E1Satop -> PseudowireType.E1Satop;
            case T1Satop -> PseudowireType.T1Satop;
            case E3Satop -> PseudowireType.E3Satop;
            case T3Satop -> PseudowireType.T3Satop;
            case BasicCesPsn -> PseudowireType.CesopsnBasic;
            case BasicTdmIp -> PseudowireType.TdmoipBasic;
            case TdmCasCesPsn -> PseudowireType.CesopsnCas;
            case TdmCasTdmIp -> PseudowireType.TdmoipCas;
        };
    }

    private static PwMplsColumns settings(final CpwVcMplsEntry row) {
        return new PwMplsColumns(row.getCpwVcMplsMplsType(), row.getCpwVcMplsExpBitsMode(), row.getCpwVcMplsExpBits(),
            row.getCpwVcMplsTtl(), PwMplsColumns.ldpId(row.getCpwVcMplsLocalLdpID()),
            PwMplsColumns.ldpId(row.getCpwVcMplsPeerLdpID()));
    }

    private static Stream<Outer> outer(final CpwVcMplsOutboundEntry row, final OuterTunnelResolver resolver) {
        return Streams.concat(
            resolver.tunnel(row.getCpwVcMplsOutboundTunnelIndex(), row.getCpwVcMplsOutboundTunnelInstance(),
                row.getCpwVcMplsOutboundTunnelLclLSR(), row.getCpwVcMplsOutboundTunnelPeerLSR()),
            resolver.lsp(row.getCpwVcMplsOutboundLsrXcIndex()), resolver.port(row.getCpwVcMplsOutboundIfIndex()));
    }
}
