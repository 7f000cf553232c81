/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.retry;

import io.mplste.common.concurrent.NamedExecutors;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Retries failed work that nothing else would trigger again. Each name has at most one retry pending, and the delay
 * doubles from 1 to 30 seconds while the failure lasts.
 */
public final class RetryScheduler implements AutoCloseable {
    private static final int MAX_DELAY_SECONDS = 30;

    private final ScheduledExecutorService timer;
    private final Consumer<String> attempt;
    // Guarded by this
    private final Map<String, Integer> delays = new HashMap<>();
    private final Set<String> waiting = new HashSet<>();

    /** An attempt must not block, and must report its outcome to {@link #succeeded} or {@link #failed}. */
    public RetryScheduler(final String threadName, final Consumer<String> attempt) {
        timer = NamedExecutors.timer(threadName);
        this.attempt = attempt;
    }

    public synchronized void succeeded(final String name) {
        delays.remove(name);
    }

    public synchronized void failed(final String name) {
        if (!timer.isShutdown() && waiting.add(name)) {
            final int delay = delays.merge(name, 1, (last, first) -> Math.min(2 * last, MAX_DELAY_SECONDS));
            timer.schedule(() -> {
                started(name);
                attempt.accept(name);
            }, delay, TimeUnit.SECONDS);
        }
    }

    @Override
    public synchronized void close() {
        timer.shutdownNow();
    }

    private synchronized void started(final String name) {
        waiting.remove(name);
    }
}
