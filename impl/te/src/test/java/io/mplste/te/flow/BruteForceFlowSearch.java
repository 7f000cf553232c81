/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries every combination of routes. */
final class BruteForceFlowSearch {
    private final FlowRules rules;
    private final List<List<List<Integer>>> routesByFlow = new ArrayList<>();

    BruteForceFlowSearch(final FlowRules rules) {
        this.rules = rules;
        for (int flow = 0; flow < rules.problem().flows().size(); flow++) {
            final var routes = new LinkedHashSet<>(List.of(rules.current(flow)));
            walk(flow, List.of(rules.problem().flows().get(flow).query().source()), List.of(), routes);
            routesByFlow.add(List.copyOf(routes));
        }
    }

    private void walk(final int flow, final List<Integer> nodes, final List<Integer> edges,
            final Set<List<Integer>> found) {
        if (rules.allows(flow, edges)) {
            found.add(edges);
        }
        final var graph = rules.problem().graph();
        graph.edgesFrom(Iterables.getLast(nodes)).filter(edge -> !nodes.contains(graph.target(edge)))
            .forEach(edge -> walk(flow, plus(nodes, graph.target(edge)), plus(edges, edge), found));
    }

    private static List<Integer> plus(final List<Integer> list, final int last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    double combinations() {
        return routesByFlow.stream().mapToDouble(List::size).reduce(1, (product, size) -> product * size);
    }

    /** All that the flow may do. The empty route leaves it out. */
    List<List<Integer>> routes(final int flow) {
        return routesByFlow.get(flow);
    }

    FlowRules.Outcome best() {
        var best = rules.outcome(IntStream.range(0, routesByFlow.size()).mapToObj(rules::current).toList());
        for (var routes : Lists.cartesianProduct(routesByFlow)) {
            final var outcome = rules.outcome(routes);
            if (FlowRules.Outcome.ORDER.compare(outcome, best) < 0 && rules.allowsTogether(routes)) {
                best = outcome;
            }
        }
        return best;
    }

    /** The least utilisation of the combinations that place just these flows and pass the test. */
    double leastUtilization(final IntPredicate placed, final Predicate<List<List<Integer>>> test) {
        double least = Double.POSITIVE_INFINITY;
        for (var routes : Lists.cartesianProduct(IntStream.range(0, routesByFlow.size()).mapToObj(flow ->
                routes(flow).stream().filter(route -> route.isEmpty() != placed.test(flow)).toList()).toList())) {
            if (rules.utilization(routes) < least && test.test(routes)) {
                least = rules.utilization(routes);
            }
        }
        return least;
    }
}
