/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.session;

import io.mplste.snmp.message.BerCodec;
import io.mplste.snmp.message.CommunityMessage;
import io.mplste.snmp.message.SnmpMessage;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.message.V1TrapDecoder;
import io.mplste.snmp.usm.UsmMessage;
import java.io.IOException;
import java.util.Arrays;
import org.snmp4j.asn1.BER;
import org.snmp4j.mp.SnmpConstants;

/** Parses a datagram of any SNMP version. */
public final class MessageDecoder {
    private MessageDecoder() {
    }

    public static SnmpMessage decode(final byte[] datagram) throws IOException {
        final var in = BerCodec.reader(datagram);
        final int end = BerCodec.enter(in, BER.SEQUENCE);
        final int version = BerCodec.readInteger(in);
        return switch (version) {
            case SnmpConstants.version1 -> new CommunityMessage(BerCodec.readOctetString(in), V1TrapDecoder.decode(in));
            case SnmpConstants.version2c -> new CommunityMessage(BerCodec.readOctetString(in), SnmpPdu.decode(in));
            case SnmpConstants.version3 -> new UsmMessage(in, Arrays.copyOf(datagram, end));
            default -> throw new IOException("Unsupported version field " + version);
        };
    }
}
