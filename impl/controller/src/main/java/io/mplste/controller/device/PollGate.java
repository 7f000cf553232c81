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

/** Lets so many polls run at once, and the others in the order in which they came. A device waits at most once. */
final class PollGate {
    private final Deque<CompletableFuture<Void>> waiting = new ArrayDeque<>();
    private int free;

    PollGate(final int limit) {
        free = limit;
    }

    <T> CompletableFuture<T> run(final Supplier<CompletableFuture<T>> poll, final Executor executor) {
        return enter().thenComposeAsync(entered -> poll.get(), executor).whenComplete((result, failure) -> leave());
    }

    private synchronized CompletableFuture<Void> enter() {
        final var turn = new CompletableFuture<Void>();
        if (free > 0) {
            free--;
            turn.complete(null);
        } else {
            waiting.add(turn);
        }
        return turn;
    }

    private void leave() {
        final CompletableFuture<Void> next;
        synchronized (this) {
            next = waiting.poll();
            if (next == null) {
                free++;
                return;
            }
        }
        next.complete(null);
    }
}
