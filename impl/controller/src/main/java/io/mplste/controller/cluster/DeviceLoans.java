/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import com.google.common.collect.Iterables;
import io.mplste.controller.store.RpcFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** Keeps devices on this member for as long as a request needs them, and borrows those of other members. */
final class DeviceLoans {
    /** A request that waits for its devices to be here. */
    private record Wait(Collection<String> devices, CompletableFuture<Void> here) {
    }

    private final Steward steward;
    private final Supplier<Cluster.Tenant> tenant;
    private final Executor thread;
    private final Duration limit;
    // Confined to the thread
    private final List<Wait> waits = new ArrayList<>();

    DeviceLoans(final Steward steward, final Supplier<Cluster.Tenant> tenant, final Executor thread,
            final Duration limit) {
        this.steward = steward;
        this.tenant = tenant;
        this.thread = thread;
        this.limit = limit;
    }

    /** Runs the work once all the devices are here, or fails if they are not within the limit. */
    <T> CompletableFuture<T> hold(final Collection<String> devices, final Collection<String> borrowed,
            final Supplier<CompletableFuture<T>> work) {
        final var here = new CompletableFuture<Void>();
        // Before anything that can time out, so that the release below always has its match
        thread.execute(() -> {
            steward.custody().pin(devices);
            steward.borrow(borrowed);
        });
        // The inventory may not have heard yet of a device that was added a moment ago
        CompletableFuture.allOf(devices.stream().map(tenant.get()::follow).toArray(CompletableFuture<?>[]::new))
            .whenCompleteAsync((known, failure) -> {
                waits.add(new Wait(devices, here));
                endWaits();
            }, thread);
        return here.orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS)
            .exceptionally(timeout -> {
                throw new RpcFailure(ErrorTag.RESOURCE_DENIED,
                    "The cluster is moving " + Iterables.limit(devices, 10) + " between members: try again", timeout);
            })
            .thenCompose(ready -> work.get())
            .whenCompleteAsync((result, failure) -> {
                steward.custody().unpin(devices);
                steward.giveBack(borrowed);
            }, thread);
    }

    /** Starts the work whose devices have come. For the cluster's thread. */
    void endWaits() {
        for (var wait : List.copyOf(waits)) {
            if (wait.devices.stream().filter(tenant.get().names()::contains).allMatch(steward.custody()::holds)) {
                wait.here.complete(null);
            }
        }
        waits.removeIf(wait -> wait.here.isDone());
    }
}
