/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import io.mplste.te.graph.AddressIndex;
import io.mplste.te.graph.Drain;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.LspDemand;
import io.mplste.te.tunnel.BandwidthOverlay;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;

/** Places tunnels one after another, each in the bandwidth that those before it left. For one thread and one change. */
public final class TunnelPlacer {
    private static final Comparator<LspDemand> PLACEMENT_ORDER = Comparator.comparingInt(LspDemand::setupPriority)
        .thenComparingLong(demand -> -demand.bandwidth());

    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final TunnelResolver resolver;
    private final Map<TunnelName, TunnelPlacement> placements;
    /** Built on first use: tunnels that are up on their routes need no bandwidth accounting. */
    private @Nullable ReservedBandwidth reservedBandwidth;

    /** {@code placements} holds the current placements of all devices. */
    public TunnelPlacer(final NetworkSnapshot network, final Map<TunnelName, TunnelPlacement> placements) {
        this.network = network;
        this.placements = new LinkedHashMap<>(placements);
        graph = network.graph();
        resolver = new TunnelResolver(network);
    }

    /** Keeps the routes that are feasible and replaces the rest, best setup priority and greatest bandwidth first. */
    public List<TunnelPlacement> place(final Collection<PlacementRequest> requests) {
        final var sorted = new ArrayList<>(requests);
        sorted.sort(Comparator
            .comparing((PlacementRequest request) -> LspDemand.of(request.paths().get(0)), PLACEMENT_ORDER)
            .thenComparing(PlacementRequest::name));
        final var placed = new ArrayList<TunnelPlacement>();
        sorted.forEach(request -> placed.add(remember(decide(request, false))));
        return placed;
    }

    /** Finds the best routes as if the tunnel had none. */
    public TunnelPlacement placeFromScratch(final PlacementRequest request) {
        return remember(decide(request, true));
    }

    /** Where a placed path runs; none if the graph lacks some of its hops. */
    public Optional<GraphRoute> routeOf(final TunnelPlacement placement, final PlacedPath path) {
        return placement.routeOf(path, network, resolver);
    }

    private TunnelPlacement remember(final TunnelPlacement placement) {
        placements.put(placement.tunnel(), placement);
        final var reserved = reservedBandwidth;
        if (reserved != null) {
            reserved.reserve(placement);
        }
        return placement;
    }

    private TunnelPlacement decide(final PlacementRequest request, final boolean fromScratch) {
        final var destination = request.tunnel().getDestination();
        final var head = request.name().headEnd(network);
        final var tail = graph.addresses().node(destination);
        final boolean tedIsUsable = head.isPresent()
            && graph.edgesFrom(head.orElseThrow()).anyMatch(edge -> !graph.isStale(edge));
        final List<RequestedPath> paths;
        try {
            paths = requestedPaths(request, fromScratch);
        } catch (InvalidRequestException e) {
            return unrouted(request, new PlacementProblem(PlacementProblem.Kind.NO_ROUTE, e.getMessage()));
        }
        if (!tedIsUsable) {
            return keepRoutes(request, paths, PlacementProblem.Kind.WAITING,
                "The TED has no current link of " + request.name().device());
        }
        if (tail.isEmpty() || tail.equals(head)) {
            return keepRoutes(request, paths, PlacementProblem.Kind.NO_ROUTE,
                network.ambiguity(AddressIndex.text(destination))
                    .orElse("The TED has no other router with the address " + destination.stringValue()));
        }
        final var selection = select(request, paths);
        final var routes = new TreeMap<String, PlacedPath>();
        Optional<PlacementProblem> problem = Optional.empty();
        for (var path : paths.stream().filter(RequestedPath::isComputed).toList()) {
            final var route = selection.routeOf(path);
            if (route.isEmpty()) {
                final var reason = "Path " + path.name() + ": " + selection.failureOf(path);
                if (selection.unchanged(path).isEmpty()) {
                    return unrouted(request, new PlacementProblem(PlacementProblem.Kind.NO_ROUTE, reason));
                }
                problem = problem.or(() -> Optional.of(new PlacementProblem(PlacementProblem.Kind.DEGRADED, reason)));
            }
            routes.put(path.name(), route.or(() -> selection.unchanged(path)).orElseThrow());
        }
        return new TunnelPlacement(request.name(), destination, routes, problem);
    }

