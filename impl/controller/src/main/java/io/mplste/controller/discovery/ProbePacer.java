/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps the starts of probes an interval apart, without bursts. Unlike Guava's limiter, it can be interrupted. */
final class ProbePacer {
    /** How time passes. */
    @FunctionalInterface
    interface Sleeper {
        Sleeper SYSTEM = time -> TimeUnit.NANOSECONDS.sleep(time.toNanos());

        void sleep(Duration time) throws InterruptedException;
    }

    private final Semaphore turn = new Semaphore(1, true);
    private final AtomicInteger started = new AtomicInteger();
    private final Duration interval;
    private final Sleeper sleeper;

    ProbePacer(final Duration interval, final Sleeper sleeper) {
        this.interval = interval;
        this.sleeper = sleeper;
    }

    /** Returns once the caller may start one probe. */
    void awaitTurn() throws InterruptedException {
        turn.acquire();
        try {
            sleeper.sleep(interval);
            started.incrementAndGet();
        } finally {
            turn.release();
        }
    }

    int started() {
        return started.get();
    }
}
