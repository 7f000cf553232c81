/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.draft04.mib.rev261220.mibs.device.mpls.te.draft04.mib.MplsTunnelARHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.draft04.mib.rev261220.mibs.device.mpls.te.draft04.mib.MplsTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.draft04.mib.rev261220.mibs.device.mpls.te.draft04.mib.MplsTunnelHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.draft04.mib.rev261220.mibs.device.mpls.te.draft04.mib.MplsTunnelResourceEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.draft04.mib.rev261220.mibs.device.mpls.te.draft04.mib.MplsTunnelResourceEntryKey;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.TIMETRAMPLSMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelId;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The tunnels of the draft MPLS-TE-MIB in its older layout, with a three-part index that lacks the tail end. */
final class Draft04TunnelReader {
    static final Class<MplsTunnelEntry> ROW = MplsTunnelEntry.class;

    private final MibSnapshot snapshot;
    private final Map<TunnelId, MplsTunnelEntry> rows;
    private final Map<MplsTunnelResourceEntryKey, MplsTunnelResourceEntry> resources;
    private final ListMultimap<Uint32, Hop> configured;
    private final ListMultimap<Uint32, MplsTunnelARHopEntry> recorded;

    Draft04TunnelReader(final MibSnapshot snapshot) {
        this.snapshot = snapshot;
        rows = RowLookup.index(snapshot, ROW, Draft04TunnelReader::id);
        resources = RowLookup.byKey(snapshot.rows(MplsTunnelResourceEntry.class));
        configured = RouteMapper.lists(snapshot, MplsTunnelHopEntry.class,
            MplsTunnelHopEntry::getMplsTunnelHopListIndex,
            row -> RouteMapper.draftHop(row.getMplsTunnelHopAddrType(),
                IpAddresses.specified(row.getMplsTunnelHopIpv4Addr()), row.getMplsTunnelHopIpv6Addr(),
                row.getMplsTunnelHopAsNumber(), row.getMplsTunnelHopStrictOrLoose()));
        recorded = RowLookup.group(snapshot, MplsTunnelARHopEntry.class,
            MplsTunnelARHopEntry::getMplsTunnelARHopListIndex);
    }

    static List<DialectTunnel> read(final MibSnapshot snapshot) {
        // On a Nokia router the rows are named routes, which its own MIB makes into paths
        return snapshot.serves(TIMETRAMPLSMIB.class) ? List.of()
            : TunnelInstanceGroup.toTunnels(
                snapshot.rows(ROW).stream().map(new Draft04TunnelReader(snapshot)::instance).toList());
    }

    @Nullable String name(final TunnelId id) {
        return rows.containsKey(id) ? CellConverter.text(rows.get(id).getMplsTunnelName()) : null;
    }

    List<Hop> configuredRoute(final TunnelId id) {
        return rows.containsKey(id) ? configured.get(rows.get(id).getMplsTunnelHopTableIndex()) : List.of();
    }

    /** The hops of a recorded route, by their index. */
    Map<Uint32, Hop> recordedRoute(final @Nullable Uint32 list) {
        return recorded.get(list).stream().collect(ImmutableMap.toImmutableMap(
            MplsTunnelARHopEntry::getMplsTunnelARHopIndex,
            row -> RouteMapper.draftHop(row.getMplsTunnelARHopAddrType(),
                IpAddresses.specified(row.getMplsTunnelARHopIpv4Addr()), row.getMplsTunnelARHopIpv6Addr(),
                row.getMplsTunnelARHopAsNumber(), row.getMplsTunnelARHopStrictOrLoose())));
    }

    private TunnelInstance instance(final MplsTunnelEntry row) {
        final var tunnel = new TunnelBuilder().setName(row.getMplsTunnelName()).setTunnelId(id(row))
            .setAdminStatus(CellConverter.adminStatus(row.getMplsTunnelAdminStatus()))
            .setOperStatus(CellConverter.operStatus(row.getMplsTunnelOperStatus()));
        final var path = new PathBuilder().setName(CellConverter.text(row.getMplsTunnelDescr()))
            .setSetupPriority(CellConverter.priority(row.getMplsTunnelSetupPrio()))
            .setHoldPriority(CellConverter.priority(row.getMplsTunnelHoldingPrio()))
            .setProperty(PathPropertyMapper.of(row.getMplsTunnelSessionAttributes()))
            .setBandwidth(TunnelResourceReader.bandwidth(snapshot.codec(), row.getMplsTunnelResourcePointer(),
                MplsTunnelResourceEntry.class, found -> resources.get(found.key()),
                MplsTunnelResourceEntry::getMplsTunnelResourceMaxRate,
                MplsTunnelResourceEntry::getMplsTunnelResourceMeanRate));
        RouteMapper.set(path, List.of(), List.of(),
            List.copyOf(recordedRoute(row.getMplsTunnelARHopTableIndex()).values()));
        final var options = HopListOptions.of(row.getMplsTunnelHopTableIndex(), null,
            configured.get(row.getMplsTunnelHopTableIndex()).stream()
                .map(hop -> new HopListOptions.Row(Uint32.ONE, hop, HopListOptions.Kind.EXPLICIT)).toList());
        return TunnelInstance.of(tunnel, path, options,
            TunnelInstance.Rank.of(null, row.getMplsTunnelInstancePriority()),
            TunnelInstance.Origin.of(row.getMplsTunnelOwner(), row.getMplsTunnelResourcePointer(),
                row.getMplsTunnelSignallingProto()));
    }

    static TunnelId id(final MplsTunnelEntry row) {
        return TunnelIdMapper.of(row.getMplsTunnelIndex(), row.getMplsTunnelInstance(), row.getMplsTunnelIngressLSRId(),
            null);
    }
}
