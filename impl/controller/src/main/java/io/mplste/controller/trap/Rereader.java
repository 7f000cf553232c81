/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.trap;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import io.mplste.controller.device.ManagedDevice;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Reads what one device's traps concern: at once after a quiet time, and in a storm with a rest after each read, so
 * that traps never keep an agent busy for more than half of its time.
 */
final class Rereader {
    private static final Duration MIN_REST = Duration.ofMillis(200);

    private final ManagedDevice device;
    private final ScheduledExecutorService timer;
    private final Set<Concern> waiting = EnumSet.noneOf(Concern.class);
    private boolean busy;

    Rereader(final ManagedDevice device, final ScheduledExecutorService timer) {
        this.device = device;
        this.timer = timer;
    }

    synchronized void request(final Concern concern) {
        waiting.add(concern);
        if (!busy) {
            busy = true;
            timer.execute(this::read);
        }
    }

    private synchronized void read() {
        busy = !waiting.isEmpty();
        if (busy) {
            final var watch = Stopwatch.createStarted();
            final var reads = waiting.stream().map(concern -> concern.read(device))
                .toArray(CompletableFuture<?>[]::new);
            waiting.clear();
            CompletableFuture.allOf(reads).whenComplete((done, failure) ->
                timer.schedule(this::read, Comparators.max(MIN_REST, watch.elapsed()).toNanos(), TimeUnit.NANOSECONDS));
        }
    }
}
