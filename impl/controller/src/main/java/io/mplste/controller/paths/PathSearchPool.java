/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import io.mplste.api.ServiceException;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.rpc.ServiceCalls;
import io.mplste.te.graph.InvalidRequestException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** Runs searches in parallel, off the threads of RESTCONF, and refuses those past its limit at once. */
final class PathSearchPool implements AutoCloseable {
    private static final int MAX_REQUESTS = 256;

    private final Semaphore permits = new Semaphore(MAX_REQUESTS);
    /** A sweep takes every core for seconds, so it has a pool of its own and keeps no path waiting. */
    private final ForkJoinPool sweeps = new ForkJoinPool();
    private final ExecutorService searches = NamedExecutors.pool("mplste-paths",
        Math.max(4, Runtime.getRuntime().availableProcessors()));

    <T> CompletableFuture<T> search(final Supplier<T> work) {
        return ServiceCalls.call(() -> run(work, searches));
    }

    <T> CompletableFuture<T> sweep(final Supplier<T> work) {
        return ServiceCalls.call(() -> run(work, sweeps));
    }

    private <T> CompletableFuture<T> run(final Supplier<T> work, final Executor executor) {
        if (!permits.tryAcquire()) {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED,
                MAX_REQUESTS + " searches are under way; try again later");
        }
        return CompletableFuture.supplyAsync(() -> {
            try {
                return work.get();
            } catch (InvalidRequestException e) {
                throw new ServiceException(ErrorTag.INVALID_VALUE, e.getMessage(), e);
            } finally {
                permits.release();
            }
        }, executor);
    }

    @Override
    public void close() {
        searches.shutdownNow();
        sweeps.shutdownNow();
    }
}
