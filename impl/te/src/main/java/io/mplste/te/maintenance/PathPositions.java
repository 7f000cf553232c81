/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.placement.PlacedPath;
import io.mplste.te.placement.SignalledPaths;
import io.mplste.te.placement.TunnelMover;
import io.mplste.te.placement.TunnelPlacement;
import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.TunnelName;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where every path will run once the moves that are under way are done. */
final class PathPositions {
    final ObservedNetwork network;
    final Map<TunnelPathName, Detour> detours;

    /** For a preview: the hops of the paths that are taken to have moved already. */
    private final Map<TunnelPathName, List<ExplicitHop>> assumed;

    PathPositions(final ObservedNetwork network, final Map<TunnelPathName, Detour> detours) {
        this(network, detours, Map.of());
    }

    private PathPositions(final ObservedNetwork network, final Map<TunnelPathName, Detour> detours,
            final Map<TunnelPathName, List<ExplicitHop>> assumed) {
        this.network = network;
        this.detours = new TreeMap<>(detours);
        this.assumed = new HashMap<>(assumed);
    }

    /** A copy in which the moves are done. */
    PathPositions afterMoves() {
        final var after = new PathPositions(network, detours, assumed);
        detours.forEach((name, detour) -> {
            if (detour.move().isPresent()) {
                after.assumed.put(name, detour.hops());
                after.detours.put(name, detour.at(detour.hops()));
            }
        });
        return after;
    }

    boolean isMoving(final TunnelName tunnel) {
        return network.pathsOf(tunnel).stream().map(path -> detours.get(path.name()))
            .anyMatch(detour -> detour != null && detour.move().isPresent());
    }

    List<ExplicitHop> hops(final ObservedPath path) {
        final var detour = detours.get(path.name());
        return detour != null ? detour.hops() : assumed.getOrDefault(path.name(), path.hops());
    }

    Optional<GraphRoute> route(final ObservedPath path) {
        return path.request().isEmpty() || !detours.containsKey(path.name()) && !assumed.containsKey(path.name())
            ? path.route() : network.route(path.request().orElseThrow(), hops(path));
    }

    /** The paths that will cross one of these edges, by name. */
    List<ObservedPath> crossing(final IntStream edges) {
        final var set = edges.boxed().collect(Collectors.toSet());
        return Stream.of(set.stream().flatMap(edge -> network.crossing(edge).stream()), detours.keySet().stream(),
                assumed.keySet().stream()).flatMap(names -> names).distinct().map(network.paths::get)
            .filter(path -> path != null
                && route(path).filter(route -> route.edges().stream().anyMatch(set::contains)).isPresent())
            .sorted(Comparator.comparing(ObservedPath::name)).toList();
    }

    Map<String, List<ExplicitHop>> assumedHops(final TunnelName tunnel) {
        return network.pathsOf(tunnel).stream().map(ObservedPath::name).filter(assumed::containsKey)
            .collect(Collectors.toMap(TunnelPathName::path, assumed::get));
    }

    /** A mover that knows what room these positions take. */
    TunnelMover newMover(final NetworkSnapshot drained) {
        final var signalled = new HashMap<TunnelName, List<ResolvedPath>>();
        assumed.forEach((name, hops) -> network.route(network.requests.get(name.tunnel()), hops).ifPresent(route -> {
            final var tunnel = name.tunnel().in(drained);
            signalled.put(tunnel, signalled.getOrDefault(tunnel,
                    network.signalled.reported().getOrDefault(tunnel, List.of())).stream()
                .map(path -> path.name().equals(name.path()) ? new ResolvedPath(name.path(), path.demand(), route, true)
                    : path).toList());
        }));
        return new TunnelMover(drained, new SignalledPaths(network.signalled.reported(), signalled),
            Stream.concat(network.unsignalled.stream(),
                    detours.keySet().stream().map(TunnelPathName::tunnel).filter(this::isMoving))
                .distinct().sorted().map(this::placement).toList());
    }

    private TunnelPlacement placement(final TunnelName tunnel) {
        return new TunnelPlacement(tunnel, network.requests.get(tunnel).tunnel().getDestination(),
            network.pathsOf(tunnel).stream().filter(path -> path.request().isPresent()).collect(Collectors.toMap(
                path -> path.name().path(), path -> new PlacedPath(path.demand(), path.reserves(), hops(path)))),
            Optional.empty());
    }
}
