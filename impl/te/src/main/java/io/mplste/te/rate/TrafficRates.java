/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.rate;

import java.time.Duration;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TrafficCounters;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** The mean rates between two readings of a pair of counters. A rate that cannot be known is null. */
record TrafficRates(@Nullable Uint64 bits, @Nullable Uint64 packets) {
    static final TrafficRates UNKNOWN = new TrafficRates(null, null);

    /** More than any link carries, in bit/s. */
    private static final double MAX_RATE = 1e15;
    private static final double SPEED_TOLERANCE = 1.1;
    private static final double WRAP_32 = 0x1p32;
    private static final int MAX_PACKET_OCTETS = 65_535;

    /**
     * Compares two readings.
     *
     * @param speed the most bit/s that can pass the counters, if that is known
     */
    static TrafficRates between(final TrafficCounters before, final TrafficCounters after, final Duration elapsed,
            final @Nullable Uint64 speed) {
        if (!Objects.equals(before.getDiscontinuity(), after.getDiscontinuity())
                || !Objects.equals(before.getCounterBits(), after.getCounterBits())) {
            return UNKNOWN;
        }
        final boolean is32Bit = Uint8.valueOf(Integer.SIZE).equals(after.getCounterBits());
        final double seconds = elapsed.toNanos() / 1e9;
        final boolean speedKnown = speed != null && speed.longValue() != 0;
        final double maxOctets = (speedKnown ? speed.doubleValue() * SPEED_TOLERANCE : MAX_RATE) * seconds / Byte.SIZE;
        if (is32Bit && speedKnown && maxOctets >= WRAP_32) {
            // The counter may have wrapped any number of times
            return UNKNOWN;
        }
        final var octets = Delta.of(before.getOctets(), after.getOctets(), is32Bit);
        final var packets = Delta.of(before.getPackets(), after.getPackets(), is32Bit);
        return isReset(octets, packets, maxOctets) ? UNKNOWN
            : new TrafficRates(octets.per(seconds / Byte.SIZE), packets.per(seconds));
    }

    /** Many agents clear counters without saying so. A decrease is a wrap only where real traffic explains it. */
    private static boolean isReset(final Delta octets, final Delta packets, final double maxOctets) {
        return octets.fell
                && (packets.fell || octets.size > maxOctets || octets.size > packets.size * MAX_PACKET_OCTETS)
            || packets.fell && (packets.size > maxOctets || packets.size > octets.size);
    }

    /** How far a counter moved, assuming at most one wrap; NaN if a reading is missing. */
    private record Delta(double size, boolean fell) {
        static Delta of(final @Nullable Uint64 before, final @Nullable Uint64 after, final boolean is32Bit) {
            if (before == null || after == null) {
                return new Delta(Double.NaN, false);
            }
            final long difference = after.longValue() - before.longValue();
            return new Delta(Uint64.fromLongBits(is32Bit ? difference & 0xFFFF_FFFFL : difference).doubleValue(),
                after.compareTo(before) < 0);
        }

        @Nullable Uint64 per(final double seconds) {
            return size / seconds <= MAX_RATE ? Uint64.fromLongBits(Math.round(size / seconds)) : null;
        }
    }
}
