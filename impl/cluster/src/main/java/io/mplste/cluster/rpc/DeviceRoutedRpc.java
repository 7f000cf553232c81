/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.rpc;

import com.google.common.collect.Iterables;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.MessageCodec;
import io.mplste.cluster.RequestChannel;
import io.mplste.common.rpc.ServiceCalls;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.RpcInput;
import org.opendaylight.yangtools.yang.binding.RpcOutput;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/**
 * Runs an RPC on the member that owns its devices, whichever member was called. If several members own them, the leader
 * borrows them all, so that one member carries out the whole change.
 */
public final class DeviceRoutedRpc<I extends RpcInput, O extends RpcOutput> implements Registration {
    private final ControllerCluster cluster;
    private final Function<I, Collection<String>> devicesOf;
    private final Function<I, CompletableFuture<O>> local;
    private final RequestChannel<I, O> channel;

    DeviceRoutedRpc(final ControllerCluster cluster, final String topic, final MessageCodec<I> inputs,
            final MessageCodec<O> outputs, final Function<I, Collection<String>> devicesOf,
            final Function<I, CompletableFuture<O>> local) {
        this.cluster = cluster;
        this.devicesOf = devicesOf;
        this.local = local;
        channel = cluster.openChannel(topic, inputs, outputs, this::serve);
    }

    /** Never throws, and fails only with a {@link ServiceException}. */
    public CompletableFuture<O> call(final I input) {
        return ServiceCalls.call(() -> {
            final var owners = ownersOf(input);
            return channel.send(owners.size() > 1 ? leader() : Iterables.getFirst(owners, cluster.self()), input);
        });
    }

    @Override
    public void close() {
        channel.close();
    }

    private CompletableFuture<O> serve(final I input) {
        if (!cluster.isLeader() && !Set.of(cluster.self()).containsAll(ownersOf(input))) {
            // The caller's cluster state was stale. The leader never forwards, so this cannot loop.
            return channel.send(leader(), input);
        }
        return cluster.withLocalDevices(devicesOf.apply(input), () -> ServiceCalls.call(() -> local.apply(input)));
    }

    private Set<String> ownersOf(final I input) {
        return devicesOf.apply(input).stream().map(cluster::ownerOf).collect(Collectors.toSet());
    }

    private String leader() {
        return cluster.leader().orElseThrow(
            () -> new ServiceException(ErrorTag.RESOURCE_DENIED, "The cluster is choosing its leader: try again"));
    }
}