    /** New routes keep off what is drained. A drain alone moves nothing here: a {@link TunnelMover} does that. */
    private RouteSelection select(final PlacementRequest request, final List<RequestedPath> paths) {
        final Supplier<BandwidthOverlay> available = () -> reservedBandwidth().without(request.name());
        if (!graph.drain().equals(Drain.NONE) && paths.stream().filter(RequestedPath::isComputed)
                .allMatch(path -> path.earlier().isPresent())) {
            final var regardless = new RouteSelection(network.drained(Drain.NONE), request, resolver, paths, available);
            if (paths.stream().filter(RequestedPath::isComputed).allMatch(path -> regardless.routeOf(path).stream()
                    .allMatch(route -> route.hops().equals(path.earlier().orElseThrow().hops())))) {
                return regardless;
            }
        }
        return new RouteSelection(network, request, resolver, paths, available);
    }

    /** The tunnel as its head end has it, unless it leads somewhere else there. */
    public static Optional<Tunnel> onRouter(final NetworkSnapshot network, final PlacementRequest request) {
        final var destination = AddressIndex.text(request.tunnel().getDestination());
        return network.device(request.name().device())
            .flatMap(device -> TunnelStateReader.named(device, request.name().name()))
            .filter(tunnel -> Optional.ofNullable(TunnelStateReader.destination(tunnel)).map(AddressIndex::text)
                .filter(destination::equals).isPresent());
    }

    private List<RequestedPath> requestedPaths(final PlacementRequest request, final boolean fromScratch) {
        final var destination = AddressIndex.text(request.tunnel().getDestination());
        final var onRouter = onRouter(network, request);
        final var placed = Optional.ofNullable(placements.get(request.name()))
            .filter(placement -> AddressIndex.text(placement.destination()).equals(destination));
        return request.paths().stream().map(path -> {
            final boolean ignoreEarlier = fromScratch && path.getCompute() != null;
            return RequestedPath.of(path, request.demand(path, network), onRouter.filter(tunnel -> !ignoreEarlier),
                placed.filter(placement -> !ignoreEarlier)
                    .map(placement -> placement.paths().get(path.getName().getValue())));
        }).toList();
    }

    /** Without a usable TED, paths keep their routes as long as their demands have not changed. */
    private TunnelPlacement keepRoutes(final PlacementRequest request, final List<RequestedPath> paths,
            final PlacementProblem.Kind otherwise, final String reason) {
        final var computed = paths.stream().filter(RequestedPath::isComputed).toList();
        if (computed.stream().anyMatch(path -> path.unchanged().isEmpty())) {
            return unrouted(request, new PlacementProblem(otherwise, reason));
        }
        return new TunnelPlacement(request.name(), request.tunnel().getDestination(),
            computed.stream().collect(Collectors.toMap(RequestedPath::name, path -> path.unchanged().orElseThrow())),
            computed.stream().allMatch(RequestedPath::signalled) ? Optional.empty()
                : Optional.of(new PlacementProblem(PlacementProblem.Kind.DEGRADED, reason)));
    }

    private TunnelPlacement unrouted(final PlacementRequest request, final PlacementProblem problem) {
        final var before = placements.get(request.name());
        return before == null
            ? new TunnelPlacement(request.name(), request.tunnel().getDestination(), Map.of(), Optional.of(problem))
            : new TunnelPlacement(request.name(), before.destination(), before.paths(), Optional.of(problem));
    }

    private ReservedBandwidth reservedBandwidth() {
        var reserved = reservedBandwidth;
        if (reserved == null) {
            reserved = new ReservedBandwidth(network, resolver, SignalledPaths.of(resolver),
                placements.values());
            reservedBandwidth = reserved;
        }
        return reserved;
    }
}
