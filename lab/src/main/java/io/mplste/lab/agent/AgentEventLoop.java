/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import java.io.IOException;
import java.net.BindException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/** The one thread that serves every router's socket and sends the delayed replies. */
public final class AgentEventLoop implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(AgentEventLoop.class.getName());
    private static final int MAX_DELAYED = 100_000;

    private record Delayed(long due, long order, Runnable task) {
    }

    private final Object lock;
    private final Selector selector;
    private final Thread thread = new Thread(this::run, "mplste-lab");
    private final ByteBuffer buffer = ByteBuffer.allocate(SimulatedAgent.MAX_DATAGRAM);
    private final Queue<Delayed> delayed = new PriorityQueue<>(
        Comparator.comparingLong(Delayed::due).thenComparingLong(Delayed::order));
    private final List<DatagramChannel> channels = new ArrayList<>();
    private final Map<InetSocketAddress, DatagramChannel> senders = new HashMap<>();

    private long order;

    /** The thread holds the lock while it serves a request. Every other caller must hold it too. */
    public AgentEventLoop(final Object lock) throws IOException {
        this.lock = lock;
        selector = Selector.open();
    }

    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    DatagramChannel open(final InetSocketAddress address) throws IOException {
        final var channel = DatagramChannel.open(
            address.getAddress() instanceof Inet6Address ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET);
        channels.add(channel);
        try {
            channel.bind(address).configureBlocking(false);
        } catch (BindException e) {
            throw new IOException("cannot listen on UDP port " + address.getPort() + " of "
                + address.getHostString() + ": " + e.getMessage(), e);
        }
        return channel;
    }

    /** A socket that is only sent from. Routers that ask for the same address share it. */
    DatagramChannel sender(final InetSocketAddress address) throws IOException {
        if (!senders.containsKey(address)) {
            senders.put(address, open(address));
        }
        return senders.get(address);
    }

    void serve(final DatagramChannel channel, final SimulatedAgent agent) throws IOException {
        channel.register(selector, SelectionKey.OP_READ, agent);
    }

    /** Runs a task later, and returns false if too many are waiting. */
    boolean schedule(final long millis, final Runnable task) {
        return delayed.size() < MAX_DELAYED
            && delayed.add(new Delayed(System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis), order++, task));
    }

    private void run() {
        try {
            while (selector.isOpen()) {
                selector.select(this::receive, runDue());
            }
        } catch (ClosedSelectorException e) {
            LOG.log(System.Logger.Level.DEBUG, "The lab was closed", e);
        } catch (IOException e) {
            LOG.log(System.Logger.Level.ERROR, "The lab stopped answering", e);
        }
    }

    /** Returns the milliseconds until the next task, or zero if there is none. */
    private long runDue() {
        synchronized (lock) {
            while (!delayed.isEmpty()) {
                final long wait = delayed.element().due - System.nanoTime();
                if (wait > 0) {
                    return Math.max(TimeUnit.NANOSECONDS.toMillis(wait), 1);
                }
                delayed.remove().task.run();
            }
            return 0;
        }
    }

    @SuppressWarnings("checkstyle:illegalCatch")
    private void receive(final SelectionKey key) {
        synchronized (lock) {
            try {
                if (((DatagramChannel) key.channel()).receive(buffer.clear()) instanceof InetSocketAddress sender) {
                    ((SimulatedAgent) key.attachment()).receive(sender, buffer.flip());
                }
            } catch (IOException | RuntimeException e) {
                // One bad request must not silence a thousand routers
                LOG.log(System.Logger.Level.WARNING, "A request was dropped", e);
            }
        }
    }

    /** Must be called without the lock. */
    @Override
    public void close() throws IOException {
        selector.close();
        synchronized (lock) {
            for (var channel : channels) {
                channel.close();
            }
        }
    }
}
