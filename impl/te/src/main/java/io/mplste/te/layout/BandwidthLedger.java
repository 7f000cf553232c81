/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.layout;

import io.mplste.te.graph.Capacity;
import io.mplste.te.graph.TeGraph;
import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;

/** The graph's bandwidth with reservations given back and new ones booked. The graph stays as it is. For one thread. */
public final class BandwidthLedger implements Capacity {
    private final TeGraph graph;
    private final @Nullable EdgeLoad[] loads;
    private final BitSet owned = new BitSet();

    public BandwidthLedger(final TeGraph graph) {
        this(graph, new EdgeLoad[graph.edgeCount()]);
    }

    private BandwidthLedger(final TeGraph graph, final @Nullable EdgeLoad[] loads) {
        this.graph = graph;
        this.loads = loads;
    }

    /** A copy for trying something out, which is good until this ledger changes. */
    public BandwidthLedger draft() {
        return new BandwidthLedger(graph, loads.clone());
    }

    @Override
    public long available(final int edge, final int setupPriority) {
        final var load = loads[edge];
        return load == null ? graph.available(edge, setupPriority) : load.available(setupPriority);
    }

    /** Gives back what a signalled path holds. */
    public void release(final LaidPath path) {
        path.route().edges().forEach(edge -> {
            if (!graph.isExit(edge)) {
                load(edge).release(path.demand().bandwidth(), path.demand().holdPriority());
            }
        });
    }

    /** Takes bandwidth at every priority, so that no booking counts on preempting another. */
    public void book(final int edge, final long bandwidth) {
        if (!graph.isExit(edge)) {
            load(edge).book(bandwidth);
        }
    }

    /** Undoes a booking of just this size. */
    public void cancel(final int edge, final long bandwidth) {
        if (!graph.isExit(edge)) {
            load(edge).cancel(bandwidth);
        }
    }

    /** Lowers what is unreserved, where it is known that the TED lags behind. */
    public void limit(final int edge, final int priority, final long mostUnreserved) {
        if (mostUnreserved < graph.unreserved(edge, priority)) {
            load(edge).limit(priority, mostUnreserved);
        }
    }

    /** Takes members out of a bundle. */
    public void shrink(final int edge, final long lost, final long largestMemberLeft) {
        if (!graph.isExit(edge)) {
            load(edge).shrink(lost, largestMemberLeft);
        }
    }

    private EdgeLoad load(final int edge) {
        var load = loads[edge];
        if (load == null || !owned.get(edge)) {
            load = load == null ? new EdgeLoad(graph, edge) : new EdgeLoad(load);
            loads[edge] = load;
            owned.set(edge);
        }
        return load;
    }
}
