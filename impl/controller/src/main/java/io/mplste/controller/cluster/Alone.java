/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.opendaylight.yangtools.concepts.Registration;

/** The cluster of a controller that runs alone: every device is local, and every request a plain call. */
final class Alone implements Cluster {
    @Override
    public String self() {
        return "member-1";
    }

    @Override
    public boolean isClustered() {
        return false;
    }

    @Override
    public Set<String> members() {
        return Set.of(self());
    }

    @Override
    public Optional<String> leader() {
        return Optional.of(self());
    }

    @Override
    public boolean isLocal(final String device) {
        return true;
    }

    @Override
    public String memberOf(final String device) {
        return self();
    }

    @Override
    public <T> CompletableFuture<T> holding(final Collection<String> devices,
            final Supplier<CompletableFuture<T>> work) {
        return work.get();
    }

    @Override
    public <Q, R> Channel<Q, R> open(final String topic, final Codec<Q> requests, final Codec<R> replies,
            final Function<Q, CompletableFuture<R>> handler) {
        return new Channel<>() {
            @Override
            public CompletableFuture<R> ask(final String member, final Q request) {
                return handler.apply(request);
            }

            @Override
            public void close() {
                // Nothing was registered
            }
        };
    }

    @Override
    public Registration host(final Tenant tenant) {
        return () -> { };
    }

    @Override
    public Registration onLeaderChange(final Runnable listener) {
        return () -> { };
    }
}
