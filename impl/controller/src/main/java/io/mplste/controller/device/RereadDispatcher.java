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
import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import org.opendaylight.yangtools.concepts.Registration;

/** Has the state that a notification outdates read again, by the member that has the device. */
final class RereadDispatcher implements Registration {
    /** The TED is read from its sources, whoever sent the trap, so a request for it names no device. */
    private record Request(String device, StateKind kind) {
    }

    private final DeviceInventory inventory;
    private final ControllerCluster cluster;
    private final ScheduledExecutorService timer = NamedExecutors.timer("mplste-traps");
    private final RequestChannel<Request, Boolean> channel;
    private final RereadCoalescer ted = new RereadCoalescer(this::sendToEveryMember, timer);
    /** Weak values let the coalescer of an idle device go. */
    private final LoadingCache<String, RereadCoalescer> devices = CacheBuilder.newBuilder().weakValues()
        .build(CacheLoader.from(device -> new RereadCoalescer(kind -> sendToOwner(device, kind), timer)));

    RereadDispatcher(final DeviceInventory inventory, final ControllerCluster cluster) {
        this.inventory = inventory;
        this.cluster = cluster;
        channel = cluster.openChannel("reread", MessageCodec.of((out, request) -> {
            out.writeUTF(request.device);
            out.writeUTF(request.kind.name());
        }, in -> new Request(in.readUTF(), StateKind.valueOf(in.readUTF()))), MessageCodec.FLAG, this::read);
    }

    void request(final String sender, final StateKind kind) {
        (kind == StateKind.TED ? ted : devices.getUnchecked(sender)).request(kind);
    }

    @Override
    public void close() {
        channel.close();
        timer.shutdownNow();
    }

    private CompletableFuture<?> sendToOwner(final String device, final StateKind kind) {
        return channel.send(cluster.ownerOf(device), new Request(device, kind));
    }

    private CompletableFuture<?> sendToEveryMember(final StateKind kind) {
        return CompletableFuture.allOf(cluster.members().stream()
            .map(member -> channel.send(member, new Request("", kind))).toArray(CompletableFuture<?>[]::new));
    }

    private CompletableFuture<Boolean> read(final Request request) {
        final var targets = request.kind == StateKind.TED
            ? inventory.devices().stream().filter(ManagedDevice::isTedSource) : inventory.find(request.device).stream();
        return CompletableFuture.allOf(targets.map(device -> device.refresh(ReadScope.of(request.kind)))
            .toArray(CompletableFuture<?>[]::new)).thenApply(done -> true);
    }
}
