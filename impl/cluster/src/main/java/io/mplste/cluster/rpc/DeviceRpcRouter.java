/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.rpc;

import static java.util.Objects.requireNonNull;

import io.mplste.cluster.ClusterService;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.MessageCodec;
import io.mplste.cluster.RequestChannel;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.yangtools.yang.binding.DataContainer;
import org.opendaylight.yangtools.yang.binding.RpcInput;
import org.opendaylight.yangtools.yang.binding.RpcOutput;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.model.api.stmt.SchemaNodeIdentifier.Absolute;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Routes RPCs to the member that owns their devices. */
@Component(service = DeviceRpcRouter.class)
public final class DeviceRpcRouter {
    private final ControllerCluster cluster;
    private final BindingNormalizedNodeSerializer serializer;

    @Activate
    public DeviceRpcRouter(@Reference final ClusterService clusters,
            @Reference final BindingNormalizedNodeSerializer serializer) {
        cluster = clusters.cluster();
        this.serializer = serializer;
    }

    /**
     * Routes an RPC. The caller must close the result.
     *
     * @param name the RPC's name
     * @param local the implementation that runs on the owner
     * @param devicesOf gives the names of the devices that an input concerns
     */
    public <I extends RpcInput, O extends RpcOutput> DeviceRoutedRpc<I, O> route(final QName name,
            final Function<I, CompletableFuture<O>> local, final Function<I, Collection<String>> devicesOf) {
        return new DeviceRoutedRpc<>(cluster, name.toString(), codec(name, "input"), codec(name, "output"), devicesOf,
            local);
    }

    /** Opens a channel that carries an RPC to whichever member the sender names. The caller must close it. */
    public <I extends RpcInput, O extends RpcOutput> RequestChannel<I, O> openChannel(final QName name,
            final Function<I, CompletableFuture<O>> handler) {
        return cluster.openChannel(name.toString(), codec(name, "input"), codec(name, "output"), handler);
    }

    /** Groups devices by the member that owns them. */
    public Collection<List<String>> groupByOwner(final Collection<String> devices) {
        return devices.stream().collect(Collectors.groupingBy(cluster::ownerOf)).values();
    }

    // The path in the schema decides the type
    @SuppressWarnings("unchecked")
    private <T extends DataContainer> MessageCodec<T> codec(final QName rpc, final String side) {
        return MessageCodec.of((out, value) -> out.writeNormalizedNode(serializer.toNormalizedNodeRpcData(value)),
            in -> (T) requireNonNull(serializer.fromNormalizedNodeRpcData(Absolute.of(rpc, QName.create(rpc, side)),
                (ContainerNode) in.readNormalizedNode())));
    }
}
