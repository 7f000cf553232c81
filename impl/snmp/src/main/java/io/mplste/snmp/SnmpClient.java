/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static com.google.common.base.Preconditions.checkState;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.snmp4j.smi.OctetString;

/** The threads that all sessions share. One client serves any number of devices. */
public final class SnmpClient implements AutoCloseable {
    private static final int MAX_EVENT_LOOPS = 4;
    private static final int SHUTDOWN_SECONDS = 5;

    private final Set<UdpSession> sessions = ConcurrentHashMap.newKeySet();
    private final EventLoopGroup loops = new NioEventLoopGroup(
        Math.min(MAX_EVENT_LOOPS, Math.max(1, Runtime.getRuntime().availableProcessors() / 2)),
        new DefaultThreadFactory("mplste-snmp", true));
    private final Workers workers;
    private boolean closed;

    public SnmpClient() {
        this(InetAddress::getByName);
    }

    SnmpClient(final Workers.Resolver resolver) {
        workers = new Workers(resolver);
    }

    /**
     * Opens a session, without blocking and without sending anything. A session learns what its agent can take, so
     * keep it for as long as the target stays the same.
     */
    public synchronized SnmpSession open(final SnmpTarget target) {
        checkState(!closed, "The SNMP client is closed");
        final var session = new UdpSession(target, loops.next(), workers, sessions::remove);
        sessions.add(session);
        return session;
    }

    /**
     * Receives traps and informs from the agents that this client has sessions with, now or later.
     *
     * @param engineId the SNMPv3 engine ID to which informs are addressed, 5 to 32 bytes
     * @param listener called on a network thread, so it must not block
     * @return fails with an {@link java.io.IOException} if the address cannot be bound
     */
    public synchronized CompletableFuture<NotificationReceiver> listen(final InetSocketAddress address,
            final OctetString engineId, final Consumer<Notification> listener) {
        checkState(!closed, "The SNMP client is closed");
        return new NotificationReceiver(loops.next(), workers, new Senders(sessions), engineId, listener).bind(address);
    }

    /** Closes all sessions and receivers, and waits for the threads to end. Not to be called from a callback. */
    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        sessions.forEach(UdpSession::close);
        loops.shutdownGracefully(0, SHUTDOWN_SECONDS, TimeUnit.SECONDS)
            .awaitUninterruptibly(SHUTDOWN_SECONDS, TimeUnit.SECONDS);
        workers.close();
    }
}
