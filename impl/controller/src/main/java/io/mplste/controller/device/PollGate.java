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
 * <p>Only a few may be young at a time. That many keep the processors busy, and more would just lengthen the queues in
 * which the reads for traps and writes stand too. A poll that has grown old is waiting for its router, and makes room.
 */
final class PollGate {
    private final Deque<CompletableFuture<Void>> waiting = new ArrayDeque<>();
    private final Executor afterYouth;
    private int places;
    private int youngPlaces;

    /** The executor runs each task once a poll that starts now has grown old. */
    PollGate(final int limit, final int youngLimit, final Executor afterYouth) {
        this.afterYouth = afterYouth;
        places = limit;
        youngPlaces = youngLimit;
    }

    <T> CompletableFuture<T> run(final Supplier<CompletableFuture<T>> poll, final Executor executor) {
        final var turn = new CompletableFuture<Void>();
        final var youthOver = new CompletableFuture<Void>();
        youthOver.thenRun(() -> release(0, 1));
        final var result = turn.thenComposeAsync(entered -> {
            afterYouth.execute(() -> youthOver.complete(null));
            return poll.get();
        }, executor).whenComplete((polled, failure) -> {
            youthOver.complete(null);
            release(1, 0);
        });
        synchronized (this) {
            waiting.add(turn);
        }
        release(0, 0);
        return result;
    }

    private void release(final int freed, final int youngFreed) {
        final CompletableFuture<Void> next;
        synchronized (this) {
            places += freed;
            youngPlaces += youngFreed;
            if (places == 0 || youngPlaces == 0 || waiting.isEmpty()) {
                return;
            }
            places--;
            youngPlaces--;
            next = waiting.remove();
        }
        next.complete(null);
    }
}
