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
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Starts the routine polls of one device. */
final class PollSchedule {
    private final ManagedDevice device;
    private final Supplier<CompletableFuture<DeviceView>> poll;
    private final PollScheduler services;

    private @Nullable Future<?> timer;
    private Duration interval = Duration.ZERO;
    private long dueNanos = System.nanoTime();
    private int generation;
    private int failures;

    PollSchedule(final ManagedDevice device, final Supplier<CompletableFuture<DeviceView>> poll,
            final PollScheduler services) {
        this.device = device;
        this.poll = poll;
        this.services = services;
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
            arm(System.nanoTime() + interval.toNanos());
        }
    }

    synchronized boolean isOverdue() {
        return failures == 0 && System.nanoTime() - dueNanos > interval.toNanos();
    }

    private synchronized void run(final int mine, final boolean first) {
        if (mine == generation) {
            final Supplier<CompletableFuture<DeviceView>> unlessStopped =
                () -> isCurrent(mine) ? poll.get() : completedFuture(device.view());
            // A dead device costs next to nothing, and would hold its turn for all its time-outs
            (failures > 0 ? poll.get() : services.limiter().run(unlessStopped, services.workers()))
                .whenComplete((view, failure) -> onPolled(mine, first, view != null && view.isReachable()));
        }
    }

    private synchronized boolean isCurrent(final int mine) {
        return mine == generation;
    }

    private synchronized void onPolled(final int mine, final boolean first, final boolean answered) {
        if (mine == generation) {
            failures = answered ? 0 : failures + 1;
            final long now = System.nanoTime();
            final long pause = PollTiming.pause(interval, failures, first, Math.random()).toNanos();
            // Missed polls are not made up for
            arm(answered && dueNanos + pause - now > 0 ? dueNanos + pause : now + pause);
        }
    }

    private synchronized void arm(final long nanos) {
        final int mine = generation;
        dueNanos = nanos;
        timer = services.timer().schedule(() -> run(mine, false), nanos - System.nanoTime(), TimeUnit.NANOSECONDS);
    }
}
