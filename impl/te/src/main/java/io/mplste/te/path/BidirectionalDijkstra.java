/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.EdgeWeights;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.LandmarkBounds;
import io.mplste.te.graph.SearchFrontier;
import io.mplste.te.graph.TeGraph;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;

/**
 * Bidirectional Dijkstra, steered by {@link LandmarkBounds}. An instance is the working memory of one thread, and
 * serves any number of searches.
 */
public final class BidirectionalDijkstra {
    private final TeGraph graph;
    private final EdgeWeights weights;
    private final SearchFrontier forward;
    private final SearchFrontier backward;
    private long bestWeight;
    private int meeting;

    /** Searches by TE metric. */
    public BidirectionalDijkstra(final TeGraph graph) {
        this(graph.weights(PathMetric.Te));
    }

    public BidirectionalDijkstra(final EdgeWeights weights) {
        this.weights = weights;
        graph = weights.graph();
        forward = new SearchFrontier(graph.nodeCount());
        backward = new SearchFrontier(graph.nodeCount());
    }

    /** The cheapest route between two different nodes. */
    public Optional<GraphRoute> shortest(final int source, final int destination, final IntPredicate usable) {
        forward.restart(source);
        backward.restart(destination);
        bestWeight = SearchFrontier.UNREACHED;
        while (forward.size() > 0 && backward.size() > 0
                && (forward.nearest() + backward.nearest()) / 2 < bestWeight) {
            if (forward.size() <= backward.size()) {
                advance(true, source, destination, usable);
            } else {
                advance(false, destination, source, usable);
            }
        }
        return bestWeight == SearchFrontier.UNREACHED ? Optional.empty() : Optional.of(joinHalves());
    }

    private void advance(final boolean isForward, final int origin, final int goal, final IntPredicate usable) {
        final var near = isForward ? forward : backward;
        final var landmarks = weights.landmarks();
        final int node = near.take();
        final int end = graph.firstEdge(node + 1);
        for (int leaving = graph.firstEdge(node); leaving < end; leaving++) {
            final int fork = followToFork(isForward, leaving, near.distance(node), usable);
            if (fork != SearchFrontier.NONE) {
                // With these bounds, a node's two keys add up to twice the weight of the path through it
                near.queue(fork, 2 * near.distance(fork) + landmarks.bound(fork, goal) - landmarks.bound(fork, origin));
            }
        }
    }

    /**
     * Improves the nodes along an edge, up to one that offers a choice, and returns that one if it was improved. Most
     * routers have just two links, and need never enter the heap.
     */
    private int followToFork(final boolean isForward, final int start, final long startDistance,
            final IntPredicate usable) {
        final var near = isForward ? forward : backward;
        final var far = isForward ? backward : forward;
        long distance = startDistance;
        int leaving = start;
        while (true) {
            final int back = graph.reverse(leaving);
            final int edge = isForward ? leaving : back;
            final int node = graph.target(leaving);
            distance += weights.of(edge);
            // The filter is asked last: most edges fail the cheaper test
            if (distance >= near.distance(node) || !usable.test(edge)) {
                return SearchFrontier.NONE;
            }
            near.label(node, distance, edge);
            if (far.distance(node) < bestWeight - distance) {
                bestWeight = distance + far.distance(node);
                meeting = node;
            }
            final int first = graph.firstEdge(node);
            final int links = graph.firstEdge(node + 1) - first;
            if (links != 2) {
                return links > 2 ? node : SearchFrontier.NONE;
            }
            leaving = back == first ? first + 1 : first;
        }
    }

    private GraphRoute joinHalves() {
        int before = 0;
        for (int edge = forward.via(meeting); edge != SearchFrontier.NONE; edge = forward.via(graph.source(edge))) {
            before++;
        }
        final var firstHalf = new int[before];
        for (int edge = forward.via(meeting); edge != SearchFrontier.NONE; edge = forward.via(graph.source(edge))) {
            firstHalf[--before] = edge;
        }
        final var edges = ImmutableIntArray.builder(2 * firstHalf.length).addAll(firstHalf);
        for (int edge = backward.via(meeting); edge != SearchFrontier.NONE; edge = backward.via(graph.target(edge))) {
            edges.add(edge);
        }
        return GraphRoute.of(weights, edges.build());
    }
}
