/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.snmp4j.PDU;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;

/** An SNMPv2c agent on loopback that does with each request whatever a test says. It uses snmp4j's own codec. */
public final class ScriptedAgent implements AutoCloseable {
    static final Credentials COMMUNITY = new Credentials.Community(Secret.of("private"));

    private final TestMib mib = new TestMib();
    private final List<PDU> requests = new CopyOnWriteArrayList<>();
    private final DatagramSocket socket;
    private volatile DatagramSocket replySocket;
    private volatile SocketAddress lastSource;
    private volatile BiConsumer<PDU, Consumer<PDU>> script = (request, reply) -> reply.accept(mib.answer(request));

    public ScriptedAgent() throws IOException {
        this("127.0.0.1", 0);
    }

    ScriptedAgent(final String host, final int port) throws IOException {
        socket = new DatagramSocket(port, InetAddress.getByName(host));
        replySocket = socket;
        final var thread = new Thread(this::serve, "scripted-agent");
        thread.setDaemon(true);
        thread.start();
    }

    public TestMib mib() {
        return mib;
    }

    public List<PDU> requests() {
        return requests;
    }

    SocketAddress lastSource() {
        return lastSource;
    }

    int port() {
        return socket.getLocalPort();
    }

    public SnmpTarget target() {
        return new SnmpTarget(socket.getLocalAddress().getHostAddress(), port(), COMMUNITY);
    }

    /** Answers each request with what the function gives, or not at all for null. */
    public void answer(final UnaryOperator<PDU> function) {
        script((request, reply) -> Optional.ofNullable(function.apply(request)).ifPresent(reply));
    }

    /** Hands each request over with the means to reply, at any time and any number of times. */
    void script(final BiConsumer<PDU, Consumer<PDU>> value) {
        script = value;
    }

    void replyThrough(final ScriptedAgent other) {
        replySocket = other.socket;
    }

    void send(final String community, final PDU pdu, final SocketAddress destination) {
        final var version = new Integer32(1);
        final var name = new OctetString(community);
        final var out = new ByteArrayOutputStream();
        try {
            BER.encodeHeader(out, BER.SEQUENCE, version.getBERLength() + name.getBERLength() + pdu.getBERLength());
            version.encodeBER(out);
            name.encodeBER(out);
            pdu.encodeBER(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        send(out.toByteArray(), destination);
    }

    void send(final byte[] datagram, final SocketAddress destination) {
        try {
            replySocket.send(new DatagramPacket(datagram, datagram.length, destination));
        } catch (IOException e) {
            if (!socket.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void close() {
        socket.close();
    }

    private void serve() {
        final var buffer = new byte[65_536];
        try {
            while (!socket.isClosed()) {
                final var packet = new DatagramPacket(buffer, buffer.length);
                socket.receive(packet);
                final var in = new BERInputStream(ByteBuffer.wrap(buffer, 0, packet.getLength()));
                BER.decodeHeader(in, new BER.MutableByte());
                new Integer32().decodeBER(in);
                final var community = new OctetString();
                community.decodeBER(in);
                final var request = new PDU();
                request.decodeBER(in);
                requests.add(request);
                final var source = packet.getSocketAddress();
                lastSource = source;
                script.accept(request, response -> send(community.toString(), response, source));
            }
        } catch (IOException e) {
            if (!socket.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
