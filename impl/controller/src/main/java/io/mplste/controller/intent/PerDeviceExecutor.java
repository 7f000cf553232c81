/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.util.concurrent.MoreExecutors;
import io.mplste.api.ServiceException;
import io.mplste.common.concurrent.NamedExecutors;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/**
 * Runs one task at a time for each device, in the order of submission. A task takes all its devices at once, so there
 * is no deadlock, and it holds no thread while it waits.
 */
final class PerDeviceExecutor implements AutoCloseable {
    static final int MAX_WAITING_REQUESTS = 32;
    /** Work waits for routers, so this is how many can be written at once. */
    private static final int THREADS = 32;

    private final ExecutorService workers = NamedExecutors.pool("mplste-intent", THREADS);
    // Guarded by this
    private final Map<String, CompletableFuture<?>> last = new HashMap<>();
    private final Multiset<String> requests = HashMultiset.create();

    /** Runs the work of an RPC, or refuses it if too many wait for one of its devices. */
    synchronized <T> CompletableFuture<T> submitRequest(final Collection<String> devices, final Supplier<T> work) {
        for (var device : devices) {
            if (requests.count(device) >= MAX_WAITING_REQUESTS) {
                return failedFuture(new ServiceException(ErrorTag.RESOURCE_DENIED,
                    MAX_WAITING_REQUESTS + " requests are waiting for device '" + device + "' already"));
            }
        }
        requests.addAll(devices);
        return execute(devices, work).whenComplete((result, failure) -> forgetRequest(devices));
    }

    /** Runs work of which the caller lets only a bounded amount wait. */
    synchronized <T> CompletableFuture<T> execute(final Collection<String> devices, final Supplier<T> work) {
        final var earlier = devices.stream().map(last::get).filter(Objects::nonNull)
            .toArray(CompletableFuture<?>[]::new);
        final var task = CompletableFuture.allOf(earlier).handleAsync((done, failure) -> work.get(), workers);
        devices.forEach(device -> last.put(device, task));
        return task.whenComplete((result, failure) -> forgetTask(devices, task));
    }

    /** Runs blocking work that needs no device. */
    <T> CompletableFuture<T> executeWithoutDevice(final Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, workers);
    }

    @Override
    public void close() {
        workers.shutdownNow();
        MoreExecutors.shutdownAndAwaitTermination(workers, Duration.ofSeconds(10));
    }

    private synchronized void forgetRequest(final Collection<String> devices) {
        devices.forEach(requests::remove);
    }

    private synchronized void forgetTask(final Collection<String> devices, final CompletableFuture<?> task) {
        devices.forEach(device -> last.remove(device, task));
    }
}
