/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.opendaylight.yangtools.concepts.Registration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread-safe list of listeners. An exception from one is logged, and the others are still called. */
public final class ListenerList<L> {
    private static final Logger LOG = LoggerFactory.getLogger(ListenerList.class);

    private final List<L> all = new CopyOnWriteArrayList<>();

    public Registration add(final L listener) {
        all.add(listener);
        return () -> all.remove(listener);
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    public void notifyEach(final Consumer<L> event) {
        for (var listener : all) {
            try {
                event.accept(listener);
            } catch (RuntimeException e) {
                LOG.error("The listener {} failed", listener, e);
            }
        }
    }

    /** Calls each listener, and completes when all the stages that they return have completed or failed. */
    public CompletableFuture<Void> notifyEachAsync(final Function<L, CompletionStage<?>> event) {
        final var stages = new ArrayList<CompletableFuture<?>>();
        notifyEach(listener -> stages.add(event.apply(listener).toCompletableFuture()));
        return CompletableFuture.allOf(stages.toArray(CompletableFuture<?>[]::new)).exceptionally(failure -> null);
    }
}
