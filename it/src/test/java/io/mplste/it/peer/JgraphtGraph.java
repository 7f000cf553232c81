/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.peer;

import java.io.Serial;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;
import org.jgrapht.graph.MaskSubgraph;

/** A backbone in JGraphT, with the two ways that it offers of filtering links for one search. */
public final class JgraphtGraph {
    /** Carries what the filter reads, so that JGraphT needs no look-up for it, nor for the ends and the weight. */
    public static final class Edge extends DefaultWeightedEdge {
        @Serial
        private static final long serialVersionUID = 1L;

        private final int number;
        private final int metric;
        private final long unreserved;
        private final int groups;

        Edge(final BackboneTopology.Arc arc) {
            number = arc.number();
            metric = arc.metric();
            unreserved = arc.unreserved();
            groups = arc.groups();
        }

        public int number() {
            return number;
        }

        boolean admits(final long bandwidth, final int exclude) {
            return unreserved >= bandwidth && (groups & exclude) == 0;
        }
    }

    private final Graph<Integer, Edge> graph = new DirectedWeightedMultigraph<>(Edge.class);

    public JgraphtGraph(final BackboneTopology backbone) {
        IntStream.range(0, backbone.routers()).forEach(graph::addVertex);
        for (var arc : backbone.arcs()) {
            final var edge = new Edge(arc);
            graph.addEdge(arc.from(), arc.to(), edge);
            graph.setEdgeWeight(edge, arc.metric());
        }
    }

    /** Hides the links that do not fit. */
    public Graph<Integer, Edge> masked(final long bandwidth, final int exclude) {
        return new MaskSubgraph<>(graph, router -> false, edge -> !edge.admits(bandwidth, exclude));
    }

    /** Gives the links that do not fit an infinite weight. */
    public Graph<Integer, Edge> weighted(final long bandwidth, final int exclude) {
        return new AsWeightedGraph<>(graph,
            edge -> edge.admits(bandwidth, exclude) ? edge.metric : Double.POSITIVE_INFINITY, false, false);
    }
}
