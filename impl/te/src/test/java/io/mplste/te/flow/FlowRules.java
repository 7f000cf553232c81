/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import io.mplste.te.graph.GraphRoute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;

/** What a {@link FlowProblem} allows and prefers, written apart from the optimiser. A route is a list of edges. */
record FlowRules(FlowProblem problem) {
    /** Less is better, in the order of the components. */
    record Outcome(List<Long> leftOut, double utilization, int moves, long cost) {
        static final Comparator<Outcome> ORDER = Comparator
            .comparing(Outcome::leftOut, Comparators.lexicographical(Comparator.<Long>naturalOrder()))
            .thenComparingDouble(Outcome::utilization).thenComparingInt(Outcome::moves)
            .thenComparingLong(Outcome::cost);
    }

    static List<List<Integer>> edgesOf(final List<Optional<GraphRoute>> routes) {
        return routes.stream().map(route -> route.map(found -> found.edges().asList()).orElse(List.of())).toList();
    }

    List<Integer> current(final int flow) {
        return problem.flows().get(flow).current().map(route -> route.edges().asList()).orElse(List.of());
    }

    /** Whether the flow may take the route if nothing else is on the network. */
    boolean allows(final int flow, final List<Integer> route) {
        if (route.equals(current(flow)) || route.isEmpty()) {
            return route.equals(current(flow));
        }
        final var graph = problem.graph();
        final var query = problem.flows().get(flow).query();
        final var nodes = new ArrayList<>(List.of(query.source()));
        for (int edge : route) {
            if (graph.source(edge) != Iterables.getLast(nodes) || nodes.contains(graph.target(edge))
                    || !query.usable().test(edge)) {
                return false;
            }
            nodes.add(graph.target(edge));
        }
        return Iterables.getLast(nodes) == query.destination()
            && nodes.stream().filter(query.waypoints()::contains).toList().equals(query.waypoints().asList())
            && nodes.stream().filter(node -> !graph.isSegment(node)).count() - 1 <= query.limits().hops()
            && cost(flow, route) <= query.limits().cost()
            && route.stream().mapToLong(graph::delay).sum() <= query.limits().delay();
    }

    /** Whether routes that are each allowed can be taken together. */
    boolean allowsTogether(final List<List<Integer>> routes) {
        return moves(routes) <= problem.maxMoves() && problem.graph().edges().allMatch(edge -> fits(edge, routes))
            && problem.diversities().stream().allMatch(pair -> isDiverse(pair, routes));
    }

    private boolean fits(final int edge, final List<List<Integer>> routes) {
        final var capacity = problem.edges().get(edge);
        final var joining = new ArrayList<Long>();
        final var room = new ArrayList<>(capacity.members().asList());
        long reserved = 0;
        for (int flow = 0; flow < routes.size(); flow++) {
            final long reservation = problem.flows().get(flow).reservation();
            final boolean isOn = routes.get(flow).contains(edge);
            reserved += isOn ? reservation : 0;
            if (reservation > 0 && isOn != current(flow).contains(edge)) {
                (isOn ? joining : room).add(reservation);
            }
        }
        joining.sort(Comparator.reverseOrder());
        room.sort(Comparator.naturalOrder());
        return joining.isEmpty()
            || reserved <= capacity.reservable() && (capacity.members().isEmpty() || packs(joining, room));
    }

    private static boolean packs(final List<Long> sizes, final List<Long> room) {
        return sizes.isEmpty() || IntStream.range(0, room.size()).anyMatch(place -> {
            final var left = new ArrayList<>(room);
            left.set(place, room.get(place) - sizes.get(0));
            return left.get(place) >= 0 && room.indexOf(room.get(place)) == place
                && packs(sizes.subList(1, sizes.size()), left);
        });
    }

    private boolean isDiverse(final FlowDiversity pair, final List<List<Integer>> routes) {
        final var one = routes.get(pair.one());
        final var other = routes.get(pair.other());
        return one.equals(current(pair.one())) && other.equals(current(pair.other()))
            || Collections.disjoint(risks(pair, one), risks(pair, other));
    }

    private Set<String> risks(final FlowDiversity pair, final List<Integer> route) {
        final var graph = problem.graph();
        final var risks = new HashSet<String>();
        for (int edge : route) {
            final int node = graph.target(edge);
            final boolean commonStop = Stream.of(pair.one(), pair.other())
                .allMatch(flow -> problem.flows().get(flow).query().stops().contains(node));
            risks.add("link " + Math.min(edge, graph.reverse(edge)));
            if (graph.isSegment(node) || pair.kind() == Diversity.Node && !commonStop) {
                risks.add("node " + node);
            }
            if (pair.kind() == Diversity.Srlg) {
                graph.srlgs().numbersOf(edge).forEach(srlg -> risks.add("srlg " + srlg));
            }
        }
        return risks;
    }

    Outcome outcome(final List<List<Integer>> routes) {
        // For each of the two priorities, the bandwidth and then the number of flows
        final var leftOut = new long[4];
        long cost = 0;
        for (int number = 0; number < routes.size(); number++) {
            final var flow = problem.flows().get(number);
            cost += cost(number, routes.get(number));
            if (routes.get(number).isEmpty()) {
                leftOut[2 * flow.priority()] += flow.reservation();
                leftOut[2 * flow.priority() + 1]++;
            }
        }
        return new Outcome(Longs.asList(leftOut), Math.max(problem.target(), utilization(routes)), moves(routes), cost);
    }

    double utilization(final List<List<Integer>> routes) {
        final var load = problem.edges().stream().mapToLong(EdgeCapacity::fixedLoad).toArray();
        for (int flow = 0; flow < routes.size(); flow++) {
            for (int edge : routes.get(flow)) {
                load[edge] += problem.flows().get(flow).load();
            }
        }
        double fullest = 0;
        for (int edge = 0; edge < load.length; edge++) {
            final long capacity = problem.edges().get(edge).capacity();
            fullest = capacity == 0 ? fullest : Math.max(fullest, (double) load[edge] / capacity);
        }
        return fullest;
    }

    private int moves(final List<List<Integer>> routes) {
        return (int) IntStream.range(0, routes.size())
            .filter(flow -> !current(flow).isEmpty() && !current(flow).equals(routes.get(flow))).count();
    }

    private long cost(final int flow, final List<Integer> route) {
        final var graph = problem.graph();
        long cost = 0;
        for (int edge : route) {
            final var link = graph.link(edge);
            final var value = problem.flows().get(flow).metric() == PathMetric.Delay ? link.requireDelay()
                : link.requireTeMetric();
            cost += graph.isExit(edge) ? 0 : value.longValue();
        }
        return cost;
    }
}
