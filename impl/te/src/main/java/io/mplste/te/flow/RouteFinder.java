/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import io.mplste.te.graph.EdgeWeights;
import io.mplste.te.path.BidirectionalDijkstra;
import io.mplste.te.path.DiversePairSearch;
import io.mplste.te.path.PathQuery;
import io.mplste.te.path.PathSearch;
import io.mplste.te.path.SearchBudget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** The cheapest routes that answer the flows' queries, by the searches that compute-path uses. */
final class RouteFinder {
    /** Bounds one search with waypoints, limits or a partner. */
    private static final int MAX_CANDIDATES = 2_000;

    private final FlowTable table;
    private final WorkBudget budget;
    private final Map<EdgeWeights, BidirectionalDijkstra> plainSearches = new HashMap<>();

    RouteFinder(final FlowTable table, final WorkBudget budget) {
        this.table = table;
        this.budget = budget;
    }

    /** The edges stand in for the flow's predicate. Gives {@link FlowTable#NO_ROUTE} if it finds none. */
    int[] cheapest(final int flow, final IntPredicate edges) {
        final var query = metered(flow, edges);
        try {
            final var route = table.isPlain(flow)
                ? plainSearches.computeIfAbsent(table.weights(flow), BidirectionalDijkstra::new)
                    .shortest(query.source(), query.destination(), query.usable())
                : search(flow).best(query);
            return route.map(found -> found.edges().toArray()).orElse(FlowTable.NO_ROUTE);
        } catch (SearchBudget.ExhaustedException e) {
            budget.checkTime();
            return FlowTable.NO_ROUTE;
        }
    }

    /** The cheapest route with room for a flow that is not placed. */
    int[] cheapestWithRoom(final Routing routing, final int flow) {
        final var allowed = routing.allowedEdges(flow);
        return cheapest(flow, edge -> allowed.get(edge) && routing.hasRoom(flow, edge));
    }

    /** Diverse routes with room for a flow and its partner, neither of which is placed; or an empty list. */
    List<int[]> pairWithRoom(final Routing routing, final int flow, final FlowTable.Partner partner) {
        final int other = partner.flow();
        final var allowed = routing.allowedEdges(flow);
        final var allowedToOther = routing.allowedEdges(other);
        final var pair = DiversePairSearch.find(search(flow),
            metered(flow, edge -> allowed.get(edge) && routing.hasRoom(flow, edge)), table.weights(other),
            metered(other, edge -> allowedToOther.get(edge) && routing.hasRoom(other, edge)), partner.kind())
            .routes().stream().map(route -> route.edges().toArray()).toList();
        budget.checkTime();
        // The search knows one kind of diversity, and the two flows may have more
        return !pair.isEmpty() && table.partners(flow).stream().allMatch(each ->
            each.flow() != other || table.areCompatible(flow, pair.get(0), each, pair.get(1))) ? pair : List.of();
    }

    private PathSearch search(final int flow) {
        budget.spend(table.edgeCount);
        return new PathSearch(table.weights(flow), new SearchBudget(budget.timeLeft(), MAX_CANDIDATES));
    }

    private PathQuery metered(final int flow, final IntPredicate edges) {
        return table.query(flow).over(edge -> {
            budget.spend(4);
            return edges.test(edge);
        });
    }
}
