/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.assignment;

import com.google.common.collect.Iterables;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.membership.MembershipManager;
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
public final class DeviceReservations {
    /** A request that waits for its devices to be here. */
    private record PendingReservation(Collection<String> devices, CompletableFuture<Void> here) {
    }

    private final MembershipManager membership;
    private final Supplier<ControllerCluster.DeviceHost> host;
    private final Executor thread;
    private final Duration limit;
    // Confined to the thread
    private final List<PendingReservation> waits = new ArrayList<>();

    public DeviceReservations(final MembershipManager membership, final Supplier<ControllerCluster.DeviceHost> host, final Executor thread,
            final Duration limit) {
        this.membership = membership;
        this.host = host;
        this.thread = thread;
        this.limit = limit;
    }

    /** Runs the work once all the devices are here, or fails if they are not within the limit. */
    public <T> CompletableFuture<T> runWhenLocal(final Collection<String> devices, final Collection<String> borrowed,
            final Supplier<CompletableFuture<T>> work) {
        final var here = new CompletableFuture<Void>();
        // Before anything that can time out, so that the release below always has its match
        thread.execute(() -> {
            membership.assigner().pin(devices);
            membership.borrow(borrowed);
        });
        // The inventory may not have heard yet of a device that was added a moment ago
        CompletableFuture.allOf(devices.stream().map(host.get()::startOrStop).toArray(CompletableFuture<?>[]::new))
            .whenCompleteAsync((known, failure) -> {
                waits.add(new PendingReservation(devices, here));
                startReadyWork();
            }, thread);
        return here.orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS)
            .exceptionally(timeout -> {
                throw new ServiceException(ErrorTag.RESOURCE_DENIED,
                    "The cluster is moving " + Iterables.limit(devices, 10) + " between members: try again", timeout);
            })
            .thenCompose(ready -> work.get())
            .whenCompleteAsync((result, failure) -> {
                membership.assigner().unpin(devices);
                membership.release(borrowed);
            }, thread);
    }

    /** Starts the work whose devices have come. For the cluster's thread. */
    public void startReadyWork() {
        for (var wait : List.copyOf(waits)) {
            if (wait.devices.stream().filter(host.get().names()::contains).allMatch(membership.assigner()::isLocal)) {
                wait.here.complete(null);
            }
        }
        waits.removeIf(wait -> wait.here.isDone());
    }
}
