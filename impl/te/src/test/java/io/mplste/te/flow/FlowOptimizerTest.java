/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import static io.mplste.te.graph.TestNetworkBuilder.G;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import com.google.common.primitives.Longs;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TestNetworkBuilder;
import io.mplste.te.path.BidirectionalDijkstra;
import io.mplste.te.path.PathLimits;
import io.mplste.te.path.PathQuery;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;

/** Problems with too many flows for the exact search, whose answers can be worked out by hand. */
class FlowOptimizerTest {
    private static final IntPredicate ANY = edge -> true;
    private static final long TENTH = G / 10;

    /** Three ways from a to d, of 10 Gbit/s each and with costs of 1, 2 and 4. */
    private final TeGraph graph = new TestNetworkBuilder("ad1 ab1 bd1 ac2 cd2").snapshot().graph();
    private final PathQuery query = PathQuery.between(0, 3, ANY);
    private final Optional<GraphRoute> direct = new BidirectionalDijkstra(graph).shortest(0, 3, ANY);

    @Test
    void spreadsFlowsEvenlyWithTheFewestMoves() {
        final var solution = solve(flows(90, 0, direct), Integer.MAX_VALUE, 0);

        assertThat(flowsByCost(solution)).isEqualTo(Map.of(1L, 30L, 2L, 30L, 4L, 30L));
        assertThat(solution.lowerBound()).isEqualTo(0.3);
        assertThat(solution.bottleneck().length()).isGreaterThanOrEqualTo(3);
    }

    @Test
    void stopsAtTheTargetOnTheCheapestRoutes() {
        assertThat(flowsByCost(solve(flows(90, 0, direct), Integer.MAX_VALUE, 0.7)))
            .isEqualTo(Map.of(1L, 70L, 2L, 20L));
    }

    @Test
    void spendsFewMovesOnTheLargestFlows() {
        final var flows = new ArrayList<>(flows(50, 0, direct));
        flows.addAll(Collections.nCopies(2, new Flow(query, PathMetric.Te, 2 * G, 2 * G, 0, direct)));

        final var routes = solve(flows, 2, 0).routes();

        assertThat(routes.subList(0, 50)).containsOnly(direct);
        assertThat(routes.subList(50, 52)).allMatch(route -> route.orElseThrow().cost() == 2);
    }

    @Test
    void movesNothingInItsOwnAnswer() {
        final var sizes = new Random(1).longs(80, 1, 4 * TENTH).boxed().toList();
        final var first = solve(sizes.stream().map(size -> new Flow(query, PathMetric.Te, size, size, 0, direct))
            .toList(), Integer.MAX_VALUE, 0).routes();

        final var second = solve(Streams.zip(sizes.stream(), first.stream(),
            (size, route) -> new Flow(query, PathMetric.Te, size, size, 0, route)).toList(), Integer.MAX_VALUE, 0);

        assertThat(second.routes()).isEqualTo(first);
        assertThat(second.lowerBound())
            .isCloseTo(sizes.stream().mapToDouble(Long::doubleValue).sum() / (30 * G), within(1e-9));
    }

    @Test
    void leavesOutTheLowestPriorityAndProvesTheNetworkTooSmall() {
        final var flows = new ArrayList<>(flows(60, 1, Optional.empty()));
        flows.addAll(flows(300, 0, Optional.empty()));

        final var solution = solve(flows, 0, 0);

        assertThat(solution.routes().subList(60, 360)).allMatch(Optional::isPresent);
        assertThat(solution.blockingEdges()).hasSize(60);
        assertThat(solution.blockingEdges().values())
            .containsOnly(ImmutableIntArray.copyOf(graph.edgesFrom(query.source())));
        assertThat(solution.lowerBoundWithUnplaced()).hasValue(1.2);
    }

    @Test
    void movesFlowsToMakeRoomForOneThatHasNoOtherWay() {
        final var flows = new ArrayList<>(flows(90, 0, direct));
        final var oneHop = new PathQuery(0, 3, ImmutableIntArray.of(), ANY,
            new PathLimits(1, Long.MAX_VALUE, Long.MAX_VALUE));
        flows.add(new Flow(oneHop, PathMetric.Te, 8 * G, 8 * G, 7, Optional.empty()));

        final var solution = solve(flows, Integer.MAX_VALUE, 0);

        assertThat(solution.sequential().get(90)).isEmpty();
        assertThat(flowsByCost(solution)).isEqualTo(Map.of(1L, 1L, 2L, 80L, 4L, 10L));
        assertThat(solution.lowerBound()).isEqualTo(0.8);
    }

    /** On this ring the repair alone ends 4% above the bound, with a large flow going the wrong way round. */
    @Test
    void comesCloseToTheBoundAroundLargeFlows() {
        final var ring = new TestNetworkBuilder("ab1 bc1 cd1 da1").snapshot().graph();
        final var dice = new Random(5).ints(0, 12).iterator();
        final var flows = IntStream.range(0, 100).mapToObj(number -> {
            final int head = dice.nextInt() % 4;
            final var ends = PathQuery.between(head, (head + 1 + dice.nextInt() % 3) % 4, ANY);
            final long size = (1 + dice.nextInt()) * (number < 8 ? 2 * TENTH : TENTH / 4);
            return new Flow(ends, PathMetric.Te, size, size, 0, Optional.empty());
        }).toList();

        final var solution = solve(ring, flows, Integer.MAX_VALUE, 0);

        final var load = new long[ring.edgeCount()];
        Streams.forEachPair(flows.stream(), solution.routes().stream(),
            (flow, route) -> route.orElseThrow().edges().forEach(edge -> load[edge] += flow.load()));
        assertThat(Longs.max(load) / (10.0 * G)).isLessThan(1.005 * solution.lowerBound());
    }

    @Test
    void keepsTheCurrentRoutesWhenInterrupted() {
        Thread.currentThread().interrupt();
        final var solution = solve(flows(90, 0, direct), Integer.MAX_VALUE, 0);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(solution.complete()).isFalse();
        assertThat(solution.routes()).containsOnly(direct);
    }

    private List<Flow> flows(final int count, final int priority, final Optional<GraphRoute> current) {
        return Collections.nCopies(count, new Flow(query, PathMetric.Te, TENTH, TENTH, priority, current));
    }

    private FlowSolution solve(final List<Flow> flows, final int maxMoves, final double target) {
        return solve(graph, flows, maxMoves, target);
    }

    private static FlowSolution solve(final TeGraph graph, final List<Flow> flows, final int maxMoves,
            final double target) {
        return FlowOptimizer.solve(new FlowProblem(graph,
            Collections.nCopies(graph.edgeCount(), new EdgeCapacity(10 * G, 0, 10 * G, ImmutableLongArray.of())), flows,
            List.of(), maxMoves, target, Duration.ofHours(1)));
    }

    private static Map<Long, Long> flowsByCost(final FlowSolution solution) {
        return solution.routes().stream()
            .collect(Collectors.groupingBy(route -> route.orElseThrow().cost(), Collectors.counting()));
    }
}
