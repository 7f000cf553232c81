/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A branch and bound over every route of every flow, for small problems. One search pursues one goal.
 *
 * <p>At each node, every flow takes the best of its open choices, so that nothing below the node is better. If those
 * routes overfill an edge, a flow on it either keeps to that edge or avoids it, and both are tried. The search thus
 * branches only on what is in conflict.
 */
final class ExactSearch {
    /**
     * The best routes that were found.
     *
     * @param bound their utilisation if it is proven the least, and else zero
     */
    record Result(List<int[]> routes, UtilizationBound bound) {
    }

    /** What a search improves. It keeps what the earlier ones have reached. */
    private enum Goal { LEFT_OUT, UTILIZATION, MOVES_AND_COST }

    private static final int MAX_FLOWS = 32;
    private static final long LISTING_STEPS = 2_000_000;
    private static final long STEPS_PER_GOAL = 30_000_000;
    /** With this few flows, a longer search is likely to finish. */
    private static final int FEW_FLOWS = 12;

    private final FlowTable table;
    private final Goal goal;
    private final WorkBudget budget;
    private final EdgeBookings bookings;
    private int[][] best;
    private RoutingScore bestScore;
    private boolean heldByMaxMoves;

    private ExactSearch(final FlowTable table, final Goal goal, final int[][] start, final WorkBudget budget) {
        this.table = table;
        this.goal = goal;
        this.budget = budget;
        bookings = new EdgeBookings(table, budget);
        best = start;
        bestScore = RoutingScore.of(table, start);
        bookings.setCeiling(ceiling());
    }

    /** Improves on valid routes. Empty if the problem is too large. */
    static Optional<Result> improve(final FlowTable table, final int[][] start, final WorkBudget budget) {
        if (table.flowCount > MAX_FLOWS) {
            return Optional.empty();
        }
        final var listing = budget.part(LISTING_STEPS);
        final var choices = new ArrayList<RouteChoices>();
        for (int flow = 0; flow < table.flowCount; flow++) {
            final var own = RouteChoices.list(table, flow, listing);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            choices.add(own.orElseThrow());
        }
        final long steps = table.flowCount <= FEW_FLOWS ? 4 * STEPS_PER_GOAL : STEPS_PER_GOAL;
        var routes = start;
        var bound = UtilizationBound.ZERO;
        for (var goal : Goal.values()) {
            final var search = new ExactSearch(table, goal, routes, budget.part(steps));
            search.explore(new OpenChoices(choices, table.edgeCount));
            routes = search.best;
            bound = bound.max(search.provenBound());
        }
        return Optional.of(new Result(List.of(routes), bound));
    }

    private UtilizationBound provenBound() {
        return goal == Goal.UTILIZATION && !budget.isSpent() && !heldByMaxMoves
            && bestScore.utilization() > table.problem.target()
            ? new UtilizationBound(bestScore.utilization(), bookings.refusingEdges()) : UtilizationBound.ZERO;
    }

    private double ceiling() {
        return switch (goal) {
            case LEFT_OUT -> Double.POSITIVE_INFINITY;
            case UTILIZATION -> Math.nextDown(bestScore.utilization());
            case MOVES_AND_COST -> bestScore.utilization();
        };
    }

    /** The second branch of each conflict is the next turn of the loop. */
    private void explore(final OpenChoices node) {
        while (!budget.isSpent() && node.narrow(bookings)) {
            budget.spend(10L * table.flowCount + table.edgeCount);
            final var routes = new int[table.flowCount][];
            Arrays.setAll(routes, node::route);
            final var score = RoutingScore.of(table, routes);
            if (!canImprove(score)) {
                return;
            }
            if (!branchOnEdge(node, routes) && !branchOnPartners(node, routes) && !budget.isSpent()) {
                best = routes;
                bestScore = score;
                bookings.setCeiling(ceiling());
            }
        }
    }

    private boolean canImprove(final RoutingScore score) {
        final int leftOut = RoutingScore.BY_LEFT_OUT.compare(score, bestScore);
        final boolean promising = switch (goal) {
            case LEFT_OUT -> leftOut < 0;
            case UTILIZATION -> leftOut <= 0 && bestScore.utilization() > table.problem.target();
            // While more flows are still to be left out, the cost can fall
            case MOVES_AND_COST -> leftOut < 0 ? score.moves() <= bestScore.moves()
                : leftOut == 0 && RoutingScore.BY_MOVES_AND_COST.compare(score, bestScore) < 0;
        };
        heldByMaxMoves |= promising && score.moves() > table.problem.maxMoves();
        return promising && score.moves() <= table.problem.maxMoves();
    }

    /** Prefers a large flow, on an edge that has ended many branches. False if the routes overfill no edge. */
    private boolean branchOnEdge(final OpenChoices node, final int[][] routes) {
        final var flowsOn = new long[table.edgeCount];
        for (int flow = 0; flow < routes.length; flow++) {
            for (int edge : routes[flow]) {
                flowsOn[edge] |= 1L << flow;
            }
        }
        int chosenFlow = -1;
        int chosenEdge = -1;
        double greatest = 0;
        for (int flow = 0; flow < routes.length; flow++) {
            for (int edge : routes[flow]) {
                final double weight = (1.0 + bookings.deadEnds(edge))
                    * (1.0 + table.load[flow] + table.reservation[flow]);
                if (weight > greatest && !node.isCommitted(flow, edge) && !bookings.fit(edge, flowsOn[edge])) {
                    greatest = weight;
                    chosenFlow = flow;
                    chosenEdge = edge;
                }
            }
        }
        if (chosenFlow < 0) {
            return false;
        }
        final var branch = new OpenChoices(node);
        branch.require(chosenFlow, chosenEdge);
        explore(branch);
        node.forbid(chosenFlow, chosenEdge);
        return true;
    }

    /** One of a pair either keeps its route, so that the other gives way, or does not. False if all are diverse. */
    private boolean branchOnPartners(final OpenChoices node, final int[][] routes) {
        for (int number = 0; number < routes.length; number++) {
            final int flow = number;
            for (var partner : table.partners(flow)) {
                if (!table.areCompatible(flow, routes[flow], partner, routes[partner.flow()])) {
                    final var branch = new OpenChoices(node);
                    branch.keepOnly(flow, route -> Arrays.equals(route, routes[flow]));
                    branch.keepOnly(partner.flow(), route -> {
                        budget.spend(30);
                        return table.areCompatible(flow, routes[flow], partner, route);
                    });
                    explore(branch);
                    node.keepOnly(flow, route -> !Arrays.equals(route, routes[flow]));
                    return true;
                }
            }
        }
        return false;
    }
}
