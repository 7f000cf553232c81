/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;

/** Numbers all that two paths may not share: first the links, then the nodes, then the SRLGs. */
public final class SharedRiskIndex {
    private final TeGraph graph;
    private final Diversity diversity;
    private final ImmutableIntArray stops;
    private final int firstNode;
    private final int firstSrlg;

    /** The query's ends and waypoints lie on both paths, and so are no risk. */
    public SharedRiskIndex(final TeGraph graph, final Diversity diversity, final PathQuery query) {
        this.graph = graph;
        this.diversity = diversity;
        stops = query.stops();
        firstNode = graph.edgeCount();
        firstSrlg = firstNode + graph.nodeCount();
    }

    /** A segment is one medium, so it counts like a link. */
    boolean isExclusive(final int node) {
        return graph.isSegment(node) || diversity == Diversity.Node && !stops.contains(node);
    }

    public BitSet sharedBy(final GraphRoute one, final GraphRoute other) {
        final var shared = of(one);
        shared.and(of(other));
        return shared;
    }

    /** The edges that a path must avoid to be diverse from this route. */
    public BitSet edgesAtRiskWith(final GraphRoute route) {
        return edgesOf(of(route).stream());
    }

    BitSet of(final GraphRoute route) {
        final var risks = new BitSet();
        route.edges().forEach(edge -> {
            risks.set(Math.min(edge, graph.reverse(edge)));
            if (isExclusive(graph.target(edge))) {
                risks.set(firstNode + graph.target(edge));
            }
            if (diversity == Diversity.Srlg) {
                graph.srlgs().numbersOf(edge).forEach(number -> risks.set(firstSrlg + number));
            }
        });
        return risks;
    }

    BitSet edgesOf(final IntStream risks) {
        final var edges = new BitSet();
        risks.flatMap(risk -> {
            if (risk < firstNode) {
                return IntStream.of(risk, graph.reverse(risk));
            }
            return risk < firstSrlg ? graph.edgesAt(risk - firstNode) : graph.srlgs().edgesOf(srlg(risk));
        }).forEach(edges::set);
        return edges;
    }

    /** The IDs of the links and segments among these risks. */
    public List<String> linksAmong(final BitSet risks) {
        return risks.stream().filter(risk -> risk < firstSrlg)
            .mapToObj(risk -> risk < firstNode ? graph.link(risk).getId() : graph.id(risk - firstNode)).toList();
    }

    public List<Long> srlgsAmong(final BitSet risks) {
        return risks.stream().filter(risk -> risk >= firstSrlg).mapToObj(this::srlg).toList();
    }

    private long srlg(final int risk) {
        return graph.srlgs().values().get(risk - firstSrlg);
    }
}
