/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import java.util.Arrays;

/** The bandwidth of one edge, as a {@link BandwidthOverlay} has changed it. */
final class EdgeBandwidth {
    private static final int NOT_CACHED = -1;

    private final long[] unreserved = new long[TedLinkReader.PRIORITIES];
    private final long[] maxLsp = new long[TedLinkReader.PRIORITIES];
    /** No release makes room for an LSP that is larger than the members that are not drained. */
    private final long largestLsp;
    private long[] reservations = new long[4];
    private int reservationCount;
    private long reserved;
    private int cachedPriority = NOT_CACHED;
    private long cachedLargest;

    EdgeBandwidth(final TeGraph graph, final int edge) {
        largestLsp = graph.drain().loss(edge).largestLsp();
        for (int priority = 0; priority < TedLinkReader.PRIORITIES; priority++) {
            unreserved[priority] = graph.unreserved(edge, priority);
            maxLsp[priority] = graph.maxLsp(edge, priority);
        }
    }

    EdgeBandwidth(final EdgeBandwidth other) {
        largestLsp = other.largestLsp;
        System.arraycopy(other.unreserved, 0, unreserved, 0, unreserved.length);
        System.arraycopy(other.maxLsp, 0, maxLsp, 0, maxLsp.length);
        reservations = other.reservations.clone();
        reservationCount = other.reservationCount;
        reserved = other.reserved;
    }

    void release(final long bandwidth, final int holdPriority) {
        for (int priority = holdPriority; priority < TedLinkReader.PRIORITIES; priority++) {
            // With one member, all unreserved bandwidth fits one LSP. With more, only this LSP's size is sure to.
            maxLsp[priority] = maxLsp[priority] == unreserved[priority]
                ? LongMath.saturatedAdd(maxLsp[priority], bandwidth) : Math.max(maxLsp[priority], bandwidth);
            unreserved[priority] = LongMath.saturatedAdd(unreserved[priority], bandwidth);
        }
        cachedPriority = NOT_CACHED;
    }

    void limit(final int priority, final long mostUnreserved) {
        if (mostUnreserved < unreserved[priority]) {
            maxLsp[priority] = maxLsp[priority] == unreserved[priority] ? mostUnreserved : maxLsp[priority];
            unreserved[priority] = mostUnreserved;
            cachedPriority = NOT_CACHED;
        }
    }

    void shrink(final long lost, final long largestMember) {
        for (int priority = 0; priority < TedLinkReader.PRIORITIES; priority++) {
            unreserved[priority] -= lost;
            maxLsp[priority] = Math.min(maxLsp[priority], largestMember);
        }
        cachedPriority = NOT_CACHED;
    }

    void reserve(final long bandwidth) {
        if (reservationCount == reservations.length) {
            reservations = Arrays.copyOf(reservations, 2 * reservationCount);
        }
        reservations[reservationCount++] = bandwidth;
        reserved += bandwidth;
        cachedPriority = NOT_CACHED;
    }

    void cancel(final long bandwidth) {
        reservations[Longs.indexOf(reservations, bandwidth)] = reservations[--reservationCount];
        reserved -= bandwidth;
        cachedPriority = NOT_CACHED;
    }

    long available(final int priority) {
        final long sum = unreserved[priority] - reserved;
        final long single = Math.min(maxLsp[priority], largestLsp);
        if (sum <= 0 || single <= 0) {
            return 0;
        }
        if (single >= unreserved[priority] || reservationCount < unreserved[priority] / single) {
            return Math.min(sum, single);
        }
        if (cachedPriority != priority) {
            cachedLargest = largestAfterReservations(unreserved[priority], single);
            cachedPriority = priority;
        }
        return Math.min(sum, cachedLargest);
    }

    /**
     * An LSP cannot be split among a bundle's members. The TED does not list them, so assume as few as the unreserved
     * and maximum LSP bandwidths allow, and put each reservation on the first member that it fits.
     */
    private long largestAfterReservations(final long sum, final long single) {
        final var members = new long[(int) (sum / single) + 1];
        Arrays.fill(members, single);
        members[members.length - 1] = sum % single;
        for (int reservation = 0; reservation < reservationCount; reservation++) {
            int member = 0;
            while (member < members.length - 1 && members[member] < reservations[reservation]) {
                member++;
            }
            members[member] -= reservations[reservation];
        }
        return Longs.max(members);
    }
}
