/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.rpc;

import com.google.common.util.concurrent.Futures;
import io.mplste.common.datastore.InMemoryBroker;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.binding.dom.adapter.BindingDOMRpcProviderServiceAdapter;
import org.opendaylight.mdsal.binding.dom.adapter.BindingDOMRpcServiceAdapter;
import org.opendaylight.mdsal.binding.dom.adapter.ConstantAdapterContext;
import org.opendaylight.mdsal.binding.dom.codec.spi.BindingDOMCodecServices;
import org.opendaylight.mdsal.dom.broker.DOMRpcRouter;
import org.opendaylight.mdsal.dom.spi.FixedDOMSchemaService;
import org.opendaylight.yangtools.yang.binding.Rpc;
import org.opendaylight.yangtools.yang.binding.RpcInput;
import org.opendaylight.yangtools.yang.binding.RpcOutput;
import org.opendaylight.yangtools.yang.common.RpcResult;

/** MD-SAL's own RPC router, for the modules of an {@link InMemoryBroker}. */
public final class InMemoryRpcs implements AutoCloseable {
    private final DOMRpcRouter router;
    private final ConstantAdapterContext context;

    public InMemoryRpcs(final InMemoryBroker broker) {
        router = new DOMRpcRouter(new FixedDOMSchemaService(broker.schema()));
        context = new ConstantAdapterContext((BindingDOMCodecServices) broker.serializer());
    }

    public RpcProviderService providers() {
        return new BindingDOMRpcProviderServiceAdapter(context, router.rpcProviderService());
    }

    /** Calls an RPC, and waits for its result. */
    public <I extends RpcInput, O extends RpcOutput, R extends Rpc<I, O>> RpcResult<O> call(final Class<R> rpc,
            final I input) {
        return Futures.getUnchecked(
            new BindingDOMRpcServiceAdapter(context, router.rpcService()).getRpc(rpc).invoke(input));
    }

    /** The tag and the message of a failed call; empty for one that succeeded. */
    public static String errorOf(final RpcResult<?> result) {
        return result.getErrors().stream().map(error -> error.getTag().elementBody() + ": " + error.getMessage())
            .collect(Collectors.joining());
    }

    @Override
    public void close() {
        router.close();
    }
}
