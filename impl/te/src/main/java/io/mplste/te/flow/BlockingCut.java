/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.TeGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Finds edges that lack room for a flow that is left out, of which each of its routes crosses one. */
final class BlockingCut {
    private final FlowTable table;
    private final TeGraph graph;
    private final Routing routing;
    private final WorkBudget budget;
    private final RouteFinder finder;

    BlockingCut(final Routing routing, final WorkBudget budget) {
        this.routing = routing;
        this.budget = budget;
        table = routing.table();
        graph = table.graph;
        finder = new RouteFinder(table, budget);
    }

    /** Empty if the flow would have no route with any amount of room. */
    ImmutableIntArray of(final int flow) {
        final var allowed = routing.allowedEdges(flow);
        if (!table.isPlain(flow) && finder.cheapest(flow, allowed::get).length == 0) {
            return ImmutableIntArray.of();
        }
        final var query = table.query(flow);
        final var near = reach(query.source(), edge -> allowed.get(edge) && routing.hasRoom(flow, edge));
        if (near.get(query.destination())) {
            return closeRouteByRoute(flow, allowed);
        }
        // Searching backwards leaves out the full edges that lead nowhere
        final var far = reach(query.destination(),
            back -> allowed.get(graph.reverse(back)) && !near.get(graph.target(back)));
        final var cut = ImmutableIntArray.builder();
        for (int edge = allowed.nextSetBit(0); edge >= 0; edge = allowed.nextSetBit(edge + 1)) {
            if (near.get(graph.source(edge)) && far.get(graph.target(edge))) {
                cut.add(edge);
            }
        }
        return cut.build();
    }

    /** For a flow whose routes with room all miss its waypoints or limits. */
    private ImmutableIntArray closeRouteByRoute(final int flow, final BitSet allowed) {
        final var closed = new BitSet();
        while (!budget.isSpent()) {
            final var route = finder.cheapest(flow, edge -> allowed.get(edge) && !closed.get(edge));
            if (route.length == 0) {
                return ImmutableIntArray.copyOf(closed.stream());
            }
            final var full = Arrays.stream(route).filter(edge -> !routing.hasRoom(flow, edge)).findFirst();
            if (full.isEmpty()) {
                break;
            }
            closed.set(full.orElseThrow());
        }
        return ImmutableIntArray.of();
    }

    private BitSet reach(final int start, final IntPredicate passable) {
        budget.spend(table.edgeCount);
        final var reached = new BitSet();
        final var pending = new int[graph.nodeCount()];
        int count = 0;
        reached.set(start);
        pending[count++] = start;
        while (count > 0) {
            final int node = pending[--count];
            for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
                if (!reached.get(graph.target(edge)) && passable.test(edge)) {
                    reached.set(graph.target(edge));
                    pending[count++] = graph.target(edge);
                }
            }
        }
        return reached;
    }
}
