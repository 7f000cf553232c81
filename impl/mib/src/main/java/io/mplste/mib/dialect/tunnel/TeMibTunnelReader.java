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
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.TePathAdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TePathEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TePathHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.smi.rev261220.TeHopAddressType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The tunnels of TE-MIB (RFC 3970). */
final class TeMibTunnelReader {
    private final ListMultimap<Uint32, TePathEntry> paths;
    private final ListMultimap<Uint32, Hop> hops;

    private TeMibTunnelReader(final MibSnapshot snapshot) {
        paths = RowLookup.group(snapshot, TePathEntry.class, TePathEntry::getTeTunnelIndex);
        hops = RouteMapper.lists(snapshot, TePathHopEntry.class, TePathHopEntry::getTeHopListIndex,
            TeMibTunnelReader::hop);
    }

    static List<DialectTunnel> read(final MibSnapshot snapshot) {
        return snapshot.rows(TeTunnelEntry.class).stream().map(new TeMibTunnelReader(snapshot)::tunnel).toList();
    }

    private DialectTunnel tunnel(final TeTunnelEntry row) {
        final var reset = row.getTeTunnelDiscontinuityTimer();
        return new DialectTunnel(new TunnelBuilder().setName(row.getTeTunnelName())
            .setTeIndex(row.getTeTunnelIndex())
            .setRole(TunnelState.Role.Head)
            .setSource(RouteMapper.address(row.getTeTunnelSourceAddressType(), row.getTeTunnelSourceAddress()))
            .setDestination(
                RouteMapper.address(row.getTeTunnelDestinationAddressType(), row.getTeTunnelDestinationAddress()))
            .setAdminStatus(RowLookup.isActive(row.getTeTunnelRowStatus()) ? AdminStatus.Up : AdminStatus.Down)
            .setOperStatus(CellConverter.operStatus(row.getTeTunnelState()))
            .setAge(row.getTeTunnelAge())
            .setTimeUp(row.getTeTunnelTimeUp())
            .setPrimaryTimeUp(row.getTeTunnelPrimaryTimeUp())
            .setTransitions(row.getTeTunnelTransitions())
            .setTimeInState(Uint32.ZERO.equals(row.getTeTunnelTransitions()) ? null : row.getTeTunnelLastTransition())
            .setPathChanges(row.getTeTunnelPathChanges())
            .setTraffic(CounterFactory.of64Bit(row.getTeTunnelOctets(), row.getTeTunnelPackets(), reset)
                .or(() -> CounterFactory.of32Bit(row.getTeTunnelLPOctets(), row.getTeTunnelLPPackets(), reset))
                .map(counters -> new TrafficBuilder(counters).build()).orElse(null))
            .setPath(RowLookup.byKey(paths.get(row.getTeTunnelIndex()).stream().map(this::path).toList())),
            row.getTeTunnelIndex().toString());
    }

    private Path path(final TePathEntry row) {
        final var path = new PathBuilder().setIndex(row.getTePathIndex())
            .setName(CellConverter.text(row.getTePathName()))
            .setType(CellConverter.byName(row.getTePathType(), PathType::forName))
            .setStatus(CellConverter.byName(row.getTePathOperStatus(), PathState.Status::forName))
            // A path under test may be signalled, but never takes the traffic
            .setDisabled(RowLookup.isActive(row.getTePathRowStatus())
                && row.getTePathAdminStatus() != TePathAdminStatus.Testing ? null : Boolean.TRUE)
            .setBandwidth(CellConverter.scaled(row.getTePathBandwidth(), CellConverter.KILO))
            .setSetupPriority(CellConverter.priority(row.getTePathSetupPriority()))
            .setHoldPriority(CellConverter.priority(row.getTePathHoldPriority()))
            .setIncludeAny(row.getTePathIncludeAny())
            .setIncludeAll(row.getTePathIncludeAll())
            .setExclude(row.getTePathExclude())
            .setProperty(PathPropertyMapper.of(row.getTePathProperties()));
        return RouteMapper.set(path, hops.get(row.getTePathConfiguredRoute()), hops.get(row.getTePathComputedRoute()),
            hops.get(row.getTePathRecordedRoute())).build();
    }

    private static Hop hop(final TePathHopEntry row) {
        // One column holds every kind of address, so an unnumbered hop has no room for its router
        final var type = row.getTePathHopAddrType();
        final var value = row.getTePathHopAddress();
        return RouteMapper.hop(type, type == TeHopAddressType.Unnum ? null : value, value, value,
            row.getTePathHopType());
    }
}
