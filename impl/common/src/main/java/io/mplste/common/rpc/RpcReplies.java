/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.rpc;

import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.SettableFuture;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.opendaylight.yangtools.yang.common.ErrorType;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.opendaylight.yangtools.yang.common.RpcResultBuilder;

/** Turns the outcome of asynchronous work into an RPC's reply. */
public final class RpcReplies {
    private RpcReplies() {
    }

    /** Runs the work. A failure, thrown or in the future, becomes an RPC error. */
    public static <T> ListenableFuture<RpcResult<T>> reply(final Supplier<? extends CompletionStage<T>> work) {
        final var reply = SettableFuture.<RpcResult<T>>create();
        CompletableFuture.completedFuture(work).thenCompose(Supplier::get).whenComplete((output, failure) ->
            reply.set(failure == null ? RpcResultBuilder.success(output).build() : toError(failure)));
        return reply;
    }

    private static <T> RpcResult<T> toError(final Throwable failure) {
        final var error = ServiceCalls.toServiceException(failure);
        return RpcResultBuilder.<T>failed().withError(ErrorType.APPLICATION, error.tag(), error.getMessage()).build();
    }
}
