/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The parts of a graph that some of its links alone hold together. */
public final class TeIslands {
    /** For each node, the least node of its island. */
    private final int[] island;

    public TeIslands(final TeGraph graph, final IntPredicate edges) {
        island = new int[graph.nodeCount()];
        Arrays.fill(island, -1);
        final var pending = new ArrayDeque<Integer>();
        for (int first = 0; first < island.length; first++) {
            pending.add(first);
            while (!pending.isEmpty()) {
                final int node = pending.remove();
                if (island[node] < 0) {
                    island[node] = first;
                    graph.edgesFrom(node).filter(edges).map(graph::target).forEach(pending::add);
                }
            }
        }
    }

    /** A number that the nodes of one island share. */
    public int of(final int node) {
        return island[node];
    }

    public boolean join(final int one, final int other) {
        return island[one] == island[other];
    }
}
