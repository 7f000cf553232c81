/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.common.concurrent.NamedExecutors;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The timer, the threads and the limit that the polls of all devices share. */
final class PollScheduler implements AutoCloseable {
    /** Bounds the memory of half-read state, yet leaves room for the healthy beside many slow devices. */
    private static final int MAX_POLLS_AT_ONCE = 256;
    /** Together these let each core start at least 26 polls a second, however far away the routers are. */
    private static final int STARTING_POLLS_PER_CORE = 4;
    private static final Duration STARTUP_TIME = Duration.ofMillis(150);
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final ExecutorService workers = NamedExecutors.pool("mplste-poll", CORES);
    private final ScheduledExecutorService timer = NamedExecutors.timer("mplste-schedule");
    private final PollLimiter limiter = new PollLimiter(MAX_POLLS_AT_ONCE, STARTING_POLLS_PER_CORE * CORES,
        task -> timer.schedule(task, STARTUP_TIME.toMillis(), TimeUnit.MILLISECONDS));

    Executor workers() {
        return workers;
    }

    /** Runs a task that only hands work on, at a time of {@link System#nanoTime()}. */
    Future<?> scheduleAt(final long nanos, final Runnable task) {
        return timer.schedule(task, nanos - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    /** Starts a poll once the {@link PollLimiter} lets it. */
    <T> CompletableFuture<T> runLimited(final Supplier<CompletableFuture<T>> poll) {
        return limiter.run(poll, workers);
    }

    @Override
    public void close() {
        timer.shutdownNow();
        workers.shutdownNow();
    }
}
