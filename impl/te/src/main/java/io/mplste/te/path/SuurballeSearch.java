/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.EdgeWeights;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.SearchFrontier;
import io.mplste.te.graph.TeGraph;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The two disjoint paths of least total cost, as a flow of two units. The second search may undo edges of the first,
 * as a trap topology requires. Each node is split into an entry and an exit, so that its use can be limited too.
 */
final class SuurballeSearch {
    private static final int PATHS = 2;

    private final TeGraph graph;
    private final EdgeWeights weights;
    /** Arc 2e is edge e, arc 2(edges + n) crosses node n, and arc a ^ 1 undoes arc a. */
    private final int[] capacity;
    private final int firstCrossing;
    private final long[] potential;
    private final SearchFrontier frontier;

    private SuurballeSearch(final EdgeWeights weights, final IntPredicate usable, final IntPredicate exclusiveNode) {
        this.weights = weights;
        graph = weights.graph();
        firstCrossing = 2 * graph.edgeCount();
        capacity = new int[firstCrossing + 2 * graph.nodeCount()];
        graph.edges().filter(usable).forEach(edge -> capacity[2 * edge] = 1);
        for (int node = 0; node < graph.nodeCount(); node++) {
            capacity[firstCrossing + entryOf(node)] = exclusiveNode.test(node) ? 1 : PATHS;
        }
        potential = new long[2 * graph.nodeCount()];
        frontier = new SearchFrontier(potential.length);
    }

    /** Two routes, the cheaper first, or none. */
    static List<GraphRoute> pair(final EdgeWeights weights, final int source, final int destination,
            final IntPredicate usable, final IntPredicate exclusiveNode) {
        final var flow = new SuurballeSearch(weights, usable, exclusiveNode);
        for (int path = 0; path < PATHS; path++) {
            if (!flow.augment(exitOf(source), entryOf(destination))) {
                return List.of();
            }
        }
        // Weights are positive, so the flow has no cycle and uses no link both ways
        final IntPredicate carries = edge -> flow.capacity[2 * edge + 1] > 0;
        final var dijkstra = new BidirectionalDijkstra(weights);
        final var first = dijkstra.shortest(source, destination, carries).orElseThrow();
        return List.of(first, dijkstra.shortest(source, destination,
            carries.and(edge -> !first.edges().contains(edge))).orElseThrow());
    }

    private boolean augment(final int from, final int to) {
        frontier.restart(from);
        while (frontier.size() > 0 && frontier.nearest() < frontier.distance(to)) {
            final int half = frontier.settle();
            if (half != SearchFrontier.NONE) {
                relax(half, firstCrossing + half);
                final int node = half / 2;
                for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
                    relax(half, half == exitOf(node) ? 2 * edge : 2 * graph.reverse(edge) + 1);
                }
            }
        }
        final long length = frontier.distance(to);
        if (length == SearchFrontier.UNREACHED) {
            return false;
        }
        for (int arc = frontier.via(to); arc != SearchFrontier.NONE; arc = frontier.via(head(arc ^ 1))) {
            capacity[arc]--;
            capacity[arc ^ 1]++;
        }
        // These keep the weights of the next search from being negative
        Arrays.setAll(potential, half -> potential[half] + Math.min(frontier.distance(half), length));
        return true;
    }

    private void relax(final int from, final int arc) {
        if (capacity[arc] > 0) {
            final int to = head(arc);
            final long weight = arc >= firstCrossing ? 0 : weights.of(arc / 2) * (arc % 2 == 0 ? 1 : -1);
            final long distance = frontier.distance(from) + weight + potential[from] - potential[to];
            if (distance < frontier.distance(to)) {
                frontier.improve(to, distance, arc);
            }
        }
    }

    private int head(final int arc) {
        if (arc >= firstCrossing) {
            return arc - firstCrossing ^ 1;
        }
        return arc % 2 == 0 ? entryOf(graph.target(arc / 2)) : exitOf(graph.source(arc / 2));
    }

    private static int entryOf(final int node) {
        return 2 * node;
    }

    private static int exitOf(final int node) {
        return 2 * node + 1;
    }
}
