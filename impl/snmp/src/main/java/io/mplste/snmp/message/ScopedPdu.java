/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.message;

import java.io.IOException;
import org.snmp4j.asn1.BER;
import org.snmp4j.smi.OctetString;

/** The payload of an SNMPv3 message. */
public record ScopedPdu(OctetString contextEngineId, OctetString contextName, SnmpPdu pdu) {
    public static ScopedPdu decode(final byte[] bytes) throws IOException {
        final var in = BerCodec.reader(bytes);
        BerCodec.enter(in, BER.SEQUENCE);
        return new ScopedPdu(BerCodec.readOctetString(in), BerCodec.readOctetString(in), SnmpPdu.decode(in));
    }

    public byte[] encode(final int requestId) {
        return BerCodec.sequence(BerCodec.encode(contextEngineId), BerCodec.encode(contextName), pdu.encode(requestId));
    }
}
