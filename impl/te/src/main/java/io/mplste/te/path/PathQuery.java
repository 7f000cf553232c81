/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** One loop-free path to look for. Its ends and waypoints all differ. */
public record PathQuery(int source, int destination, ImmutableIntArray waypoints, IntPredicate usable,
        PathLimits limits) {
    public static PathQuery between(final int source, final int destination, final IntPredicate usable) {
        return new PathQuery(source, destination, ImmutableIntArray.of(), usable, PathLimits.NONE);
    }

    public PathQuery over(final IntPredicate edges) {
        return new PathQuery(source, destination, waypoints, edges, limits);
    }

    PathQuery withMaxDelay(final long delay) {
        return new PathQuery(source, destination, waypoints, usable,
            new PathLimits(limits.hops(), limits.cost(), delay));
    }

    public PathQuery avoiding(final BitSet edges) {
        return over(edge -> !edges.get(edge) && usable.test(edge));
    }

    /** The same with just the waypoints that the other has too. */
    public PathQuery withWaypointsAmong(final ImmutableIntArray others) {
        return new PathQuery(source, destination, ImmutableIntArray.copyOf(waypoints.stream().filter(others::contains)),
            usable, limits);
    }

    /** The source, the waypoints and the destination. A <i>leg</i> leads from one stop to the next. */
    public ImmutableIntArray stops() {
        return ImmutableIntArray.builder().add(source).addAll(waypoints).add(destination).build();
    }

    /** Whether a loop-free route between the ends answers this query. */
    public boolean admits(final TeGraph graph, final GraphRoute route) {
        return limits.allow(graph, route) && route.usesOnly(usable) && (waypoints.isEmpty()
            || ImmutableIntArray.copyOf(route.nodes(graph).filter(waypoints::contains)).equals(waypoints));
    }
}
