/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.peer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableLongArray;
import io.mplste.te.flow.EdgeCapacity;
import io.mplste.te.flow.Flow;
import io.mplste.te.flow.FlowOptimizer;
import io.mplste.te.flow.FlowProblem;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.optimize.NetworkOptimizer;
import io.mplste.te.path.PathQuery;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.input.DemandBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/**
 * The optimiser's answer for a {@link TrafficNetwork}, checked against the network's own arcs.
 *
 * @param sequential the fullest link after sequential CSPF
 * @param utilization the fullest link, from loads that are added up here
 * @param seconds how long the optimiser took
 */
public record TrafficOptimization(double sequential, double utilization, double lowerBound, int moves, double seconds) {
    /** The reply's precision. */
    private static final double ROUNDING = 0.0001;
    /** So long that only the optimiser's own count of steps ends it. */
    private static final Duration TIME_LIMIT = Duration.ofMinutes(5);

    /** Places the matrix as the planned demands of an {@code optimize} request. */
    public static TrafficOptimization ofDemands(final TrafficNetwork network) {
        final var snapshot = new NetworkSnapshot(new TeGraph(network.ted()), List.of());
        final var input = new OptimizeInputBuilder().setTimeLimit(Uint32.valueOf(TIME_LIMIT.toMillis()))
            .setDemand(network.demands().stream().map(demand -> new DemandBuilder().setName(demand.name())
                .setSource(new NodeName(TrafficNetwork.id(demand.from())))
                .setDestination(new NodeName(TrafficNetwork.id(demand.to())))
                .setBandwidth(Uint64.valueOf(demand.bandwidth())).build()).collect(BindingMap.toMap()))
            .build();

        final long start = System.nanoTime();
        final var output = NetworkOptimizer.optimize(snapshot, List.of(), input).output();
        final double seconds = (System.nanoTime() - start) / 1e9;

        assertThat(output.getComplete()).isTrue();
        assertThat(output.nonnullUnplaced()).isEmpty();
        final var routes = output.nonnullRoute().stream()
            .collect(Collectors.toMap(route -> route.requireName(), route -> route.requireLink()));
        final double utilization =
            utilization(network, network.demands().stream().map(demand -> routes.get(demand.name())).toList());
        assertThat(output.requireUtilizationAfter().getValue().doubleValue()).isCloseTo(utilization, within(ROUNDING));
        return new TrafficOptimization(output.requireUtilizationBefore().getValue().doubleValue(), utilization,
            output.requireLowerBound().getValue().doubleValue(), 0, seconds);
    }

    /** Starts with each demand on the route that sequential CSPF gives it, as tunnels would be. */
    public static TrafficOptimization ofMoves(final TrafficNetwork network) {
        final var snapshot = new NetworkSnapshot(new TeGraph(network.ted()), List.of());
        final var before = FlowOptimizer.solve(problem(network, snapshot,
            Collections.nCopies(network.demands().size(), Optional.empty()))).sequential();
        final var problem = problem(network, snapshot, before);

        final long start = System.nanoTime();
        final var solution = FlowOptimizer.solve(problem);
        final double seconds = (System.nanoTime() - start) / 1e9;

        assertThat(solution.complete()).isTrue();
        final var from = links(snapshot.graph(), before);
        final var to = links(snapshot.graph(), solution.routes());
        return new TrafficOptimization(utilization(network, from), utilization(network, to), solution.lowerBound(),
            (int) IntStream.range(0, to.size()).filter(flow -> !to.get(flow).equals(from.get(flow))).count(), seconds);
    }

    private static FlowProblem problem(final TrafficNetwork network, final NetworkSnapshot snapshot,
            final List<Optional<GraphRoute>> current) {
        final var graph = snapshot.graph();
        final IntPredicate any = edge -> true;
        return new FlowProblem(graph,
            graph.edges().mapToObj(edge ->
                new EdgeCapacity(graph.reservable(edge), 0, graph.reservable(edge), ImmutableLongArray.of())).toList(),
            Streams.zip(network.demands().stream(), current.stream(), (demand, route) -> new Flow(
                PathQuery.between(snapshot.requireNode(TrafficNetwork.id(demand.from())),
                    snapshot.requireNode(TrafficNetwork.id(demand.to())), any),
                PathMetric.Te, demand.bandwidth(), demand.bandwidth(), 0, route)).toList(),
            List.of(), Integer.MAX_VALUE, 0, TIME_LIMIT);
    }

    private static List<List<String>> links(final TeGraph graph, final List<Optional<GraphRoute>> routes) {
        return routes.stream().map(route -> route.orElseThrow().describe(graph).requireLink()).toList();
    }

    /** Fails unless each route leads from its demand's source to its destination without a loop. */
    private static double utilization(final TrafficNetwork network, final List<List<String>> routes) {
        final var load = new long[network.arcs().size()];
        for (int number = 0; number < routes.size(); number++) {
            final var demand = network.demands().get(number);
            final var visited = new ArrayList<>(List.of(demand.from()));
            for (var link : routes.get(number)) {
                final var arc = network.arcs().get(Integer.parseInt(link));
                assertThat(arc.from()).isEqualTo(Iterables.getLast(visited));
                visited.add(arc.to());
                load[arc.number()] += demand.bandwidth();
            }
            assertThat(visited).endsWith(demand.to()).doesNotHaveDuplicates();
        }
        return network.arcs().stream().mapToDouble(arc -> (double) load[arc.number()] / arc.capacity()).max()
            .orElseThrow();
    }
}
