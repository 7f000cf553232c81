/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.collect.Comparators;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** The bound from flows that cannot be split: one of the edges of a large flow's route must carry all of it. */
final class SingleFlowBound {
    private static final int LARGEST_FLOWS = 200;

    private SingleFlowBound() {
    }

    /** Raises a bound that is known, and at least to the fullest edge with no flow on it. */
    static UtilizationBound raise(final UtilizationBound known, final FlowTable table, final IntPredicate included,
            final WorkBudget budget) {
        var best = known;
        for (int edge = 0; edge < table.edgeCount; edge++) {
            best = best.max(
                new UtilizationBound(table.utilization(edge, table.fixedLoad[edge]), ImmutableIntArray.of(edge)));
        }
        for (int flow : table.flows().filter(included).boxed()
                .collect(Comparators.greatest(LARGEST_FLOWS, Comparator.comparingLong(flow -> table.load[flow])))) {
            if (!budget.isSpent()) {
                budget.spend(4L * table.edgeCount);
                best = best.max(widestRoute(table, flow));
            }
        }
        return best;
    }

    /** Grows the set of nodes that the flow reaches, always by the edge that it fills least. */
    private static UtilizationBound widestRoute(final FlowTable table, final int flow) {
        final var graph = table.graph;
        final IntToDoubleFunction filled = edge -> table.utilization(edge, table.fixedLoad[edge] + table.load[flow]);
        final var border = new PriorityQueue<Integer>(Comparator.comparingDouble(filled::applyAsDouble));
        final var reached = new BitSet();
        var bound = UtilizationBound.ZERO;
        int node = table.query(flow).source();
        while (node != table.query(flow).destination()) {
            reached.set(node);
            graph.edgesFrom(node).filter(edge -> table.usable(flow).get(edge)
                || Ints.contains(table.current[flow], edge)).forEach(border::add);
            while (!border.isEmpty() && reached.get(graph.target(border.element()))) {
                border.remove();
            }
            if (border.isEmpty()) {
                return UtilizationBound.ZERO;
            }
            if (filled.applyAsDouble(border.element()) > bound.value()) {
                bound = new UtilizationBound(filled.applyAsDouble(border.element()), ImmutableIntArray.copyOf(
                    border.stream().filter(edge -> !reached.get(graph.target(edge))).sorted(border.comparator())
                        .toList()));
            }
            node = graph.target(border.remove());
        }
        return bound;
    }
}
