/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.cluster;

import io.mplste.lab.demo.ClusterMemberSpec;
import io.mplste.lab.demo.LoopbackPorts;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Relays the TCP connections between the members, so that one can be cut off without root. Each member has a loopback
 * address of its own, and a connection is known by the addresses in Akka's opening handshake.
 */
final class PartitionProxy implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Closeable> sockets = new CopyOnWriteArrayList<>();
    private final List<ClusterMemberSpec> specs = new ArrayList<>();
    private volatile String isolated = "";

    PartitionProxy(final int size) throws IOException {
        final var addresses = new ArrayList<InetSocketAddress>();
        final var listenPorts = Stream.generate(LoopbackPorts::freeTcp).limit(size).toList();
        for (int i = 0; i < size; i++) {
            final var server = new ServerSocket(0, 0, InetAddress.getByName(host(i)));
            sockets.add(server);
            addresses.add(new InetSocketAddress(host(i), server.getLocalPort()));
            final int member = i;
            threads.execute(new FutureTask<>(() -> accept(server, member, listenPorts.get(member))));
        }
        IntStream.range(0, size)
            .forEach(at -> specs.add(new ClusterMemberSpec(at + 1, addresses, listenPorts.get(at))));
    }

    List<ClusterMemberSpec> specs() {
        return specs;
    }

    /** From now on, nothing passes to or from this member. Connections stay open, as they do when a cable is cut. */
    void isolate(final int member) {
        isolated = host(member);
    }

    @Override
    public void close() throws IOException {
        threads.shutdownNow();
        for (var socket : sockets) {
            socket.close();
        }
    }

    private static String host(final int member) {
        return "127.0.0." + (member + 2);
    }

    private Void accept(final ServerSocket server, final int member, final int port) throws IOException {
        while (true) {
            final var caller = server.accept();
            sockets.add(caller);
            threads.execute(new FutureTask<>(() -> relay(caller, member, port)));
        }
    }

    /** Akka sends one way on each connection. */
    private Void relay(final Socket caller, final int member, final int port) throws IOException {
        try (caller; var callee = new Socket(host(member), port)) {
            callee.setTcpNoDelay(true);
            final var opening = new StringBuilder(host(member));
            final var buffer = new byte[1 << 16];
            for (int length; (length = caller.getInputStream().read(buffer)) >= 0;) {
                if (opening.length() < 300) {
                    opening.append(new String(buffer, 0, Math.min(length, 300), StandardCharsets.ISO_8859_1));
                }
                if (isolated.isEmpty() || opening.indexOf(isolated) < 0) {
                    callee.getOutputStream().write(buffer, 0, length);
                }
            }
        }
        return null;
    }
}
