/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.io.IOException;
import org.snmp4j.asn1.BER;
import org.snmp4j.smi.OctetString;

/** The payload of an SNMPv3 message. */
record ScopedPdu(OctetString contextEngineId, OctetString contextName, Pdu pdu) {
    static ScopedPdu decode(final byte[] bytes) throws IOException {
        final var in = Ber.reader(bytes);
        Ber.enter(in, BER.SEQUENCE);
        return new ScopedPdu(Ber.readOctetString(in), Ber.readOctetString(in), Pdu.decode(in));
    }

    byte[] encode(final int requestId) {
        return Ber.sequence(Ber.encode(contextEngineId), Ber.encode(contextName), pdu.encode(requestId));
    }
}
