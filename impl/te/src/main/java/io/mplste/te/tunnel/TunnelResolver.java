/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.mplste.te.graph.AddressIndex;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.BidirectionalDijkstra;
import io.mplste.te.path.LinkFilter;
import io.mplste.te.path.LinkRestrictions;
import io.mplste.te.path.LspDemand;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;

/** Resolves the paths of tunnels to the edges that they cross. Not thread-safe. */
public final class TunnelResolver {
    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final BidirectionalDijkstra dijkstra;

    public TunnelResolver(final NetworkSnapshot network) {
        this.network = network;
        graph = network.graph();
        dijkstra = new BidirectionalDijkstra(graph);
    }

    /** The tunnels that start at a device and are up, as far as they lie on the graph. */
    public List<ResolvedTunnel> tunnelsOf(final Device device) {
        return TunnelStateReader.startingAt(device).flatMap(tunnel -> resolve(device, tunnel).stream()).toList();
    }

    /** The {@link #tunnelsOf} every device that still answers. */
    public Stream<ResolvedTunnel> reportedTunnels() {
        return network.devices().stream().filter(device -> !OptionalLeaves.isTrue(device.getStale()))
            .flatMap(device -> tunnelsOf(device).stream());
    }

    /** None if the tunnel is down, is a tree, or no part of it lies on the graph. */
    public Optional<ResolvedTunnel> resolve(final Device device, final Tunnel tunnel) {
        return resolve(device, tunnel, List.of(device));
    }

    /** As {@link #resolve(Device, Tunnel)}, where these routers are known to lie on its active path. */
    Optional<ResolvedTunnel> resolve(final Device device, final Tunnel tunnel, final List<Device> crossed) {
        if (!TunnelStateReader.isUp(tunnel) || tunnel.getKind() == TunnelKind.P2mp) {
            return Optional.empty();
        }
        final var active = TunnelStateReader.activePath(tunnel);
        final var standbys = TunnelStateReader.paths(tunnel).stream()
            .filter(path -> TunnelStateReader.isSignalled(path) && TunnelStateReader.isEnabled(path)
                && !path.key().equals(active.orElseThrow().key()))
            .flatMap(path -> resolve(device, tunnel, path).stream()).toList();
        return resolve(crossed, tunnel, active.map(TunnelStateReader::name).orElse(tunnel.getName()), active)
            .map(path -> new ResolvedTunnel(new TunnelName(device.getName(), tunnel.getName()), tunnel,
                graph.source(path.route().edges().get(0)), path.route().tail(graph), path, standbys));
    }

    /** Where a path runs, or would run if it were signalled. */
    public Optional<ResolvedPath> resolve(final Device device, final Tunnel tunnel, final Path path) {
        return resolve(List.of(device), tunnel, TunnelStateReader.name(path), Optional.of(path));
    }

    private Optional<ResolvedPath> resolve(final List<Device> reporting, final Tunnel tunnel, final String name,
            final Optional<Path> path) {
        final var demand = path.map(LspDemand::of).orElse(LspDemand.NONE);
        final List<? extends RouteHop> hops = path.map(TunnelStateReader::hops).orElse(List.of());
        final var tail = graph.addresses().node(TunnelStateReader.destination(tunnel));
        // The path's own reservation is already in the TED, so bandwidth says nothing of where it runs
        final var allowed = path.map(RouteOption::inUse).orElse(RouteOption.DYNAMIC).restrict(graph,
            new LinkFilter(graph, demand.withBandwidth(0), LinkRestrictions.packetsAvoiding(edge -> false), graph));
        final var nodes = reporting.stream().flatMapToInt(device -> network.nodeOf(device).stream()).boxed().toList();
        if (nodes.isEmpty()) {
            return Optional.empty();
        }
        final var result = TunnelStateReader.isHead(tunnel) ? likelyRoute(nodes.get(0), hops, tail, allowed)
            : routeThrough(nodes, tunnel, hops, tail, allowed);
        return result.route().map(route -> new ResolvedPath(name, demand, route, result.isExact()));
    }

    /** Where a list of hops leads from a head end, over usable edges: over TE links alone, if those will do. */
    public HopResolver.Result resolveHops(final int head, final List<? extends RouteHop> hops, final OptionalInt tail,
            final IntPredicate usable) {
        final var overTe = follow(head, hops, tail, usable.and(graph::isTe));
        if (!overTe.broken() || graph.isAllTe()) {
            return overTe;
        }
        final var overAll = follow(head, hops, tail, usable);
        return overAll.broken() && graph.areJoinedByTe(head, tail.orElse(head)) ? overTe : overAll;
    }

    /** The route that a list of hops gives over TE links; none if some hop cannot be followed there. */
    public Optional<GraphRoute> teRoute(final int head, final List<? extends RouteHop> hops, final OptionalInt tail) {
        return follow(head, hops, tail, graph::isTe).unbrokenRoute();
    }

    private HopResolver.Result follow(final int head, final List<? extends RouteHop> hops, final OptionalInt tail,
            final IntPredicate usable) {
        return new HopResolver(graph, dijkstra, head, usable).follow(hops, tail);
    }

    /** Where the hops leave a choice, the head end will have obeyed the path's constraints. */
    private HopResolver.Result likelyRoute(final int head, final List<? extends RouteHop> hops, final OptionalInt tail,
            final IntPredicate allowed) {
        final var result = resolveHops(head, hops, tail, edge -> true);
        final var constrained = result.guessed() ? resolveHops(head, hops, tail, allowed) : result;
        return constrained.broken() ? result : constrained;
    }

    /** A transit or tail router may record the whole route, the part after itself or before itself, or nothing. */
    private HopResolver.Result routeThrough(final List<Integer> crossed, final Tunnel tunnel,
            final List<? extends RouteHop> hops, final OptionalInt tail, final IntPredicate allowed) {
        final var source = graph.addresses().node(tunnel.getSource());
        final int head = source.orElseGet(() -> hops.stream().flatMap(hop -> graph.addresses().owner(hop).stream())
            .map(AddressIndex.Owner::node).findFirst().orElse(crossed.get(0)));
        final var own = looseHop(crossed.get(0)).stream().toList();
        final var result = Stream.of(hops, Iterables.concat(own, hops), Iterables.concat(hops, own))
            .map(tried -> likelyRoute(head, ImmutableList.<RouteHop>copyOf(tried), tail, allowed))
            .filter(tried -> tried.unbrokenRoute().filter(route -> route.isLoopFree(graph) && crosses(route, crossed))
                .isPresent())
            .findFirst().orElseGet(() -> likelyRoute(head, nearestFirst(head, crossed, allowed), tail, allowed));
        return new HopResolver.Result(result.route(), result.guessed() || source.isEmpty(), result.broken());
    }

    private List<RouteHop> nearestFirst(final int head, final List<Integer> nodes, final IntPredicate allowed) {
        return nodes.stream()
            .sorted(Comparator.comparingInt(node -> node == head ? 0
                : dijkstra.shortest(head, node, allowed).map(GraphRoute::hops).orElse(Integer.MAX_VALUE)))
            .flatMap(node -> looseHop(node).stream()).toList();
    }

    private boolean crosses(final GraphRoute route, final List<Integer> nodes) {
        return nodes.stream().allMatch(node ->
            route.edges().stream().anyMatch(edge -> graph.source(edge) == node || graph.target(edge) == node));
    }

    private Optional<RouteHop> looseHop(final int node) {
        return ExplicitHop.addressOf(graph, node)
            .map(address -> new HopBuilder().setAddress(address).setLoose(true).build());
    }
}
