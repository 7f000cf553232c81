/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.mplste.spi.ReadScope;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;

/**
 * Runs the reads of one device one at a time. Requests that wait are joined, so at most two do: one for some state,
 * which goes first since a trap or a write is behind it, and one poll. The two alternate.
 */
final class ReadQueue<T> {
    private record Waiting<T>(ReadScope scope, CompletableFuture<T> result) {
    }

    private final Function<ReadScope, CompletableFuture<T>> reader;
    private final Executor executor;
    private final Map<Boolean, Waiting<T>> waitingByWhole = new HashMap<>();
    private boolean running;

    ReadQueue(final Function<ReadScope, CompletableFuture<T>> reader, final Executor executor) {
        this.reader = reader;
        this.executor = executor;
    }

    /** The result of a read that covers the scope and starts after this call. */
    synchronized CompletableFuture<T> submit(final ReadScope scope) {
        final var waiting = waitingByWhole.merge(scope.whole(), new Waiting<>(scope, new CompletableFuture<>()),
            (earlier, later) -> new Waiting<>(earlier.scope.and(scope), earlier.result));
        if (!running) {
            startNext(false);
        }
        return waiting.result.copy();
    }

    private synchronized void startNext(final boolean preferWhole) {
        final var next = waitingByWhole.remove(waitingByWhole.containsKey(preferWhole) ? preferWhole : !preferWhole);
        running = next != null;
        if (next != null) {
            completedFuture(next.scope).thenComposeAsync(reader, executor).whenCompleteAsync((result, failure) -> {
                startNext(!next.scope.whole());
                if (failure == null) {
                    next.result.complete(result);
                } else {
                    next.result.completeExceptionally(failure);
                }
            }, executor);
        }
    }
}
