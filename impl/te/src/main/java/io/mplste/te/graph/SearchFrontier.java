/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/** One direction of Dijkstra's search: tentative distances, and a binary heap of the nodes still to settle. */
public final class SearchFrontier {
    public static final long UNREACHED = Long.MAX_VALUE;
    public static final int NONE = -1;

    private final long[] distance;
    private final int[] via;
    private int[] reached = new int[64];
    private int reachedCount;
    private long[] keys = new long[64];
    private int[] queued = new int[64];
    private int size;

    public SearchFrontier(final int nodes) {
        distance = new long[nodes];
        via = new int[nodes];
        Arrays.fill(distance, UNREACHED);
    }

    /** Every node's distance to one node over usable edges, or {@link #UNREACHED}. */
    public static long[] distancesTo(final TeGraph graph, final int goal, final IntPredicate usable,
            final IntToLongFunction length) {
        final var frontier = new SearchFrontier(graph.nodeCount());
        frontier.restart(goal);
        while (frontier.size() > 0) {
            final int node = frontier.settle();
            if (node == NONE) {
                continue;
            }
            for (int leaving = graph.firstEdge(node); leaving < graph.firstEdge(node + 1); leaving++) {
                final int edge = graph.reverse(leaving);
                final long through = frontier.distance[node] + length.applyAsLong(edge);
                if (through < frontier.distance[graph.source(edge)] && usable.test(edge)) {
                    frontier.improve(graph.source(edge), through, edge);
                }
            }
        }
        return frontier.distance;
    }

    /** Forgets the last search, at a cost that grows only with what it reached. */
    public void restart(final int origin) {
        while (reachedCount > 0) {
            distance[reached[--reachedCount]] = UNREACHED;
        }
        size = 0;
        improve(origin, 0, NONE);
    }

    public long distance(final int node) {
        return distance[node];
    }

    /** The edge by which the node was reached, or {@link #NONE} at the origin. */
    public int via(final int node) {
        return via[node];
    }

    public int size() {
        return size;
    }

    /** The least key of a node that is still to settle. The heap must not be empty. */
    public long nearest() {
        return keys[0];
    }

    public void improve(final int node, final long newDistance, final int edge) {
        label(node, newDistance, edge);
        queue(node, newDistance);
    }

    /** Records a shorter path to the node, without queueing it. */
    public void label(final int node, final long newDistance, final int edge) {
        if (distance[node] == UNREACHED) {
            if (reachedCount == reached.length) {
                reached = Arrays.copyOf(reached, 2 * reachedCount);
            }
            reached[reachedCount++] = node;
        }
        distance[node] = newDistance;
        via[node] = edge;
    }

    /** A node whose key is not its distance must come off with {@link #take}. */
    public void queue(final int node, final long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            queued = Arrays.copyOf(queued, 2 * size);
        }
        int slot = size++;
        for (int parent = (slot - 1) / 2; slot > 0 && keys[parent] > key; parent = (slot - 1) / 2) {
            keys[slot] = keys[parent];
            queued[slot] = queued[parent];
            slot = parent;
        }
        keys[slot] = key;
        queued[slot] = node;
    }

    /** Takes the nearest entry off the heap. It is {@link #NONE} if its node has been improved since. */
    public int settle() {
        final long key = keys[0];
        final int node = take();
        return key == distance[node] ? node : NONE;
    }

    /** Takes the entry with the least key off the heap, although its node may have come off before. */
    public int take() {
        final int node = queued[0];
        final long key = keys[--size];
        int slot = 0;
        for (int child = 1; child < size; child = 2 * slot + 1) {
            // The entry just taken off the end still lies at 'size', so this reads within the array
            child += keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            keys[slot] = keys[child];
            queued[slot] = queued[child];
            slot = child;
        }
        keys[slot] = key;
        queued[slot] = queued[size];
        return node;
    }
}
