/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RouteConstraints;

/** The most that a path may have of hops, cost and delay. */
public record PathLimits(long hops, long cost, long delay) {
    static final long UNLIMITED = Long.MAX_VALUE;
    public static final PathLimits NONE = new PathLimits(UNLIMITED, UNLIMITED, UNLIMITED);

    static PathLimits of(final RouteConstraints constraints) {
        return new PathLimits(OptionalLeaves.number(constraints.getMaxHops(), UNLIMITED),
            OptionalLeaves.number(constraints.getMaxCost(), UNLIMITED),
            OptionalLeaves.number(constraints.getMaxDelay(), UNLIMITED));
    }

    boolean allow(final TeGraph graph, final GraphRoute route) {
        return route.hops() <= hops && route.cost() <= cost && (delay == UNLIMITED || route.delay(graph) <= delay);
    }

    /** What is left for the rest of a path that begins with this route. */
    PathLimits after(final TeGraph graph, final GraphRoute start) {
        return new PathLimits(less(hops, start.hops()), less(cost, start.cost()), less(delay, start.delay(graph)));
    }

    private static long less(final long limit, final long spent) {
        return limit == UNLIMITED ? limit : limit - spent;
    }
}
