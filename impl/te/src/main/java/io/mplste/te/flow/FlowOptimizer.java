/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Longs;
import io.mplste.te.graph.GraphRoute;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;

/**
 * Solves a {@link FlowProblem}. In this order, it leaves out as little as it can, makes the fullest edge as empty as it
 * can, moves the fewest flows, and keeps routes cheap. Small problems are solved exactly.
 */
public final class FlowOptimizer {
    /** The steps of a phase grow with the problem, between these limits. */
    private static final long MIN_STEPS = 20_000_000;
    private static final long MAX_STEPS = 300_000_000;
    private static final long STEPS_PER_FLOW_AND_EDGE = 400;
    private static final int MAX_PASSES = 2;
    private static final double NOTABLY_FULLER = 1.01;
    /** For explaining what is left out, once the time limit has passed. */
    private static final Duration GRACE = Duration.ofMillis(50);

    private final FlowTable table;
    private final WorkBudget budget;
    private final long steps;

    private FlowOptimizer(final FlowProblem problem) {
        budget = new WorkBudget(problem.timeLimit());
        table = new FlowTable(problem);
        steps = Longs.constrainToRange(STEPS_PER_FLOW_AND_EDGE * table.flowCount * table.edgeCount, MIN_STEPS,
            MAX_STEPS);
    }

    /** The same problem gives the same solution, unless the time limit or an interrupt cuts the search short. */
    public static FlowSolution solve(final FlowProblem problem) {
        return new FlowOptimizer(problem).solve();
    }

    private FlowSolution solve() {
        final var admission = new FlowAdmission(table, budget);
        final var sequential = new Routing(table, List.of(table.current));
        admission.placeInTurn(sequential);

        var routing = admission.placeMore(sequential, steps);
        var bound = UtilizationBound.ZERO;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            bound = bound(routing::isPlaced);
            final var lowered = CeilingSearch.lower(routing, bound.value(), budget, steps);
            routing = RouteCleanup.clean(routing, lowered, budget, steps / 4);
            // The new routes may have left room for more, which is worth another pass if it fills an edge
            final double utilization = routing.utilization();
            admission.placeInTurn(routing);
            if (routing.utilization() <= utilization * NOTABLY_FULLER) {
                break;
            }
        }
        return finishExactly(sequential, routing, bound);
    }

    private FlowSolution finishExactly(final Routing sequential, final Routing found, final UtilizationBound bound) {
        final var exact = ExactSearch.improve(table, found.routes(), budget).orElse(null);
        if (exact == null) {
            return describe(sequential, found, bound);
        }
        final var routing = new Routing(table, exact.routes());
        final boolean sameFlows = table.flows().allMatch(flow -> routing.isPlaced(flow) == found.isPlaced(flow));
        return describe(sequential, routing, (sameFlows ? bound : bound(routing::isPlaced)).max(exact.bound()));
    }

    private UtilizationBound bound(final IntPredicate included) {
        return SingleFlowBound.raise(PriceBound.of(table, included, budget.part(steps)), table, included, budget);
    }

    private FlowSolution describe(final Routing sequential, final Routing routing, final UtilizationBound bound) {
        final var explaining = budget.isSpent() ? new WorkBudget(GRACE) : budget;
        final var cuts = new BlockingCut(routing, explaining);
        final var blocking = new HashMap<Integer, ImmutableIntArray>();
        for (int flow : table.placementOrder) {
            if (!routing.isPlaced(flow) && !explaining.isSpent()) {
                final var cut = cuts.of(flow);
                if (!cut.isEmpty()) {
                    blocking.put(flow, cut);
                }
            }
        }
        final var withUnplaced = blocking.isEmpty() ? bound
            : bound.max(bound(flow -> routing.isPlaced(flow) || blocking.containsKey(flow)));
        return new FlowSolution(graphRoutes(sequential), graphRoutes(routing), blocking, bound.value(),
            blocking.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(withUnplaced.value()), withUnplaced.edges(),
            !budget.wasCutShort());
    }

    private List<Optional<GraphRoute>> graphRoutes(final Routing routing) {
        return table.flows().mapToObj(flow -> routing.isMoved(flow) || table.isNew(flow) && routing.isPlaced(flow)
            ? Optional.of(table.graphRoute(flow, routing.route(flow))) : table.problem.flows().get(flow).current())
            .toList();
    }
}
