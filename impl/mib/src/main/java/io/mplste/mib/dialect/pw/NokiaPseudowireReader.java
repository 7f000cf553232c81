/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.pw;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.sdp.mib.rev261224.SdpActiveLspType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.sdp.mib.rev261224.SdpBindOperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.sdp.mib.rev261224.SdpBindVcType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.sdp.mib.rev261224.mibs.device.timetra.sdp.mib.SdpBindEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.sdp.mib.rev261224.mibs.device.timetra.sdp.mib.SdpInfoEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.sdp.mib.rev261224.mibs.device.timetra.sdp.mib.SdpMplsLspEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.sdp.mib.rev261224.mibs.device.timetra.sdp.mib.SdpSegRouteTeLspEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PseudowireState.Transport;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.Outer;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PseudowireType;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The SDP bindings of TIMETRA-SDP-MIB. Each is a pseudowire, whose peer and tunnels are those of its SDP. */
final class NokiaPseudowireReader {
    private static final Set<SdpActiveLspType> TE =
        EnumSet.of(SdpActiveLspType.Rsvp, SdpActiveLspType.MplsTp, SdpActiveLspType.SrTeLsp);
    private static final Set<SdpActiveLspType> NON_TE =
        EnumSet.of(SdpActiveLspType.Ldp, SdpActiveLspType.Bgp, SdpActiveLspType.SrIsis, SdpActiveLspType.SrOspf);

    private NokiaPseudowireReader() {
    }

    static List<Pseudowire> read(final MibSnapshot snapshot, final OuterTunnelResolver resolver) {
        final var sdps = RowLookup.index(snapshot, SdpInfoEntry.class, SdpInfoEntry::getSdpId);
        final var lsps = lspsBySdp(snapshot);
        final var indexes = new PseudowireIndexAllocator(Set.of());
        final var pseudowires = new ArrayList<Pseudowire>();
        for (var row : snapshot.rows(SdpBindEntry.class)) {
            final var binding = ByteBuffer.wrap(row.getSdpBindId());
            final var sdpId = Uint32.fromIntBits(binding.getInt());
            final var vcId = Uint32.fromIntBits(binding.getInt());
            // As the router's own commands spell a binding
            final var name = sdpId + ":" + vcId;
            final var pseudowire = pseudowire(row).setIndex(indexes.of(row.getSvcId() + "/" + name)).setName(name)
                .setId(CellConverter.nonZero(vcId));
            final var sdp = sdps.get(sdpId);
            if (sdp != null) {
                addSdp(pseudowire, sdp, lsps.get(sdpId).stream().map(resolver.targets()::ofNokiaLsp).toList());
            }
            pseudowires.add(pseudowire.build());
        }
        return pseudowires;
    }

    /** Older releases list the LSPs in one cell, and newer ones in tables. */
    private static SetMultimap<Uint32, Uint32> lspsBySdp(final MibSnapshot snapshot) {
        final var lsps = LinkedHashMultimap.<Uint32, Uint32>create();
        for (var sdp : snapshot.rows(SdpInfoEntry.class)) {
            final var list = ByteBuffer.wrap(requireNonNullElse(sdp.getSdpLspList(), new byte[0])).asIntBuffer();
            IntStream.range(0, list.limit()).map(list::get).takeWhile(lsp -> lsp != 0)
                .forEach(lsp -> lsps.put(sdp.getSdpId(), Uint32.fromIntBits(lsp)));
        }
        snapshot.rows(SdpMplsLspEntry.class).stream().filter(row -> RowLookup.isActive(row.getSdpMplsLspRowStatus()))
            .forEach(row -> lsps.put(row.getSdpId(), row.getSdpMplsLspId()));
        snapshot.rows(SdpSegRouteTeLspEntry.class).stream()
            .filter(row -> RowLookup.isActive(row.getSdpSegRouteTeLspRowStatus()))
            .forEach(row -> lsps.put(row.getSdpId(), row.getSdpSegRouteTeLspId()));
        return lsps;
    }

    private static PseudowireBuilder pseudowire(final SdpBindEntry row) {
        final var status = row.getSdpBindOperStatus();
        return new PseudowireBuilder().setDescription(CellConverter.text(row.getSdpBindDescription()))
            .setType(row.getSdpBindVcType() == null ? null : type(row.getSdpBindVcType()))
            .setAdminStatus(CellConverter.adminStatus(row.getSdpBindAdminStatus()))
            // Every other value is a reason for being down
            .setOperStatus(status == null ? null : status == SdpBindOperStatus.Up ? OperStatus.Up : OperStatus.Down)
            .setInLabel(PwMplsColumns.label(row.getSdpBindOperIngressLabel()))
            .setOutLabel(PwMplsColumns.label(row.getSdpBindOperEgressLabel()));
    }

    private static void addSdp(final PseudowireBuilder pseudowire, final SdpInfoEntry sdp, final List<Outer> lsps) {
        final var farEnd = IpAddresses.specified(sdp.getSdpFarEndInetAddressType(), sdp.getSdpFarEndInetAddress());
        final var active = sdp.getSdpActiveLspType();
        final var transports = EnumSet.noneOf(Transport.class);
        if (!lsps.isEmpty() || TE.contains(active)) {
            transports.add(Transport.Te);
        }
        if (Boolean.TRUE.equals(sdp.getSdpLdpEnabled()) || NON_TE.contains(active)) {
            transports.add(Transport.NonTe);
        }
        pseudowire.setPeer(farEnd != null ? farEnd : IpAddresses.specified(sdp.getSdpFarEndIpAddress()))
            .setTransport(transports.isEmpty() ? null : Sets.immutableEnumSet(transports))
            // An SDP in mixed mode that has fallen back on LDP still lists its LSPs
            .setOuter(NON_TE.contains(active) ? List.of() : lsps);
    }

    private static @Nullable PseudowireType type(final SdpBindVcType type) {
        return switch (type) {
            case Undef -> null;
            case Ether -> PseudowireType.Ethernet;
            case Vlan -> PseudowireType.EthernetTagged;
            case Mirror -> PseudowireType.Other;
            case AtmSdu -> PseudowireType.AtmAal5Sdu;
            case AtmCell -> PseudowireType.AtmTransparent;
            case AtmVcc -> PseudowireType.AtmNTo1Vcc;
            case AtmVpc -> PseudowireType.AtmNTo1Vpc;
            case FrDlci -> PseudowireType.FrameRelayDlci;
            case Ipipe -> PseudowireType.IpLayer2;
            case SatopE1 -> PseudowireType.E1Satop;
            case SatopT1 -> PseudowireType.T1Satop;
            case SatopE3 -> PseudowireType.E3Satop;
            case SatopT3 -> PseudowireType.T3Satop;
            case Cesopsn -> PseudowireType.CesopsnBasic;
            case CesopsnCas -> PseudowireType.CesopsnCas;
        };
    }
}
