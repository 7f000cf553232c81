/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.membership;

import com.google.common.collect.Iterables;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ControllerCluster;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** Keeps devices on this member while a request needs them, and borrows those that other members own. */
final class DeviceReservations {
    /** A request that waits until its devices are local. */
    private record PendingReservation(Collection<String> devices, CompletableFuture<Void> local) {
    }

    private final MembershipManager membership;
    private final Supplier<ControllerCluster.DeviceHost> host;
    private final Executor thread;
    private final Duration timeout;
    // Confined to the thread
    private final List<PendingReservation> pending = new ArrayList<>();

    DeviceReservations(final MembershipManager membership, final Supplier<ControllerCluster.DeviceHost> host,
            final Executor thread, final Duration timeout) {
        this.membership = membership;
        this.host = host;
        this.thread = thread;
        this.timeout = timeout;
    }

    /** Runs the work once all the devices are local, or fails after the timeout. */
    <T> CompletableFuture<T> runWhenLocal(final Collection<String> devices, final Collection<String> borrowed,
            final Supplier<CompletableFuture<T>> work) {
        final var local = new CompletableFuture<Void>();
        // Before anything that can time out, so that the release below always has its match
        thread.execute(() -> {
            membership.assigner().pin(devices);
            membership.borrow(borrowed);
        });
        // The inventory may not have heard yet of a device that was added a moment ago
        CompletableFuture.allOf(devices.stream().map(host.get()::startOrStop).toArray(CompletableFuture<?>[]::new))
            .whenCompleteAsync((known, failure) -> {
                pending.add(new PendingReservation(devices, local));
                startReadyWork();
            }, thread);
        return local.orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
            .exceptionally(expired -> {
                throw new ServiceException(ErrorTag.RESOURCE_DENIED,
                    "The cluster is moving " + Iterables.limit(devices, 10) + " between members: try again", expired);
            })
            .thenCompose(ready -> work.get())
            .whenCompleteAsync((result, failure) -> {
                membership.assigner().unpin(devices);
                membership.release(borrowed);
            }, thread);
    }

    /** Starts the work whose devices have become local. It must be called on the cluster thread. */
    void startReadyWork() {
        final var assigner = membership.assigner();
        for (var reservation : List.copyOf(pending)) {
            if (reservation.devices.stream().filter(host.get().names()::contains).allMatch(assigner::isLocal)) {
                reservation.local.complete(null);
            }
        }
        pending.removeIf(reservation -> reservation.local.isDone());
    }
}
