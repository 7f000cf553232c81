/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.math.LongMath;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * How good some routes are. Less is better, in the order of the components.
 *
 * @param leftOut what is left out at each priority
 * @param utilization that of the fullest edge, or the target if that is greater
 */
record RoutingScore(SortedMap<Integer, Shortfall> leftOut, double utilization, int moves, long cost) {
    /** The reservations and the number of the flows that are left out. */
    record Shortfall(long bandwidth, int flows) {
        static final Shortfall NONE = new Shortfall(0, 0);
        static final Comparator<Shortfall> ORDER =
            Comparator.comparingLong(Shortfall::bandwidth).thenComparingInt(Shortfall::flows);

        Shortfall plus(final Shortfall other) {
            return new Shortfall(LongMath.saturatedAdd(bandwidth, other.bandwidth), flows + other.flows);
        }
    }

    static final Comparator<RoutingScore> BY_LEFT_OUT = RoutingScore::compareLeftOut;
    static final Comparator<RoutingScore> BY_MOVES_AND_COST =
        Comparator.comparingInt(RoutingScore::moves).thenComparingLong(RoutingScore::cost);
    static final Comparator<RoutingScore> ORDER =
        BY_LEFT_OUT.thenComparingDouble(RoutingScore::utilization).thenComparing(BY_MOVES_AND_COST);

    static RoutingScore of(final FlowTable table, final int[][] routes) {
        final var leftOut = new TreeMap<Integer, Shortfall>();
        final var load = table.fixedLoad.clone();
        int moves = 0;
        long cost = 0;
        for (int flow = 0; flow < routes.length; flow++) {
            if (routes[flow].length == 0) {
                leftOut.merge(table.priority(flow), new Shortfall(table.reservation[flow], 1), Shortfall::plus);
            }
            for (int edge : routes[flow]) {
                load[edge] += table.load[flow];
            }
            moves += table.isMove(flow, routes[flow]) ? 1 : 0;
            cost += table.cost(flow, routes[flow]);
        }
        double utilization = table.problem.target();
        for (int edge = 0; edge < load.length; edge++) {
            utilization = Math.max(utilization, table.utilization(edge, load[edge]));
        }
        return new RoutingScore(leftOut, utilization, moves, cost);
    }

    boolean isBetterThan(final RoutingScore other) {
        return ORDER.compare(this, other) < 0;
    }

    private int compareLeftOut(final RoutingScore other) {
        final var priorities = new TreeSet<>(leftOut.keySet());
        priorities.addAll(other.leftOut.keySet());
        for (var priority : priorities) {
            final int order = Shortfall.ORDER.compare(leftOut.getOrDefault(priority, Shortfall.NONE),
                other.leftOut.getOrDefault(priority, Shortfall.NONE));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }
}
