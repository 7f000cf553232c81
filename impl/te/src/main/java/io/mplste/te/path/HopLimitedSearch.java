/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.SearchFrontier;
import io.mplste.te.graph.TeGraph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;

/** The cheapest walk within a hop limit. A node is settled again each time that it is reached in fewer hops. */
final class HopLimitedSearch {
    private record Label(int leg, int node, int hops, long weight, int edge, @Nullable Label before) {
    }

    private static final Comparator<Label> ORDER = Comparator.comparingLong(Label::weight)
        .thenComparingInt(Label::hops).thenComparingInt(Label::edge).thenComparingInt(Label::leg);

    private HopLimitedSearch() {
    }

    /** Each leg keeps to its own filter. Different legs may cross. */
    static Optional<GraphRoute> walk(final TeGraph graph, final PathQuery query, final List<IntPredicate> legs,
            final SearchBudget budget) throws SearchBudget.ExhaustedException {
        final var stops = query.stops();
        final var fewestHops = new int[legs.size() + 1][graph.nodeCount()];
        for (var leg : fewestHops) {
            Arrays.fill(leg, query.maxHops() + 1);
        }
        final var queue = new PriorityQueue<>(ORDER);
        queue.add(new Label(0, query.source(), 0, 0, SearchFrontier.NONE, null));
        while (!queue.isEmpty()) {
            final var label = queue.remove();
            if (label.leg == legs.size()) {
                return Optional.of(route(graph, label));
            }
            if (label.hops >= fewestHops[label.leg][label.node]) {
                continue;
            }
            budget.checkTime();
            fewestHops[label.leg][label.node] = label.hops;
            for (int edge = graph.firstEdge(label.node); edge < graph.firstEdge(label.node + 1); edge++) {
                final int node = graph.target(edge);
                final int leg = node == stops.get(label.leg + 1) ? label.leg + 1 : label.leg;
                final int hops = graph.isSegment(node) ? label.hops : label.hops + 1;
                if (hops < fewestHops[leg][node] && legs.get(label.leg).test(edge)) {
                    queue.add(new Label(leg, node, hops, label.weight + graph.weight(edge), edge, label));
                }
            }
        }
        return Optional.empty();
    }

    private static GraphRoute route(final TeGraph graph, final Label last) {
        final var edges = new ArrayDeque<Integer>();
        for (var label = last; label != null && label.edge != SearchFrontier.NONE; label = label.before) {
            edges.addFirst(label.edge);
        }
        return GraphRoute.of(graph, ImmutableIntArray.copyOf(edges));
    }
}
