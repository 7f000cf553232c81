/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.layout;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.Multimaps;
import io.mplste.te.graph.Leaves;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.Route;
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

/** The tunnels that no head end shows, each put together from the routers that it crosses or ends at. */
public final class TransitTunnels {
    /** A tunnel as one router shows it. */
    private record Sighting(Device device, Tunnel tunnel) {
        boolean isStandby() {
            return Tunnels.activePath(tunnel).map(Path::getType).filter(type -> !Tunnels.isPrimary(type)).isPresent();
        }

        int knownHops() {
            return Tunnels.activePath(tunnel).map(Tunnels::hops).map(List::size).orElse(0);
        }
    }

    private record Identity(@Nullable IpAddress source, @Nullable IpAddress destination, Object label) {
    }

    /** The primary path before a standby, then the fuller route, then a transit router before the tail. */
    private static final Comparator<Sighting> MOST_TELLING = Comparator.comparing(Sighting::isStandby)
        .thenComparingInt(sighting -> -sighting.knownHops())
        .thenComparing(sighting -> sighting.tunnel.getRole());

    private final List<List<Sighting>> tunnels;

    public TransitTunnels(final NetworkSnapshot network) {
        final var headsKnown = new BitSet();
        final var sourcesKnown = new HashSet<IpAddress>();
        for (var device : network.devices()) {
            if (!Leaves.isTrue(device.getTunnelsUnknown())) {
                network.nodeOf(device).ifPresent(headsKnown::set);
                Tunnels.startingAt(device).map(Tunnel::getSource).filter(Objects::nonNull).forEach(sourcesKnown::add);
            }
        }
        final var sightings = network.devices().stream().flatMap(device -> device.nonnullTunnel().values().stream()
                .filter(tunnel -> !Tunnels.isHead(tunnel) && Tunnels.isUp(tunnel)
                    && !sourcesKnown.contains(tunnel.getSource())
                    && network.graph().addresses().node(tunnel.getSource()).stream().noneMatch(headsKnown::get))
                .sorted(Comparator.comparing(Tunnel::getName)).map(tunnel -> new Sighting(device, tunnel)))
            .toList();
        // RSVP gives every router the same index. On Junos each path has its own, and only the name joins them.
        final var byName = LinkedListMultimap.<Identity, Sighting>create();
        for (var sameIndex : Multimaps.index(sightings, TransitTunnels::byIndex).asMap().values()) {
            final var first = sameIndex.iterator().next().tunnel;
            byName.putAll(new Identity(first.getSource(), first.getDestination(), first.getName()), sameIndex);
        }
        tunnels = byName.asMap().values().stream()
            .<List<Sighting>>map(group -> ImmutableList.sortedCopyOf(MOST_TELLING, group)).toList();
    }

    private static Identity byIndex(final Sighting sighting) {
        final var tunnel = sighting.tunnel;
        return new Identity(tunnel.getSource(), tunnel.getDestination(),
            tunnel.getTunnelId() == null ? tunnel.getName() : tunnel.getTunnelId().getIndex());
    }

    /** How many there are, whether on the graph or not. */
    public int count() {
        return tunnels.size();
    }

    public List<LaidTunnel> lay(final TunnelLayout layout) {
        return tunnels.stream().flatMap(sightings -> lay(layout, sightings).stream()).toList();
    }

    private static Optional<LaidTunnel> lay(final TunnelLayout layout, final List<Sighting> sightings) {
        final var best = sightings.get(0);
        final var sameLsp = sightings.stream()
            .filter(other -> Objects.equals(other.tunnel.getTunnelId(), best.tunnel.getTunnelId())).toList();
        return layout.lay(best.device, best.tunnel, sameLsp.stream().map(Sighting::device).toList()).map(laid -> {
            final var byRoute = new LinkedHashMap<Route, LaidPath>();
            laid.signalled().forEach(path -> byRoute.putIfAbsent(path.route(), path));
            sightings.stream().flatMap(other -> layout.lay(other.device, other.tunnel).stream())
                .flatMap(LaidTunnel::signalled).filter(path -> path.exact() && laid.active().exact())
                .forEach(path -> byRoute.putIfAbsent(path.route(), path));
            return new LaidTunnel(laid.name(), laid.state(), laid.head(), laid.tail(), laid.active(),
                byRoute.values().stream().skip(1).toList());
        });
    }
}
