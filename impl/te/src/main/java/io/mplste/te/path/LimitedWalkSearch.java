/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.EdgeWeights;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.SearchFrontier;
import io.mplste.te.graph.TeGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The cheapest walk within limits on hops and delay. Labels leave the queue in the order of the least weight with which
 * they could end (A*), so a node is settled again only when it is reached with fewer hops or less delay than by each
 * cheaper label. A label that cannot end within the limits is never queued.
 */
final class LimitedWalkSearch {
    /** Bounds the memory of one search. */
    private static final int MAX_LABELS = 500_000;

    /** Hops or delay that have no limit stay 0, so that they keep no label alive. */
    private record Label(int leg, int node, long hops, long delay, long weight, long estimate, int edge,
            @Nullable Label before) {
        boolean needsNoMoreThan(final Label other) {
            return hops <= other.hops && delay <= other.delay;
        }
    }

    private static final Comparator<Label> ORDER = Comparator.comparingLong(Label::estimate)
        .thenComparingLong(Label::weight).thenComparingLong(Label::hops).thenComparingLong(Label::delay)
        .thenComparingInt(Label::edge).thenComparingInt(Label::leg);

    /** A sum along the walk, and for each leg and node the least that is still to be added to it. */
    private record Measure(IntToLongFunction ofEdge, long[][] ahead) {
    }

    private final TeGraph graph;
    private final EdgeWeights weights;
    private final PathLimits limits;
    private final ImmutableIntArray stops;
    private final List<IntPredicate> legs;
    private final Measure weight;
    private final Measure hops;
    private final Measure delay;
    private final PriorityQueue<Label> queue = new PriorityQueue<>(ORDER);
    /** By leg and node, the settled labels of which none needs more than another. */
    private final Map<Integer, List<Label>> settled = new HashMap<>();
    private int labels;

    private LimitedWalkSearch(final EdgeWeights weights, final PathQuery query, final List<IntPredicate> legs) {
        this.weights = weights;
        this.legs = legs;
        graph = weights.graph();
        limits = query.limits();
        stops = query.stops();
        weight = measure(weights::of);
        hops = measure(limits.hops(), edge -> graph.isSegment(graph.target(edge)) ? 0 : 1);
        delay = measure(limits.delay(), graph::delay);
    }

    /** Each leg keeps to its own filter, under which it must have a route. Different legs may cross. */
    static Optional<GraphRoute> walk(final EdgeWeights weights, final PathQuery query, final List<IntPredicate> legs,
            final SearchBudget budget) throws SearchBudget.ExhaustedException {
        return new LimitedWalkSearch(weights, query, legs).search(budget);
    }

    private Measure measure(final long limit, final IntToLongFunction ofEdge) {
        return limit == PathLimits.UNLIMITED ? new Measure(edge -> 0, new long[legs.size() + 1][graph.nodeCount()])
            : measure(ofEdge);
    }

    private Measure measure(final IntToLongFunction ofEdge) {
        final var ahead = new long[legs.size() + 1][];
        ahead[legs.size()] = new long[graph.nodeCount()];
        for (int leg = legs.size() - 1; leg >= 0; leg--) {
            final long later = ahead[leg + 1][stops.get(leg + 1)];
            final var toStop = SearchFrontier.distancesTo(graph, stops.get(leg + 1), legs.get(leg), ofEdge);
            Arrays.setAll(toStop, node -> LongMath.saturatedAdd(toStop[node], later));
            ahead[leg] = toStop;
        }
        return new Measure(ofEdge, ahead);
    }

    private Optional<GraphRoute> search(final SearchBudget budget) throws SearchBudget.ExhaustedException {
        queue.add(new Label(0, stops.get(0), 0, 0, 0, 0, SearchFrontier.NONE, null));
        while (!queue.isEmpty()) {
            final var label = queue.remove();
            if (label.leg == legs.size()) {
                return Optional.of(route(label));
            }
            if (!isDominated(label)) {
                budget.checkTime();
                final var rivals = settled.computeIfAbsent(place(label), absent -> new ArrayList<>());
                rivals.removeIf(label::needsNoMoreThan);
                rivals.add(label);
                for (int edge = graph.firstEdge(label.node); edge < graph.firstEdge(label.node + 1); edge++) {
                    extend(label, edge);
                }
            }
        }
        return Optional.empty();
    }

    private void extend(final Label from, final int edge) throws SearchBudget.ExhaustedException {
        final int node = graph.target(edge);
        final int leg = node == stops.get(from.leg + 1) ? from.leg + 1 : from.leg;
        if (weight.ahead[leg][node] == SearchFrontier.UNREACHED || !legs.get(from.leg).test(edge)) {
            return;
        }
        final long sum = from.weight + weight.ofEdge.applyAsLong(edge);
        final var label = new Label(leg, node, from.hops + hops.ofEdge.applyAsLong(edge),
            from.delay + delay.ofEdge.applyAsLong(edge), sum, sum + weight.ahead[leg][node], edge, from);
        if (label.hops + hops.ahead[leg][node] <= limits.hops()
                && label.delay + delay.ahead[leg][node] <= limits.delay()
                && weights.costOf(label.estimate) <= limits.cost() && !isDominated(label)) {
            if (++labels > MAX_LABELS) {
                throw new SearchBudget.ExhaustedException();
            }
            queue.add(label);
        }
    }

    private boolean isDominated(final Label label) {
        for (var rival : settled.getOrDefault(place(label), List.of())) {
            if (rival.needsNoMoreThan(label)) {
                return true;
            }
        }
        return false;
    }

    private int place(final Label label) {
        return label.leg * graph.nodeCount() + label.node;
    }

    private GraphRoute route(final Label last) {
        final var edges = new ArrayDeque<Integer>();
        for (var label = last; label != null && label.edge != SearchFrontier.NONE; label = label.before) {
            edges.addFirst(label.edge);
        }
        return GraphRoute.of(weights, ImmutableIntArray.copyOf(edges));
    }
}
