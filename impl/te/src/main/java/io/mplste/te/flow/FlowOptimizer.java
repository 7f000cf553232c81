/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.path.PathSearch;
import io.mplste.te.path.SearchBudget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Solves a {@link FlowProblem}. */
public final class FlowOptimizer {
    private final FlowProblem problem;
    private final long[] load;
    private final long[] reserved;

    private FlowOptimizer(final FlowProblem problem) {
        this.problem = problem;
        load = problem.edges().stream().mapToLong(EdgeCapacity::fixedLoad).toArray();
        reserved = new long[load.length];
    }

    public static FlowSolution solve(final FlowProblem problem) {
        return new FlowOptimizer(problem).solve();
    }

    private FlowSolution solve() {
        final var flows = problem.flows();
        final var routes = new ArrayList<>(flows.stream().map(Flow::current).toList());
        flows.forEach(flow -> flow.current().ifPresent(route -> add(flow, route, 1)));
        final var order = IntStream.range(0, flows.size()).boxed().sorted(Comparator
            .comparingInt((Integer flow) -> flows.get(flow).priority())
            .thenComparingLong(flow -> -flows.get(flow).reservation())).toList();
        for (int flow : order) {
            if (routes.get(flow).isEmpty()) {
                routes.set(flow, cheapest(flows.get(flow), Double.POSITIVE_INFINITY));
                routes.get(flow).ifPresent(route -> add(flows.get(flow), route, 1));
            }
        }
        final var sequential = List.copyOf(routes);
        int moves = 0;
        for (int number : order) {
            final var flow = flows.get(number);
            final double fullest = IntStream.range(0, load.length).mapToDouble(edge -> share(edge, 0)).max().orElse(0);
            final var route = routes.get(number).orElse(null);
            if (route != null && fullest > problem.target() && (flow.current().isEmpty() || moves < problem.maxMoves())
                    && problem.diversities().stream().noneMatch(pair -> pair.one() == number || pair.other() == number)
                    && !route.usesOnly(edge -> share(edge, 0) < fullest)) {
                add(flow, route, -1);
                final var better = cheapest(flow, fullest).orElse(route);
                add(flow, better, 1);
                routes.set(number, Optional.of(better));
                moves += flow.current().isPresent() && !better.equals(route) ? 1 : 0;
            }
        }
        return new FlowSolution(sequential, routes, Map.of(), 0, OptionalDouble.empty(), ImmutableIntArray.of(), true);
    }

    private Optional<GraphRoute> cheapest(final Flow flow, final double below) {
        try {
            return new PathSearch(problem.graph().weights(flow.metric()), new SearchBudget(problem.timeLimit(), 1000))
                .best(flow.query().over(edge -> share(edge, flow.load()) < below && flow.query().usable().test(edge)
                    && flow.reservation() <= problem.edges().get(edge).reservable() - reserved[edge]));
        } catch (SearchBudget.ExhaustedException e) {
            return Optional.empty();
        }
    }

    private double share(final int edge, final long more) {
        final long capacity = problem.edges().get(edge).capacity();
        return capacity == 0 ? 0 : (double) (load[edge] + more) / capacity;
    }

    private void add(final Flow flow, final GraphRoute route, final int sign) {
        route.edges().forEach(edge -> {
            load[edge] += sign * flow.load();
            reserved[edge] += sign * flow.reservation();
        });
    }
}
