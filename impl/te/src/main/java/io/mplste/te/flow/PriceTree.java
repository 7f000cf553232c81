/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import io.mplste.te.graph.SearchFrontier;
import io.mplste.te.graph.TeGraph;

/** The shortest paths of one {@link CommodityGroup} at a time, under prices on the edges. */
final class PriceTree {
    /** The greatest price. Prices are whole numbers, so that the distances are exact. */
    static final long MAX_PRICE = 1L << 36;

    private final TeGraph graph;
    private final WorkBudget budget;
    private final SearchFrontier frontier;
    private long[] prices = {};

    PriceTree(final TeGraph graph, final WorkBudget budget) {
        this.graph = graph;
        this.budget = budget;
        frontier = new SearchFrontier(graph.nodeCount());
    }

    void grow(final CommodityGroup group, final long[] edgePrices) {
        prices = edgePrices;
        budget.spend(graph.edgeCount() + 2L * graph.nodeCount() + group.commodities().size());
        frontier.restart(group.source());
        while (frontier.size() > 0) {
            final int node = frontier.settle();
            if (node == SearchFrontier.NONE) {
                continue;
            }
            for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
                final long distance = frontier.distance(node) + prices[edge];
                if (distance < frontier.distance(graph.target(edge)) && group.usable().get(edge)) {
                    frontier.improve(graph.target(edge), distance, edge);
                }
            }
        }
    }

    /** The least that a bit of the commodity pays, or {@link SearchFrontier#UNREACHED}. */
    long price(final CommodityGroup.Commodity commodity) {
        final long distance = frontier.distance(commodity.destination());
        return commodity.exempt().length == 0 ? distance : Math.min(distance, price(commodity.exempt()));
    }

    long price(final int[] route) {
        long sum = 0;
        for (int edge : route) {
            sum += prices[edge];
        }
        return sum;
    }

    /** The route that has the commodity's {@link #price}. */
    int[] route(final CommodityGroup.Commodity commodity) {
        final int last = commodity.destination();
        if (frontier.distance(last) == SearchFrontier.UNREACHED || price(commodity) < frontier.distance(last)) {
            return commodity.exempt();
        }
        int length = 0;
        for (int edge = frontier.via(last); edge != SearchFrontier.NONE; edge = frontier.via(graph.source(edge))) {
            length++;
        }
        final var route = new int[length];
        for (int edge = frontier.via(last); edge != SearchFrontier.NONE; edge = frontier.via(graph.source(edge))) {
            route[--length] = edge;
        }
        return route;
    }
}
