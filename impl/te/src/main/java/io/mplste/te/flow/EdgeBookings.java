/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/** Decides exactly whether a set of flows fits on an edge. The flows are the bits of a long. */
final class EdgeBookings {
    private final FlowTable table;
    private final WorkBudget budget;
    /** For each edge, the flows whose current routes have it. */
    private final long[] present;
    private final long[] deadEnds;
    /** The edges on which some flows did not fit. */
    private final BitSet refusing = new BitSet();
    private long[] loadLimit = {};

    EdgeBookings(final FlowTable table, final WorkBudget budget) {
        this.table = table;
        this.budget = budget;
        deadEnds = new long[table.edgeCount];
        present = new long[table.edgeCount];
        table.flows().forEach(flow -> Arrays.stream(table.current[flow]).forEach(edge -> present[edge] |= 1L << flow));
    }

    void setCeiling(final double utilization) {
        loadLimit = table.loadLimits(utilization);
    }

    void noteDeadEnd(final int edge) {
        deadEnds[edge]++;
    }

    long deadEnds(final int edge) {
        return deadEnds[edge];
    }

    /** The edges on which some flows did not fit, those that ended the most branches first. */
    ImmutableIntArray refusingEdges() {
        return ImmutableIntArray.copyOf(
            refusing.stream().boxed().sorted(Comparator.comparingLong(edge -> -deadEnds[edge])).toList());
    }

    /** If some flows do not fit, then no more do. */
    boolean fit(final int edge, final long flows) {
        budget.spend(1);
        long load = table.fixedLoad[edge];
        long reserved = 0;
        boolean joined = false;
        for (long rest = flows; rest != 0; rest &= rest - 1) {
            final int flow = Long.numberOfTrailingZeros(rest);
            load += table.load[flow];
            reserved += table.reservation[flow];
            joined |= table.reservation[flow] > 0 && (present[edge] & 1L << flow) == 0;
        }
        final boolean fit = load <= loadLimit[edge] && (!joined || reserved <= table.reservable[edge]
            && (table.slots(edge).length == 0 || pack(reservations(flows), table.slots(edge).clone())));
        if (!fit) {
            refusing.set(edge);
        }
        return fit;
    }

    private long[] reservations(final long flows) {
        return table.flows().filter(flow -> (flows & 1L << flow) != 0).mapToLong(flow -> table.reservation[flow])
            .sorted().toArray();
    }

    /** Tries the largest size, which is the last, in each slot. Also false if the budget runs out. */
    private boolean pack(final long[] sizes, final long[] room) {
        if (sizes.length == 0) {
            return true;
        }
        budget.spend(room.length + 10L);
        final long size = sizes[sizes.length - 1];
        final var rest = Arrays.copyOf(sizes, sizes.length - 1);
        // Nothing beats a slot that it fills exactly, and slots with the same room are alike
        final int exact = Longs.indexOf(room, size);
        for (int slot = 0; slot < room.length && !budget.isSpent(); slot++) {
            if (exact >= 0 ? slot == exact : room[slot] > size && Longs.indexOf(room, room[slot]) == slot) {
                room[slot] -= size;
                if (pack(rest, room)) {
                    return true;
                }
                room[slot] += size;
            }
        }
        return false;
    }
}
