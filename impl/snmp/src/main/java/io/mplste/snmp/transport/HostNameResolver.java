/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.transport;

import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.UnresolvedHostException;
import io.mplste.snmp.usm.UsmKeys;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.snmp4j.smi.OctetString;

/**
 * The work that would stall an event loop: name look-ups and key localisation. The threads exist only while there is
 * work. The queues need no bound of their own, as a session has one task at a time and a receiver bounds its own.
 */
public final class HostNameResolver implements AutoCloseable {
    /** A blocking name service. */
    @FunctionalInterface
    public interface NameService {
        InetAddress resolve(String host) throws UnknownHostException;

        /** Every address of the name, the preferred one first. */
        default List<InetAddress> resolveAll(final String host) throws UnknownHostException {
            return List.of(resolve(host));
        }
    }

    public static final NameService SYSTEM_RESOLVER = new NameService() {
        @Override
        public InetAddress resolve(final String host) throws UnknownHostException {
            return InetAddress.getByName(host);
        }

        @Override
        public List<InetAddress> resolveAll(final String host) throws UnknownHostException {
            return List.of(InetAddress.getAllByName(host));
        }
    };

    private record KeyId(Credentials.User user, OctetString engineId) {
    }

    private static final int LOOKUP_THREADS = 16;
    private static final int CACHED_KEYS = 16_384;
    private static final int IDLE_SECONDS = 10;

    // Two pools, so that a dead name server does not hold up SNMPv3
    private final ExecutorService lookups = pool("mplste-snmp-dns-%d", LOOKUP_THREADS);
    private final ExecutorService hashing = pool("mplste-snmp-keys-%d", 2);
    private final Map<KeyId, CompletableFuture<UsmKeys>> keys =
        CacheBuilder.newBuilder().maximumSize(CACHED_KEYS).<KeyId, CompletableFuture<UsmKeys>>build().asMap();
    private final NameService resolver;

    public HostNameResolver(final NameService resolver) {
        this.resolver = resolver;
    }

    CompletableFuture<List<InetAddress>> resolve(final String host) {
        final var result = new CompletableFuture<List<InetAddress>>();
        lookups.execute(() -> {
            try {
                result.complete(resolver.resolveAll(host));
            } catch (UnknownHostException e) {
                result.completeExceptionally(new UnresolvedHostException(host.indexOf('%') < 0
                    ? "Cannot resolve the host name " + host
                    : "The zone of " + host + " is no interface of the controller that has such an address"));
            }
        });
        return result;
    }

    public CompletableFuture<UsmKeys> localize(final Credentials.User user, final OctetString engineId) {
        if (user.auth() == null) {
            return CompletableFuture.completedFuture(UsmKeys.NONE);
        }
        return keys.computeIfAbsent(new KeyId(user, engineId),
            key -> CompletableFuture.supplyAsync(() -> UsmKeys.localize(user, engineId), hashing));
    }

    @Override
    public void close() {
        lookups.shutdownNow();
        hashing.shutdownNow();
    }

    private static ExecutorService pool(final String nameFormat, final int threads) {
        final var pool = new ThreadPoolExecutor(threads, threads, IDLE_SECONDS, TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(), new ThreadFactoryBuilder().setNameFormat(nameFormat).setDaemon(true).build());
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }
}
