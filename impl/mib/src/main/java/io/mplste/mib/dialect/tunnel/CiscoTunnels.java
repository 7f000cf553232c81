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
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.dialect.Rows;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.read.MibSnapshot;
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
final class CiscoTunnels {
    static final Class<MplsTunnelEntry> ROW = MplsTunnelEntry.class;

    private final MibSnapshot snapshot;
    private final Map<TunnelId, MplsTunnelPerfEntry> perf;
    private final Map<MplsTunnelResourceEntryKey, MplsTunnelResourceEntry> resources;
    private final ListMultimap<Uint32, MplsTunnelHopEntry> configured;
    private final ListMultimap<Uint32, Hop> computed;
    private final ListMultimap<Uint32, Hop> recorded;

    private CiscoTunnels(final MibSnapshot snapshot) {
        this.snapshot = snapshot;
        resources = Rows.byKey(snapshot.rows(MplsTunnelResourceEntry.class));
        perf = Rows.index(snapshot, MplsTunnelPerfEntry.class, row -> TunnelIds.of(row.getMplsTunnelIndex(),
            row.getMplsTunnelInstance(), row.getMplsTunnelIngressLSRId(), row.getMplsTunnelEgressLSRId()));
        computed = Routes.lists(snapshot, MplsTunnelCHopEntry.class, MplsTunnelCHopEntry::getMplsTunnelCHopListIndex,
            row -> Routes.draftHop(row.getMplsTunnelCHopAddrType(),
                IpAddresses.specified(row.getMplsTunnelCHopIpv4Addr()), row.getMplsTunnelCHopIpv6Addr(),
                row.getMplsTunnelCHopAsNumber(), row.getMplsTunnelCHopType()));
        recorded = Routes.lists(snapshot, MplsTunnelARHopEntry.class, MplsTunnelARHopEntry::getMplsTunnelARHopListIndex,
            row -> Routes.draftHop(row.getMplsTunnelARHopAddrType(),
                IpAddresses.specified(row.getMplsTunnelARHopIpv4Addr()), row.getMplsTunnelARHopIpv6Addr(),
                row.getMplsTunnelARHopAsNumber(), row.getMplsTunnelARHopType()));
        configured = Rows.group(snapshot, MplsTunnelHopEntry.class, MplsTunnelHopEntry::getMplsTunnelHopListIndex);
    }

    static List<FoundTunnel> read(final MibSnapshot snapshot) {
        return InstanceGroup.fold(TunnelInstance.withoutTornRows(
            snapshot.rows(ROW).stream().map(new CiscoTunnels(snapshot)::instance).toList()));
    }

    static Optional<TunnelId> pointedAt(final MibCodec codec, final @Nullable String pointer) {
        return codec.resolve(pointer, ROW).map(CiscoTunnels::id);
    }

    private TunnelInstance instance(final MplsTunnelEntry row) {
        final var tunnel = new TunnelBuilder().setTunnelId(id(row)).setName(row.getMplsTunnelName())
            .setRole(Values.byName(row.getMplsTunnelRole(), TunnelState.Role::forName))
            .setAdminStatus(Values.adminStatus(row.getMplsTunnelAdminStatus()))
            .setOperStatus(Values.operStatus(row.getMplsTunnelOperStatus()))
            .setTransitions(row.getMplsTunnelStateTransitions())
            .setPathChanges(row.getMplsTunnelPathChanges());
        Optional.ofNullable(perf.get(tunnel.getTunnelId()))
            .flatMap(counted -> counters(counted, row.getMplsTunnelCreationTime()))
            .ifPresent(counters -> tunnel.setTraffic(new TrafficBuilder(counters).build()));
        TunnelTimers.set(tunnel, snapshot, row.getMplsTunnelCreationTime(), row.getMplsTunnelTotalUpTime(),
            row.getMplsTunnelPrimaryTimeUp());
        return TunnelInstance.of(tunnel, path(row), options(row),
            TunnelInstance.Rank.of(row.getMplsTunnelPrimaryInstance(), row.getMplsTunnelInstancePriority()),
            TunnelInstance.Origin.of(row.getMplsTunnelOwner(), row.getMplsTunnelResourcePointer(),
                row.getMplsTunnelSignallingProto()));
    }

    private PathOptions options(final MplsTunnelEntry row) {
        final var hops = configured.get(row.getMplsTunnelHopTableIndex()).stream()
            .map(hop -> new PathOptions.Row(hop.getMplsPathOptionIndex(),
                Routes.draftHop(hop.getMplsTunnelHopAddrType(), IpAddresses.specified(hop.getMplsTunnelHopIpv4Addr()),
                    hop.getMplsTunnelHopIpv6Addr(), hop.getMplsTunnelHopAsNumber(), hop.getMplsTunnelHopType()),
                PathOptions.Use.FOLLOW))
            .toList();
        final var attributes = row.getMplsTunnelSessionAttributes();
        return PathOptions.of(row.getMplsTunnelHopTableIndex(), row.getMplsTunnelPathInUse(), hops)
            .withEndsAsDynamic(id(row), attributes != null && attributes.getIsComputed());
    }

    private PathBuilder path(final MplsTunnelEntry row) {
        return Routes.set(new PathBuilder(), List.of(), computed.get(row.getMplsTunnelCHopTableIndex()),
                recorded.get(row.getMplsTunnelARHopTableIndex()))
            .setName(Values.text(row.getMplsTunnelDescr()))
            .setBandwidth(TunnelResources.bandwidth(snapshot.codec(), row.getMplsTunnelResourcePointer(),
                MplsTunnelResourceEntry.class, found -> resources.get(found.key()),
                MplsTunnelResourceEntry::getMplsTunnelResourceMaxRate,
                MplsTunnelResourceEntry::getMplsTunnelResourceMeanRate))
            .setSetupPriority(Values.priority(row.getMplsTunnelSetupPrio()))
            .setHoldPriority(Values.priority(row.getMplsTunnelHoldingPrio()))
            .setIncludeAny(row.getMplsTunnelIncludeAnyAffinity())
            .setIncludeAll(row.getMplsTunnelIncludeAllAffinity())
            .setExclude(row.getMplsTunnelExcludeAllAffinity())
            .setProperty(PathProperties.of(row.getMplsTunnelSessionAttributes()));
    }

    private static Optional<TrafficCounters> counters(final MplsTunnelPerfEntry row, final @Nullable Uint32 created) {
        return Counters.wide(row.getMplsTunnelPerfHCBytes(), row.getMplsTunnelPerfHCPackets(), created)
            .or(() -> Counters.narrow(row.getMplsTunnelPerfBytes(), row.getMplsTunnelPerfPackets(), created));
    }

    private static TunnelId id(final MplsTunnelEntry row) {
        return TunnelIds.of(row.getMplsTunnelIndex(), row.getMplsTunnelInstance(), row.getMplsTunnelIngressLSRId(),
            row.getMplsTunnelEgressLSRId());
    }
}
