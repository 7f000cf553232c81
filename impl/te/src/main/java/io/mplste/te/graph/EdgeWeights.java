/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;

/** What the edges of a graph weigh under one metric. */
public final class EdgeWeights {
    private final TeGraph graph;
    private final long perMetric;
    private final long[] weight;
    private final LandmarkBounds landmarks;

    EdgeWeights(final TeGraph graph, final PathMetric metric) {
        this.graph = graph;
        // More than the edges of two loop-free paths, so that their number only ever breaks a tie
        perMetric = 2L * graph.nodeCount() + 1;
        weight = graph.edges().mapToLong(edge -> cost(graph, edge, metric) * perMetric + 1).toArray();
        landmarks = new LandmarkBounds(graph, weight);
    }

    /** The same weights, for a graph with the same edges. */
    EdgeWeights(final TeGraph graph, final EdgeWeights same) {
        this.graph = graph;
        perMetric = same.perMetric;
        weight = same.weight;
        landmarks = same.landmarks;
    }

    private static long cost(final TeGraph graph, final int edge, final PathMetric metric) {
        if (graph.isExit(edge)) {
            return 0;
        }
        return switch (metric) {
            case Te -> TedLinkReader.teMetric(graph.metricLink(edge));
            case Igp -> TedLinkReader.igpMetric(graph.metricLink(edge));
            // No search by delay takes an edge without one, and a great weight keeps it from weakening the landmarks
            case Delay -> graph.hasDelay(edge) ? graph.delay(edge) : TedLinkReader.MAX_LINK_METRIC;
        };
    }

    public TeGraph graph() {
        return graph;
    }

    /** Orders paths by cost, and then by their number of edges. Always positive. */
    public long of(final int edge) {
        return weight[edge];
    }

    public long costOf(final long pathWeight) {
        return pathWeight / perMetric;
    }

    public LandmarkBounds landmarks() {
        return landmarks;
    }
}
