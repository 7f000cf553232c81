/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.EdgeWeights;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;

/**
 * The cheapest loop-free path that answers a query.
 *
 * <p>With waypoints this is NP-hard. The legs are first routed without regard to each other. Where two of them meet,
 * one must give way, so both choices are tried, cheapest first: the first walk without a loop is the best path.
 */
public final class PathSearch {
    private record Exclusion(int leg, int node) {
    }

    private record Candidate(GraphRoute walk, Set<Exclusion> exclusions) {
    }

    private final TeGraph graph;
    private final EdgeWeights weights;
    private final SearchBudget budget;
    private final BidirectionalDijkstra dijkstra;

    /** Searches by TE metric. */
    public PathSearch(final TeGraph graph, final SearchBudget budget) {
        this(graph.weights(PathMetric.Te), budget);
    }

    /** The instance is for one thread. All its searches share the budget. */
    public PathSearch(final EdgeWeights weights, final SearchBudget budget) {
        this.weights = weights;
        this.budget = budget;
        graph = weights.graph();
        dijkstra = new BidirectionalDijkstra(weights);
    }

    /** A search by these weights that shares this one's budget. */
    PathSearch by(final EdgeWeights other) {
        return other.equals(weights) ? this : new PathSearch(other, budget);
    }

    EdgeWeights weights() {
        return weights;
    }

    TeGraph graph() {
        return graph;
    }

    public Optional<GraphRoute> best(final PathQuery query) throws SearchBudget.ExhaustedException {
        if (query.waypoints().isEmpty()) {
            return walk(query, List.of(query.usable()));
        }
        final var queue = new PriorityQueue<>(Comparator.comparing(Candidate::walk));
        final var tried = new HashSet<Set<Exclusion>>();
        List<Set<Exclusion>> choices = List.of(Set.of());
        while (true) {
            for (var exclusions : choices) {
                if (tried.add(exclusions)) {
                    walk(query, legFilters(query, exclusions))
                        .ifPresent(walk -> queue.add(new Candidate(walk, exclusions)));
                }
            }
            final var cheapest = queue.poll();
            if (cheapest == null) {
                return Optional.empty();
            }
            choices = exclusionsForFirstLoop(query, cheapest.walk).stream()
                .<Set<Exclusion>>map(exclusion -> ImmutableSet.<Exclusion>builder().addAll(cheapest.exclusions)
                    .add(exclusion).build()).toList();
            if (choices.isEmpty()) {
                return Optional.of(cheapest.walk);
            }
        }
    }

    /** As {@link #best}, but none too if the budget runs out. */
    public Optional<GraphRoute> bestWithinBudget(final PathQuery query) {
        try {
            return best(query);
        } catch (SearchBudget.ExhaustedException e) {
            return Optional.empty();
        }
    }

    private List<IntPredicate> legFilters(final PathQuery query, final Set<Exclusion> exclusions) {
        final var stops = query.stops();
        return IntStream.range(0, stops.length() - 1).<IntPredicate>mapToObj(leg -> {
            final var closed = new BitSet();
            stops.forEach(closed::set);
            closed.clear(stops.get(leg + 1));
            exclusions.stream().filter(exclusion -> exclusion.leg == leg)
                .forEach(exclusion -> closed.set(exclusion.node));
            return edge -> !closed.get(graph.target(edge)) && query.usable().test(edge);
        }).toList();
    }

    private Optional<GraphRoute> walk(final PathQuery query, final List<IntPredicate> legs)
            throws SearchBudget.ExhaustedException {
        budget.step();
        final var stops = query.stops();
        final var edges = ImmutableIntArray.builder();
        for (int leg = 0; leg < legs.size(); leg++) {
            final var part = dijkstra.shortest(stops.get(leg), stops.get(leg + 1), legs.get(leg));
            if (part.isEmpty()) {
                return part;
            }
            edges.addAll(part.orElseThrow().edges());
        }
        final var cheapest = GraphRoute.of(weights, edges.build());
        if (query.limits().allow(graph, cheapest)) {
            return Optional.of(cheapest);
        }
        return cheapest.cost() > query.limits().cost() ? Optional.empty()
            : LimitedWalkSearch.walk(weights, query, legs, budget);
    }

    private List<Exclusion> exclusionsForFirstLoop(final PathQuery query, final GraphRoute walk) {
        final var legByNode = new HashMap<Integer, Integer>();
        int leg = 0;
        for (int edge : walk.edges().toArray()) {
            final int node = graph.target(edge);
            final var earlier = legByNode.put(node, leg);
            if (earlier != null) {
                return List.of(new Exclusion(earlier, node), new Exclusion(leg, node));
            }
            leg += query.waypoints().contains(node) ? 1 : 0;
        }
        return List.of();
    }
}
