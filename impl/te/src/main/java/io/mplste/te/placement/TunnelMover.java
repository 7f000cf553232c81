/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.mplste.te.graph.Drain;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Moves tunnels that are in service, one after another. A move takes only room that is free while all the others still
 * hold their old routes, so that the moves can be made in any order, and none preempts. For one thread and one change.
 */
public final class TunnelMover {
    /** By name, the new hops of the paths that move, and why others that should move cannot. */
    public record Evacuation(Map<String, List<ExplicitHop>> moves, Map<String, String> failures) {
    }

    private final NetworkSnapshot network;
    private final NetworkSnapshot undrained;
    private final TunnelResolver resolver;
    private final ReservedBandwidth reserved;

    /** {@code placements} has the routes that hold bandwidth though they may not be signalled. */
    public TunnelMover(final NetworkSnapshot network, final SignalledPaths signalled,
            final Collection<TunnelPlacement> placements) {
        this.network = network;
        undrained = network.drained(Drain.NONE);
        resolver = new TunnelResolver(network);
        reserved = new ReservedBandwidth(network, resolver, signalled, placements);
    }

    /**
     * Moves a tunnel's paths off what is drained.
     *
     * @param assumed the hops that paths are taken to have in place of those on the router
     * @param unfit the paths that a bundle no longer has room for
     */
    public Evacuation moveOff(final PlacementRequest request, final Map<String, List<ExplicitHop>> assumed,
            final Set<String> unfit) {
        final var paths = paths(request, assumed, unfit);
        final var moves = new TreeMap<String, List<ExplicitHop>>();
        final var failures = new TreeMap<String, String>();
        if (paths.isEmpty()) {
            return new Evacuation(moves, failures);
        }
        final var selection = select(network, request, paths);
        final var placed = new TreeMap<String, PlacedPath>();
        for (var path : computed(paths)) {
            final var route = selection.routeOf(path);
            if (route.isEmpty() && !mayFail(request, path)) {
                // A path that is clear of the work protects the tunnel better than two that share a risk
                return new Evacuation(Map.of(), Maps.toMap(Lists.transform(paths, RequestedPath::name),
                    name -> "No other route with room keeps it diverse from path " + path.name()));
            } else if (route.isEmpty()) {
                failures.put(path.name(), selection.failureOf(path));
            } else if (path.earlier().isPresent() && !stays(path, route)) {
                moves.put(path.name(), route.orElseThrow().hops());
            }
            route.or(path::earlier).ifPresent(found -> placed.put(path.name(), found));
        }
        reserve(request, placed);
        return new Evacuation(moves, failures);
    }

    /** Gives some paths exactly these hops, if that is feasible without moving the tunnel's other paths. */
    public Optional<TunnelPlacement> moveTo(final PlacementRequest request,
            final Map<String, List<ExplicitHop>> assumed, final Map<String, List<ExplicitHop>> wanted) {
        final var hops = new HashMap<>(assumed);
        hops.putAll(wanted);
        final var paths = paths(request, hops, wanted.keySet());
        // A path that is stranded stays where nothing is drained, or else for want of another route
        return paths.isEmpty() ? Optional.empty() : keep(undrained, request, paths, wanted.keySet())
            .or(() -> keep(network, request, paths, wanted.keySet()));
    }

    /** By name, the hops that the head end has for the tunnel's computed paths. */
    public Map<String, List<ExplicitHop>> writtenHops(final PlacementRequest request) {
        return computed(paths(request, Map.of(), Set.of())).stream().filter(path -> path.earlier().isPresent())
            .collect(Collectors.toMap(RequestedPath::name, path -> path.earlier().orElseThrow().hops()));
    }

    /**
     * What to write next on the way to a placement. Only one of the paths that are up changes at a time, and only once
     * those that have moved are up, so that a primary and its standby are never at risk together.
     */
    public TunnelPlacement nextStep(final PlacementRequest request, final TunnelPlacement target,
            final Set<String> moving) {
        final var paths = computed(paths(request, Map.of(), Set.of()));
        final var left = paths.stream().filter(path -> path.signalled()
            && !stays(path, Optional.ofNullable(target.paths().get(path.name())))).toList();
        final boolean waits = paths.stream().anyMatch(path -> moving.contains(path.name()) && path.reserves()
            && !path.signalled() && stays(path, Optional.ofNullable(target.paths().get(path.name()))));
        // Of equals the standby goes first, as it carries no traffic
        final var next = Lists.reverse(left).stream().filter(path -> !waits)
            .min(Comparator.comparingLong(path -> overlap(target, path, paths)));
        final var step = new TreeMap<>(target.paths());
        left.stream().filter(path -> next.filter(path::equals).isEmpty())
            .forEach(path -> step.put(path.name(), path.along(path.earlier().orElseThrow().hops())));
        return new TunnelPlacement(target.tunnel(), target.destination(), step, target.problem());
    }

