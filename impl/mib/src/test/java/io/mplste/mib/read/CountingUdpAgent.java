/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import io.mplste.snmp.Credentials;
import io.mplste.snmp.Limits;
import io.mplste.snmp.Secret;
import io.mplste.snmp.SnmpTarget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.snmp4j.PDU;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;

/** Serves the cells of a {@link RecordedAgent} as SNMPv2c on the loopback address, and notes all that it sends. */
public final class CountingUdpAgent implements AutoCloseable {
    private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final RecordedAgent cells;
    private final List<OID> sent = new ArrayList<>();
    private Consumer<OID> onSent = oid -> { };
    private int requests;
    private int bytes;

    /** The requests, the bytes of them and their replies, and the cells that were sent. */
    public record Traffic(int requests, int bytes, List<OID> cells) {
        /** The cells below an OID, which is named as in {@link TestMibs#oid}. */
        public List<OID> below(final String subtree) {
            final var root = TestMibs.oid(subtree);
            return cells.stream().filter(cell -> cell.startsWith(root)).toList();
        }
    }

    public CountingUdpAgent(final RecordedAgent cells) throws SocketException {
        this.cells = cells;
        new Thread(this::serve, "counting-agent").start();
    }

    public SnmpTarget target(final int maxRows) {
        return new SnmpTarget(socket.getLocalAddress().getHostAddress(), socket.getLocalPort(),
            new Credentials.Community(Secret.of("public")),
            Limits.DEFAULT.withTimeout(Duration.ofSeconds(30)).withMaxRows(maxRows), Set.of());
    }

    /** Runs an action after each cell that goes into a reply, to change cells in the middle of a walk. */
    public synchronized void onSent(final Consumer<OID> action) {
        onSent = action;
    }

    /** The traffic since the last call. */
    public synchronized Traffic takeTraffic() {
        final var traffic = new Traffic(requests, bytes, List.copyOf(sent));
        requests = 0;
        bytes = 0;
        sent.clear();
        return traffic;
    }

    @Override
    public void close() {
        socket.close();
    }

    private void serve() {
        try {
            while (!socket.isClosed()) {
                final var packet = new DatagramPacket(new byte[8192], 8192);
                socket.receive(packet);
                packet.setData(answer(ByteBuffer.wrap(packet.getData(), 0, packet.getLength())));
                socket.send(packet);
            }
        } catch (IOException e) {
            if (!socket.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private synchronized byte[] answer(final ByteBuffer message) throws IOException {
        final var in = new BERInputStream(message);
        BER.decodeHeader(in, new BER.MutableByte());
        final var version = new Integer32();
        final var community = new OctetString();
        final var request = new PDU();
        for (var part : List.of(version, community, request)) {
            part.decodeBER(in);
        }

        final var reply = new PDU();
        reply.setType(PDU.RESPONSE);
        reply.setRequestID(request.getRequestID());
        final int width = request.size();
        for (int i = 0; i < width * (request.getType() == PDU.GETBULK ? request.getMaxRepetitions() : 1); i++) {
            final var oid = List.of((i < width ? request.get(i) : reply.get(i - width)).getOid());
            final var cell = (request.getType() == PDU.GET ? cells.get(oid) : cells.getNext(oid)).join().get(0);
            reply.add(cell);
            if (!cell.isException()) {
                sent.add(cell.getOid());
                onSent.accept(cell.getOid());
            }
        }

        final var out = new ByteArrayOutputStream();
        BER.encodeHeader(out, BER.SEQUENCE, version.getBERLength() + community.getBERLength() + reply.getBERLength());
        for (var part : List.of(version, community, reply)) {
            part.encodeBER(out);
        }
        requests++;
        bytes += message.limit() + out.size();
        return out.toByteArray();
    }
}
