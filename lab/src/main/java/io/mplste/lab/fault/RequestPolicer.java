/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.fault;

/** A token bucket, as routers put in front of their control plane. It starts full. */
final class RequestPolicer {
    private static final double NANOS_PER_SECOND = 1e9;

    private final long rate;
    private final long burst;
    private double tokens;
    private long filledAt = System.nanoTime();

    RequestPolicer(final long rate, final long burst) {
        this.rate = rate;
        this.burst = burst;
        tokens = burst;
    }

    boolean admits() {
        final long now = System.nanoTime();
        tokens = Math.min(burst, tokens + (now - filledAt) / NANOS_PER_SECOND * rate);
        filledAt = now;
        final boolean admitted = tokens >= 1;
        if (admitted) {
            tokens--;
        }
        return admitted;
    }
}
