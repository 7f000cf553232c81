/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.math.LongMath;
import io.mplste.te.graph.SearchFrontier;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.PathLimits;
import io.mplste.te.path.PathQuery;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.eclipse.jdt.annotation.Nullable;

/** The edges that each flow may take, worked out when first asked for. Flows with one predicate share one set. */
final class UsableEdges {
    /** Flows with a set of their own share no trees, so large problems do without. In flows times edges. */
    private static final long MAX_NARROWED = 3_000_000;

    private final TeGraph graph;
    private final List<Flow> flows;
    private final boolean narrows;
    private final Map<IntPredicate, BitSet> byPredicate = new IdentityHashMap<>();
    private final @Nullable BitSet[] byFlow;

    UsableEdges(final TeGraph graph, final List<Flow> flows) {
        this.graph = graph;
        this.flows = flows;
        narrows = flows.stream().filter(UsableEdges::hasLimits).count() * graph.edgeCount() <= MAX_NARROWED;
        byFlow = new BitSet[flows.size()];
    }

    /** Each route that answers the flow's query keeps to these. The caller must not change them. */
    BitSet of(final int number) {
        var edges = byFlow[number];
        if (edges == null) {
            final var flow = flows.get(number);
            edges = byPredicate.computeIfAbsent(flow.query().usable(),
                test -> graph.edges().filter(test).collect(BitSet::new, BitSet::set, BitSet::or));
            edges = narrows && hasLimits(flow) ? withinLimits(flow, edges) : edges;
            byFlow[number] = edges;
        }
        return edges;
    }

    private static boolean hasLimits(final Flow flow) {
        return !flow.query().limits().equals(PathLimits.NONE);
    }

    private BitSet withinLimits(final Flow flow, final BitSet accepted) {
        final var edges = (BitSet) accepted.clone();
        final var query = flow.query();
        final var weights = graph.weights(flow.metric());
        dropDetours(edges, query, query.limits().hops(), edge -> graph.isSegment(graph.target(edge)) ? 0 : 1);
        dropDetours(edges, query, query.limits().cost(), edge -> weights.costOf(weights.of(edge)));
        dropDetours(edges, query, query.limits().delay(), graph::delay);
        return edges;
    }

    /** Drops each edge by which even the shortest way is over the limit. */
    private void dropDetours(final BitSet edges, final PathQuery query, final long limit,
            final IntToLongFunction length) {
        if (limit < Long.MAX_VALUE) {
            final var before = SearchFrontier.distancesTo(graph, query.source(),
                back -> edges.get(graph.reverse(back)), back -> length.applyAsLong(graph.reverse(back)));
            final var after = SearchFrontier.distancesTo(graph, query.destination(), edges::get, length);
            graph.edges().filter(edge -> LongMath.saturatedAdd(before[graph.source(edge)], after[graph.target(edge)])
                > limit - length.applyAsLong(edge)).forEach(edges::clear);
        }
    }
}
