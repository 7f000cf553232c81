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
import io.mplste.te.graph.Route;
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

/**
 * The cheapest loop-free path that answers a query.
 *
 * <p>With waypoints this is NP-hard. The legs are first routed without regard to each other. Where two of them meet,
 * one must give way, so both choices are tried, cheapest first: the first walk without a loop is the best path.
 */
public final class PathSearch {
    private record Ban(int leg, int node) {
    }

    private record Candidate(Route walk, Set<Ban> bans) {
    }

    private final TeGraph graph;
    private final SearchBudget budget;
    private final Dijkstra dijkstra;

    /** The instance is for one thread. All its searches draw on the one budget. */
    public PathSearch(final TeGraph graph, final SearchBudget budget) {
        this.graph = graph;
        this.budget = budget;
        dijkstra = new Dijkstra(graph);
    }

    TeGraph graph() {
        return graph;
    }

    public Optional<Route> best(final PathQuery query) throws SearchBudget.ExhaustedException {
        if (query.waypoints().isEmpty()) {
            return walk(query, List.of(query.usable()));
        }
        final var queue = new PriorityQueue<>(Comparator.comparing(Candidate::walk));
        final var tried = new HashSet<Set<Ban>>();
        List<Set<Ban>> choices = List.of(Set.of());
        while (true) {
            for (var bans : choices) {
                if (tried.add(bans)) {
                    walk(query, legFilters(query, bans)).ifPresent(walk -> queue.add(new Candidate(walk, bans)));
                }
            }
            final var cheapest = queue.poll();
            if (cheapest == null) {
                return Optional.empty();
            }
            choices = waysOutOfFirstLoop(query, cheapest.walk).stream()
                .<Set<Ban>>map(ban -> ImmutableSet.<Ban>builder().addAll(cheapest.bans).add(ban).build()).toList();
            if (choices.isEmpty()) {
                return Optional.of(cheapest.walk);
            }
        }
    }

    private List<IntPredicate> legFilters(final PathQuery query, final Set<Ban> bans) {
        final var stops = query.stops();
        return IntStream.range(0, stops.length() - 1).<IntPredicate>mapToObj(leg -> {
            final var closed = new BitSet();
            stops.forEach(closed::set);
            closed.clear(stops.get(leg + 1));
            bans.stream().filter(ban -> ban.leg == leg).forEach(ban -> closed.set(ban.node));
            return edge -> !closed.get(graph.target(edge)) && query.usable().test(edge);
        }).toList();
    }

    private Optional<Route> walk(final PathQuery query, final List<IntPredicate> legs)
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
        final var cheapest = Route.of(graph, edges.build());
        return (cheapest.hops() <= query.maxHops() ? Optional.of(cheapest)
            : HopLimitedSearch.walk(graph, query, legs, budget)).filter(walk -> walk.cost() <= query.maxCost());
    }

    private List<Ban> waysOutOfFirstLoop(final PathQuery query, final Route walk) {
        final var legByNode = new HashMap<Integer, Integer>();
        int leg = 0;
        for (int edge : walk.edges().toArray()) {
            final int node = graph.target(edge);
            final var earlier = legByNode.put(node, leg);
            if (earlier != null) {
                return List.of(new Ban(earlier, node), new Ban(leg, node));
            }
            leg += query.waypoints().contains(node) ? 1 : 0;
        }
        return List.of();
    }
}
