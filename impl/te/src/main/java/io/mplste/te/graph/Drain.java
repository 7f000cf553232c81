/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import java.util.Map;
import java.util.Set;

/**
 * What maintenance takes out of use, by the numbers of one graph.
 *
 * @param edges those that no route may cross
 * @param nodes those at which a route may start or end, but which it may not cross
 * @param bundles the edges that have members drained, even if that costs them no bandwidth at present
 * @param ports those members
 */
public record Drain(Set<Integer> edges, Set<Integer> nodes, Map<Integer, BundleLoss> bundles, Set<DevicePort> ports) {
    public static final Drain NONE = new Drain(Set.of(), Set.of(), Map.of(), Set.of());

    /** What one direction of a bundle loses, and the largest LSP that the remaining members take. */
    public record BundleLoss(long lost, long largestLsp) {
        public static final BundleLoss NONE = new BundleLoss(0, Long.MAX_VALUE);

        public BundleLoss plus(final BundleLoss other) {
            return new BundleLoss(lost + other.lost, Math.min(largestLsp, other.largestLsp));
        }
    }

    /** A member of a bundle or LAG. */
    public record DevicePort(String device, String name) {
    }

    public Drain {
        edges = Set.copyOf(edges);
        nodes = Set.copyOf(nodes);
        bundles = Map.copyOf(bundles);
        ports = Set.copyOf(ports);
    }

    public BundleLoss loss(final int edge) {
        return bundles.isEmpty() ? BundleLoss.NONE : bundles.getOrDefault(edge, BundleLoss.NONE);
    }

    /** Whether a route from this head end must keep off the edge. */
    public boolean blocks(final TeGraph graph, final int head, final int edge) {
        return !edges.isEmpty() && edges.contains(edge)
            || !nodes.isEmpty() && graph.source(edge) != head && nodes.contains(graph.source(edge));
    }

    public boolean blocks(final TeGraph graph, final GraphRoute route) {
        final int head = graph.source(route.edges().get(0));
        return !route.usesOnly(edge -> !blocks(graph, head, edge));
    }

    /** Whether the route is blocked, or crosses a bundle that has members drained. */
    public boolean touches(final TeGraph graph, final GraphRoute route) {
        return blocks(graph, route) || route.edges().stream().anyMatch(bundles::containsKey);
    }
}
