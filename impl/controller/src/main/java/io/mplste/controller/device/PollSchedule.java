/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Starts the routine polls of one device. */
final class PollSchedule {
    private final ManagedDevice device;
    private final Supplier<CompletableFuture<DeviceView>> poll;
    private final PollScheduler scheduler;

    private @Nullable Future<?> timer;
    private Duration interval = Duration.ZERO;
    private long dueNanos = System.nanoTime();
    private int generation;
    private int failures;

    PollSchedule(final ManagedDevice device, final Supplier<CompletableFuture<DeviceView>> poll,
            final PollScheduler scheduler) {
        this.device = device;
        this.poll = poll;
        this.scheduler = scheduler;
    }

    /** Polls now, and then at this interval. */
    synchronized void start(final Duration newInterval) {
        stop();
        interval = newInterval;
        failures = 0;
        dueNanos = System.nanoTime();
        run(generation, true);
    }

    synchronized void stop() {
        generation++;
        if (timer != null) {
            timer.cancel(false);
        }
    }

    /** Ends a back-off, since some other read has shown that the device answers again. */
    synchronized void onAnswer() {
        if (failures > 0 && dueNanos - System.nanoTime() > interval.toNanos()) {
            stop();
            failures = 0;
            scheduleAt(System.nanoTime() + interval.toNanos());
        }
    }

    synchronized boolean isOverdue() {
        return failures == 0 && System.nanoTime() - dueNanos > interval.toNanos();
    }

    private synchronized void run(final int ofGeneration, final boolean first) {
        if (ofGeneration == generation) {
            final Supplier<CompletableFuture<DeviceView>> unlessStopped =
                () -> isCurrent(ofGeneration) ? poll.get() : completedFuture(device.view());
            // A dead device costs next to nothing, and would hold its permit for all its timeouts
            (failures > 0 ? poll.get() : scheduler.runLimited(unlessStopped))
                .whenComplete((view, failure) -> onPolled(ofGeneration, first, view != null && view.isReachable()));
        }
    }

    private synchronized boolean isCurrent(final int ofGeneration) {
        return ofGeneration == generation;
    }

    private synchronized void onPolled(final int ofGeneration, final boolean first, final boolean answered) {
        if (ofGeneration == generation) {
            failures = answered ? 0 : failures + 1;
            final long now = System.nanoTime();
            final long pause = PollTiming.pause(interval, failures, first, Math.random()).toNanos();
            // Missed polls are not made up for
            scheduleAt(answered && dueNanos + pause - now > 0 ? dueNanos + pause : now + pause);
        }
    }

    private synchronized void scheduleAt(final long nanos) {
        final int ofGeneration = generation;
        dueNanos = nanos;
        timer = scheduler.scheduleAt(nanos, () -> run(ofGeneration, false));
    }
}
