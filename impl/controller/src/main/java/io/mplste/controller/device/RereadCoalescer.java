/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import io.mplste.spi.StateKind;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Joins requests to read state again. The first is acted on at once. In a storm a pause follows each action, so that
 * notifications never keep a router busy for more than half of its time.
 */
final class RereadCoalescer {
    private static final Duration MIN_PAUSE = Duration.ofMillis(200);

    private final Function<StateKind, CompletableFuture<?>> action;
    private final ScheduledExecutorService timer;
    private final Set<StateKind> waiting = EnumSet.noneOf(StateKind.class);
    private boolean busy;

    RereadCoalescer(final Function<StateKind, CompletableFuture<?>> action, final ScheduledExecutorService timer) {
        this.action = action;
        this.timer = timer;
    }

    synchronized void request(final StateKind kind) {
        waiting.add(kind);
        if (!busy) {
            busy = true;
            timer.execute(this::act);
        }
    }

    private synchronized void act() {
        busy = !waiting.isEmpty();
        if (busy) {
            final var watch = Stopwatch.createStarted();
            final var actions = waiting.stream().map(action).toArray(CompletableFuture<?>[]::new);
            waiting.clear();
            CompletableFuture.allOf(actions).whenComplete((done, failure) ->
                timer.schedule(this::act, Comparators.max(MIN_PAUSE, watch.elapsed()).toNanos(), TimeUnit.NANOSECONDS));
        }
    }
}
