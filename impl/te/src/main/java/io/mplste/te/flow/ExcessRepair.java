/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.collect.ComparisonChain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Reroutes flows until no edge has excess. Each round moves the flows that take the most weighted excess away, and then
 * raises the weights of the edges that still have some. Those edges then push flows onto full neighbours, which pass
 * others on in turn. Only flows on edges with excess are touched, so that few move.
 */
final class ExcessRepair {
    /**
     * A flow that is worth trying. The greatest gain comes first, and then the smallest flow.
     *
     * @param searched whether the gain comes from a search, and is not just an estimate
     */
    private record Candidate(int flow, double gain, long size, boolean searched) implements Comparable<Candidate> {
        @Override
        public int compareTo(final Candidate other) {
            return ComparisonChain.start().compare(other.gain, gain).compare(size, other.size)
                .compare(flow, other.flow).result();
        }
    }

    /** Enough for all but the tightest ceilings. */
    static final int ROUNDS = 300;

    /** After so many flows could not leave an edge, it waits for the next round. */
    private static final int TRIES_PER_EDGE = 30;
    /** A search must cut the penalty to this share at least, so that rounding is never taken for a gain. */
    private static final double REQUIRED_SHARE = 0.999;
    /** A gain of this share of what was expected keeps its place in the queue. */
    private static final double NEARLY = 0.9;
    private static final int REST_ROUNDS = 4;
    /** How strongly a flow is preferred if rerouting it is no further move. */
    private static final double FREE_MOVE_BONUS = 100;

    private final FlowTable table;
    private final Routing routing;
    private final ExcessPenalties penalties;
    private final int maxMoves;
    private final WorkBudget budget;
    private final PriorityQueue<Candidate> queue = new PriorityQueue<>();
    private final int[] failuresByEdge;
    /** Falls each time that a flow finds nothing better, so that others get their turn. */
    private final double[] promise;
    /** A flow that has moved rests for some rounds. Else it would come back before others have made room for it. */
    private final int[] restsUntil;
    private IntToDoubleFunction leaveOutPenalty = flow -> Double.POSITIVE_INFINITY;
    private int round;

    ExcessRepair(final Routing routing, final int maxMoves, final WorkBudget budget) {
        this.routing = routing;
        this.maxMoves = maxMoves;
        this.budget = budget;
        table = routing.table();
        penalties = new ExcessPenalties(routing, budget);
        failuresByEdge = new int[table.edgeCount];
        promise = new double[table.flowCount];
        Arrays.fill(promise, 1);
        restsUntil = new int[table.flowCount];
    }

    ExcessPenalties penalties() {
        return penalties;
    }

    /** Lets a flow be left out once each of its routes has a greater penalty than this. */
    void allowLeavingOut(final IntToDoubleFunction penalty) {
        leaveOutPenalty = penalty;
    }

    /** Whether it removed all excess within so many rounds. */
    boolean run(final int rounds) {
        for (int left = rounds; left > 0 && !budget.isSpent() && hasExcess(); left--) {
            round++;
            if (left < rounds && routing.moves() >= maxMoves) {
                undoMoves(1);
            }
            Arrays.fill(failuresByEdge, 0);
            queueCandidates();
            while (!queue.isEmpty() && !budget.isSpent()) {
                consider(queue.remove());
            }
            edgesWithExcess().forEach(penalties::raise);
        }
        return !hasExcess();
    }

    private boolean hasExcess() {
        return edgesWithExcess().findAny().isPresent();
    }

    private IntStream edgesWithExcess() {
        return table.graph.edges().filter(edge -> routing.excess(edge) > 0);
    }

