/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.usm;

import io.mplste.snmp.message.BerCodec;
import io.mplste.snmp.message.ScopedPdu;
import io.mplste.snmp.transport.UdpSocket;
import org.snmp4j.PDU;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.smi.OctetString;

/** Turns a scoped PDU into an SNMPv3 message, authenticated and encrypted as the security level asks. */
public record UsmMessageEncoder(UsmEngineState engine, OctetString user, UsmSecurityLevel level, UsmKeys keys) {
    /** The encoder of the request that asks an agent for its engine ID (RFC 3414 section 4). */
    public static final UsmMessageEncoder DISCOVERY =
        new UsmMessageEncoder(UsmEngineState.UNKNOWN, new OctetString(), UsmSecurityLevel.PLAIN, UsmKeys.NONE);

    public byte[] encode(final int messageId, final int requestId, final ScopedPdu scoped) {
        final int type = scoped.pdu().type();
        return encode(messageId, type != PDU.RESPONSE && type != PDU.REPORT, scoped.encode(requestId));
    }

    public byte[] encode(final int messageId, final boolean reportable, final byte[] scopedPdu) {
        final int flags = level.flags() | (reportable ? UsmMessage.REPORTABLE : 0);
        final int time = engine.id().length() == 0 ? 0 : engine.now();

        var payload = scopedPdu;
        var salt = BerCodec.octets(new byte[0]);
        if (level == UsmSecurityLevel.ENCRYPTED) {
            final var text = keys.encrypt(payload, engine.boots(), time);
            payload = BerCodec.octets(text.bytes());
            salt = BerCodec.octets(text.salt());
        }
        final var digest = new byte[level == UsmSecurityLevel.PLAIN ? 0 : keys.digestLength()];
        final var message = BerCodec.sequence(
            BerCodec.integer(SnmpConstants.version3),
            BerCodec.sequence(BerCodec.integer(messageId), BerCodec.integer(UdpSocket.MAX_DATAGRAM),
                BerCodec.octets(new byte[] {(byte) flags}), BerCodec.integer(SecurityModel.SECURITY_MODEL_USM)),
            BerCodec.octets(BerCodec.sequence(BerCodec.encode(engine.id()), BerCodec.integer(engine.boots()),
                BerCodec.integer(time), BerCodec.encode(user), BerCodec.octets(digest), salt)),
            payload);
        if (level != UsmSecurityLevel.PLAIN) {
            keys.sign(message, message.length - payload.length - salt.length - digest.length);
        }
        return message;
    }
}
