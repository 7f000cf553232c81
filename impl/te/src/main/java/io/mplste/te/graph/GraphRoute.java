/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TedRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.trace.output.RouteBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/**
 * One or more consecutive edges of a graph. Routes sort by cost, then length, then their edges' numbers.
 *
 * @param weight the sum of {@link EdgeWeights#of}
 * @param hops how many routers follow the first
 */
public record GraphRoute(ImmutableIntArray edges, long weight, long cost, int hops) implements Comparable<GraphRoute> {
    public static GraphRoute of(final EdgeWeights weights, final ImmutableIntArray edges) {
        final var graph = weights.graph();
        long weight = 0;
        int hops = 0;
        for (int position = 0; position < edges.length(); position++) {
            weight += weights.of(edges.get(position));
            hops += graph.isSegment(graph.target(edges.get(position))) ? 0 : 1;
        }
        return new GraphRoute(edges, weight, weights.costOf(weight), hops);
    }

    public IntStream nodes(final TeGraph graph) {
        return IntStream.concat(IntStream.of(graph.source(edges.get(0))), edges.stream().map(graph::target));
    }

    public int tail(final TeGraph graph) {
        return graph.target(edges.get(edges.length() - 1));
    }

    /** The sum of the delays that are known. */
    public long delay(final TeGraph graph) {
        long delay = 0;
        for (int position = 0; position < edges.length(); position++) {
            delay += graph.delay(edges.get(position));
        }
        return delay;
    }

    public boolean isLoopFree(final TeGraph graph) {
        return nodes(graph).distinct().count() == edges.length() + 1;
    }

    public boolean usesOnly(final IntPredicate usable) {
        for (int position = 0; position < edges.length(); position++) {
            if (!usable.test(edges.get(position))) {
                return false;
            }
        }
        return true;
    }

    /** The route as the YANG grouping, which the builder of any node that uses the grouping can copy. */
    public TedRoute describe(final TeGraph graph) {
        return new RouteBuilder().setCost(Uint64.valueOf(cost)).setHopCount(Uint32.valueOf(hops))
            .setNode(nodes(graph).mapToObj(graph::id).toList())
            .setLink(edges.stream().mapToObj(edge -> graph.link(edge).getId()).toList()).build();
    }

    @Override
    public int compareTo(final GraphRoute other) {
        return weight != other.weight ? Long.compare(weight, other.weight)
            : Arrays.compare(edges.toArray(), other.edges.toArray());
    }
}
