/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * Starts polls in the order in which they came. A device waits at most once.
 *
 * <p>Only a few may be in their startup time at once. That many keep the processors busy, and more would only lengthen
 * the queues that the reads for traps and writes share. A poll that is past its startup time is waiting for its router,
 * so it no longer counts against that limit.
 */
final class PollLimiter {
    private final Deque<CompletableFuture<Void>> waiting = new ArrayDeque<>();
    private final Executor afterStartup;
    private int permits;
    private int startupPermits;

    /** The executor runs each task once the startup time of a poll that starts now is over. */
    PollLimiter(final int limit, final int startupLimit, final Executor afterStartup) {
        this.afterStartup = afterStartup;
        permits = limit;
        startupPermits = startupLimit;
    }

    <T> CompletableFuture<T> run(final Supplier<CompletableFuture<T>> poll, final Executor executor) {
        final var permit = new CompletableFuture<Void>();
        final var startupOver = new CompletableFuture<Void>();
        startupOver.thenRun(() -> release(0, 1));
        final var result = permit.thenComposeAsync(entered -> {
            afterStartup.execute(() -> startupOver.complete(null));
            return poll.get();
        }, executor).whenComplete((polled, failure) -> {
            startupOver.complete(null);
            release(1, 0);
        });
        synchronized (this) {
            waiting.add(permit);
        }
        release(0, 0);
        return result;
    }

    private void release(final int freed, final int startupFreed) {
        final CompletableFuture<Void> next;
        synchronized (this) {
            permits += freed;
            startupPermits += startupFreed;
            if (permits == 0 || startupPermits == 0 || waiting.isEmpty()) {
                return;
            }
            permits--;
            startupPermits--;
            next = waiting.remove();
        }
        next.complete(null);
    }
}
