/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.trap;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import io.mplste.controller.cluster.Channel;
import io.mplste.controller.cluster.Cluster;
import io.mplste.controller.cluster.Codec;
import io.mplste.controller.device.Concern;
import io.mplste.controller.device.Inventory;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.support.Workers;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;

/** Has what traps concern read again, by the members that have the devices. */
final class Rereads implements AutoCloseable {
    /** The TED is read from its sources, whoever sent the trap, so a request for it names no device. */
    private record Request(String device, Concern concern) {
    }

    private final Inventory inventory;
    private final Cluster cluster;
    private final ScheduledExecutorService timer = Workers.timer("mplste-traps");
    private final Channel<Request, Boolean> channel;
    private final Coalescer ted = new Coalescer(this::askEveryMember, timer);
    /** One that is at rest is not referred to, and goes. */
    private final LoadingCache<String, Coalescer> devices = CacheBuilder.newBuilder().weakValues()
        .build(CacheLoader.from(device -> new Coalescer(concern -> askOwner(device, concern), timer)));

    Rereads(final Inventory inventory, final Cluster cluster) {
        this.inventory = inventory;
        this.cluster = cluster;
        channel = cluster.open("reread", Codec.of((out, request) -> {
            out.writeUTF(request.device);
            out.writeUTF(request.concern.name());
        }, in -> new Request(in.readUTF(), Concern.valueOf(in.readUTF()))), Codec.FLAG, this::read);
    }

    void request(final String sender, final Concern concern) {
        (concern == Concern.TED ? ted : devices.getUnchecked(sender)).request(concern);
    }

    @Override
    public void close() {
        channel.close();
        timer.shutdownNow();
    }

    private CompletableFuture<?> askOwner(final String device, final Concern concern) {
        return channel.ask(cluster.memberOf(device), new Request(device, concern));
    }

    private CompletableFuture<?> askEveryMember(final Concern concern) {
        return CompletableFuture.allOf(cluster.members().stream()
            .map(member -> channel.ask(member, new Request("", concern))).toArray(CompletableFuture<?>[]::new));
    }

    private CompletableFuture<Boolean> read(final Request request) {
        final var targets = request.concern == Concern.TED
            ? inventory.devices().stream().filter(ManagedDevice::isTedSource) : inventory.find(request.device).stream();
        return CompletableFuture.allOf(targets.map(request.concern::read).toArray(CompletableFuture<?>[]::new))
            .thenApply(done -> true);
    }
}
