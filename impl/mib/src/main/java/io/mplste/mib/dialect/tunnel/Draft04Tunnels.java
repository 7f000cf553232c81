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
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.dialect.Rows;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.read.MibSnapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
final class Draft04Tunnels {
    static final Class<MplsTunnelEntry> ROW = MplsTunnelEntry.class;

    private final MibSnapshot snapshot;
    private final Map<TunnelId, MplsTunnelEntry> rows;
    private final Map<MplsTunnelResourceEntryKey, MplsTunnelResourceEntry> resources;
    private final ListMultimap<Uint32, Hop> configured;
    private final ListMultimap<Uint32, MplsTunnelARHopEntry> recorded;

    Draft04Tunnels(final MibSnapshot snapshot) {
        this.snapshot = snapshot;
        rows = Rows.index(snapshot, ROW, Draft04Tunnels::id);
        resources = Rows.byKey(snapshot.rows(MplsTunnelResourceEntry.class));
        configured = Routes.lists(snapshot, MplsTunnelHopEntry.class, MplsTunnelHopEntry::getMplsTunnelHopListIndex,
            row -> Routes.draftHop(row.getMplsTunnelHopAddrType(),
                IpAddresses.specified(row.getMplsTunnelHopIpv4Addr()), row.getMplsTunnelHopIpv6Addr(),
                row.getMplsTunnelHopAsNumber(), row.getMplsTunnelHopStrictOrLoose()));
        recorded = Rows.group(snapshot, MplsTunnelARHopEntry.class, MplsTunnelARHopEntry::getMplsTunnelARHopListIndex);
    }

    static List<FoundTunnel> read(final MibSnapshot snapshot) {
        // On a Nokia router the rows are named routes, which its own MIB makes into paths
        return snapshot.serves(TIMETRAMPLSMIB.class) ? List.of()
            : InstanceGroup.fold(snapshot.rows(ROW).stream().map(new Draft04Tunnels(snapshot)::instance).toList());
    }

    static Optional<TunnelId> pointedAt(final MibCodec codec, final @Nullable String pointer) {
        return codec.resolve(pointer, ROW).map(Draft04Tunnels::id);
    }

    @Nullable String name(final TunnelId id) {
        return rows.containsKey(id) ? Values.text(rows.get(id).getMplsTunnelName()) : null;
    }

    List<Hop> configuredRoute(final TunnelId id) {
        return rows.containsKey(id) ? configured.get(rows.get(id).getMplsTunnelHopTableIndex()) : List.of();
    }

    /** The hops of a recorded route, by their index. */
    Map<Uint32, Hop> recordedRoute(final @Nullable Uint32 list) {
        return recorded.get(list).stream().collect(ImmutableMap.toImmutableMap(
            MplsTunnelARHopEntry::getMplsTunnelARHopIndex,
            row -> Routes.draftHop(row.getMplsTunnelARHopAddrType(),
                IpAddresses.specified(row.getMplsTunnelARHopIpv4Addr()), row.getMplsTunnelARHopIpv6Addr(),
                row.getMplsTunnelARHopAsNumber(), row.getMplsTunnelARHopStrictOrLoose())));
    }

    private TunnelInstance instance(final MplsTunnelEntry row) {
        final var tunnel = new TunnelBuilder().setName(row.getMplsTunnelName()).setTunnelId(id(row))
            .setAdminStatus(Values.adminStatus(row.getMplsTunnelAdminStatus()))
            .setOperStatus(Values.operStatus(row.getMplsTunnelOperStatus()));
        final var path = new PathBuilder().setName(Values.text(row.getMplsTunnelDescr()))
            .setSetupPriority(Values.priority(row.getMplsTunnelSetupPrio()))
            .setHoldPriority(Values.priority(row.getMplsTunnelHoldingPrio()))
            .setProperty(PathProperties.of(row.getMplsTunnelSessionAttributes()))
            .setBandwidth(TunnelResources.bandwidth(snapshot.codec(), row.getMplsTunnelResourcePointer(),
                MplsTunnelResourceEntry.class, found -> resources.get(found.key()),
                MplsTunnelResourceEntry::getMplsTunnelResourceMaxRate,
                MplsTunnelResourceEntry::getMplsTunnelResourceMeanRate));
        Routes.set(path, List.of(), List.of(),
            List.copyOf(recordedRoute(row.getMplsTunnelARHopTableIndex()).values()));
        final var options = PathOptions.of(row.getMplsTunnelHopTableIndex(), null,
            configured.get(row.getMplsTunnelHopTableIndex()).stream()
                .map(hop -> new PathOptions.Row(Uint32.ONE, hop, PathOptions.Use.FOLLOW)).toList());
        return TunnelInstance.of(tunnel, path, options,
            TunnelInstance.Rank.of(null, row.getMplsTunnelInstancePriority()),
            TunnelInstance.Origin.of(row.getMplsTunnelOwner(), row.getMplsTunnelResourcePointer(),
                row.getMplsTunnelSignallingProto()));
    }

    private static TunnelId id(final MplsTunnelEntry row) {
        return TunnelIds.of(row.getMplsTunnelIndex(), row.getMplsTunnelInstance(), row.getMplsTunnelIngressLSRId(),
            null);
    }
}
