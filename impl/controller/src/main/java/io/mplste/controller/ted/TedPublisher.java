/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.mplste.common.concurrent.ListenerList;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yangtools.concepts.Registration;

/**
 * Rebuilds the TED when it may have changed, and writes and announces it if it has. Changes that come in a burst share
 * one rebuild. Only {@link #current} and {@link #addListener} may be called from another thread than the given one.
 */
final class TedPublisher {
    /** The pause after a rebuild, as a multiple of its duration, so that a large, changing TED leaves CPU for polls. */
    private static final int PAUSE_FACTOR = 3;
    private static final long MAX_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Supplier<Optional<Ted>> merge;
    private final TedWriter writer;
    private final Executor thread;
    private final ListenerList<BiFunction<Ted, Ted, CompletionStage<?>>> listeners = new ListenerList<>();

    private volatile Ted current = new TedBuilder().setStale(false).build();
    private CompletableFuture<Void> published = CompletableFuture.completedFuture(null);
    private @Nullable CompletableFuture<Void> written;
    private boolean rebuildPending;
    private long pausedUntil = System.nanoTime();

    TedPublisher(final Supplier<Optional<Ted>> merge, final TedWriter writer, final Executor thread) {
        this.merge = merge;
        this.writer = writer;
        this.thread = thread;
    }

    Ted current() {
        return current;
    }

    Registration addListener(final BiFunction<Ted, Ted, CompletionStage<?>> listener) {
        return listeners.add(listener);
    }

    /** Asks for a rebuild. */
    void invalidate() {
        if (!rebuildPending) {
            rebuildPending = true;
            final var later =
                CompletableFuture.delayedExecutor(pausedUntil - System.nanoTime(), TimeUnit.NANOSECONDS, thread);
            published = CompletableFuture.supplyAsync(this::rebuild, later).thenCompose(Function.identity());
        }
    }

    /** Completes once every change so far can be read, and the listeners have finished with it. */
    CompletableFuture<Void> published() {
        if (published.isCompletedExceptionally()) {
            invalidate();
        }
        return published;
    }

    /** Adopts the TED that another member has published. */
    void adopt(final Ted after) {
        final var before = current;
        current = after;
        written = null;
        listeners.notifyEach(listener -> listener.apply(before, after));
    }

    void withdraw() {
        writer.delete();
    }

    private CompletableFuture<Void> rebuild() {
        rebuildPending = false;
        final long start = System.nanoTime();
        final var before = current;
        final var merged = merge.get();
        if (merged.isEmpty()) {
            // Another member leads now
            return completedFuture(null);
        }
        final var after = merged.orElseThrow();
        var outcome = written;
        if (!after.equals(before)) {
            final var stored = writer.write(after);
            current = after;
            outcome = CompletableFuture.allOf(stored,
                listeners.notifyEachAsync(listener -> listener.apply(before, after)));
        } else if (outcome == null || outcome.isCompletedExceptionally()) {
            outcome = writer.write(before);
        }
        written = outcome;
        final long end = System.nanoTime();
        pausedUntil = end + Math.min(PAUSE_FACTOR * (end - start), MAX_PAUSE_NANOS);
        return outcome;
    }
}
