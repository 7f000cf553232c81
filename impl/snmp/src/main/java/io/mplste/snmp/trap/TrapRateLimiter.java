/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.trap;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Limits the datagrams in each second. Unlike Guava's rate limiter it lets a burst through at once, even the first. */
final class TrapRateLimiter {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final int perSecond;
    private final LongSupplier nanos;
    private long secondStart;
    private int taken;

    TrapRateLimiter(final int perSecond, final LongSupplier nanos) {
        this.perSecond = perSecond;
        this.nanos = nanos;
        secondStart = nanos.getAsLong();
    }

    boolean tryAcquire() {
        final long now = nanos.getAsLong();
        if (now - secondStart >= SECOND) {
            secondStart = now;
            taken = 0;
        }
        return ++taken <= perSecond;
    }
}
