/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import io.mplste.te.graph.GraphRoute;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One change of route.
 *
 * @param index the path's position among the flows
 * @param from empty if the path is down
 * @param temporary whether the path only makes way, and moves again
 */
record PlannedMove(int index, PlannedPath path, Optional<GraphRoute> from, GraphRoute to, boolean temporary) {
    long bandwidth() {
        return path.flow().reservation();
    }

    /** The edges on which it needs room. Make-before-break shares the reservation on the others (RFC 3209). */
    IntStream joined() {
        return to.edges().stream().filter(edge -> from.filter(route -> route.edges().contains(edge)).isEmpty());
    }

    IntStream left() {
        return from.stream().flatMapToInt(route -> route.edges().stream()).filter(edge -> !to.edges().contains(edge));
    }
}
