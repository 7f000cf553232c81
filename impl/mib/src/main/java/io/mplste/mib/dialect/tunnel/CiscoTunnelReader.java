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
import io.mplste.te.address.IpAddresses;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.mib.rev261220.mibs.device.mpls.te.mib.MplsTunnelARHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.mib.rev261220.mibs.device.mpls.te.mib.MplsTunnelCHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.mib.rev261220.mibs.device.mpls.te.mib.MplsTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.mib.rev261220.mibs.device.mpls.te.mib.MplsTunnelHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.mib.rev261220.mibs.device.mpls.te.mib.MplsTunnelPerfEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.mib.rev261220.mibs.device.mpls.te.mib.MplsTunnelResourceEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.mib.rev261220.mibs.device.mpls.te.mib.MplsTunnelResourceEntryKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelId;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TrafficCounters;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The tunnels of the draft MPLS-TE-MIB in the layout that Cisco IOS serves, with a four-part index. */
final class CiscoTunnelReader {
    static final Class<MplsTunnelEntry> ROW = MplsTunnelEntry.class;

    private final MibSnapshot snapshot;
    private final Map<TunnelId, MplsTunnelPerfEntry> perf;
    private final Map<MplsTunnelResourceEntryKey, MplsTunnelResourceEntry> resources;
    private final ListMultimap<Uint32, MplsTunnelHopEntry> configured;
    private final ListMultimap<Uint32, Hop> computed;
    private final ListMultimap<Uint32, Hop> recorded;

    private CiscoTunnelReader(final MibSnapshot snapshot) {
        this.snapshot = snapshot;
        resources = RowLookup.byKey(snapshot.rows(MplsTunnelResourceEntry.class));
        perf = RowLookup.index(snapshot, MplsTunnelPerfEntry.class, row -> TunnelIdMapper.of(row.getMplsTunnelIndex(),
            row.getMplsTunnelInstance(), row.getMplsTunnelIngressLSRId(), row.getMplsTunnelEgressLSRId()));
        computed = RouteMapper.lists(snapshot, MplsTunnelCHopEntry.class,
            MplsTunnelCHopEntry::getMplsTunnelCHopListIndex,
            row -> RouteMapper.draftHop(row.getMplsTunnelCHopAddrType(),
                IpAddresses.specified(row.getMplsTunnelCHopIpv4Addr()), row.getMplsTunnelCHopIpv6Addr(),
                row.getMplsTunnelCHopAsNumber(), row.getMplsTunnelCHopType()));
        recorded = RouteMapper.lists(snapshot, MplsTunnelARHopEntry.class,
            MplsTunnelARHopEntry::getMplsTunnelARHopListIndex,
            row -> RouteMapper.draftHop(row.getMplsTunnelARHopAddrType(),
                IpAddresses.specified(row.getMplsTunnelARHopIpv4Addr()), row.getMplsTunnelARHopIpv6Addr(),
                row.getMplsTunnelARHopAsNumber(), row.getMplsTunnelARHopType()));
        configured = RowLookup.group(snapshot, MplsTunnelHopEntry.class, MplsTunnelHopEntry::getMplsTunnelHopListIndex);
    }

    static List<DialectTunnel> read(final MibSnapshot snapshot) {
        return TunnelInstanceGroup.toTunnels(TunnelInstance.withoutPartialRows(
            snapshot.rows(ROW).stream().map(new CiscoTunnelReader(snapshot)::instance).toList()));
    }

