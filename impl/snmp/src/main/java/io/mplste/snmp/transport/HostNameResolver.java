/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.transport;

import io.mplste.snmp.UnresolvedHostException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;

/** Looks up host names off the event loop, since the name service blocks. */
public final class HostNameResolver implements AutoCloseable {
    /** A blocking name service. */
    @FunctionalInterface
    public interface NameService {
        /** Every address of the name, the preferred one first. */
        List<InetAddress> resolve(String host) throws UnknownHostException;
    }

    public static final NameService SYSTEM_NAME_SERVICE = host -> List.of(InetAddress.getAllByName(host));

    private static final int LOOKUP_THREADS = 16;

    private final ExecutorService lookups = WorkerPoolFactory.create("mplste-snmp-dns-%d", LOOKUP_THREADS);
    private final NameService nameService;

    public HostNameResolver(final NameService nameService) {
        this.nameService = nameService;
    }

    CompletableFuture<List<InetAddress>> resolve(final String host) {
        final var result = new CompletableFuture<List<InetAddress>>();
        lookups.execute(() -> {
            try {
                result.complete(nameService.resolve(host));
            } catch (UnknownHostException e) {
                result.completeExceptionally(new UnresolvedHostException(host.indexOf('%') < 0
                    ? "Cannot resolve the host name " + host
                    : "The zone of " + host + " is no interface of the controller that has such an address"));
            }
        });
        return result;
    }

    @Override
    public void close() {
        lookups.shutdownNow();
    }
}
