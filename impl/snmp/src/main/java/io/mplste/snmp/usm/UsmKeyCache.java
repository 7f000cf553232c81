/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.usm;

import com.google.common.cache.CacheBuilder;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.message.SecretReader;
import io.mplste.snmp.transport.WorkerPoolFactory;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.snmp4j.smi.OctetString;

/** Localizes users' keys off the event loop, since that hashes megabytes, and keeps the results. */
public final class UsmKeyCache implements AutoCloseable {
    private record KeyId(Credentials.User user, OctetString engineId) {
    }

    private static final int CACHED_KEYS = 16_384;

    // Not shared with host name look-ups, so that a dead name server does not hold up SNMPv3
    private final ExecutorService hashing = WorkerPoolFactory.create("mplste-snmp-keys-%d", 2);
    private final Map<KeyId, CompletableFuture<UsmKeys>> keys =
        CacheBuilder.newBuilder().maximumSize(CACHED_KEYS).<KeyId, CompletableFuture<UsmKeys>>build().asMap();
    private final SecretReader secrets;

    public UsmKeyCache(final SecretReader secrets) {
        this.secrets = secrets;
    }

    public CompletableFuture<UsmKeys> localize(final Credentials.User user, final OctetString engineId) {
        if (user.auth() == null) {
            return CompletableFuture.completedFuture(UsmKeys.NONE);
        }
        return keys.computeIfAbsent(new KeyId(user, engineId),
            key -> CompletableFuture.supplyAsync(() -> UsmKeys.localize(user, engineId, secrets), hashing));
    }

    @Override
    public void close() {
        hashing.shutdownNow();
    }
}
