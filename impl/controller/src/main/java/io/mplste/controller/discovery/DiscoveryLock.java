/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import com.google.common.collect.Sets;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.MessageCodec;
import io.mplste.cluster.RequestChannel;
import io.mplste.common.rpc.ServiceCalls;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/**
 * Allows one run at a time in the cluster. A member first claims the run and then asks the others, so two that start at
 * once may both be refused, but never both run. Nothing is stored, so a member that dies leaves no lock behind.
 */
final class DiscoveryLock implements AutoCloseable {
    private final ControllerCluster cluster;
    private final AtomicReference<@Nullable Claim> claim = new AtomicReference<>();
    /** A request says whether to stop the member's run, and the reply whether it had one. */
    private final RequestChannel<Boolean, Boolean> channel;

    private record Claim(CompletableFuture<String> stop, CompletableFuture<Void> ended) {
    }

    DiscoveryLock(final ControllerCluster cluster) {
        this.cluster = cluster;
        channel = cluster.openChannel("discovery", MessageCodec.FLAG, MessageCodec.FLAG, this::answer);
    }

    /** Starts the work unless a member has a run. The work gets a future that gives the reason once it is to stop. */
    <T> CompletableFuture<T> runAlone(final Function<CompletableFuture<String>, CompletableFuture<T>> work) {
        final var own = new Claim(new CompletableFuture<>(), new CompletableFuture<>());
        if (!claim.compareAndSet(null, own)) {
            return CompletableFuture.failedFuture(busy(cluster.self()));
        }
        return ServiceCalls.call(() -> requireOthersIdle().thenCompose(idle -> work.apply(own.stop)))
            .whenComplete((result, failure) -> {
                claim.set(null);
                own.ended.complete(null);
            });
    }

    /** Completes once no member has a run. */
    CompletableFuture<Void> stopEverywhere() {
        return CompletableFuture.allOf(Sets.union(Set.of(cluster.self()), cluster.members()).stream()
            .map(member -> channel.send(member, true)).toArray(CompletableFuture<?>[]::new));
    }

    @Override
    public void close() {
        channel.close();
        Optional.ofNullable(claim.get()).ifPresent(own -> own.stop.complete("mplste is stopping"));
    }

    private CompletableFuture<Void> requireOthersIdle() {
        if (cluster.leader().isEmpty()) {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED, "The cluster is choosing its leader: try again");
        }
        return CompletableFuture.allOf(cluster.members().stream().filter(member -> !member.equals(cluster.self()))
            .map(member -> channel.send(member, false).thenAccept(running -> {
                if (running) {
                    throw busy(member);
                }
            })).toArray(CompletableFuture<?>[]::new));
    }

    private CompletableFuture<Boolean> answer(final boolean stop) {
        final var own = claim.get();
        if (own == null || !stop) {
            return CompletableFuture.completedFuture(own != null);
        }
        own.stop.complete("It was cancelled");
        return own.ended.thenApply(ended -> true);
    }

    private static ServiceException busy(final String member) {
        return new ServiceException(ErrorTag.RESOURCE_DENIED,
            "A discovery is already running on " + member + ": wait for it to end, or cancel it");
    }
}
