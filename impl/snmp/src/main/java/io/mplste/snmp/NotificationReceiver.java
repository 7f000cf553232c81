/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import io.mplste.snmp.transport.UdpSocket;
import io.mplste.snmp.trap.TrapProcessor;
import io.mplste.snmp.trap.TrapSourceResolver;
import io.mplste.snmp.usm.UsmKeyCache;
import io.netty.channel.EventLoop;
import java.net.InetSocketAddress;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.snmp4j.smi.OctetString;

/** A socket that receives traps and informs, from {@link SnmpClient#listen}. Only accepted informs are acknowledged. */
public final class NotificationReceiver implements AutoCloseable {
    /** Datagrams past this rate are dropped unread, so that a flood cannot starve the polls that share the thread. */
    public static final int MAX_PER_SECOND = 2000;
    /** The most targets that one notification may match, so that one datagram cannot trigger polls of them all. */
    public static final int MAX_FITTING = 256;

    private final CompletableFuture<UdpSocket> socket = new CompletableFuture<>();
    private final EventLoop loop;
    private final TrapProcessor processor;

    NotificationReceiver(final EventLoop loop, final UsmKeyCache keyCache, final TrapSourceResolver senders,
            final OctetString engineId, final Collection<OctetString> formerEngineIds,
            final Consumer<Notification> listener) {
        this.loop = loop;
        processor = new TrapProcessor(loop, keyCache, senders, engineId, formerEngineIds, listener, this::send);
    }

    CompletableFuture<NotificationReceiver> bind(final InetSocketAddress address) {
        return UdpSocket.bind(loop, address, processor::onDatagram).thenApply(bound -> {
            socket.complete(bound);
            return this;
        });
    }

    /** Where it listens. */
    public InetSocketAddress address() {
        return socket.join().address();
    }

    /** How many datagrams had this outcome. */
    public long count(final Reception reception) {
        return processor.count(reception);
    }

    /** The latest 100 addresses from which a datagram was dropped within the last day, the most recent last. */
    public List<DroppedSender> droppedSenders() {
        return processor.droppedSenders();
    }

    /** Returns once the port is free again. Not to be called from a callback. */
    @Override
    public void close() {
        socket.join().close().awaitUninterruptibly();
        if (!loop.isShuttingDown()) {
            // The kernel's socket outlives the channel until the selector has run once more
            loop.schedule(() -> { }, 1, TimeUnit.MILLISECONDS).awaitUninterruptibly(1, TimeUnit.SECONDS);
        }
    }

    private void send(final byte[] datagram, final InetSocketAddress destination) {
        socket.thenAccept(bound -> bound.send(datagram, destination));
    }
}
