/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.collect.Comparators;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Looks for the lowest ceiling under which {@link ExcessRepair} gets the flows that are placed. */
final class CeilingSearch {
    private record Crossing(int flow, int edge) {
    }

    /** The precision of the reply. Nothing moves for less. */
    static final double PRECISION = 0.0001;

    private static final int MOVES_PER_PRECISION = 10;
    /** After so many failures in a row, it sees whether anything is left to gain at all. */
    private static final int FAILURES_BEFORE_PROBE = 3;

    private static final double NOTABLE_GAP = 0.002;
    private static final double SHARE_OF_GAP = 0.125;
    private static final int LARGE_FLOWS = 32;
    private static final int ROUNDS_AFTER_DISPLACING = 60;
    private static final long DISPLACEMENT_STEPS = 60_000_000;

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
        if (start.utilization() <= target
                || target >= bound && search.reach(target, Integer.MAX_VALUE, ExcessRepair.ROUNDS)) {
            return search.best;
        }
        final double floor = Math.max(bound, target);
        final var lowered = search.descend(floor);
        // Each search has steps of its own, since a ceiling that fails may use them all
        final var displaced = new CeilingSearch(lowered, budget, DISPLACEMENT_STEPS).displaceLargeFlows(floor);
        return displaced == lowered ? lowered : new CeilingSearch(displaced, budget, DISPLACEMENT_STEPS).descend(floor);
    }

    /** A ceiling that failed may be in reach from better routes, as a second run would find. */
    private Routing descend(final double bound) {
        double before;
        do {
            before = best.utilization();
            bisect(bound);
        } while (best.utilization() < before);
        return best;
    }

    /** Halves the logarithm of the distance from the bound, since the answer is mostly close to it. */
    private void bisect(final double bound) {
        double failed = 0;
        int failures = 0;
        while (best.utilization() - bound - failed > PRECISION && !budget.isSpent()) {
            final double reached = best.utilization() - bound;
            final double gap = failures == FAILURES_BEFORE_PROBE ? reached - PRECISION
                : Math.min(reached - PRECISION, Math.sqrt(Math.max(failed, PRECISION / 4) * reached));
            if (reach(bound + gap, movesWorth(reached - gap), ExcessRepair.ROUNDS)) {
                failures = 0;
            } else {
                failures++;
                failed = Math.max(gap, failed) + PRECISION / 2;
            }
        }
    }

    /** While a notable gap is left, tries the largest flows of the fullest edges on other routes. */
    private Routing displaceLargeFlows(final double bound) {
        boolean gained = true;
        while (gained && best.utilization() - bound > NOTABLE_GAP) {
            final double gain = (best.utilization() - bound) * SHARE_OF_GAP;
            gained = largestOnEdgesAbove(bound).stream().anyMatch(crossing -> displace(crossing, gain));
        }
        return best;
    }

    private boolean displace(final Crossing crossing, final double gain) {
        final int maxMoves = Math.min(movesWorth(gain), table.problem.maxMoves());
        final var displaced = budget.isSpent() ? Optional.<Routing>empty()
            : LargeFlowDisplacement.of(best, crossing.flow, crossing.edge, maxMoves, budget);
        unfinished = displaced.orElse(best);
        return displaced.isPresent() && reach(best.utilization() - gain, maxMoves, ROUNDS_AFTER_DISPLACING);
    }

    /** By the share of the edge that the flow takes. */
    private List<Crossing> largestOnEdgesAbove(final double utilization) {
        return table.flows().boxed().flatMap(flow -> Arrays.stream(best.route(flow))
                .filter(edge -> table.utilization(edge, best.load(edge)) > utilization)
                .mapToObj(edge -> new Crossing(flow, edge)))
            .collect(Comparators.greatest(LARGE_FLOWS, Comparator.comparingDouble(crossing ->
                table.utilization(crossing.edge, table.load[crossing.flow]))));
    }

    /** A gain that barely shows in the reply is not worth many moves. Among many flows, each move gains less. */
    private int movesWorth(final double gain) {
        return (int) (best.moves() + gain / PRECISION * (MOVES_PER_PRECISION + table.flowCount / 1000.0));
    }

    private boolean reach(final double ceiling, final int maxMoves, final int rounds) {
        final var trial = new Routing(unfinished);
        trial.setCeiling(ceiling);
        final var part = budget.part(stepsPerTry);
        final boolean reached =
            new ExcessRepair(trial, Math.min(maxMoves, table.problem.maxMoves()), part).run(rounds);
        if (reached) {
            best = trial;
        }
        unfinished = part.isSpent() && trial.moves() <= maxMoves ? trial : best;
        return reached;
    }
}
