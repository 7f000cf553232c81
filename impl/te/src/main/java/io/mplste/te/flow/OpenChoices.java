/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** A node of the {@link ExactSearch}: for each flow, the {@link RouteChoices} that are still open. */
final class OpenChoices {
    private final List<RouteChoices> choices;
    private final BitSet[] open;
    /** For each edge, the flows whose open choices all have it, as bits. */
    private final long[] committed;

    OpenChoices(final List<RouteChoices> choices, final int edges) {
        this.choices = choices;
        open = choices.stream().map(RouteChoices::all).toArray(BitSet[]::new);
        committed = new long[edges];
    }

    OpenChoices(final OpenChoices original) {
        choices = original.choices;
        open = Arrays.stream(original.open).map(set -> (BitSet) set.clone()).toArray(BitSet[]::new);
        committed = original.committed.clone();
    }

    /** The flow's best open choice. */
    int[] route(final int flow) {
        return choices.get(flow).route(open[flow].nextSetBit(0));
    }

    boolean isCommitted(final int flow, final int edge) {
        return (committed[edge] & 1L << flow) != 0;
    }

    void require(final int flow, final int edge) {
        open[flow].and(choices.get(flow).crossing(edge));
    }

    void forbid(final int flow, final int edge) {
        open[flow].and(choices.get(flow).avoiding(edge));
    }

    void keepOnly(final int flow, final Predicate<int[]> test) {
        for (int choice : open[flow].stream().toArray()) {
            open[flow].set(choice, test.test(choices.get(flow).route(choice)));
        }
    }

    /** Closes each edge to the flows that do not fit beside those committed to it. False at a dead end. */
    boolean narrow(final EdgeBookings bookings) {
        boolean changed = true;
        while (changed) {
            changed = false;
            if (Arrays.stream(open).anyMatch(BitSet::isEmpty)) {
                return false;
            }
            noteCommitments();
            for (int edge = 0; edge < committed.length; edge++) {
                if (!bookings.fit(edge, committed[edge])) {
                    bookings.noteDeadEnd(edge);
                    return false;
                }
                for (int flow = 0; flow < open.length; flow++) {
                    if (!isCommitted(flow, edge) && open[flow].intersects(choices.get(flow).crossing(edge))
                            && !bookings.fit(edge, committed[edge] | 1L << flow)) {
                        forbid(flow, edge);
                        changed = true;
                        if (open[flow].isEmpty()) {
                            bookings.noteDeadEnd(edge);
                            return false;
                        }
                    }
                }
            }
        }
        return true;
    }

    private void noteCommitments() {
        for (int flow = 0; flow < open.length; flow++) {
            for (int edge : route(flow)) {
                committed[edge] |= open[flow].intersects(choices.get(flow).avoiding(edge)) ? 0 : 1L << flow;
            }
        }
    }
}
