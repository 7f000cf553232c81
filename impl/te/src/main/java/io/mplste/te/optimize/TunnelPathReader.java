/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import com.google.common.math.LongMath;
import io.mplste.te.flow.FlowDiversity;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.LspDemand;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.path.SharedRiskIndex;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.placement.TunnelPlacer;
import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.RouteOption;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RouteConstraints;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInput.Movable;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;

/** Finds the paths of tunnels that the optimiser may move or place. All others stay, and count as fixed load. */
final class TunnelPathReader {
    /** Routers store bandwidth in kbit/s. */
    private static final long KILOBIT = 1000;
    private static final String UNKNOWN_ROUTE = "Tunnels stay as they are if their whole route is not known";

    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final TunnelResolver resolver;
    private final FlowFactory flows;
    private final LinkLoadModel loads;
    private final OptimizeWarnings warnings;
    private final boolean advises;
    private final TunnelPlacer placer;
    private final List<PlannedPath> paths = new ArrayList<>();
    private final List<FlowDiversity> diversities = new ArrayList<>();

    TunnelPathReader(final NetworkSnapshot network, final Collection<PlacementRequest> requests, final Movable movable,
            final FlowFactory flows, final LinkLoadModel loads, final OptimizeWarnings warnings) {
        this.network = network;
        this.flows = flows;
        this.loads = loads;
        this.warnings = warnings;
        graph = network.graph();
        resolver = new TunnelResolver(network);
        placer = new TunnelPlacer(network, Map.of());
        advises = movable == Movable.All;
        if (movable == Movable.None) {
            return;
        }
        final var routed = new TreeMap<TunnelName, PlacementRequest>();
        requests.forEach(request -> routed.putIfAbsent(request.name().in(network), request));
        final var names = new TreeSet<>(routed.keySet());
        if (advises) {
            network.devices().forEach(device -> TunnelStateReader.startingAt(device).filter(TunnelStateReader::isUp)
                .forEach(tunnel -> names.add(new TunnelName(device.getName(), tunnel.getName()))));
        }
        names.forEach(name -> read(name, Optional.ofNullable(routed.get(name))));
    }

    /** By device and tunnel. */
    List<PlannedPath> paths() {
        return paths;
    }

    List<FlowDiversity> diversities() {
        return diversities;
    }

    private void read(final TunnelName onRouter, final Optional<PlacementRequest> request) {
        final var name = request.map(PlacementRequest::name).orElse(onRouter);
        final var device = network.device(name.device()).filter(read -> !OptionalLeaves.isTrue(read.getStale()));
        if (device.isEmpty()) {
            warnings.add("Tunnels stay as they are if their head end does not answer", name);
            return;
        }
        final var state = TunnelStateReader.named(device.orElseThrow(), name.name());
        try {
            if (state.isPresent()) {
                readExisting(name, device.orElseThrow(), state.orElseThrow(), request);
            } else {
                readUnwritten(request.orElseThrow());
            }
        } catch (InvalidRequestException e) {
            warnings.add("Tunnels stay as they are if their intent names what the network lacks", name);
        }
    }

    /** A tunnel that found no room is placed with all its paths, or not at all. */
    private void readUnwritten(final PlacementRequest request) {
        if (placer.place(List.of(request)).get(0).problem().isEmpty()) {
            warnings.add("Tunnels that have a route with room, but are not on their router, count for nothing",
                request.name());
            return;
        }
        final var head = request.name().headEnd(network);
        final var tail = graph.addresses().node(request.tunnel().getDestination());
        if (head.isEmpty() || tail.isEmpty() || head.equals(tail)
                || request.paths().stream().anyMatch(path -> path.getCompute() == null)) {
            warnings.add("Tunnels that are not on their router yet are left out, unless the TED has both their ends"
                + " and the controller routes all their paths", request.name());
            return;
        }
        add(request.paths().stream().map(path -> {
            final var requirements = request.requirements(path, network, head.orElseThrow(), tail.orElseThrow());
            return unplaced(request.name(), path.getName().getValue(), path.getType(), requirements,
                path.getCompute());
        }).toList(), Optional.of(request));
    }

    private void readExisting(final TunnelName name, final Device device, final Tunnel tunnel,
            final Optional<PlacementRequest> request) {
        final var head = network.nodeOf(device);
        final var tail = graph.addresses().node(TunnelStateReader.destination(tunnel));
        if (tunnel.getKind() != null || tunnel.getAdminStatus() == AdminStatus.Down) {
            return;
        }
        if (head.isEmpty() || tail.isEmpty() || head.equals(tail) || tunnel.nonnullPath().isEmpty()) {
            warnings.add(UNKNOWN_ROUTE, name);
            return;
        }
        if (request.filter(asked -> !isWritten(asked, tunnel, tail)).isPresent()) {
            warnings.add("Tunnels stay as they are while their router does not hold their intent", name);
            return;
        }
        final var located = new ArrayList<PlannedPath>();
        for (var path : TunnelStateReader.paths(tunnel)) {
            final var intent = request.flatMap(asked -> asked.paths().stream()
                .filter(wanted -> wanted.getCompute() != null && wanted.getName().getValue().equals(path.getName()))
                .findFirst());
            final var route = resolver.resolve(device, tunnel, path).filter(ResolvedPath::exact)
                .map(ResolvedPath::route);
            final boolean signalled = TunnelStateReader.isUp(tunnel) && TunnelStateReader.isSignalled(path);
            if (signalled && route.isEmpty()) {
                // Its other paths stay too, since nothing tells what they are diverse from
                warnings.add(UNKNOWN_ROUTE, name);
                return;
            }
            if (intent.isPresent()) {
                final var wanted = intent.orElseThrow();
                final var requirements = request.orElseThrow().requirements(wanted, network, head.orElseThrow(),
                    tail.orElseThrow());
                located.add(routed(name, tunnel, path, requirements, wanted.getCompute(), route, signalled));
            } else if (route.isPresent()) {
                located.add(unrouted(name, tunnel, path, route.orElseThrow(), signalled));
            }
        }
        if (located.stream().anyMatch(path -> path.kind() != PlannedPath.Kind.FIXED)) {
            add(located, request);
        }
    }

