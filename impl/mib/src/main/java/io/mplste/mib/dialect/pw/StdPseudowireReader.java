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
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.std.mib.rev261220.mibs.device.pw.mpls.std.mib.PwMplsEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.std.mib.rev261220.mibs.device.pw.mpls.std.mib.PwMplsOutboundEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.std.mib.rev261220.IANAPwPsnTypeTC;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.std.mib.rev261220.mibs.device.pw.std.mib.PwEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.Outer;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PseudowireType;

/** The pseudowires of PW-STD-MIB (RFC 5601), with their outer tunnels from PW-MPLS-STD-MIB (RFC 5602). */
final class StdPseudowireReader {
    private StdPseudowireReader() {
    }

    static List<Pseudowire> read(final MibSnapshot snapshot, final OuterTunnelResolver resolver) {
        final var settings = RowLookup.index(snapshot, PwMplsEntry.class, PwMplsEntry::getPwIndex);
        final var outbound = RowLookup.index(snapshot, PwMplsOutboundEntry.class, PwMplsOutboundEntry::getPwIndex);
        return snapshot.rows(PwEntry.class).stream().map(row -> {
            final var pseudowire = pseudowire(row);
            Optional.ofNullable(settings.get(row.getPwIndex())).ifPresent(mpls -> settings(mpls).addTo(pseudowire));
            Optional.ofNullable(outbound.get(row.getPwIndex()))
                .ifPresent(out -> pseudowire.setOuter(outer(out, resolver)));
            return pseudowire.build();
        }).toList();
    }

    private static PseudowireBuilder pseudowire(final PwEntry row) {
        // Without MPLS, the columns of the labels hold session IDs or ports
        final boolean labelled =
            row.getPwPsnType() != IANAPwPsnTypeTC.L2tp && row.getPwPsnType() != IANAPwPsnTypeTC.UdpOverIp;
        return new PseudowireBuilder().setIndex(row.getPwIndex())
            .setId(CellConverter.nonZero(row.getPwID()))
            .setName(CellConverter.text(row.getPwName()))
            .setDescription(CellConverter.text(row.getPwDescr()))
            .setType(CellConverter.byNumber(row.getPwType(), PseudowireType::forValue))
            .setPeer(IpAddresses.specified(row.getPwPeerAddrType(), row.getPwPeerAddr()))
            .setAdminStatus(CellConverter.adminStatus(row.getPwAdminStatus()))
            .setOperStatus(CellConverter.operStatus(row.getPwOperStatus()))
            .setInLabel(labelled ? PwMplsColumns.label(row.getPwInboundLabel()) : null)
            .setOutLabel(labelled ? PwMplsColumns.label(row.getPwOutboundLabel()) : null);
    }

    private static PwMplsColumns settings(final PwMplsEntry row) {
        return new PwMplsColumns(row.getPwMplsMplsType(), row.getPwMplsExpBitsMode(), row.getPwMplsExpBits(),
            row.getPwMplsTtl(), PwMplsColumns.ldpId(row.getPwMplsLocalLdpID()),
            PwMplsColumns.ldpId(row.getPwMplsPeerLdpID()));
    }

    private static List<Outer> outer(final PwMplsOutboundEntry row, final OuterTunnelResolver resolver) {
        return Streams.concat(
            resolver.tunnel(row.getPwMplsOutboundTunnelIndex(), row.getPwMplsOutboundTunnelInstance(),
                row.getPwMplsOutboundTunnelLclLSR(), row.getPwMplsOutboundTunnelPeerLSR()),
            resolver.lsp(row.getPwMplsOutboundLsrXcIndex()), resolver.port(row.getPwMplsOutboundIfIndex())).toList();
    }
}
