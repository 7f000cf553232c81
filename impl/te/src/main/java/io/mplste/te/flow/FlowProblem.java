/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import io.mplste.te.graph.TeGraph;
import java.time.Duration;
import java.util.List;

/**
 * Flows to route on a graph.
 *
 * @param edges by edge number
 * @param maxMoves how many flows may leave their current routes
 * @param target a utilisation that is as good as any lower one
 */
public record FlowProblem(TeGraph graph, List<EdgeCapacity> edges, List<Flow> flows, List<FlowDiversity> diversities,
        int maxMoves, double target, Duration timeLimit) {
    public FlowProblem {
        edges = List.copyOf(edges);
        flows = List.copyOf(flows);
        diversities = List.copyOf(diversities);
    }
}