    private TunnelInstance instance(final MplsTunnelEntry row) {
        final var tunnel = new TunnelBuilder().setTunnelId(id(row)).setName(row.getMplsTunnelName())
            .setRole(CellConverter.byName(row.getMplsTunnelRole(), TunnelState.Role::forName))
            .setAdminStatus(CellConverter.adminStatus(row.getMplsTunnelAdminStatus()))
            .setOperStatus(CellConverter.operStatus(row.getMplsTunnelOperStatus()))
            .setTransitions(row.getMplsTunnelStateTransitions())
            .setPathChanges(row.getMplsTunnelPathChanges());
        Optional.ofNullable(perf.get(tunnel.getTunnelId()))
            .flatMap(perfRow -> counters(perfRow, row.getMplsTunnelCreationTime()))
            .ifPresent(counters -> tunnel.setTraffic(new TrafficBuilder(counters).build()));
        TunnelTimers.set(tunnel, snapshot, row.getMplsTunnelCreationTime(), row.getMplsTunnelTotalUpTime(),
            row.getMplsTunnelPrimaryTimeUp());
        return TunnelInstance.of(tunnel, path(row), options(row),
            TunnelInstance.Rank.of(row.getMplsTunnelPrimaryInstance(), row.getMplsTunnelInstancePriority()),
            TunnelInstance.Origin.of(row.getMplsTunnelOwner(), row.getMplsTunnelResourcePointer(),
                row.getMplsTunnelSignallingProto()));
    }

    private HopListOptions options(final MplsTunnelEntry row) {
        final var hops = configured.get(row.getMplsTunnelHopTableIndex()).stream()
            .map(hop -> new HopListOptions.Row(hop.getMplsPathOptionIndex(),
                RouteMapper.draftHop(hop.getMplsTunnelHopAddrType(),
                    IpAddresses.specified(hop.getMplsTunnelHopIpv4Addr()),
                    hop.getMplsTunnelHopIpv6Addr(), hop.getMplsTunnelHopAsNumber(), hop.getMplsTunnelHopType()),
                HopListOptions.Kind.EXPLICIT))
            .toList();
        final var attributes = row.getMplsTunnelSessionAttributes();
        return HopListOptions.of(row.getMplsTunnelHopTableIndex(), row.getMplsTunnelPathInUse(), hops)
            .withEndsAsDynamic(id(row), attributes != null && attributes.getIsComputed());
    }

    private PathBuilder path(final MplsTunnelEntry row) {
        return RouteMapper.set(new PathBuilder(), List.of(), computed.get(row.getMplsTunnelCHopTableIndex()),
                recorded.get(row.getMplsTunnelARHopTableIndex()))
            .setName(CellConverter.text(row.getMplsTunnelDescr()))
            .setBandwidth(TunnelResourceReader.bandwidth(snapshot.codec(), row.getMplsTunnelResourcePointer(),
                MplsTunnelResourceEntry.class, found -> resources.get(found.key()),
                MplsTunnelResourceEntry::getMplsTunnelResourceMaxRate,
                MplsTunnelResourceEntry::getMplsTunnelResourceMeanRate))
            .setSetupPriority(CellConverter.priority(row.getMplsTunnelSetupPrio()))
            .setHoldPriority(CellConverter.priority(row.getMplsTunnelHoldingPrio()))
            .setIncludeAny(row.getMplsTunnelIncludeAnyAffinity())
            .setIncludeAll(row.getMplsTunnelIncludeAllAffinity())
            .setExclude(row.getMplsTunnelExcludeAllAffinity())
            .setProperty(PathPropertyMapper.of(row.getMplsTunnelSessionAttributes()));
    }

    private static Optional<TrafficCounters> counters(final MplsTunnelPerfEntry row, final @Nullable Uint32 created) {
        return CounterFactory.of64Bit(row.getMplsTunnelPerfHCBytes(), row.getMplsTunnelPerfHCPackets(), created)
            .or(() -> CounterFactory.of32Bit(row.getMplsTunnelPerfBytes(), row.getMplsTunnelPerfPackets(), created));
    }

    static TunnelId id(final MplsTunnelEntry row) {
        return TunnelIdMapper.of(row.getMplsTunnelIndex(), row.getMplsTunnelInstance(), row.getMplsTunnelIngressLSRId(),
            row.getMplsTunnelEgressLSRId());
    }
}
