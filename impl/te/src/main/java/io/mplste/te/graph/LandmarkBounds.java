/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Lower bounds on the weight of a path, from every node's distance to a few far-apart landmarks (Goldberg and
 * Harrelson's ALT). Constraints only take edges away, so the bounds hold for every request.
 */
public final class LandmarkBounds {
    private static final int COUNT = 8;

    /** Each node's distances side by side. They are 0 where there is no path, which bounds nothing. */
    private final long[] distances;

    LandmarkBounds(final TeGraph graph, final long[] weights) {
        final int nodes = graph.nodeCount();
        distances = new long[nodes * COUNT];
        // Each landmark is the node farthest from the earlier ones, starting from a node that has many links
        final var clearance = nodes == 0 ? new long[0]
            : distancesFrom(graph, weights, best(nodes, node -> graph.firstEdge(node + 1) - graph.firstEdge(node)));
        for (int landmark = 0; landmark < COUNT && nodes > 0; landmark++) {
            final var found = distancesFrom(graph, weights, best(nodes, node -> clearance[node]));
            for (int node = 0; node < nodes; node++) {
                distances[node * COUNT + landmark] = found[node];
                clearance[node] = Math.min(clearance[node], found[node]);
            }
        }
    }

    /** No path between the two nodes weighs less, in either direction. */
    public long bound(final int one, final int other) {
        long bound = 0;
        for (int landmark = 0; landmark < COUNT; landmark++) {
            bound = Math.max(bound, Math.abs(distances[one * COUNT + landmark] - distances[other * COUNT + landmark]));
        }
        return bound;
    }

    private static int best(final int nodes, final IntToLongFunction score) {
        return IntStream.range(0, nodes)
            .reduce((one, other) -> score.applyAsLong(other) > score.applyAsLong(one) ? other : one).orElseThrow();
    }

    /** A link counts with the lesser weight of its two directions. */
    private static long[] distancesFrom(final TeGraph graph, final long[] weights, final int origin) {
        final var found = SearchFrontier.distancesTo(graph, origin, edge -> true,
            edge -> Math.min(weights[edge], weights[graph.reverse(edge)]));
        Arrays.setAll(found, node -> found[node] == SearchFrontier.UNREACHED ? 0 : found[node]);
        return found;
    }
}
