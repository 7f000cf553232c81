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
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.draft04.mib.rev261220.PwVcPsnType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.draft04.mib.rev261220.mibs.device.pw.draft04.mib.PwVcEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.draft04.mib.rev261220.mibs.device.pw.mpls.draft04.mib.PwVcMplsEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.draft04.mib.rev261220.mibs.device.pw.mpls.draft04.mib.PwVcMplsOutboundEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.Outer;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PseudowireType;

/** The pseudowires of PW-DRAFT04-MIB, with their outer tunnels from PW-MPLS-DRAFT04-MIB. */
final class DraftPseudowireReader {
    private DraftPseudowireReader() {
    }

    static List<Pseudowire> read(final MibSnapshot snapshot, final OuterTunnelResolver resolver) {
        final var settings = RowLookup.index(snapshot, PwVcMplsEntry.class, PwVcMplsEntry::getPwVcIndex);
        final var outbound = RowLookup.group(snapshot, PwVcMplsOutboundEntry.class,
            PwVcMplsOutboundEntry::getPwVcIndex);
        return snapshot.rows(PwVcEntry.class).stream().map(row -> {
            final var pseudowire = pseudowire(row).setOuter(outbound.get(row.getPwVcIndex()).stream()
                .flatMap(out -> outer(out, resolver)).toList());
            Optional.ofNullable(settings.get(row.getPwVcIndex())).ifPresent(mpls -> settings(mpls).addTo(pseudowire));
            return pseudowire.build();
        }).toList();
    }

    private static PseudowireBuilder pseudowire(final PwVcEntry row) {
        final var status = CellConverter.operStatus(row.getPwVcOperStatus());
        // Without MPLS, the columns of the labels hold session IDs or ports
        final boolean labelled = row.getPwVcPsnType() != PwVcPsnType.L2tp && row.getPwVcPsnType() != PwVcPsnType.Ip;
        return new PseudowireBuilder().setIndex(row.getPwVcIndex())
            .setId(CellConverter.nonZero(row.getPwVcID()))
            .setName(CellConverter.text(row.getPwVcName()))
            .setDescription(CellConverter.text(row.getPwVcDescr()))
            .setType(CellConverter.byNumber(row.getPwVcType(), PseudowireType::forValue))
            .setPeer(IpAddresses.specified(row.getPwVcPeerAddrType(), row.getPwVcPeerAddr()))
            .setAdminStatus(CellConverter.adminStatus(row.getPwVcAdminStatus()))
            .setOperStatus(status)
            .setInLabel(labelled ? PwMplsColumns.draftLabel(row.getPwVcInboundVcLabel(), status) : null)
            .setOutLabel(labelled ? PwMplsColumns.draftLabel(row.getPwVcOutboundVcLabel(), status) : null);
    }

    private static PwMplsColumns settings(final PwVcMplsEntry row) {
        return new PwMplsColumns(row.getPwVcMplsMplsType(), row.getPwVcMplsExpBitsMode(), row.getPwVcMplsExpBits(),
            row.getPwVcMplsTtl(), PwMplsColumns.ldpId(row.getPwVcMplsLocalLdpID()),
            PwMplsColumns.ldpId(row.getPwVcMplsPeerLdpID()));
    }

    private static Stream<Outer> outer(final PwVcMplsOutboundEntry row, final OuterTunnelResolver resolver) {
        return Streams.concat(
            resolver.tunnel(row.getPwVcMplsOutboundTunnelIndex(), row.getPwVcMplsOutboundTunnelInstance(),
                row.getPwVcMplsOutboundTunnelLclLSR(), row.getPwVcMplsOutboundTunnelPeerLSR()),
            resolver.lsp(row.getPwVcMplsOutboundLsrXcIndex()), resolver.port(row.getPwVcMplsOutboundIfIndex()));
    }
}
