/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.concurrent;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.MoreExecutors;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Converts MD-SAL's Guava futures to the JDK's, and unwraps their failures. */
public final class CompletableFutures {
    private CompletableFutures() {
    }

    public static <T> CompletableFuture<T> toCompletable(final ListenableFuture<T> future) {
        final var result = new CompletableFuture<T>();
        future.addListener(() -> {
            try {
                result.complete(Futures.getDone(future));
            } catch (ExecutionException | CancellationException e) {
                result.completeExceptionally(cause(e));
            }
        }, MoreExecutors.directExecutor());
        return result;
    }

    /** The failure itself, without the wrappers that futures add. */
    public static Throwable cause(final Throwable failure) {
        final var inner = failure.getCause();
        return inner != null && (failure instanceof CompletionException || failure instanceof ExecutionException)
            ? cause(inner) : failure;
    }
}
