/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.te.graph.TeGraph;
import io.mplste.te.optimize.PathMove;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Moves paths that the controller routes, step by step, as one change. */
public interface RouteMover {
    /**
     * What a commit is to do.
     *
     * @param steps each starts once every path of the one before is up on its new route. Paths that are down may only
     *     be in the last
     * @param signallingTimeout how long a path may take to come up on a new route
     * @param stepInterval the pause between steps
     * @param graph gives the TED of the moment, which may have lost links since the moves were planned
     */
    record MoveRequest(List<List<PathMove>> steps, Duration signallingTimeout, Duration stepInterval,
            Supplier<TeGraph> graph, @Nullable String comment) {
        public MoveRequest {
            steps = List.copyOf(steps);
        }

        /** The head ends, by name. */
        public List<String> devices() {
            return steps.stream().flatMap(List::stream).map(move -> move.tunnel().device()).distinct().sorted()
                .toList();
        }
    }

    /** Makes all the moves, or takes them back and fails as an apply does. This member must have the head ends. */
    CompletableFuture<Void> move(MoveRequest request);
}
