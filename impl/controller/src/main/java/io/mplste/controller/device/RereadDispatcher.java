/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.MessageCodec;
import io.mplste.cluster.RequestChannel;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.southbound.StateTables;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;

/** Has what traps concern read again, by the members that have the devices. */
public final class RereadDispatcher implements AutoCloseable {
    /** The TED is read from its sources, whoever sent the trap, so a request for it names no device. */
    private record Request(String device, StateTables concern) {
    }

    private final DeviceInventory inventory;
    private final ControllerCluster cluster;
    private final ScheduledExecutorService timer = NamedExecutors.timer("mplste-traps");
    private final RequestChannel<Request, Boolean> channel;
    private final RereadCoalescer ted = new RereadCoalescer(this::askEveryMember, timer);
    /** One that is at rest is not referred to, and goes. */
    private final LoadingCache<String, RereadCoalescer> devices = CacheBuilder.newBuilder().weakValues()
        .build(CacheLoader.from(device -> new RereadCoalescer(concern -> askOwner(device, concern), timer)));

    public RereadDispatcher(final DeviceInventory inventory, final ControllerCluster cluster) {
        this.inventory = inventory;
        this.cluster = cluster;
        channel = cluster.openChannel("reread", MessageCodec.of((out, request) -> {
            out.writeUTF(request.device);
            out.writeUTF(request.concern.name());
        }, in -> new Request(in.readUTF(), StateTables.valueOf(in.readUTF()))), MessageCodec.FLAG, this::read);
    }

    public void request(final String sender, final StateTables concern) {
        (concern == StateTables.TED ? ted : devices.getUnchecked(sender)).request(concern);
    }

    @Override
    public void close() {
        channel.close();
        timer.shutdownNow();
    }

    private CompletableFuture<?> askOwner(final String device, final StateTables concern) {
        return channel.send(cluster.ownerOf(device), new Request(device, concern));
    }

    private CompletableFuture<?> askEveryMember(final StateTables concern) {
        return CompletableFuture.allOf(cluster.members().stream()
            .map(member -> channel.send(member, new Request("", concern))).toArray(CompletableFuture<?>[]::new));
    }

    private CompletableFuture<Boolean> read(final Request request) {
        final var targets = request.concern == StateTables.TED
            ? inventory.devices().stream().filter(ManagedDevice::isTedSource) : inventory.find(request.device).stream();
        return CompletableFuture.allOf(targets.map(request.concern::read).toArray(CompletableFuture<?>[]::new))
            .thenApply(done -> true);
    }
}
