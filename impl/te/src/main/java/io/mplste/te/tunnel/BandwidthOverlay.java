/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import io.mplste.te.graph.AvailableBandwidth;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;

/** The graph's bandwidth after releases and new reservations. The graph itself is not changed. Not thread-safe. */
public final class BandwidthOverlay implements AvailableBandwidth {
    private final TeGraph graph;
    private final @Nullable EdgeBandwidth[] changed;
    private final BitSet copied = new BitSet();
    private final boolean preempts;

    public BandwidthOverlay(final TeGraph graph) {
        this(graph, new EdgeBandwidth[graph.edgeCount()], true);
    }

    private BandwidthOverlay(final TeGraph graph, final @Nullable EdgeBandwidth[] changed, final boolean preempts) {
        this.graph = graph;
        this.changed = changed;
        this.preempts = preempts;
    }

    /** A copy for trying out reservations, which is valid until this overlay changes. */
    public BandwidthOverlay copy() {
        return new BandwidthOverlay(graph, changed.clone(), preempts);
    }

    /** A {@link #copy} in which only what no LSP holds is available, whatever the setup priority. */
    public BandwidthOverlay withoutPreemption() {
        return new BandwidthOverlay(graph, changed.clone(), false);
    }

    @Override
    public long available(final int edge, final int setupPriority) {
        final var bandwidth = changed[edge];
        final int figure = preempts || graph.isDiffServ(edge) ? setupPriority : TedLinkReader.WORST_PRIORITY;
        return bandwidth == null ? graph.available(edge, figure) : bandwidth.available(figure);
    }

    /** Releases the bandwidth that a signalled path holds. */
    public void release(final ResolvedPath path) {
        release(path, path.demand().bandwidth());
    }

    private void release(final ResolvedPath path, final long bandwidth) {
        path.route().edges().forEach(edge -> {
            if (graph.limitsBandwidth(edge)) {
                writable(edge).release(bandwidth, path.demand().holdPriority());
            }
        });
    }

    /** Takes the bandwidth of a path as if it had been signalled, so that it can be released again. */
    public void hold(final ResolvedPath path) {
        release(path, -path.demand().bandwidth());
    }

    /** Reserves at every priority, so that no new reservation relies on preempting another. */
    public void reserve(final int edge, final long bandwidth) {
        if (graph.limitsBandwidth(edge)) {
            writable(edge).reserve(bandwidth);
        }
    }

    /** Cancels an earlier reservation of exactly this size. */
    public void cancel(final int edge, final long bandwidth) {
        if (graph.limitsBandwidth(edge)) {
            writable(edge).cancel(bandwidth);
        }
    }

    /** Lowers what is unreserved, where it is known that the TED lags behind. */
    public void limit(final int edge, final int priority, final long mostUnreserved) {
        if (mostUnreserved < graph.unreserved(edge, priority)) {
            writable(edge).limit(priority, mostUnreserved);
        }
    }

    /** Takes members out of a bundle. */
    public void shrink(final int edge, final long lost, final long largestMemberLeft) {
        if (graph.limitsBandwidth(edge)) {
            writable(edge).shrink(lost, largestMemberLeft);
        }
    }

    private EdgeBandwidth writable(final int edge) {
        var bandwidth = changed[edge];
        if (bandwidth == null || !copied.get(edge)) {
            bandwidth = bandwidth == null ? new EdgeBandwidth(graph, edge) : new EdgeBandwidth(bandwidth);
            changed[edge] = bandwidth;
            copied.set(edge);
        }
        return bandwidth;
    }
}
