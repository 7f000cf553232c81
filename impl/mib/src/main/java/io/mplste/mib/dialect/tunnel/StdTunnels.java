/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.ListMultimap;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.Counters;
import io.mplste.mib.dialect.Rows;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.read.MibSnapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.MplsTunnelHopEntryPathComp;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.MplsTunnelRole;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelARHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelCHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelPerfEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelResourceEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelId;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The tunnels of MPLS-TE-STD-MIB (RFC 3812). */
final class StdTunnels {
    static final Class<MplsTunnelEntry> ROW = MplsTunnelEntry.class;

    private final MibSnapshot snapshot;
    private final Map<TunnelId, MplsTunnelPerfEntry> counters;
    private final Map<Uint32, MplsTunnelResourceEntry> resources;
    private final ListMultimap<Uint32, MplsTunnelHopEntry> configured;
    private final ListMultimap<Uint32, Hop> computed;
    private final ListMultimap<Uint32, Hop> recorded;

    private StdTunnels(final MibSnapshot snapshot) {
        this.snapshot = snapshot;
        counters = Rows.index(snapshot, MplsTunnelPerfEntry.class, row -> TunnelIds.of(row.getMplsTunnelIndex(),
            row.getMplsTunnelInstance(), row.getMplsTunnelIngressLSRId(), row.getMplsTunnelEgressLSRId()));
        resources = Rows.index(snapshot, MplsTunnelResourceEntry.class,
            MplsTunnelResourceEntry::getMplsTunnelResourceIndex);
        configured = Rows.group(snapshot, MplsTunnelHopEntry.class, MplsTunnelHopEntry::getMplsTunnelHopListIndex);
        computed = Routes.lists(snapshot, MplsTunnelCHopEntry.class, MplsTunnelCHopEntry::getMplsTunnelCHopListIndex,
            row -> Routes.hop(row.getMplsTunnelCHopAddrType(), row.getMplsTunnelCHopIpAddr(),
                row.getMplsTunnelCHopAsNumber(), row.getMplsTunnelCHopAddrUnnum(), row.getMplsTunnelCHopType()));
        recorded = Routes.lists(snapshot, MplsTunnelARHopEntry.class, MplsTunnelARHopEntry::getMplsTunnelARHopListIndex,
            row -> Routes.hop(row.getMplsTunnelARHopAddrType(), row.getMplsTunnelARHopIpAddr(), null,
                row.getMplsTunnelARHopAddrUnnum(), null));
    }

    static List<FoundTunnel> read(final MibSnapshot snapshot) {
        final var rows = TunnelInstance.withoutTornRows(
            snapshot.rows(ROW).stream().map(new StdTunnels(snapshot)::instance).toList());
        return JunosInstances.isJunos(snapshot) ? JunosInstances.fold(snapshot, rows) : InstanceGroup.fold(rows);
    }

    static Optional<TunnelId> pointedAt(final MibCodec codec, final @Nullable String pointer) {
        return codec.resolve(pointer, ROW).map(StdTunnels::id);
    }

    private static TunnelId id(final MplsTunnelEntry row) {
        return TunnelIds.of(row.getMplsTunnelIndex(), row.getMplsTunnelInstance(), row.getMplsTunnelIngressLSRId(),
            row.getMplsTunnelEgressLSRId());
    }

