/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import java.util.Arrays;

/** Gives routes to the flows that have none, and leaves out as little as it can. */
final class FlowAdmission {
    /** The weight of a bit that is left out. Edges start at 1, so rerouting is tried for some rounds first. */
    private static final double LEAVE_OUT_WEIGHT = 20;
    private static final int CYCLES = 8;

    private final FlowTable table;
    private final WorkBudget budget;
    private final RouteFinder finder;

    FlowAdmission(final FlowTable table, final WorkBudget budget) {
        this.table = table;
        this.budget = budget;
        finder = new RouteFinder(table, budget);
    }

    /** Puts each flow that has no route on the cheapest with room, by priority and then largest first. */
    void placeInTurn(final Routing routing) {
        routing.setCeiling(Double.POSITIVE_INFINITY);
        for (int flow : table.placementOrder) {
            if (!routing.isPlaced(flow) && !budget.isSpent()) {
                routing.set(flow, finder.cheapestWithRoom(routing, flow));
            }
        }
    }

    /** Makes room by rerouting, for one priority after another. The result leaves out no more than the start. */
    Routing placeMore(final Routing start, final long steps) {
        final var priorities = table.flows().filter(table::isNew).map(table::priority).distinct().sorted().toArray();
        var best = start;
        for (int priority : priorities) {
            final var flows = Arrays.stream(table.placementOrder)
                .filter(flow -> table.isNew(flow) && table.priority(flow) == priority).toArray();
            if (!budget.isSpent() && !Arrays.stream(flows).allMatch(best::isPlaced)) {
                best = makeRoom(best, flows, budget.part(steps / Math.min(priorities.length, 4)));
            }
        }
        return best;
    }

    /**
     * Puts flows of one priority on the network whether they fit or not, and has the repair leave out those whose
     * routes stay dearest. Each cycle starts with the weights that the last has learnt, a little lower.
     */
    private Routing makeRoom(final Routing start, final int[] flows, final WorkBudget part) {
        final int priority = table.priority(flows[0]);
        final var trial = new Routing(start);
        table.flows().filter(flow -> table.isNew(flow) && table.priority(flow) > priority).forEach(trial::lift);
        final var repair = new ExcessRepair(trial, table.problem.maxMoves(), part);
        repair.allowLeavingOut(flow -> table.isNew(flow) && table.priority(flow) == priority ? leaveOutPenalty(flow)
            : Double.POSITIVE_INFINITY);
        var best = start;
        for (int cycle = 0; cycle < CYCLES && !part.isSpent() && !Arrays.stream(flows).allMatch(best::isPlaced);
                cycle++) {
            for (int flow : flows) {
                if (!trial.isPlaced(flow) && !part.isSpent()) {
                    trial.set(flow, repair.penalties().bestRoute(flow, leaveOutPenalty(flow)));
                    if (!trial.isPlaced(flow)) {
                        repair.penalties().moveWithPartner(flow, table.problem.maxMoves());
                    }
                }
            }
            if (!repair.run(ExcessRepair.ROUNDS)) {
                break;
            }
            final var filled = new Routing(trial);
            placeInTurn(filled);
            if (RoutingScore.BY_LEFT_OUT.compare(filled.score(), best.score()) < 0) {
                best = filled;
            }
            repair.penalties().relax(LEAVE_OUT_WEIGHT);
        }
        return best;
    }

    private double leaveOutPenalty(final int flow) {
        return LEAVE_OUT_WEIGHT * Math.max(1, table.reservation[flow]);
    }
}
