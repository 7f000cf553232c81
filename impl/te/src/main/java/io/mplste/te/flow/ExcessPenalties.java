/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import java.util.Arrays;
import java.util.List;

/** Weighs the excess of each edge of a routing, and finds the route on which a flow adds the least of it. */
final class ExcessPenalties {
    private static final double GROWTH = 1.3;

    private final FlowTable table;
    private final Routing routing;
    private final RouteFinder finder;
    private final PenaltySearch search;
    private final double[] weight;

    ExcessPenalties(final Routing routing, final WorkBudget budget) {
        this.routing = routing;
        table = routing.table();
        finder = new RouteFinder(table, budget);
        search = new PenaltySearch(table, budget);
        weight = new double[table.edgeCount];
        Arrays.fill(weight, 1);
    }

    double weight(final int edge) {
        return weight[edge];
    }

    void raise(final int edge) {
        weight[edge] *= GROWTH;
    }

    /** Halves the weights, having cut them to the greatest that is to count. None falls below 1. */
    void relax(final double greatest) {
        Arrays.setAll(weight, edge -> Math.max(1, Math.min(greatest, weight[edge]) / 2));
    }

    /** The penalty of a route for a flow that is not placed. */
    double of(final int flow, final int[] route) {
        double sum = 0;
        for (int edge : route) {
            sum += of(flow, edge);
        }
        return sum;
    }

    private double of(final int flow, final int edge) {
        return weight[edge] * routing.addedExcess(flow, edge);
    }

    /** For a flow that is not placed, a route with a penalty below the limit, or {@link FlowTable#NO_ROUTE}. */
    int[] bestRoute(final int flow, final double limit) {
        final var allowed = routing.allowedEdges(flow);
        final var best = search.leastPenalty(flow, edge ->
            allowed.get(edge) && table.couldHold(flow, edge) ? of(flow, edge) : Double.POSITIVE_INFINITY, limit);
        // Going back saves a move, and is allowed even against the query
        final var current = table.current[flow];
        final double atCurrent = of(flow, current);
        return !table.isNew(flow) && atCurrent < limit && (best.length == 0 || atCurrent <= of(flow, best))
            && routing.isDiverse(flow, current) ? current : best;
    }

    /** Moves a flow and a partner together to routes with room, which helps where each is in the other's way. */
    boolean moveWithPartner(final int flow, final int maxMoves) {
        for (var partner : table.partners(flow)) {
            final int other = partner.flow();
            if (routing.isPlaced(other)) {
                final var before = List.of(routing.lift(flow), routing.lift(other));
                final var pair = finder.pairWithRoom(routing, flow, partner);
                final boolean found = !pair.isEmpty() && routing.moves() + (table.isMove(flow, pair.get(0)) ? 1 : 0)
                    + (table.isMove(other, pair.get(1)) ? 1 : 0) <= maxMoves;
                routing.set(flow, (found ? pair : before).get(0));
                routing.set(other, (found ? pair : before).get(1));
                if (found) {
                    return true;
                }
            }
        }
        return false;
    }
}