    private TunnelInstance instance(final MplsTunnelEntry row) {
        final var id = id(row);
        final var created = row.getMplsTunnelCreationTime();
        final var tunnel = new TunnelBuilder().setName(row.getMplsTunnelName()).setTunnelId(id)
            .setRole(row.getMplsTunnelRole() == MplsTunnelRole.HeadTail ? TunnelState.Role.Head
                : Values.byName(row.getMplsTunnelRole(), TunnelState.Role::forName))
            .setAdminStatus(Rows.isActive(row.getMplsTunnelRowStatus())
                ? Values.adminStatus(row.getMplsTunnelAdminStatus()) : AdminStatus.Down)
            .setOperStatus(Values.operStatus(row.getMplsTunnelOperStatus()))
            .setTransitions(row.getMplsTunnelStateTransitions())
            .setPathChanges(row.getMplsTunnelPathChanges())
            .setTraffic(Optional.ofNullable(counters.get(id))
                .flatMap(perf -> Counters.wide(perf.getMplsTunnelPerfHCBytes(), perf.getMplsTunnelPerfHCPackets(),
                    created).or(() -> Counters.narrow(perf.getMplsTunnelPerfBytes(), perf.getMplsTunnelPerfPackets(),
                    created)))
                .map(found -> new TrafficBuilder(found).build()).orElse(null));
        TunnelTimers.set(tunnel, snapshot, created, row.getMplsTunnelTotalUpTime(), row.getMplsTunnelPrimaryUpTime());
        return TunnelInstance.of(tunnel, path(row), options(row),
            TunnelInstance.Rank.of(row.getMplsTunnelPrimaryInstance(), row.getMplsTunnelInstancePriority()),
            TunnelInstance.Origin.of(row.getMplsTunnelOwner(), row.getMplsTunnelResourcePointer(),
                row.getMplsTunnelSignallingProto()));
    }

    private PathBuilder path(final MplsTunnelEntry row) {
        final var path = new PathBuilder().setName(Values.text(row.getMplsTunnelDescr()))
            .setBandwidth(TunnelResources.bandwidth(snapshot.codec(), row.getMplsTunnelResourcePointer(),
                MplsTunnelResourceEntry.class, key -> resources.get(key.getMplsTunnelResourceIndex()),
                MplsTunnelResourceEntry::getMplsTunnelResourceMaxRate,
                MplsTunnelResourceEntry::getMplsTunnelResourceMeanRate))
            .setSetupPriority(Values.priority(row.getMplsTunnelSetupPrio()))
            .setHoldPriority(Values.priority(row.getMplsTunnelHoldingPrio()))
            .setIncludeAny(row.getMplsTunnelIncludeAnyAffinity())
            .setIncludeAll(row.getMplsTunnelIncludeAllAffinity())
            .setExclude(row.getMplsTunnelExcludeAnyAffinity())
            .setProperty(PathProperties.of(row.getMplsTunnelSessionAttributes()));
        return Routes.set(path, List.of(), computed.get(row.getMplsTunnelCHopTableIndex()),
            recorded.get(row.getMplsTunnelARHopTableIndex()));
    }

    private PathOptions options(final MplsTunnelEntry row) {
        final var hops = configured.get(row.getMplsTunnelHopTableIndex()).stream()
            .filter(hop -> Rows.isActive(hop.getMplsTunnelHopRowStatus())).toList();
        final var options = PathOptions.of(row.getMplsTunnelHopTableIndex(), row.getMplsTunnelPathInUse(),
            hops.stream().map(hop -> new PathOptions.Row(hop.getMplsTunnelHopPathOptionIndex(),
                Routes.hop(hop.getMplsTunnelHopAddrType(), hop.getMplsTunnelHopIpAddr(), hop.getMplsTunnelHopAsNumber(),
                    hop.getMplsTunnelHopAddrUnnum(), hop.getMplsTunnelHopType()), use(hop))).toList());
        return hops.stream().anyMatch(hop -> hop.getMplsTunnelHopEntryPathComp() != null) ? options
            : options.withEndsAsDynamic(id(row), false);
    }

    private static PathOptions.Use use(final MplsTunnelHopEntry hop) {
        if (Boolean.FALSE.equals(hop.getMplsTunnelHopInclude())) {
            return PathOptions.Use.AVOID;
        }
        return hop.getMplsTunnelHopEntryPathComp() == MplsTunnelHopEntryPathComp.Dynamic ? PathOptions.Use.REACH
            : PathOptions.Use.FOLLOW;
    }
}