    /** Puts back the flows whose return has the least penalty, so that others can move. */
    void undoMoves(final int count) {
        final var undoable = new ArrayList<Candidate>();
        for (int flow = 0; flow < table.flowCount; flow++) {
            if (routing.isMoved(flow) && round >= restsUntil[flow]) {
                final var route = routing.lift(flow);
                undoable.add(new Candidate(flow, penalties.of(flow, route) - penalties.of(flow, table.current[flow]),
                    size(flow), true));
                routing.set(flow, route);
            }
        }
        budget.spend(table.flowCount + 50L * undoable.size());
        for (var candidate : undoable.stream().sorted().limit(count).toList()) {
            if (routing.isDiverse(candidate.flow, table.current[candidate.flow])) {
                reroute(candidate.flow, table.current[candidate.flow]);
            }
        }
    }

    private void queueCandidates() {
        final var hasExcess = new boolean[table.edgeCount];
        edgesWithExcess().forEach(edge -> hasExcess[edge] = true);
        queue.clear();
        for (int flow = 0; flow < table.flowCount; flow++) {
            for (int edge : routing.route(flow)) {
                if (hasExcess[edge] && round >= restsUntil[flow] && mayMove(flow)) {
                    queue.add(new Candidate(flow, estimateGain(flow), size(flow), false));
                    break;
                }
            }
        }
        budget.spend(table.flowCount + table.edgeCount + 20L * queue.size());
    }

    private boolean mayMove(final int flow) {
        return routing.moves() < maxMoves || isFreeToMove(flow);
    }

    private long size(final int flow) {
        return Math.max(table.load[flow], table.reservation[flow]);
    }

    private boolean isFreeToMove(final int flow) {
        return table.isNew(flow) || routing.isMoved(flow);
    }

    /** What the flow gains if it finds a route without penalty, with the preferences among flows worked in. */
    private double estimateGain(final int flow) {
        double gain = 0;
        for (int edge : routing.route(flow)) {
            if (failuresByEdge[edge] < TRIES_PER_EDGE) {
                gain += penalties.weight(edge) * Math.min(size(flow), routing.excess(edge));
            }
        }
        return gain * promise[flow] * (isFreeToMove(flow) ? FREE_MOVE_BONUS : 1);
    }

    private void consider(final Candidate candidate) {
        final int flow = candidate.flow;
        final double estimate = estimateGain(flow);
        if (estimate == 0 || !mayMove(flow)) {
            return;
        }
        if (estimate < NEARLY * candidate.gain) {
            queue.add(new Candidate(flow, estimate, candidate.size, candidate.searched));
            return;
        }
        final boolean free = isFreeToMove(flow);
        final var before = routing.lift(flow);
        final double penalty = penalties.of(flow, before);
        final double limit = Math.min(penalty, leaveOutPenalty.applyAsDouble(flow));
        final var route = limit > 0 ? penalties.bestRoute(flow, limit * REQUIRED_SHARE) : FlowTable.NO_ROUTE;
        final double gain = penalty - penalties.of(flow, route);
        if (route.length == 0 && penalty <= limit) {
            routing.set(flow, before);
            if (penalty == 0 || !penalties.moveWithPartner(flow, maxMoves)) {
                noteFailure(flow);
            }
        } else if (!free && !candidate.searched && gain < NEARLY * penalty) {
            // A move is dear, so see first whether another flow gains more
            routing.set(flow, before);
            queue.add(new Candidate(flow, estimate * gain / penalty, candidate.size, true));
        } else {
            // With no route, this leaves the flow out
            reroute(flow, route);
        }
    }

    private void reroute(final int flow, final int[] route) {
        routing.set(flow, route);
        promise[flow] = 1;
        // Rests of unequal length keep the search from going round in circles
        restsUntil[flow] = round == 0 ? 0 : round + REST_ROUNDS + (flow + round) % REST_ROUNDS;
    }

    private void noteFailure(final int flow) {
        promise[flow] = Math.max(Double.MIN_NORMAL, promise[flow] / 2);
        for (int edge : routing.route(flow)) {
            failuresByEdge[edge] += routing.excess(edge) > 0 ? 1 : 0;
        }
    }
}
