/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterators;
import com.google.common.primitives.Bytes;
import io.mplste.fuzz.FuzzTarget;
import io.mplste.snmp.message.ScopedPdu;
import io.mplste.snmp.session.MessageDecoder;
import io.mplste.snmp.usm.UsmMessage;
import io.mplste.snmp.usm.UsmMessageEncoder;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What lies behind authentication and decryption. The first octet picks a user, who signs and encrypts the rest. It
 * must come out as it went in, and a changed message must fail its digest.
 */
public final class UsmTarget implements FuzzTarget {
    private final List<UsmMessageEncoder> envelopes =
        SnmpSamples.users().stream().skip(1).map(SnmpSamples::encoder).toList();

    @Override
    public List<byte[]> seeds() {
        final var pdus = Iterators.cycle(SnmpSamples.pdus());
        return IntStream.range(0, envelopes.size())
            .mapToObj(user -> Bytes.concat(new byte[] {(byte) user}, SnmpSamples.scoped(pdus.next()))).toList();
    }

    @Override
    public boolean accepts(final byte[] input) {
        if (input.length < 2) {
            return false;
        }
        final var encoder = envelopes.get(Byte.toUnsignedInt(input[0]) % envelopes.size());
        final var inner = Arrays.copyOfRange(input, 1, input.length);
        final var datagram = encoder.encode(7, true, inner);
        final var message = decode(datagram);
        assertTrue(message.isSignedWith(encoder.keys()));
        datagram[datagram.length - 1] ^= 1;
        assertFalse(decode(datagram).isSignedWith(encoder.keys()));

        final ScopedPdu opened;
        try {
            opened = message.scopedPdu(encoder.keys());
        } catch (IOException e) {
            assertThrows(IOException.class, () -> ScopedPdu.decode(inner));
            return false;
        }
        // DES pads with zeros, which can complete a message that is cut short
        assertEquals(assertDoesNotThrow(() -> ScopedPdu.decode(Arrays.copyOf(inner, inner.length + 8))), opened);
        return true;
    }

    private static UsmMessage decode(final byte[] datagram) {
        return (UsmMessage) assertDoesNotThrow(() -> MessageDecoder.decode(datagram));
    }
}
