/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.EdgeWeights;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;

/** Yen's algorithm, in which a path is left only at or after the place where it left its own parent (Lawler). */
final class KShortestPaths {
    /**
     * The best path that keeps its parent's first edges.
     *
     * @param kept how many edges it keeps
     * @param taken the edges by which earlier paths go on from there
     */
    private record Candidate(GraphRoute route, int kept, Set<Integer> taken) {
    }

    private final PathSearch search;
    private final TeGraph graph;
    private final EdgeWeights weights;
    private final PathQuery query;
    private final PriorityQueue<Candidate> queue = new PriorityQueue<>(Comparator.comparing(Candidate::route));

    private KShortestPaths(final PathSearch search, final PathQuery query) {
        this.search = search;
        this.query = query;
        graph = search.graph();
        weights = search.weights();
    }

    static PathSearchResult find(final PathSearch search, final PathQuery query, final int count) {
        return new KShortestPaths(search, query).first(count);
    }

    private PathSearchResult first(final int count) {
        final var routes = new ArrayList<GraphRoute>();
        try {
            search.best(query).ifPresent(route -> queue.add(new Candidate(route, 0, Set.of())));
            while (!queue.isEmpty()) {
                final var next = queue.remove();
                routes.add(next.route);
                if (routes.size() == count) {
                    break;
                }
                for (int kept = next.kept; kept < next.route.edges().length(); kept++) {
                    deviate(next, kept);
                }
            }
            return new PathSearchResult(routes, true);
        } catch (SearchBudget.ExhaustedException e) {
            return new PathSearchResult(routes, false);
        }
    }

    private void deviate(final Candidate parent, final int kept) throws SearchBudget.ExhaustedException {
        final var edges = parent.route.edges();
        final var taken = new HashSet<>(kept == parent.kept ? parent.taken : Set.of());
        taken.add(edges.get(kept));
        final var root = GraphRoute.of(weights, edges.subArray(0, kept));
        final var closed = new BitSet();
        taken.forEach(closed::set);
        root.edges().forEach(edge -> graph.edgesAt(graph.source(edge)).forEach(closed::set));
        final int passed = (int) root.edges().stream().map(graph::target).filter(query.waypoints()::contains).count();
        final var rest = new PathQuery(graph.source(edges.get(kept)), query.destination(),
            query.waypoints().subArray(passed, query.waypoints().length()), query.usable(),
            query.limits().after(graph, root));
        search.best(rest.avoiding(closed)).ifPresent(spur -> queue.add(new Candidate(
            GraphRoute.of(weights, ImmutableIntArray.builder().addAll(root.edges()).addAll(spur.edges()).build()),
            kept, taken)));
    }
}
