/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.rate;

import io.mplste.te.tunnel.TunnelStateReader;
import java.time.Duration;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.Percentage;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The two ratios that RFC 3970 defines over a pair of readings. One that cannot be known is null. */
record TunnelAvailability(@Nullable Percentage up, @Nullable Percentage onPrimary) {
    static final TunnelAvailability UNKNOWN = new TunnelAvailability(null, null);

    private static final int DIGITS = 3;
    private static final long MILLIS_PER_TICK = 10;
    private static final Duration CLOCK_TOLERANCE = Duration.ofSeconds(30);

    static TunnelAvailability between(final TunnelState before, final TunnelState after, final Duration elapsed) {
        // A timer that was reset looks like one that wrapped after far more time than has passed
        final long maxTicks = elapsed.multipliedBy(2).plus(CLOCK_TOLERANCE).toMillis() / MILLIS_PER_TICK;
        final long age = ticks(before.getAge(), after.getAge(), maxTicks);
        if (after.getTimeInState() != null && (before.getTimeUp() == null || after.getTimeUp() == null)) {
            return fromTransitions(before, after, after.getAge() == null ? elapsed.toMillis() / MILLIS_PER_TICK : age);
        }
        final long timeUp = ticks(before.getTimeUp(), after.getTimeUp(), maxTicks);
        return new TunnelAvailability(ratio(timeUp, age),
            ratio(ticks(before.getPrimaryTimeUp(), after.getPrimaryTimeUp(), maxTicks), timeUp));
    }

    /**
     * For routers that keep no total. After more than one transition only the time since the last is known, so that
     * the result is a lower bound.
     */
    private static TunnelAvailability fromTransitions(final TunnelState before, final TunnelState after,
            final long whole) {
        final long transitions = ticks(before.getTransitions(), after.getTransitions(), Integer.MAX_VALUE);
        if (transitions < 0) {
            return UNKNOWN;
        }
        final boolean up = TunnelStateReader.isUp(after);
        final long inState = transitions == 0 ? whole : Math.min(whole, after.getTimeInState().toJava());
        final boolean steady = up && transitions == 0 && after.getPathChanges() != null
            && after.getPathChanges().equals(before.getPathChanges());
        return new TunnelAvailability(ratio(up ? inState : transitions == 1 ? whole - inState : 0, whole),
            TunnelStateReader.activePath(after).filter(path -> steady)
                .map(path -> ratio(TunnelStateReader.isPrimary(path.getType()) ? 1 : 0, 1)).orElse(null));
    }

    /** Negative if unknown. */
    private static long ticks(final @Nullable Uint32 before, final @Nullable Uint32 after, final long maxTicks) {
        final long ticks = before == null || after == null ? -1
            : Integer.toUnsignedLong(after.intValue() - before.intValue());
        return ticks > maxTicks ? -1 : ticks;
    }

    private static @Nullable Percentage ratio(final long part, final long whole) {
        // The two timers are read a moment apart, so the part can come out a little larger
        return part < 0 || whole <= 0 ? null
            : new Percentage(Decimal64.of(DIGITS, Math.round(Math.min(1, (double) part / whole) * 100_000)));
    }
}
