/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Takes one flow off an edge by force, and lets the others settle around it under a cost that grows exponentially with
 * utilisation. Moving a large flow pays only once many small ones have followed, so {@link ExcessRepair} misses it.
 */
final class LargeFlowDisplacement {
    private static final int LEAST_STEEPNESS = 4;
    private static final int MAX_STEEPNESS = 128;
    /** A flow follows only if that cuts its cost to this share. */
    private static final double REQUIRED_SHARE = 0.95;
    /** The displaced flow's new route may cost this many times as much as its old one. */
    private static final double DISPLACED_SHARE = 1000;
    private static final int NO_EDGE = -1;

    private final FlowTable table;
    private final Routing routing;
    private final PenaltySearch search;
    private final int maxMoves;
    private final double fullest;

    private LargeFlowDisplacement(final Routing start, final int maxMoves, final WorkBudget budget) {
        this.maxMoves = maxMoves;
        table = start.table();
        routing = new Routing(start);
        search = new PenaltySearch(table, budget);
        fullest = start.utilization();
    }

    /** The result may overbook edges, and is a start for a repair. None if the flow cannot leave the edge. */
    static Optional<Routing> of(final Routing start, final int displaced, final int edge, final int maxMoves,
            final WorkBudget budget) {
        final var displacement = new LargeFlowDisplacement(start, maxMoves, budget);
        if (!displacement.reroute(displaced, edge, LEAST_STEEPNESS, DISPLACED_SHARE)) {
            return Optional.empty();
        }
        for (int steepness = LEAST_STEEPNESS; steepness <= MAX_STEEPNESS; steepness *= 2) {
            for (int flow : start.table().placementOrder) {
                if (flow != displaced && start.isPlaced(flow) && !budget.isSpent()) {
                    displacement.reroute(flow, NO_EDGE, steepness, REQUIRED_SHARE);
                }
            }
        }
        return Optional.of(displacement.routing);
    }

    /** Gives a flow the cheapest route off an edge, if that costs less than this share of its own. */
    private boolean reroute(final int flow, final int avoided, final int steepness, final double share) {
        if (table.load[flow] == 0 || routing.moves() >= maxMoves && !table.isNew(flow) && !routing.isMoved(flow)) {
            return false;
        }
        final var before = routing.lift(flow);
        final var allowed = routing.allowedEdges(flow);
        final IntToDoubleFunction added = edge -> cost(edge, table.load[flow], steepness) - cost(edge, 0, steepness);
        final double limit = share * Arrays.stream(before).mapToDouble(added).sum();
        final var route = limit > 0 && Double.isFinite(limit) ? search.leastPenalty(flow, edge ->
            edge != avoided && allowed.get(edge) && table.couldHold(flow, edge) ? added.applyAsDouble(edge)
                : Double.POSITIVE_INFINITY, limit) : FlowTable.NO_ROUTE;
        routing.set(flow, route.length == 0 ? before : route);
        return route.length > 0;
    }

    /** StrictMath gives the same answer on every machine. */
    private double cost(final int edge, final long more, final int steepness) {
        return StrictMath.exp(steepness * (table.utilization(edge, routing.load(edge) + more) / fullest - 1));
    }
}
