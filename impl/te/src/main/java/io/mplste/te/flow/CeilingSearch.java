/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

/** Looks for the lowest ceiling under which {@link ExcessRepair} gets the flows that are placed. */
final class CeilingSearch {
    /** The precision of the reply. Nothing moves for less. */
    static final double PRECISION = 0.0001;

    private static final int MOVES_PER_PRECISION = 10;
    /** After so many failures in a row, it sees whether anything is left to gain at all. */
    private static final int FAILURES_BEFORE_PROBE = 3;

    private final FlowTable table;
    private final WorkBudget budget;
    private final long stepsPerTry;
    private Routing best;
    /** Where the next try starts: the best routes, or those of a try that ran out of steps. */
    private Routing unfinished;

    private CeilingSearch(final Routing start, final WorkBudget budget, final long steps) {
        this.budget = budget.part(steps);
        table = start.table();
        stepsPerTry = steps / 4;
        best = start;
        unfinished = start;
    }

    /** Leaves the start as it is. */
    static Routing lower(final Routing start, final double bound, final WorkBudget budget, final long steps) {
        final var search = new CeilingSearch(start, budget, steps);
        final double target = start.table().problem.target();
        if (start.utilization() > target && (target < bound || !search.reach(target, Integer.MAX_VALUE))) {
            // A ceiling that failed may be in reach from the better routes, as a second run would find
            double before;
            do {
                before = search.best.utilization();
                search.bisect(Math.max(bound, target));
            } while (search.best.utilization() < before);
        }
        return search.best;
    }

    /** Halves the logarithm of the distance from the bound, since the answer is mostly close to it. */
    private void bisect(final double bound) {
        double failed = 0;
        int failures = 0;
        while (best.utilization() - bound - failed > PRECISION && !budget.isSpent()) {
            final double reached = best.utilization() - bound;
            final double gap = failures == FAILURES_BEFORE_PROBE ? reached - PRECISION
                : Math.min(reached - PRECISION, Math.sqrt(Math.max(failed, PRECISION / 4) * reached));
            if (reach(bound + gap, movesWorth(reached - gap))) {
                failures = 0;
            } else {
                failures++;
                failed = Math.max(gap, failed) + PRECISION / 2;
            }
        }
    }

    /** A gain that barely shows in the reply is not worth many moves. Among many flows, each move gains less. */
    private int movesWorth(final double gain) {
        return (int) (best.moves() + gain / PRECISION * (MOVES_PER_PRECISION + table.flowCount / 1000.0));
    }

    private boolean reach(final double ceiling, final int maxMoves) {
        final var trial = new Routing(unfinished);
        trial.setCeiling(ceiling);
        final var part = budget.part(stepsPerTry);
        final boolean reached =
            new ExcessRepair(trial, Math.min(maxMoves, table.problem.maxMoves()), part).run(ExcessRepair.ROUNDS);
        if (reached) {
            best = trial;
        }
        unfinished = part.isSpent() && trial.moves() <= maxMoves ? trial : best;
        return reached;
    }
}
