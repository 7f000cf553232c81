/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import java.time.Duration;
import java.time.Instant;

/**
 * What the agent's sysUpTime was, and when.
 *
 * @param ticks hundredths of a second, modulo 2^32; negative while no poll has seen the object
 * @param restarts how many restarts the polls so far have seen
 */
record AgentUpTime(long ticks, Instant at, long restarts) {
    static final AgentUpTime UNKNOWN = new AgentUpTime(-1, Instant.EPOCH, 0);
    static final long TICKS_PER_SECOND = 100;

    private static final long WRAP = 1L << Integer.SIZE;
    private static final long MILLIS_PER_TICK = 10;
    private static final long DELAY_TOLERANCE = 30 * TICKS_PER_SECOND;
    private static final long DRIFT_TOLERANCE_DIVISOR = 100;

    boolean isKnown() {
        return ticks >= 0;
    }

    AgentUpTime next(final long newTicks, final Instant now) {
        return new AgentUpTime(newTicks, now, isKnown() && isRestart(newTicks, now) ? restarts + 1 : restarts);
    }

    private boolean isRestart(final long newTicks, final Instant now) {
        final long elapsed = Math.max(0, Duration.between(at, now).toMillis() / MILLIS_PER_TICK);
        final long tolerance = DELAY_TOLERANCE + elapsed / DRIFT_TOLERANCE_DIVISOR;
        final long expected = ticks + elapsed;
        if (newTicks < ticks) {
            return Math.abs(newTicks + WRAP - expected) > tolerance;
        }
        // A second restart soon after the first leaves a higher value, but one too low for the time that has passed
        return newTicks != ticks && newTicks <= elapsed && newTicks < expected - tolerance;
    }
}
