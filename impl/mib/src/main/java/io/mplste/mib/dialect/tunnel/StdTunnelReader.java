/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.ListMultimap;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.CounterFactory;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
final class StdTunnelReader {
    static final Class<MplsTunnelEntry> ROW = MplsTunnelEntry.class;

    private final MibSnapshot snapshot;
    private final Map<TunnelId, MplsTunnelPerfEntry> counters;
    private final Map<Uint32, MplsTunnelResourceEntry> resources;
    private final ListMultimap<Uint32, MplsTunnelHopEntry> configured;
    private final ListMultimap<Uint32, Hop> computed;
    private final ListMultimap<Uint32, Hop> recorded;

    private StdTunnelReader(final MibSnapshot snapshot) {
        this.snapshot = snapshot;
        counters = RowLookup.index(snapshot, MplsTunnelPerfEntry.class,
            row -> TunnelIdMapper.of(row.getMplsTunnelIndex(), row.getMplsTunnelInstance(),
                row.getMplsTunnelIngressLSRId(), row.getMplsTunnelEgressLSRId()));
        resources = RowLookup.index(snapshot, MplsTunnelResourceEntry.class,
            MplsTunnelResourceEntry::getMplsTunnelResourceIndex);
        configured = RowLookup.group(snapshot, MplsTunnelHopEntry.class, MplsTunnelHopEntry::getMplsTunnelHopListIndex);
        computed = RouteMapper.lists(snapshot, MplsTunnelCHopEntry.class,
            MplsTunnelCHopEntry::getMplsTunnelCHopListIndex,
            row -> RouteMapper.hop(row.getMplsTunnelCHopAddrType(), row.getMplsTunnelCHopIpAddr(),
                row.getMplsTunnelCHopAsNumber(), row.getMplsTunnelCHopAddrUnnum(), row.getMplsTunnelCHopType()));
        recorded = RouteMapper.lists(snapshot, MplsTunnelARHopEntry.class,
            MplsTunnelARHopEntry::getMplsTunnelARHopListIndex,
            row -> RouteMapper.hop(row.getMplsTunnelARHopAddrType(), row.getMplsTunnelARHopIpAddr(), null,
                row.getMplsTunnelARHopAddrUnnum(), null));
    }

    static List<DialectTunnel> read(final MibSnapshot snapshot) {
        final var rows = TunnelInstance.withoutPartialRows(
            snapshot.rows(ROW).stream().map(new StdTunnelReader(snapshot)::instance).toList());
        return JunosSessionGrouper.isJunos(snapshot) ? JunosSessionGrouper.toTunnels(snapshot, rows)
            : TunnelInstanceGroup.toTunnels(rows);
    }

    static TunnelId id(final MplsTunnelEntry row) {
        return TunnelIdMapper.of(row.getMplsTunnelIndex(), row.getMplsTunnelInstance(), row.getMplsTunnelIngressLSRId(),
            row.getMplsTunnelEgressLSRId());
    }

    private TunnelInstance instance(final MplsTunnelEntry row) {
        final var id = id(row);
        final var created = row.getMplsTunnelCreationTime();
        final var tunnel = new TunnelBuilder().setName(row.getMplsTunnelName()).setTunnelId(id)
            .setRole(row.getMplsTunnelRole() == MplsTunnelRole.HeadTail ? TunnelState.Role.Head
                : CellConverter.byName(row.getMplsTunnelRole(), TunnelState.Role::forName))
            .setAdminStatus(RowLookup.isActive(row.getMplsTunnelRowStatus())
                ? CellConverter.adminStatus(row.getMplsTunnelAdminStatus()) : AdminStatus.Down)
            .setOperStatus(CellConverter.operStatus(row.getMplsTunnelOperStatus()))
            .setTransitions(row.getMplsTunnelStateTransitions())
            .setPathChanges(row.getMplsTunnelPathChanges())
            .setTraffic(Optional.ofNullable(counters.get(id))
                .flatMap(perf -> CounterFactory
                    .of64Bit(perf.getMplsTunnelPerfHCBytes(), perf.getMplsTunnelPerfHCPackets(), created)
                    .or(() -> CounterFactory
                        .of32Bit(perf.getMplsTunnelPerfBytes(), perf.getMplsTunnelPerfPackets(), created)))
                .map(found -> new TrafficBuilder(found).build()).orElse(null));
        TunnelTimers.set(tunnel, snapshot, created, row.getMplsTunnelTotalUpTime(), row.getMplsTunnelPrimaryUpTime());
        return TunnelInstance.of(tunnel, path(row), options(row),
            TunnelInstance.Rank.of(row.getMplsTunnelPrimaryInstance(), row.getMplsTunnelInstancePriority()),
            TunnelInstance.Origin.of(row.getMplsTunnelOwner(), row.getMplsTunnelResourcePointer(),
                row.getMplsTunnelSignallingProto()));
    }

    private PathBuilder path(final MplsTunnelEntry row) {
        final var path = new PathBuilder().setName(CellConverter.text(row.getMplsTunnelDescr()))
            .setBandwidth(TunnelResourceReader.bandwidth(snapshot.codec(), row.getMplsTunnelResourcePointer(),
                MplsTunnelResourceEntry.class, key -> resources.get(key.getMplsTunnelResourceIndex()),
                MplsTunnelResourceEntry::getMplsTunnelResourceMaxRate,
                MplsTunnelResourceEntry::getMplsTunnelResourceMeanRate))
            .setSetupPriority(CellConverter.priority(row.getMplsTunnelSetupPrio()))
            .setHoldPriority(CellConverter.priority(row.getMplsTunnelHoldingPrio()))
            .setIncludeAny(row.getMplsTunnelIncludeAnyAffinity())
            .setIncludeAll(row.getMplsTunnelIncludeAllAffinity())
            .setExclude(row.getMplsTunnelExcludeAnyAffinity())
            .setProperty(PathPropertyMapper.of(row.getMplsTunnelSessionAttributes()));
        return RouteMapper.set(path, List.of(), computed.get(row.getMplsTunnelCHopTableIndex()),
            recorded.get(row.getMplsTunnelARHopTableIndex()));
    }

    private HopListOptions options(final MplsTunnelEntry row) {
        final var hops = configured.get(row.getMplsTunnelHopTableIndex()).stream()
            .filter(hop -> RowLookup.isActive(hop.getMplsTunnelHopRowStatus())).toList();
        final var options = HopListOptions.of(row.getMplsTunnelHopTableIndex(), row.getMplsTunnelPathInUse(),
            hops.stream().map(hop -> new HopListOptions.Row(hop.getMplsTunnelHopPathOptionIndex(),
                RouteMapper.hop(hop.getMplsTunnelHopAddrType(), hop.getMplsTunnelHopIpAddr(),
                    hop.getMplsTunnelHopAsNumber(), hop.getMplsTunnelHopAddrUnnum(), hop.getMplsTunnelHopType()),
                hopKind(hop))).toList());
        return hops.stream().anyMatch(hop -> hop.getMplsTunnelHopEntryPathComp() != null) ? options
            : options.withEndsAsDynamic(id(row), false);
    }

    private static HopListOptions.Kind hopKind(final MplsTunnelHopEntry hop) {
        if (Boolean.FALSE.equals(hop.getMplsTunnelHopInclude())) {
            return HopListOptions.Kind.EXCLUDED;
        }
        return hop.getMplsTunnelHopEntryPathComp() == MplsTunnelHopEntryPathComp.Dynamic ? HopListOptions.Kind.DYNAMIC
            : HopListOptions.Kind.EXPLICIT;
    }
}
