/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.io.IOException;
import java.util.Arrays;
import org.snmp4j.asn1.BER;
import org.snmp4j.mp.SnmpConstants;

/** A datagram that was parsed as far as is possible without keys. */
sealed interface Message permits CommunityMessage, UsmMessage {
    /** What ties a reply to the attempt that it answers. */
    int id();

    static Message decode(final byte[] datagram) throws IOException {
        final var in = Ber.reader(datagram);
        final int end = Ber.enter(in, BER.SEQUENCE);
        final int version = Ber.readInteger(in);
        return switch (version) {
            case SnmpConstants.version1 -> new CommunityMessage(Ber.readOctetString(in), Version1Trap.decode(in));
            case SnmpConstants.version2c -> new CommunityMessage(Ber.readOctetString(in), Pdu.decode(in));
            case SnmpConstants.version3 -> new UsmMessage(in, Arrays.copyOf(datagram, end));
            default -> throw new IOException("Unsupported version field " + version);
        };
    }
}
