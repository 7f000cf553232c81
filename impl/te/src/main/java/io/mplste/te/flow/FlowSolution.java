/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.GraphRoute;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The routes for a {@link FlowProblem}.
 *
 * @param sequential for each flow its current route, or else the cheapest with room when the flows that have none are
 *     placed one at a time, by priority and then largest first; empty if there is none
 * @param routes for each flow; empty if it is left out
 * @param blockingEdges for each flow that is left out for lack of room, by its position, a cut of edges that lack it
 * @param lowerBound no routes for the flows that are placed make the fullest edge emptier than this
 * @param lowerBoundWithUnplaced the same with the flows that lack room, if there are some
 * @param bottleneck the edges on which the greater of the bounds rests, the most telling first
 * @param complete false if the time limit cut the search short
 */
public record FlowSolution(List<Optional<GraphRoute>> sequential, List<Optional<GraphRoute>> routes,
        Map<Integer, ImmutableIntArray> blockingEdges, double lowerBound, OptionalDouble lowerBoundWithUnplaced,
        ImmutableIntArray bottleneck, boolean complete) {
    public FlowSolution {
        sequential = List.copyOf(sequential);
        routes = List.copyOf(routes);
        blockingEdges = Map.copyOf(blockingEdges);
    }
}
