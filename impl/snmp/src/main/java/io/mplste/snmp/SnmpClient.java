/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static com.google.common.base.Preconditions.checkState;

import io.mplste.snmp.session.UdpSession;
import io.mplste.snmp.transport.HostNameResolver;
import io.mplste.snmp.trap.TrapSenderIndex;
import io.mplste.snmp.trap.TrapSourceResolver;
import io.mplste.snmp.usm.UsmKeyCache;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.snmp4j.smi.OctetString;

/** Opens sessions and trap receivers, and owns the threads that they share. One client serves any number of devices. */
public final class SnmpClient implements AutoCloseable {
    private static final int MAX_EVENT_LOOPS = 4;
    private static final int SHUTDOWN_SECONDS = 5;

    private final Set<UdpSession> sessions = ConcurrentHashMap.newKeySet();
    private final TrapSenderIndex senders = new TrapSenderIndex();
    private final EventLoopGroup loops = new NioEventLoopGroup(
        Math.min(MAX_EVENT_LOOPS, Math.max(1, Runtime.getRuntime().availableProcessors() / 2)),
        new DefaultThreadFactory("mplste-snmp", true));
    private final UsmKeyCache keyCache = new UsmKeyCache(Secret::reveal);
    private final HostNameResolver resolver;
    private boolean closed;

    public SnmpClient() {
        this(HostNameResolver.SYSTEM_NAME_SERVICE);
    }

    SnmpClient(final HostNameResolver.NameService nameService) {
        resolver = new HostNameResolver(nameService);
    }

    /**
     * Opens a session, without blocking and without sending anything. A session learns what its agent can take, so
     * keep it for as long as the target stays the same.
     */
    public synchronized SnmpSession open(final SnmpTarget target) {
        checkState(!closed, "The SNMP client is closed");
        final var session = new UdpSession(target, loops.next(), resolver, keyCache, Secret::reveal, senders::update,
            this::onClosed);
        sessions.add(session);
        senders.add(session);
        return session;
    }

    /**
     * Accepts an agent's notifications from further addresses and with further credentials, beside those of its
     * sessions. No request is ever sent to these addresses or with these credentials.
     */
    public TrapRegistration acceptTraps(final SnmpTarget target, final Collection<InetAddress> sources,
            final Collection<Credentials> credentials) {
        return new TrapRegistration(senders.add(target, sources, credentials));
    }

    /**
     * Receives traps and informs from the agents that this client has sessions with, now or later.
     *
     * @param engineId the SNMPv3 engine ID to which informs are addressed, 5 to 32 bytes
     * @param listener called on a network thread, so it must not block
     * @return fails with an {@link java.io.IOException} if the address cannot be bound
     */
    public CompletableFuture<NotificationReceiver> listen(final InetSocketAddress address,
            final OctetString engineId, final Consumer<Notification> listener) {
        return listen(address, engineId, List.of(), listener);
    }

    /**
     * As {@link #listen(InetSocketAddress, OctetString, Consumer)}, for a receiver whose engine ID has changed.
     *
     * @param formerEngineIds to which informs may still be addressed; no sender is told of them
     */
    public synchronized CompletableFuture<NotificationReceiver> listen(final InetSocketAddress address,
            final OctetString engineId, final Collection<OctetString> formerEngineIds,
            final Consumer<Notification> listener) {
        checkState(!closed, "The SNMP client is closed");
        return new NotificationReceiver(loops.next(), keyCache, new TrapSourceResolver(senders, Secret::reveal),
            engineId, formerEngineIds, listener).bind(address);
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
        resolver.close();
        keyCache.close();
    }

    private void onClosed(final UdpSession session) {
        sessions.remove(session);
        senders.remove(session);
    }
}
