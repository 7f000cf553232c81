/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A route for each flow, and what they put on each edge. An edge's <i>excess</i> is the bandwidth that must leave it
 * before its reservations fit and its utilisation is within the <i>ceiling</i>.
 */
final class Routing {
    private final FlowTable table;
    private final int[][] routes;
    private final long[] load;
    private final long[] reserved;
    /** The part of what is reserved that comes from flows whose current routes do not have the edge. */
    private final long[] joined;
    private final @Nullable MemberPacking[] bundles;
    private long[] loadLimit;
    private int moves;

    /** It starts with no ceiling. */
    Routing(final FlowTable table, final List<int[]> start) {
        this.table = table;
        routes = new int[table.flowCount][];
        Arrays.fill(routes, FlowTable.NO_ROUTE);
        load = table.fixedLoad.clone();
        reserved = new long[table.edgeCount];
        joined = new long[table.edgeCount];
        bundles = new MemberPacking[table.edgeCount];
        Arrays.setAll(bundles, edge -> table.slots(edge).length == 0 ? null : new MemberPacking(table.slots(edge)));
        loadLimit = table.loadLimits(Double.POSITIVE_INFINITY);
        Arrays.stream(table.placementOrder).forEach(flow -> set(flow, start.get(flow)));
    }

    Routing(final Routing original) {
        table = original.table;
        routes = original.routes.clone();
        load = original.load.clone();
        reserved = original.reserved.clone();
        joined = original.joined.clone();
        bundles = original.bundles.clone();
        Arrays.setAll(bundles, edge -> {
            final var bundle = original.bundles[edge];
            return bundle == null ? null : new MemberPacking(bundle);
        });
        loadLimit = original.loadLimit;
        moves = original.moves;
    }

    FlowTable table() {
        return table;
    }

    void setCeiling(final double utilization) {
        loadLimit = table.loadLimits(utilization);
    }

    int[] route(final int flow) {
        return routes[flow];
    }

    int[][] routes() {
        return routes.clone();
    }

    boolean isPlaced(final int flow) {
        return routes[flow].length > 0;
    }

    boolean isMoved(final int flow) {
        return table.isMove(flow, routes[flow]);
    }

    long load(final int edge) {
        return load[edge];
    }

    int moves() {
        return moves;
    }

    /** Takes the flow off the network, and returns the route that it had. */
    int[] lift(final int flow) {
        final var route = routes[flow];
        set(flow, FlowTable.NO_ROUTE);
        return route;
    }

    void set(final int flow, final int[] route) {
        book(flow, -1);
        routes[flow] = route;
        book(flow, 1);
    }

    private void book(final int flow, final int sign) {
        final long reservation = table.reservation[flow];
        moves += isMoved(flow) ? sign : 0;
        for (int edge : routes[flow]) {
            load[edge] += sign * table.load[flow];
            reserved[edge] += sign * reservation;
            joined[edge] += Ints.contains(table.current[flow], edge) ? 0 : sign * reservation;
            final var bundle = bundles[edge];
            if (bundle != null && sign > 0) {
                bundle.add(flow, reservation);
            } else if (bundle != null) {
                bundle.remove(flow, reservation);
            }
        }
    }

    long excess(final int edge) {
        final var bundle = bundles[edge];
        final long overbooked = Math.min(joined[edge], reserved[edge] - table.reservable[edge]);
        return Math.max(Math.max(load[edge] - loadLimit[edge], overbooked), bundle == null ? 0 : bundle.overflow());
    }

    /** How much a flow that is not placed would add to the edge's excess. */
    long addedExcess(final int flow, final int edge) {
        final long reservation = table.reservation[flow];
        long overbooked = reserved[edge] - table.reservable[edge] + reservation;
        if (overbooked > 0) {
            overbooked = Math.min(overbooked,
                joined[edge] + (Ints.contains(table.current[flow], edge) ? 0 : reservation));
        }
        final var bundle = bundles[edge];
        final long excess = Math.max(Math.max(load[edge] - loadLimit[edge] + table.load[flow], overbooked),
            bundle == null ? 0 : bundle.overflowWith(reservation));
        return excess == 0 ? 0 : excess - excess(edge);
    }

    /** Whether a flow that is not placed would add no excess to the edge. */
    boolean hasRoom(final int flow, final int edge) {
        return table.couldHold(flow, edge) && addedExcess(flow, edge) == 0;
    }

    boolean hasRoom(final int flow, final int[] route) {
        for (int edge : route) {
            if (!hasRoom(flow, edge)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the flow may take this route while its partners are where they are. */
    boolean isDiverse(final int flow, final int[] route) {
        for (var partner : table.partners(flow)) {
            if (!table.areCompatible(flow, route, partner, routes[partner.flow()])) {
                return false;
            }
        }
        return true;
    }

    /** The edges that a new route for the flow may have, by its predicate and its partners' routes. Read only. */
    BitSet allowedEdges(final int flow) {
        var allowed = table.usable(flow);
        for (var partner : table.partners(flow)) {
            if (isPlaced(partner.flow())) {
                allowed = (BitSet) allowed.clone();
                allowed.andNot(
                    partner.risks().edgesAtRiskWith(table.graphRoute(partner.flow(), routes[partner.flow()])));
            }
        }
        return allowed;
    }

    double utilization() {
        return table.graph.edges().mapToDouble(edge -> table.utilization(edge, load[edge])).max().orElse(0);
    }

    RoutingScore score() {
        return RoutingScore.of(table, routes);
    }
}
