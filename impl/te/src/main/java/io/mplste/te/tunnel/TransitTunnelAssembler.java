/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.Multimaps;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;

/** Assembles the tunnels whose head end is not managed from what their transit and tail routers report. */
public final class TransitTunnelAssembler {
    /** A tunnel as one router reports it. */
    private record DeviceTunnel(Device device, Tunnel tunnel) {
        boolean isStandby() {
            return TunnelStateReader.activePath(tunnel).map(Path::getType)
                .filter(type -> !TunnelStateReader.isPrimary(type)).isPresent();
        }

        int knownHops() {
            return TunnelStateReader.activePath(tunnel).map(TunnelStateReader::hops).map(List::size).orElse(0);
        }
    }

    private record Identity(@Nullable IpAddress source, @Nullable IpAddress destination, Object label) {
    }

    /** The primary path before a standby, then the fuller route, then a transit router before the tail. */
    private static final Comparator<DeviceTunnel> MOST_COMPLETE_FIRST = Comparator.comparing(DeviceTunnel::isStandby)
        .thenComparingInt(reported -> -reported.knownHops())
        .thenComparing(reported -> reported.tunnel.getRole());

    private final List<List<DeviceTunnel>> tunnels;

    public TransitTunnelAssembler(final NetworkSnapshot network) {
        final var headsKnown = new BitSet();
        final var sourcesKnown = new HashSet<IpAddress>();
        for (var device : network.devices()) {
            if (!OptionalLeaves.isTrue(device.getTunnelsUnknown())) {
                network.nodeOf(device).ifPresent(headsKnown::set);
                TunnelStateReader.startingAt(device).map(Tunnel::getSource).filter(Objects::nonNull)
                    .forEach(sourcesKnown::add);
            }
        }
        final var deviceTunnels = network.devices().stream().flatMap(device -> device.nonnullTunnel().values().stream()
                .filter(tunnel -> !TunnelStateReader.isHead(tunnel) && TunnelStateReader.isUp(tunnel)
                    && !sourcesKnown.contains(tunnel.getSource())
                    && network.graph().addresses().node(tunnel.getSource()).stream().noneMatch(headsKnown::get))
                .sorted(Comparator.comparing(Tunnel::getName)).map(tunnel -> new DeviceTunnel(device, tunnel)))
            .toList();
        // RSVP gives every router the same index. On Junos each path has its own, and only the name joins them.
        final var byName = LinkedListMultimap.<Identity, DeviceTunnel>create();
        for (var sameIndex : Multimaps.index(deviceTunnels, TransitTunnelAssembler::byIndex).asMap().values()) {
            final var first = sameIndex.iterator().next().tunnel;
            byName.putAll(new Identity(first.getSource(), first.getDestination(), first.getName()), sameIndex);
        }
        tunnels = byName.asMap().values().stream()
            .<List<DeviceTunnel>>map(group -> ImmutableList.sortedCopyOf(MOST_COMPLETE_FIRST, group)).toList();
    }

    private static Identity byIndex(final DeviceTunnel reported) {
        final var tunnel = reported.tunnel;
        return new Identity(tunnel.getSource(), tunnel.getDestination(),
            tunnel.getTunnelId() == null ? tunnel.getName() : tunnel.getTunnelId().getIndex());
    }

    /** How many there are, whether on the graph or not. */
    public int count() {
        return tunnels.size();
    }

    public List<ResolvedTunnel> resolve(final TunnelResolver resolver) {
        return tunnels.stream().flatMap(deviceTunnels -> resolve(resolver, deviceTunnels).stream()).toList();
    }

    private static Optional<ResolvedTunnel> resolve(final TunnelResolver resolver,
            final List<DeviceTunnel> deviceTunnels) {
        final var best = deviceTunnels.get(0);
        final var sameLsp = deviceTunnels.stream()
            .filter(other -> Objects.equals(other.tunnel.getTunnelId(), best.tunnel.getTunnelId())).toList();
        final var crossed = sameLsp.stream().map(DeviceTunnel::device).toList();
        return resolver.resolve(best.device, best.tunnel, crossed).map(resolved -> {
            final var byRoute = new LinkedHashMap<GraphRoute, ResolvedPath>();
            resolved.signalled().forEach(path -> byRoute.putIfAbsent(path.route(), path));
            deviceTunnels.stream().flatMap(other -> resolver.resolve(other.device, other.tunnel).stream())
                .flatMap(ResolvedTunnel::signalled).filter(path -> path.exact() && resolved.active().exact())
                .forEach(path -> byRoute.putIfAbsent(path.route(), path));
            return new ResolvedTunnel(resolved.name(), resolved.state(), resolved.head(), resolved.tail(),
                resolved.active(), byRoute.values().stream().skip(1).toList());
        });
    }
}
