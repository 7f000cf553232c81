/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.layout;

import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.Demand;
import io.mplste.te.path.Dijkstra;
import io.mplste.te.path.LinkFilter;
import io.mplste.te.path.Restrictions;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;

/** Finds the edges that tunnels run over. An instance is for one thread. */
public final class TunnelLayout {
    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final Dijkstra dijkstra;

    public TunnelLayout(final NetworkSnapshot network) {
        this.network = network;
        graph = network.graph();
        dijkstra = new Dijkstra(graph);
    }

    /** The tunnels that start at a device and are up, as far as they lie on the graph. */
    public List<LaidTunnel> tunnelsOf(final Device device) {
        return Tunnels.startingAt(device).flatMap(tunnel -> lay(device, tunnel).stream()).toList();
    }

    /** None if the tunnel is down, or no part of it lies on the graph. */
    public Optional<LaidTunnel> lay(final Device device, final Tunnel tunnel) {
        if (!Tunnels.isUp(tunnel)) {
            return Optional.empty();
        }
        final var active = Tunnels.activePath(tunnel);
        final var standbys = Tunnels.paths(tunnel).stream()
            .filter(path -> Tunnels.isSignalled(path) && !path.key().equals(active.orElseThrow().key()))
            .flatMap(path -> lay(device, tunnel, path).stream()).toList();
        return active.map(path -> lay(device, tunnel, path))
            .orElseGet(() -> lay(device, tunnel, tunnel.getName(), Demand.NONE, List.of()))
            .map(path -> new LaidTunnel(new TunnelName(device.getName(), tunnel.getName()), tunnel,
                network.nodeOf(device).orElseThrow(), path.route().tail(graph), path, standbys));
    }

    /** Where a path runs, or would run if it were signalled. */
    public Optional<LaidPath> lay(final Device device, final Tunnel tunnel, final Path path) {
        return lay(device, tunnel, Tunnels.name(path), Demand.of(path), Tunnels.hops(path));
    }

    private Optional<LaidPath> lay(final Device device, final Tunnel tunnel, final String name, final Demand demand,
            final List<? extends RouteHop> hops) {
        final var head = network.nodeOf(device);
        if (head.isEmpty()) {
            return Optional.empty();
        }
        final var tail = graph.addresses().node(Tunnels.destination(tunnel));
        var walk = walk(head.orElseThrow(), hops, tail, edge -> true);
        if (walk.guessed()) {
            // The path's own reservation is already in the TED, so bandwidth says nothing of where it runs
            final var constrained = walk(head.orElseThrow(), hops, tail,
                new LinkFilter(graph, demand.withBandwidth(0), Restrictions.packetsAvoiding(edge -> false), graph));
            walk = constrained.broken() ? walk : constrained;
        }
        final boolean exact = walk.isExact();
        return walk.route().map(route -> new LaidPath(name, demand, route, exact));
    }

    public HopWalk.Result walk(final int head, final List<? extends RouteHop> hops, final OptionalInt tail,
            final IntPredicate usable) {
        return new HopWalk(graph, dijkstra, head, usable).follow(hops, tail);
    }
}
