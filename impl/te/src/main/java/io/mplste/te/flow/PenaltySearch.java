/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.Ints;
import io.mplste.te.graph.SearchFrontier;
import io.mplste.te.graph.TeGraph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/** Finds the route with the least penalty, and of those the cheapest, by Dijkstra's search from both ends. */
final class PenaltySearch {
    /** The length that stands for the limit. Penalties take the upper bits of a length, and weights the lower. */
    private static final long LIMIT = 1L << 60;
    private static final int WEIGHT_BITS = 44;
    private static final int MAX_TRIES = 4;

    private final FlowTable table;
    private final TeGraph graph;
    private final WorkBudget budget;
    private final RouteFinder finder;
    private final SearchFrontier forward;
    private final SearchFrontier backward;
    private long bestLength;
    private int meeting;

    PenaltySearch(final FlowTable table, final WorkBudget budget) {
        this.table = table;
        this.budget = budget;
        graph = table.graph;
        finder = new RouteFinder(table, budget);
        forward = new SearchFrontier(graph.nodeCount());
        backward = new SearchFrontier(graph.nodeCount());
    }

    /** A route with a penalty below the limit, or {@link FlowTable#NO_ROUTE}. The penalty stands for the predicate. */
    int[] leastPenalty(final int flow, final IntToDoubleFunction penalty, final double limit) {
        final var route = unconstrained(flow, penalty, limit);
        return route.length == 0 || table.isPlain(flow) || table.admits(flow, route) ? route
            : constrained(flow, penalty, limit);
    }

    /** The search with waypoints and limits knows no penalties, so each try closes the worst edge of the last. */
    private int[] constrained(final int flow, final IntToDoubleFunction penalty, final double limit) {
        var best = FlowTable.NO_ROUTE;
        double least = limit;
        double closedFrom = limit;
        for (int tries = 0; tries < MAX_TRIES && closedFrom > 0 && !budget.isSpent(); tries++) {
            final double below = closedFrom;
            final var route = finder.cheapest(flow, edge -> penalty.applyAsDouble(edge) < below);
            final var penalties = Arrays.stream(route).mapToDouble(penalty).summaryStatistics();
            if (route.length > 0 && penalties.getSum() < least) {
                best = route;
                least = penalties.getSum();
            }
            closedFrom = penalties.getMax();
        }
        return best;
    }

    private int[] unconstrained(final int flow, final IntToDoubleFunction penalty, final double limit) {
        final var weights = table.weights(flow);
        final double scale = (LIMIT >> WEIGHT_BITS) / limit;
        final IntToLongFunction length = edge -> {
            final double value = penalty.applyAsDouble(edge);
            return value >= limit ? LIMIT : ((long) Math.ceil(value * scale) << WEIGHT_BITS) + weights.of(edge);
        };
        forward.restart(table.query(flow).source());
        backward.restart(table.query(flow).destination());
        bestLength = LIMIT;
        while (forward.size() > 0 && backward.size() > 0 && forward.nearest() + backward.nearest() < bestLength) {
            advance(forward.size() <= backward.size(), length);
        }
        return bestLength == LIMIT ? FlowTable.NO_ROUTE : joinHalves();
    }

    private void advance(final boolean isForward, final IntToLongFunction length) {
        final var near = isForward ? forward : backward;
        final var far = isForward ? backward : forward;
        final int node = near.settle();
        if (node == SearchFrontier.NONE) {
            return;
        }
        final long start = near.distance(node);
        final int end = graph.firstEdge(node + 1);
        budget.spend(4 + end - graph.firstEdge(node));
        for (int leaving = graph.firstEdge(node); leaving < end; leaving++) {
            final int next = graph.target(leaving);
            if (near.distance(next) <= start) {
                continue;
            }
            final int edge = isForward ? leaving : graph.reverse(leaving);
            final long distance = start + length.applyAsLong(edge);
            if (distance < near.distance(next) && distance < bestLength) {
                near.improve(next, distance, edge);
                if (far.distance(next) < bestLength - distance) {
                    bestLength = distance + far.distance(next);
                    meeting = next;
                }
            }
        }
    }

    private int[] joinHalves() {
        final var edges = new ArrayDeque<Integer>();
        for (int edge = forward.via(meeting); edge != SearchFrontier.NONE; edge = forward.via(graph.source(edge))) {
            edges.addFirst(edge);
        }
        for (int edge = backward.via(meeting); edge != SearchFrontier.NONE; edge = backward.via(graph.target(edge))) {
            edges.addLast(edge);
        }
        return Ints.toArray(edges);
    }
}
