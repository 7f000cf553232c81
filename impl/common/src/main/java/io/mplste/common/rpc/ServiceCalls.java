/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.rpc;

import io.mplste.api.ServiceException;
import io.mplste.common.concurrent.CompletableFutures;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Enforces the contract of the Java services: they never throw, and their futures fail only with a
 * {@link ServiceException}.
 */
public final class ServiceCalls {
    private static final Logger LOG = LoggerFactory.getLogger(ServiceCalls.class);

    private ServiceCalls() {
    }

    public static <T> CompletableFuture<T> call(final Supplier<? extends CompletionStage<T>> work) {
        return CompletableFuture.completedFuture(work).<T>thenCompose(Supplier::get)
            .exceptionallyCompose(failure -> CompletableFuture.failedFuture(toServiceException(failure)));
    }

    /** Converts a failure into the exception that the caller gets. An unexpected failure is also logged. */
    public static ServiceException toServiceException(final Throwable failure) {
        final var cause = CompletableFutures.cause(failure);
        if (cause instanceof ServiceException expected) {
            return expected;
        }
        LOG.error("A request failed", cause);
        return new ServiceException(ErrorTag.OPERATION_FAILED,
            Objects.requireNonNullElse(cause.getMessage(), cause.toString()), cause);
    }
}
