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

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.mplste.fuzz.FuzzTarget;
import io.mplste.snmp.message.BerCodec;
import io.mplste.snmp.message.CommunityMessage;
import io.mplste.snmp.message.ScopedPdu;
import io.mplste.snmp.message.SnmpMessage;
import io.mplste.snmp.session.MessageDecoder;
import io.mplste.snmp.usm.UsmKeys;
import io.mplste.snmp.usm.UsmMessage;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OctetString;

/** A datagram of any version. A protected one is decrypted even though its digest is wrong, as a report is. */
public final class PduTarget implements FuzzTarget {
    private final List<UsmKeys> keys = Stream.of(Iterables.get(SnmpSamples.users(), 2),
        Iterables.getLast(SnmpSamples.users())).map(user -> SnmpSamples.encoder(user).keys()).toList();

    @Override
    public List<byte[]> seeds() {
        final var seeds = Lists.newArrayList(SnmpSamples.version1Trap(2), SnmpSamples.version1Trap(6));
        for (var pdu : SnmpSamples.pdus()) {
            seeds.add(SnmpSamples.version2(pdu));
            for (var user : SnmpSamples.users().subList(0, 2)) {
                seeds.add(SnmpSamples.encoder(user).encode(7, true, SnmpSamples.scoped(pdu)));
            }
        }
        seeds.add(encrypted());
        return seeds;
    }

    /** Written by hand, since a real salt is random. Laid out as in RFC 3412 section 6. */
    private static byte[] encrypted() {
        return BerCodec.sequence(BerCodec.integer(SnmpConstants.version3),
            BerCodec.sequence(BerCodec.integer(7), BerCodec.integer(1500), BerCodec.octets(new byte[] {3}),
                BerCodec.integer(3)),
            BerCodec.octets(BerCodec.sequence(BerCodec.encode(SnmpSamples.ENGINE_ID), BerCodec.integer(1),
                BerCodec.integer(2),
                BerCodec.encode(new OctetString("ops")), BerCodec.octets(new byte[12]), BerCodec.octets(new byte[8]))),
            BerCodec.octets(new byte[32]));
    }

    @Override
    public boolean accepts(final byte[] input) {
        final SnmpMessage message;
        try {
            message = MessageDecoder.decode(input);
        } catch (IOException e) {
            return false;
        }
        if (message instanceof CommunityMessage community) {
            assertEquals(community, assertDoesNotThrow(() -> MessageDecoder.decode(
                CommunityMessage.encode(community.community().getValue(), community.pdu(), community.id()))));
        } else if (message instanceof UsmMessage usm) {
            keys.forEach(own -> open(usm, own));
        }
        return true;
    }

    private static void open(final UsmMessage message, final UsmKeys keys) {
        final ScopedPdu scoped;
        message.isSignedWith(keys);
        try {
            scoped = message.scopedPdu(keys);
        } catch (IOException e) {
            return;
        }
        assertEquals(scoped, assertDoesNotThrow(() -> ScopedPdu.decode(scoped.encode(scoped.pdu().id()))));
    }
}