    /** How much a path's new route shares with the present routes of the others. */
    private long overlap(final TunnelPlacement target, final RequestedPath path, final List<RequestedPath> paths) {
        final var edges = target.routeOf(target.paths().get(path.name()), network, resolver).stream()
            .flatMapToInt(route -> route.edges().stream()).boxed().collect(Collectors.toSet());
        final var nodes = edges.stream().map(network.graph()::target).collect(Collectors.toSet());
        return paths.stream().filter(other -> !other.equals(path)).flatMap(other -> other.earlier().stream())
            .flatMap(earlier -> target.routeOf(earlier, network, resolver).stream())
            .flatMapToInt(route -> route.edges().stream())
            .mapToLong(edge -> edges.contains(edge) ? 2 : nodes.contains(network.graph().target(edge)) ? 1 : 0).sum();
    }

    private Optional<TunnelPlacement> keep(final NetworkSnapshot within, final PlacementRequest request,
            final List<RequestedPath> paths, final Set<String> moving) {
        final var selection = select(within, request, paths);
        final var placed = new TreeMap<String, PlacedPath>();
        for (var path : computed(paths)) {
            final var route = selection.routeOf(path).or(() ->
                selection.unchanged(path).filter(any -> !moving.contains(path.name()) && mayFail(request, path)));
            if (!stays(path, route)) {
                return Optional.empty();
            }
            placed.put(path.name(), route.orElseThrow());
        }
        return Optional.of(reserve(request, placed));
    }

    /** Whether a path may be left without a feasible route, since it would be of no use anyway. */
    private boolean mayFail(final PlacementRequest request, final RequestedPath path) {
        final var graph = network.graph();
        return !path.signalled() || resolver.teRoute(request.name().headEnd(network).orElseThrow(),
                path.earlier().orElseThrow().intentHops(), graph.addresses().node(request.tunnel().getDestination()))
            .filter(route -> !graph.drain().blocks(graph, route)).isEmpty();
    }

    private RouteSelection select(final NetworkSnapshot within, final PlacementRequest request,
            final List<RequestedPath> paths) {
        return new RouteSelection(within, request, resolver, paths,
            () -> reserved.without(request.name()).withoutPreemption());
    }

    private TunnelPlacement reserve(final PlacementRequest request, final Map<String, PlacedPath> paths) {
        final var placement = new TunnelPlacement(request.name(), request.tunnel().getDestination(), paths,
            Optional.empty());
        reserved.reserve(placement);
        return placement;
    }

    /** None if the tunnel cannot be routed at all. The paths that need room count as not signalled. */
    private List<RequestedPath> paths(final PlacementRequest request, final Map<String, List<ExplicitHop>> hops,
            final Set<String> needRoom) {
        final var head = request.name().headEnd(network);
        final var tail = network.graph().addresses().node(request.tunnel().getDestination());
        if (head.isEmpty() || tail.isEmpty() || head.equals(tail)) {
            return List.of();
        }
        final var onRouter = TunnelPlacer.onRouter(network, request);
        try {
            return request.paths().stream().map(intent -> {
                final var path = RequestedPath.of(intent, request.demand(intent, network), onRouter, Optional.empty());
                return new RequestedPath(intent, path.demand(),
                    Optional.ofNullable(hops.get(path.name())).map(path::along).or(path::earlier),
                    path.signalled() && !needRoom.contains(path.name()), path.reportedHops());
            }).toList();
        } catch (InvalidRequestException e) {
            return List.of();
        }
    }

    private static List<RequestedPath> computed(final List<RequestedPath> paths) {
        return paths.stream().filter(RequestedPath::isComputed).toList();
    }

    private static boolean stays(final RequestedPath path, final Optional<PlacedPath> route) {
        return route.isPresent() && path.earlier()
            .filter(earlier -> ExplicitHop.areSame(earlier.hops(), route.orElseThrow().hops())).isPresent();
    }
}
