/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.TeGraph;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;

/**
 * The links that count for a route at all, whatever its constraints.
 *
 * @param head the one overloaded or drained router that the route may leave, or {@link #ANY_HEAD}
 * @param teOnly whether it keeps to links with TE attributes
 * @param igpRouted whether it keeps off links that IGP routing does not use
 * @param needsDelay whether it keeps to links whose delay is known
 * @param assumesRoom whether a link that advertises no bandwidth is taken to have room
 */
public record LinkScope(int head, boolean teOnly, boolean igpRouted, boolean needsDelay, boolean assumesRoom) {
    private static final int ANY_HEAD = -1;

    /** Every link, for a path that is already signalled. */
    static final LinkScope ALL = new LinkScope(ANY_HEAD, false, false, false, true);

    static LinkScope ofRequest(final TeGraph graph, final int head, final int tail, final PathMetric metric,
            final boolean limitsDelay) {
        final boolean igp = metric == PathMetric.Igp;
        return new LinkScope(head, !igp && graph.areJoinedByTe(head, tail), igp,
            limitsDelay || metric == PathMetric.Delay, false);
    }

    /** For a route that the controller writes. RSVP-TE may not run on a link without TE attributes. */
    public static LinkScope ofPlacement(final int head, final PathMetric metric, final boolean limitsDelay) {
        return new LinkScope(head, true, metric == PathMetric.Igp, limitsDelay || metric == PathMetric.Delay, false);
    }

    /** For the route that a tunnel would find after a failure. */
    public static LinkScope ofRerouting(final TeGraph graph, final int head, final int tail) {
        return new LinkScope(head, graph.areJoinedByTe(head, tail), false, false, true);
    }

    LinkScope assumingRoom() {
        return new LinkScope(head, teOnly, igpRouted, needsDelay, true);
    }

    boolean isDrained(final TeGraph graph, final int edge) {
        return head != ANY_HEAD && graph.drain().blocks(graph, head, edge);
    }

    @Nullable Reason violatedConstraint(final TeGraph graph, final int edge) {
        final int source = graph.source(edge);
        if (teOnly && !graph.isTe(edge)) {
            return Reason.Disconnected;
        } else if (head != ANY_HEAD && source != head && graph.isOverloaded(source)) {
            return Reason.Overload;
        } else if (igpRouted && graph.hasMaxMetric(edge)) {
            return Reason.MaxLinkMetric;
        }
        return needsDelay && !graph.hasDelay(edge) ? Reason.UnknownDelay : null;
    }
}
