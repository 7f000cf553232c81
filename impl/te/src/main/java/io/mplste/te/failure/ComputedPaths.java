/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.AvailableBandwidth;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.path.BidirectionalDijkstra;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.placement.PlacementRequest;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;

/** The paths of one tunnel whose routes the controller computes, with what each asks of a new route. Immutable. */
final class ComputedPaths {
    static final ComputedPaths NONE = new ComputedPaths("", Map.of());

    private record Asked(PathRequirements requirements, Optional<Diversity> diversity) {
    }

    private final String primary;
    /** By name, in the order of the request. */
    private final Map<String, Asked> paths;

    private ComputedPaths(final String primary, final Map<String, Asked> paths) {
        this.primary = primary;
        this.paths = paths;
    }

    /** A path that the controller could not route anew, as for an unknown waypoint, is left to its hops. */
    static ComputedPaths of(final PlacementRequest request, final NetworkSnapshot network) {
        final var head = request.name().headEnd(network);
        final var tail = network.graph().addresses().node(request.tunnel().getDestination());
        if (head.isEmpty() || tail.isEmpty() || head.equals(tail)) {
            return NONE;
        }
        final var all = request.paths();
        final var paths = new LinkedHashMap<String, Asked>();
        for (var path : all) {
            requirements(request, path, network, head.orElseThrow(), tail.orElseThrow()).ifPresent(found ->
                paths.put(path.getName().getValue(), new Asked(found, PlacementRequest.diversity(path))));
        }
        return new ComputedPaths(all.get(0).getName().getValue(), paths);
    }

    private static Optional<PathRequirements> requirements(final PlacementRequest request, final Path path,
            final NetworkSnapshot network, final int head, final int tail) {
        try {
            return path.getCompute() == null ? Optional.empty()
                : Optional.of(request.requirements(path, network, head, tail));
        } catch (InvalidRequestException e) {
            return Optional.empty();
        }
    }

    boolean contains(final String path) {
        return paths.containsKey(path);
    }

    /**
     * The route that the controller would give a path: the one that it has if that still fits, or else the cheapest.
     *
     * @param written where its hops lead
     * @param routes where the tunnel's paths run by now, by name
     * @param dijkstra the caller's working memory, which a sweep cannot afford to allocate for each search
     */
    Optional<GraphRoute> route(final String path, final Optional<GraphRoute> written, final BitSet failed,
            final AvailableBandwidth capacity, final Function<String, Optional<GraphRoute>> routes,
            final BidirectionalDijkstra dijkstra) {
        final var asked = paths.get(path).requirements;
        final var filter = asked.filter(capacity);
        final IntPredicate usable = edge -> !failed.get(edge) && filter.test(edge);
        final var atRisk = atRisk(path, routes);
        final var diverse = route(asked, written,
            atRisk.isEmpty() ? usable : edge -> !atRisk.get(edge) && usable.test(edge), dijkstra);
        // A primary gives up diversity sooner than stay down
        return diverse.isEmpty() && path.equals(primary) && !atRisk.isEmpty()
            ? route(asked, written, usable, dijkstra) : diverse;
    }

    private static Optional<GraphRoute> route(final PathRequirements asked, final Optional<GraphRoute> written,
            final IntPredicate usable, final BidirectionalDijkstra dijkstra) {
        if (written.filter(route -> asked.admits(route, usable)).isPresent()) {
            return written;
        } else if (asked.isPlain()) {
            return dijkstra.shortest(asked.head(), asked.tail(), usable);
        }
        // The controller has the same budget, and would give up too
        return asked.search().bestWithinBudget(asked.query(usable));
    }

    /** The edges that would keep a path from being diverse from the primary, or the primary from its first partner. */
    private BitSet atRisk(final String path, final Function<String, Optional<GraphRoute>> routes) {
        final boolean isPrimary = path.equals(primary);
        final var waypoints = contains(primary) ? paths.get(primary).requirements.waypoints() : ImmutableIntArray.of();
        for (var entry : paths.entrySet()) {
            final var other = entry.getValue();
            if (other.diversity.isPresent() && (isPrimary || entry.getKey().equals(path))) {
                final var route = routes.apply(isPrimary ? entry.getKey() : primary);
                if (route.isPresent()) {
                    return other.requirements.risks(other.diversity.orElseThrow(), waypoints)
                        .edgesAtRiskWith(route.orElseThrow());
                }
            }
        }
        return new BitSet();
    }
}
