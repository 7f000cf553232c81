/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import io.mplste.te.graph.EdgeWeights;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.PathLimits;
import io.mplste.te.path.PathQuery;
import io.mplste.te.path.SharedRiskIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;

/** A {@link FlowProblem} in the form that the searches need. Flows go by position, and a route is an array of edges. */
final class FlowTable {
    /** The route of a flow that has none. */
    static final int[] NO_ROUTE = {};

    /** A flow from which another must be diverse. */
    record Partner(int flow, Diversity kind, SharedRiskIndex risks) {
    }

    final FlowProblem problem;
    final TeGraph graph;
    final int flowCount;
    final int edgeCount;
    final long[] capacity;
    final long[] fixedLoad;
    final long[] reservable;
    final long[] load;
    final long[] reservation;
    final int[][] current;
    /** By priority, and then largest first. */
    final int[] placementOrder;

    /** For each bundle, the room on its members and that of each flow now on it. All its flows must pack into these. */
    private final long[][] slots;
    private final long[] largestReservation;
    private final ListMultimap<Integer, Partner> partners = ArrayListMultimap.create();
    private final UsableEdges usable;

    FlowTable(final FlowProblem problem) {
        this.problem = problem;
        graph = problem.graph();
        final var flows = problem.flows();
        flowCount = flows.size();
        edgeCount = graph.edgeCount();
        capacity = problem.edges().stream().mapToLong(EdgeCapacity::capacity).toArray();
        fixedLoad = problem.edges().stream().mapToLong(EdgeCapacity::fixedLoad).toArray();
        reservable = problem.edges().stream().mapToLong(edge -> Math.max(0, edge.reservable())).toArray();
        load = flows.stream().mapToLong(Flow::load).toArray();
        reservation = flows.stream().mapToLong(Flow::reservation).toArray();
        current = flows.stream().map(flow -> flow.current().map(route -> route.edges().toArray()).orElse(NO_ROUTE))
            .toArray(int[][]::new);
        placementOrder = flows().boxed().sorted(Comparator.<Integer>comparingInt(this::priority)
            .thenComparingLong(flow -> -reservation[flow])).mapToInt(Integer::intValue).toArray();
        usable = new UsableEdges(graph, flows);
        slots = listSlots();
        largestReservation = graph.edges().mapToLong(edge ->
            Math.min(reservable[edge], Arrays.stream(slots[edge]).max().orElse(Long.MAX_VALUE))).toArray();
        for (var pair : problem.diversities()) {
            final var risks = new SharedRiskIndex(graph, pair.kind(),
                query(pair.one()).withWaypointsAmong(query(pair.other()).waypoints()));
            partners.put(pair.one(), new Partner(pair.other(), pair.kind(), risks));
            partners.put(pair.other(), new Partner(pair.one(), pair.kind(), risks));
        }
    }

    private long[][] listSlots() {
        final var sizes = problem.edges().stream().map(edge -> new ArrayList<>(edge.members().asList())).toList();
        for (int flow = 0; flow < flowCount; flow++) {
            for (int edge : current[flow]) {
                if (!sizes.get(edge).isEmpty()) {
                    sizes.get(edge).add(reservation[flow]);
                }
            }
        }
        return sizes.stream().map(list -> list.stream().mapToLong(size -> Math.max(0, size)).toArray())
            .toArray(long[][]::new);
    }

    IntStream flows() {
        return IntStream.range(0, flowCount);
    }

    PathQuery query(final int flow) {
        return problem.flows().get(flow).query();
    }

    int priority(final int flow) {
        return problem.flows().get(flow).priority();
    }

    EdgeWeights weights(final int flow) {
        return graph.weights(problem.flows().get(flow).metric());
    }

    BitSet usable(final int flow) {
        return usable.of(flow);
    }

    /** False if the edge could not hold the flow even with no other on it. */
    boolean couldHold(final int flow, final int edge) {
        return reservation[flow] <= largestReservation[edge] || Ints.contains(current[flow], edge);
    }

    /** Empty unless the edge is a bundle. */
    long[] slots(final int edge) {
        return slots[edge];
    }

    List<Partner> partners(final int flow) {
        return partners.containsKey(flow) ? partners.get(flow) : List.of();
    }

    /** Whether a flow and its partner may be on these routes together. */
    boolean areCompatible(final int flow, final int[] route, final Partner partner, final int[] partnerRoute) {
        return route.length == 0 || partnerRoute.length == 0
            || Arrays.equals(route, current[flow]) && Arrays.equals(partnerRoute, current[partner.flow])
            || partner.risks.sharedBy(graphRoute(flow, route), graphRoute(partner.flow, partnerRoute)).isEmpty();
    }

    boolean isNew(final int flow) {
        return current[flow].length == 0;
    }

    boolean isMove(final int flow, final int[] route) {
        return !isNew(flow) && route.length > 0 && !Arrays.equals(route, current[flow]);
    }

    /** Whether the query has no waypoints and no limits, so that any shortest path answers it. */
    boolean isPlain(final int flow) {
        return query(flow).waypoints().isEmpty() && query(flow).limits().equals(PathLimits.NONE);
    }

    boolean admits(final int flow, final int[] route) {
        return query(flow).admits(graph, graphRoute(flow, route));
    }

    GraphRoute graphRoute(final int flow, final int[] route) {
        return GraphRoute.of(weights(flow), ImmutableIntArray.copyOf(route));
    }

    long cost(final int flow, final int[] route) {
        final var weights = weights(flow);
        long weight = 0;
        for (int edge : route) {
            weight += weights.of(edge);
        }
        return weights.costOf(weight);
    }

    double utilization(final int edge, final long edgeLoad) {
        return capacity[edge] == 0 ? 0 : (double) edgeLoad / capacity[edge];
    }

    /** For each edge, the greatest load at which it is no fuller than this. */
    long[] loadLimits(final double utilization) {
        return graph.edges().mapToLong(edge -> {
            if (capacity[edge] == 0 || utilization * capacity[edge] >= Long.MAX_VALUE / 2.0) {
                return Long.MAX_VALUE;
            }
            // The product is rounded, so start just above it
            long limit = (long) Math.nextUp(Math.nextUp(utilization) * capacity[edge]) + 1;
            while (utilization(edge, limit) > utilization) {
                limit--;
            }
            return limit;
        }).toArray();
    }
}
