/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Bytes;
import io.mplste.fuzz.FuzzTarget;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.trap.TrapProcessor;
import io.mplste.snmp.trap.TrapSenderIndex;
import io.mplste.snmp.trap.TrapSourceResolver;
import io.mplste.snmp.usm.UsmKeyCache;
import io.mplste.snmp.usm.UsmMessageEncoder;
import io.netty.channel.embedded.EmbeddedChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.snmp4j.PDU;
import org.snmp4j.smi.OctetString;

/**
 * A receiver of notifications that has no socket. After an even first octet comes a datagram, and after an odd one a
 * scoped PDU, which the sender signs and encrypts.
 */
public final class TrapTarget implements FuzzTarget {
    private static final InetSocketAddress SOURCE = new InetSocketAddress(InetAddress.getLoopbackAddress(), 161);
    private static final byte[] DATAGRAM = {0};
    private static final byte[] SCOPED = {1};

    private final EmbeddedChannel channel = new EmbeddedChannel();
    private final UsmKeyCache keyCache = new UsmKeyCache(Secret::reveal);
    private final Credentials.User user = SnmpSamples.users().get(2);
    private final UsmMessageEncoder encoder = SnmpSamples.encoder(user);
    // A datagram that named this user could name any engine, and each one's keys are made on another thread
    private final TrapSourceResolver withKeys = senders(user);
    private final TrapSourceResolver withoutKeys = senders(SnmpSamples.PLAIN_USER);

    public TrapTarget() {
        keyCache.localize(user, SnmpSamples.ENGINE_ID).join();
    }

    @Override
    public List<byte[]> seeds() {
        final var trap = SnmpPdu.request(PDU.TRAP, SnmpSamples.bindings());
        final var inform = SnmpPdu.request(PDU.INFORM, SnmpSamples.bindings());
        return List.of(Bytes.concat(DATAGRAM, SnmpSamples.version1Trap(6)),
            Bytes.concat(DATAGRAM, SnmpSamples.version2(trap)), Bytes.concat(DATAGRAM, SnmpSamples.version2(inform)),
            Bytes.concat(DATAGRAM,
                SnmpSamples.encoder(SnmpSamples.PLAIN_USER).encode(7, true, SnmpSamples.scoped(inform))),
            Bytes.concat(SCOPED, SnmpSamples.scoped(trap)));
    }

    @Override
    public boolean accepts(final byte[] input) {
        if (input.length == 0) {
            return false;
        }
        final boolean sealed = (input[0] & 1) != 0;
        final var rest = Arrays.copyOfRange(input, 1, input.length);
        final var heard = new ArrayList<Notification>();
        // A trap names the sender's engine, and an inform the receiver's
        final var processor = new TrapProcessor(channel.eventLoop(), keyCache, sealed ? withKeys : withoutKeys,
            sealed ? new OctetString("receiver") : SnmpSamples.ENGINE_ID, List.of(), heard::add, (reply, to) -> { });
        processor.onDatagram(sealed ? encoder.encode(7, false, rest) : rest, SOURCE);
        channel.runPendingTasks();
        channel.checkException();
        assertEquals(heard.size(), processor.count(Reception.ACCEPTED));
        assertTrue(Stream.of(Reception.values()).mapToLong(processor::count).sum() <= 1);
        return !heard.isEmpty();
    }

    private static TrapSourceResolver senders(final Credentials.User user) {
        final var index = new TrapSenderIndex();
        index.add(new SnmpTarget("127.0.0.1", SOURCE.getPort(), user), List.of(SOURCE.getAddress()),
            List.of(new Credentials.Community(Secret.of(SnmpSamples.COMMUNITY))));
        return new TrapSourceResolver(index, Secret::reveal);
    }
}
