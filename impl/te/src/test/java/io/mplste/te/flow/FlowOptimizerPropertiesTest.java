/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.GraphRoute;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FlowOptimizerPropertiesTest {
    private static final int MAX_COMBINATIONS = 5_000;

    @Property(tries = 300, seed = "1")
    void equalsBruteForce(@ForAll final Random random) {
        final var rules = new FlowRules(small(random));

        final var routes = validRoutes(rules, FlowOptimizer.solve(rules.problem()).routes());

        assertThat(rules.outcome(routes)).isEqualTo(new BruteForceFlowSearch(rules).best());
    }

    @Property(tries = 150, seed = "2")
    void boundsNeverExceedTheOptimum(@ForAll final Random random) {
        final var problem = small(random);
        final var unrestricted = new FlowRules(withLimits(problem, Integer.MAX_VALUE, 0, problem.timeLimit()));
        final var bruteForce = new BruteForceFlowSearch(unrestricted);

        final var solution = FlowOptimizer.solve(problem);

        final IntPredicate placed = flow -> solution.routes().get(flow).isPresent();
        final double optimum = bruteForce.leastUtilization(placed, unrestricted::allowsTogether);
        assertThat(solution.lowerBound()).isLessThanOrEqualTo(optimum);
        assertThat(solution.lowerBoundWithUnplaced().isEmpty()).isEqualTo(solution.blockingEdges().isEmpty());
        assertThat(solution.lowerBoundWithUnplaced().orElse(0)).isLessThanOrEqualTo(Math.max(optimum,
            bruteForce.leastUtilization(placed.or(solution.blockingEdges()::containsKey), routes -> true)));
    }

    @Property(tries = 60, seed = "3")
    void eachRouteOfAFlowThatLacksRoomCrossesABlockingEdge(@ForAll final Random random) {
        final var rules = new FlowRules(new RandomFlowProblems(random, 5, 2).problem(8, 4));
        final var bruteForce = new BruteForceFlowSearch(rules);

        final var solution = FlowOptimizer.solve(rules.problem());

        final var partnered = rules.problem().diversities().stream()
            .flatMap(pair -> Stream.of(pair.one(), pair.other())).toList();
        for (int flow = 0; flow < solution.routes().size(); flow++) {
            if (solution.routes().get(flow).isEmpty() && !partnered.contains(flow)) {
                final var cut = solution.blockingEdges().getOrDefault(flow, ImmutableIntArray.of()).asList();
                final var routes = bruteForce.routes(flow).stream().filter(route -> !route.isEmpty()).toList();
                assertThat(cut.isEmpty()).isEqualTo(routes.isEmpty());
                assertThat(routes).noneMatch(route -> Collections.disjoint(route, cut));
            }
        }
    }

    /** The bound is the answer's own utilisation only if that is proven the least. */
    @Property(tries = 20, seed = "4")
    void provesTheOptimumWithEightRoutersAndTwelveFlows(@ForAll final Random random) {
        final var problem = new RandomFlowProblems(random, 8, 5).problem(12, 15);
        final var rules = new FlowRules(withLimits(problem, Integer.MAX_VALUE, 0, problem.timeLimit()));

        final var solution = FlowOptimizer.solve(rules.problem());

        assertThat(solution.lowerBound()).isEqualTo(rules.utilization(validRoutes(rules, solution.routes())));
    }

    @Property(tries = 8, seed = "5")
    void largerAnswersAreValidRepeatableAndNoWorseThanSequential(@ForAll final Random random) {
        final var rules = new FlowRules(new RandomFlowProblems(random, 10, 8).problem(50, 15 + random.nextInt(40)));

        final var solution = FlowOptimizer.solve(rules.problem());

        assertValidAndNoWorse(rules, solution);
        assertThat(solution.complete()).isTrue();
        assertThat(FlowOptimizer.solve(rules.problem())).isEqualTo(solution);
    }

    /** Where the limit strikes depends on the machine, and the answer must be sound wherever it does. */
    @Property(tries = 100, seed = "6")
    void anAnswerThatIsCutShortIsValid(@ForAll final Random random) {
        final var problem = new RandomFlowProblems(random, 8, 6).problem(10 + random.nextInt(40), 20);
        final var limit = Duration.ofNanos(50_000L << random.nextInt(8));
        final var rules = new FlowRules(withLimits(problem, problem.maxMoves(), problem.target(), limit));

        assertValidAndNoWorse(rules, FlowOptimizer.solve(rules.problem()));
    }

    private static void assertValidAndNoWorse(final FlowRules rules, final FlowSolution solution) {
        final var routes = validRoutes(rules, solution.routes());
        assertThat(FlowRules.Outcome.ORDER.compare(rules.outcome(routes),
            rules.outcome(validRoutes(rules, solution.sequential())))).isNotPositive();
        assertThat(solution.lowerBound()).isLessThanOrEqualTo(rules.utilization(routes));
    }

    private static List<List<Integer>> validRoutes(final FlowRules rules, final List<Optional<GraphRoute>> found) {
        final var routes = FlowRules.edgesOf(found);
        assertThat(IntStream.range(0, routes.size())).allMatch(flow -> rules.allows(flow, routes.get(flow)));
        assertThat(rules.allowsTogether(routes)).isTrue();
        return routes;
    }

    private static FlowProblem small(final Random random) {
        return Stream.generate(() -> new RandomFlowProblems(random, 3 + random.nextInt(4), random.nextInt(4))
                .problem(3 + random.nextInt(6), 6 + random.nextInt(10)))
            .filter(problem -> new BruteForceFlowSearch(new FlowRules(problem)).combinations() <= MAX_COMBINATIONS)
            .findFirst().orElseThrow();
    }

    private static FlowProblem withLimits(final FlowProblem problem, final int maxMoves, final double target,
            final Duration timeLimit) {
        return new FlowProblem(problem.graph(), problem.edges(), problem.flows(), problem.diversities(), maxMoves,
            target, timeLimit);
    }
}
