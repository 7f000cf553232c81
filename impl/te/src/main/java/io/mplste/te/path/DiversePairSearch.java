/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import io.mplste.te.graph.EdgeWeights;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;

/**
 * The diverse pair of least total cost.
 *
 * <p>{@link SuurballeSearch} gives the answer unless SRLGs, waypoints, limits or unequal demands rule its pair out; it
 * is then a lower bound for a branch and bound, if both paths have one metric. That routes each path alone. Where the
 * two share a risk, one of them must avoid it, so both choices are tried, cheapest first.
 */
public final class DiversePairSearch {
    /** A route, and the risks that it was made to avoid. */
    private record Side(GraphRoute route, Set<Integer> avoided) {
    }

    private record Candidate(List<Side> sides) {
        long weight() {
            return sides.get(0).route.weight() + sides.get(1).route.weight();
        }
    }

    private final List<PathSearch> searches;
    private final TeGraph graph;
    private final List<PathQuery> queries;
    private final boolean sameMetric;
    private final boolean interchangeable;
    private final SharedRiskIndex risks;
    private final PriorityQueue<Candidate> queue = new PriorityQueue<>(Comparator.comparingLong(Candidate::weight));
    private final Set<List<Set<Integer>>> tried = new HashSet<>();
    private List<GraphRoute> best = List.of();
    private long bestWeight = Long.MAX_VALUE;

    private DiversePairSearch(final List<PathSearch> searches, final PathQuery one, final PathQuery other,
            final Diversity kind) {
        this.searches = searches;
        graph = searches.get(0).graph();
        queries = List.of(one, other);
        sameMetric = searches.get(0).weights().equals(searches.get(1).weights());
        interchangeable = sameMetric && one.equals(other);
        risks = new SharedRiskIndex(graph, kind, one.withWaypointsAmong(other.waypoints()));
    }

    /** A route for each query, or none. Both have the same ends. The first gets the cheaper route if it can. */
    public static PathSearchResult find(final PathSearch search, final PathQuery one, final PathQuery other,
            final Diversity kind) {
        return find(search, one, search.weights(), other, kind);
    }

    /** The same where the other path's cost is the sum of other weights. */
    public static PathSearchResult find(final PathSearch search, final PathQuery one, final EdgeWeights otherWeights,
            final PathQuery other, final Diversity kind) {
        final var pairs = new DiversePairSearch(List.of(search, search.by(otherWeights)), one, other, kind);
        try {
            pairs.search(false);
            return new PathSearchResult(pairs.best, true);
        } catch (SearchBudget.ExhaustedException e) {
            return new PathSearchResult(pairs.best, false);
        }
    }

    /** Whether there is any pair, which is often known long before the best one is. */
    static boolean exists(final PathSearch search, final PathQuery query, final Diversity kind)
            throws SearchBudget.ExhaustedException {
        final var pairs = new DiversePairSearch(List.of(search, search), query, query, kind);
        pairs.search(true);
        return !pairs.best.isEmpty();
    }

    private void search(final boolean stopAtFirst) throws SearchBudget.ExhaustedException {
        final var query = queries.get(0);
        final var relaxed = SuurballeSearch.pair(searches.get(0).weights(), query.source(), query.destination(),
            query.usable().or(queries.get(1).usable()), risks::isExclusive);
        if (relaxed.isEmpty()) {
            return;
        }
        final long lowerBound = sameMetric ? relaxed.get(0).weight() + relaxed.get(1).weight() : 0;
        offer(List.of(relaxed.get(0), weighed(1, relaxed.get(1))));
        offer(List.of(relaxed.get(1), weighed(1, relaxed.get(0))));
        if (bestWeight == lowerBound || !start(relaxed)) {
            return;
        }
        final long enough = stopAtFirst ? Long.MAX_VALUE - 1 : lowerBound;
        while (bestWeight > enough && !queue.isEmpty() && queue.element().weight() < bestWeight) {
            branch(queue.remove());
        }
    }

    /** Queues the first candidate, unless there is clearly no pair. */
    private boolean start(final List<GraphRoute> relaxed) throws SearchBudget.ExhaustedException {
        final var sides = new ArrayList<Side>();
        for (int side = 0; side < queries.size(); side++) {
            searches.get(side).best(queries.get(side)).ifPresent(route -> sides.add(new Side(route, Set.of())));
            for (var route : relaxed) {
                findPartner(side, weighed(side, route));
            }
        }
        if (sides.size() < queries.size()) {
            return false;
        }
        // One risk that neither path can avoid rules out every pair, but branching might reach it last
        if (best.isEmpty()) {
            for (int risk : risks.sharedBy(sides.get(0).route, sides.get(1).route).stream().toArray()) {
                if (avoiding(0, Set.of(risk)).isEmpty() && avoiding(1, Set.of(risk)).isEmpty()) {
                    return false;
                }
            }
        }
        return queue.add(new Candidate(sides));
    }

    private void branch(final Candidate candidate) throws SearchBudget.ExhaustedException {
        final var routes = candidate.sides.stream().map(Side::route).toList();
        // The highest number is an SRLG, if any is shared, which rules out the most
        final int risk = risks.sharedBy(routes.get(0), routes.get(1)).length() - 1;
        if (risk < 0) {
            offer(routes);
            return;
        }
        for (int side = 0; side < queries.size(); side++) {
            final var avoided = new ArrayList<>(candidate.sides.stream().map(Side::avoided).toList());
            avoided.set(side, ImmutableSet.<Integer>builder().addAll(avoided.get(side)).add(risk).build());
            if (!(interchangeable && tried.contains(Lists.reverse(avoided))) && tried.add(avoided)) {
                final var route = avoiding(side, avoided.get(side));
                if (route.isPresent()) {
                    final var sides = new ArrayList<>(candidate.sides);
                    sides.set(side, new Side(route.orElseThrow(), avoided.get(side)));
                    queue.add(new Candidate(sides));
                    findPartner(side, route.orElseThrow());
                }
            }
        }
    }

    private Optional<GraphRoute> avoiding(final int side, final Set<Integer> avoided)
            throws SearchBudget.ExhaustedException {
        return searches.get(side)
            .best(queries.get(side).avoiding(risks.edgesOf(avoided.stream().mapToInt(Integer::intValue))));
    }

    /** Looks for a partner to one route, so that there is an answer even if the budget runs out. */
    private void findPartner(final int side, final GraphRoute route) throws SearchBudget.ExhaustedException {
        searches.get(1 - side).best(queries.get(1 - side).avoiding(risks.edgesAtRiskWith(route)))
            .ifPresent(partner -> offer(side == 0 ? List.of(route, partner) : List.of(partner, route)));
    }

    private GraphRoute weighed(final int side, final GraphRoute route) {
        return sameMetric ? route : GraphRoute.of(searches.get(side).weights(), route.edges());
    }

    private void offer(final List<GraphRoute> pair) {
        final var one = pair.get(0);
        final var other = pair.get(1);
        if (one.weight() + other.weight() < bestWeight && admits(pair) && risks.sharedBy(one, other).isEmpty()) {
            bestWeight = one.weight() + other.weight();
            final var sorted = pair.stream().sorted().toList();
            best = sameMetric && admits(sorted) ? sorted : pair;
        }
    }

    private boolean admits(final List<GraphRoute> pair) {
        return queries.get(0).admits(graph, pair.get(0)) && queries.get(1).admits(graph, pair.get(1));
    }
}
