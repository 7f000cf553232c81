/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

/** Undoes moves and shortens routes, without making the fullest edge any fuller. */
final class RouteCleanup {
    private static final int MAX_PASSES = 6;
    private static final int ROUNDS_PER_MOVE = 60;

    private RouteCleanup() {
    }

    /** Cleans the routes that were found from the start, and leaves both as they are. */
    static Routing clean(final Routing start, final Routing found, final WorkBudget budget, final long steps) {
        final double ceiling = Math.max(found.utilization(), found.table().problem.target());
        var routing = new Routing(found);
        routing.setCeiling(ceiling);
        shorten(routing, budget.part(steps));
        if (routing.moves() > start.moves()) {
            // Going straight for the ceiling often takes fewer moves than finding it did
            final var direct = new Routing(start);
            direct.setCeiling(ceiling);
            if (new ExcessRepair(direct, routing.moves() - 1, budget.part(steps)).run(ExcessRepair.ROUNDS)) {
                routing = direct;
            }
        }
        if (routing.moves() > 0) {
            routing = withFewerMoves(routing, budget.part(steps));
            shorten(routing, budget.part(steps));
        }
        return routing;
    }

    /** Puts each flow back on its current route if that has room, and else on the cheapest that has. */
    private static void shorten(final Routing routing, final WorkBudget budget) {
        final var table = routing.table();
        final var finder = new RouteFinder(table, budget);
        boolean changed = true;
        for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
            changed = false;
            // Smallest first, since more of those fit
            for (int place = table.flowCount - 1; place >= 0 && !budget.isSpent(); place--) {
                final int flow = table.placementOrder[place];
                changed |= routing.isMoved(flow) && moveBack(routing, flow);
            }
            for (int place = table.flowCount - 1; place >= 0 && !budget.isSpent(); place--) {
                final int flow = table.placementOrder[place];
                if (routing.isMoved(flow) || table.isNew(flow) && routing.isPlaced(flow)) {
                    final var before = routing.lift(flow);
                    final var route = finder.cheapestWithRoom(routing, flow);
                    final boolean cheaper = route.length > 0 && table.cost(flow, route) < table.cost(flow, before);
                    routing.set(flow, cheaper ? route : before);
                    changed |= cheaper;
                }
            }
        }
    }

    private static boolean moveBack(final Routing routing, final int flow) {
        final var current = routing.table().current[flow];
        final var before = routing.lift(flow);
        final boolean fits = routing.hasRoom(flow, current) && routing.isDiverse(flow, current);
        routing.set(flow, fits ? current : before);
        return fits;
    }

    /** Undoes some moves, and repairs the excess with no more than are left. Tries fewer at a time as that fails. */
    private static Routing withFewerMoves(final Routing start, final WorkBudget budget) {
        var best = start;
        int count = 1 + start.moves() / 16;
        while (count > 0 && best.moves() > 0 && !budget.isSpent()) {
            final var trial = new Routing(best);
            final int maxMoves = Math.max(0, best.moves() - count);
            final var repair = new ExcessRepair(trial, maxMoves, budget);
            repair.undoMoves(count);
            if (repair.run(ROUNDS_PER_MOVE) && trial.moves() < best.moves()) {
                best = trial;
            } else {
                count /= 2;
            }
        }
        return best;
    }
}
