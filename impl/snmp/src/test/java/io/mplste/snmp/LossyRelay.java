/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;

/** Stands between a client and an agent on loopback, and loses the requests that a test names. */
public final class LossyRelay implements AutoCloseable {
    private final List<byte[]> requests = new CopyOnWriteArrayList<>();
    private final DatagramSocket socket;
    private final InetSocketAddress agent;
    private volatile IntPredicate loses = number -> false;

    public LossyRelay(final int agentPort) throws IOException {
        agent = new InetSocketAddress("127.0.0.1", agentPort);
        socket = new DatagramSocket(0, agent.getAddress());
        final var thread = new Thread(this::serve, "relay");
        thread.setDaemon(true);
        thread.start();
    }

    public SnmpTarget target(final Credentials credentials) {
        return new SnmpTarget("127.0.0.1", socket.getLocalPort(), credentials);
    }

    List<byte[]> requests() {
        return requests;
    }

    /** Loses the requests whose numbers, counted from 1 from now on, pass the test. */
    public void lose(final IntPredicate test) {
        requests.clear();
        loses = test;
    }

    @Override
    public void close() {
        socket.close();
    }

    private void serve() {
        final var buffer = new byte[65_536];
        SocketAddress client = agent;
        try {
            while (!socket.isClosed()) {
                final var packet = new DatagramPacket(buffer, buffer.length);
                socket.receive(packet);
                if (agent.equals(packet.getSocketAddress())) {
                    packet.setSocketAddress(client);
                    socket.send(packet);
                } else {
                    client = packet.getSocketAddress();
                    requests.add(Arrays.copyOf(buffer, packet.getLength()));
                    if (!loses.test(requests.size())) {
                        packet.setSocketAddress(agent);
                        socket.send(packet);
                    }
                }
            }
        } catch (IOException e) {
            if (!socket.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
