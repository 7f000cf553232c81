/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * All that one flow can do, best first: keep its current route, take each other from the cheapest on, or be left out.
 * A set of choices is a set of positions in this list.
 */
final class RouteChoices {
    private static final int MAX_ROUTES = 2_000;
    private static final int MAX_LENGTH = 100;

    private final FlowTable table;
    private final int flow;
    private final List<int[]> routes = new ArrayList<>();
    private final BitSet[] crossing;
    private final BitSet[] avoiding;

    private RouteChoices(final FlowTable table, final int flow) {
        this.table = table;
        this.flow = flow;
        crossing = new BitSet[table.edgeCount];
        avoiding = new BitSet[table.edgeCount];
    }

    /** Empty if there are too many to list. */
    static Optional<RouteChoices> list(final FlowTable table, final int flow, final WorkBudget budget) {
        final var choices = new RouteChoices(table, flow);
        if (!choices.extend(table.query(flow).source(), new ArrayDeque<>(), new BitSet(), budget)) {
            return Optional.empty();
        }
        choices.index();
        return Optional.of(choices);
    }

    private void index() {
        routes.sort(Comparator.comparingLong(route -> table.graphRoute(flow, route).weight()));
        routes.add(table.isNew(flow) ? routes.size() : 0, table.current[flow]);
        Arrays.setAll(crossing, edge -> new BitSet());
        Arrays.setAll(avoiding, edge -> all());
        for (int choice = 0; choice < routes.size(); choice++) {
            for (int edge : routes.get(choice)) {
                crossing[edge].set(choice);
                avoiding[edge].clear(choice);
            }
        }
    }

    /** Adds each route that begins with these edges. False if it gives up. */
    private boolean extend(final int node, final Deque<Integer> edges, final BitSet visited, final WorkBudget budget) {
        budget.spend(10);
        if (node == table.query(flow).destination()) {
            final var route = Ints.toArray(edges);
            if (table.admits(flow, route) && !Arrays.equals(route, table.current[flow])) {
                routes.add(route);
            }
            return routes.size() <= MAX_ROUTES;
        }
        boolean going = !budget.isSpent() && edges.size() < MAX_LENGTH;
        visited.set(node);
        for (int edge = table.graph.firstEdge(node); going && edge < table.graph.firstEdge(node + 1); edge++) {
            if (!visited.get(table.graph.target(edge)) && table.usable(flow).get(edge) && table.couldHold(flow, edge)) {
                edges.addLast(edge);
                going = extend(table.graph.target(edge), edges, visited, budget);
                edges.removeLast();
            }
        }
        visited.clear(node);
        return going;
    }

    BitSet all() {
        final var all = new BitSet();
        all.set(0, routes.size());
        return all;
    }

    int[] route(final int choice) {
        return routes.get(choice);
    }

    BitSet crossing(final int edge) {
        return crossing[edge];
    }

    BitSet avoiding(final int edge) {
        return avoiding[edge];
    }
}
