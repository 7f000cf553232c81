/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.cluster;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.snmp4j.PDU;

/** Relays SNMP to one router, and records each request's source port. Every session has a port of its own. */
final class RecordingSnmpProxy implements AutoCloseable {
    /** A request, in the order of arrival. */
    record Request(int port, boolean set) {
    }

    private final DatagramSocket front = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final List<Request> requests = new CopyOnWriteArrayList<>();

    RecordingSnmpProxy(final int routerPort) throws SocketException {
        new Thread(new FutureTask<>(() -> relay(routerPort))).start();
    }

    int port() {
        return front.getLocalPort();
    }

    List<Request> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        front.close();
    }

    private Void relay(final int routerPort) throws IOException {
        try (var back = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            back.connect(InetAddress.getLoopbackAddress(), routerPort);
            while (true) {
                final var packet = new DatagramPacket(new byte[1 << 16], 1 << 16);
                front.receive(packet);
                final var caller = packet.getSocketAddress();
                requests.add(new Request(packet.getPort(), isSet(packet)));
                back.send(new DatagramPacket(packet.getData(), packet.getLength()));
                final var reply = new DatagramPacket(new byte[1 << 16], 1 << 16);
                back.receive(reply);
                front.send(new DatagramPacket(reply.getData(), reply.getLength(), caller));
            }
        }
    }

    /** In SNMPv2c the type of the PDU follows the community. */
    private static boolean isSet(final DatagramPacket packet) {
        return new String(packet.getData(), 0, packet.getLength(), StandardCharsets.ISO_8859_1)
            .contains("private" + (char) (PDU.SET & 0xFF));
    }
}