    private boolean isWritten(final PlacementRequest request, final Tunnel tunnel, final OptionalInt tail) {
        return tail.equals(graph.addresses().node(request.tunnel().getDestination()))
            && request.paths().stream().allMatch(wanted -> tunnel.nonnullPath().values().stream().anyMatch(path ->
                wanted.getName().getValue().equals(path.getName())
                    && Math.abs(LspDemand.of(path).bandwidth() - LspDemand.of(wanted).bandwidth()) < KILOBIT));
    }

    private PlannedPath routed(final TunnelName name, final Tunnel tunnel, final Path path,
            final PathRequirements requirements, final RouteConstraints constraints, final Optional<GraphRoute> route,
            final boolean signalled) {
        final var pathName = TunnelStateReader.name(path);
        var kind = PlannedPath.Kind.ROUTED;
        if (!signalled && (path.getType() != PathType.Secondary || route.isEmpty())) {
            if (route.filter(hops -> hops.usesOnly(requirements.filter(graph))).isEmpty()) {
                return unplaced(name, pathName, path.getType(), requirements, constraints);
            }
            warnings.add("Paths that are down although their route has room stay as they are, and count for nothing",
                name);
            kind = PlannedPath.Kind.FIXED;
        }
        return onRoute(kind, name, tunnel, path, requirements, flows.usableEdges(requirements, constraints),
            route.orElseThrow(), signalled);
    }

    private PlannedPath unrouted(final TunnelName name, final Tunnel tunnel, final Path path, final GraphRoute route,
            final boolean signalled) {
        final var requirements = PathRequirements.ofPlacement(network, graph.source(route.edges().get(0)),
            route.tail(graph), LspDemand.of(path), FlowFactory.NO_CONSTRAINTS);
        final var usable = RouteOption.inUse(path)
            .restrict(graph, flows.usableEdges(requirements, FlowFactory.NO_CONSTRAINTS));
        return onRoute(advises && signalled ? PlannedPath.Kind.ADVICE : PlannedPath.Kind.FIXED, name, tunnel, path,
            requirements, usable, route, signalled);
    }

    private PlannedPath onRoute(final PlannedPath.Kind kind, final TunnelName name, final Tunnel tunnel,
            final Path path, final PathRequirements requirements, final IntPredicate usable, final GraphRoute route,
            final boolean signalled) {
        final long reservation = signalled ? LspDemand.of(path).bandwidth() : 0;
        final boolean active = signalled && TunnelStateReader.activePath(tunnel).filter(path::equals).isPresent();
        return new PlannedPath(kind, PlannedPath.nameOf(name, TunnelStateReader.name(path)), requirements,
            flows.flow(requirements, kind == PlannedPath.Kind.FIXED ? FlowFactory.NO_EDGE : usable,
                loads.loadOf(name, tunnel, reservation, active), reservation, Optional.of(route)), signalled);
    }

    private PlannedPath unplaced(final TunnelName name, final String path, final @Nullable PathType type,
            final PathRequirements requirements, final RouteConstraints constraints) {
        final long reservation = type == PathType.Secondary ? 0
            : LongMath.divide(requirements.demand().bandwidth(), KILOBIT, RoundingMode.UP) * KILOBIT;
        return new PlannedPath(PlannedPath.Kind.ROUTED, PlannedPath.nameOf(name, path), requirements,
            flows.flow(requirements, flows.usableEdges(requirements, constraints),
                loads.expectedLoad(reservation, TunnelStateReader.isPrimary(type)), reservation, Optional.empty()),
            false);
    }

    /** Adds the paths of one tunnel, of which the first is the primary. */
    private void add(final List<PlannedPath> ofTunnel, final Optional<PlacementRequest> request) {
        final int first = paths.size();
        paths.addAll(ofTunnel);
        for (int other = first + 1; other < paths.size(); other++) {
            for (var kind : diversity(paths.get(first), paths.get(other), request)) {
                diversities.add(new FlowDiversity(first, other, kind));
            }
        }
    }

    /** What intent asks for. Where an operator chose a route, the two stay as diverse as they are. */
    private List<Diversity> diversity(final PlannedPath primary, final PlannedPath other,
            final Optional<PlacementRequest> request) {
        final var asked = request.stream().flatMap(routed -> routed.paths().stream())
            .filter(path -> path.getName().getValue().equals(other.name().getPath()))
            .flatMap(path -> PlacementRequest.diversity(path).stream()).toList();
        final var one = primary.flow().current();
        final var two = other.flow().current();
        if (!asked.isEmpty() || one.isEmpty() || two.isEmpty()
                || primary.kind() == PlannedPath.Kind.ROUTED && other.kind() == PlannedPath.Kind.ROUTED) {
            return asked;
        }
        final var held = Arrays.stream(Diversity.values()).filter(kind ->
            new SharedRiskIndex(graph, kind, primary.flow().query()).sharedBy(one.orElseThrow(), two.orElseThrow())
                .isEmpty()).toList();
        // Each of the other kinds includes that of links
        return held.size() > 1 ? held.stream().filter(kind -> kind != Diversity.Link).toList() : held;
    }
}
