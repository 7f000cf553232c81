/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import java.util.Collection;

/** What may be and what is reserved on each edge. */
public final class LinkReservations {
    /** The IGPs carry bandwidth as floats, so the difference of two figures is exact to only this many bits. */
    private static final int FLOAT_BITS = 22;

    private final TeGraph graph;
    private final long[] reserved;

    /** The TED lags behind signalling, so an edge holds at least what these tunnels are known to have on it. */
    public LinkReservations(final TeGraph graph, final Collection<ResolvedTunnel> tunnels) {
        this.graph = graph;
        reserved = new long[graph.edgeCount()];
        tunnels.stream().flatMap(ResolvedTunnel::signalled).filter(ResolvedPath::exact).forEach(path ->
            path.route().edges().forEach(edge -> reserved[edge] += path.demand().bandwidth()));
        // With DiffServ-aware TE no figure is known to stand for the whole link
        graph.edges().filter(edge -> graph.limitsBandwidth(edge) && !graph.isDiffServ(edge)).forEach(edge -> {
            final long advertised = reservable(edge) - graph.unreserved(edge, TedLinkReader.WORST_PRIORITY);
            if (advertised - reserved[edge] > reservable(edge) >> FLOAT_BITS) {
                reserved[edge] = advertised;
            }
        });
    }

    /** 0 for an edge that advertises no bandwidth. */
    public long reservable(final int edge) {
        return graph.reservable(edge);
    }

    public long reserved(final int edge) {
        return reserved[edge];
    }
}
