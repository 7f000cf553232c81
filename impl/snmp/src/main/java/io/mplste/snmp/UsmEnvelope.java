/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import org.snmp4j.PDU;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.smi.OctetString;

/** Everything that it takes to turn a payload into an SNMPv3 message. */
record UsmEnvelope(Engine engine, OctetString user, SecurityLevel level, UsmKeys keys) {
    /** The envelope of the request that asks an agent for its engine ID (RFC 3414 section 4). */
    static final UsmEnvelope DISCOVERY =
        new UsmEnvelope(Engine.UNKNOWN, new OctetString(), SecurityLevel.PLAIN, UsmKeys.NONE);

    byte[] seal(final int messageId, final int requestId, final ScopedPdu scoped) {
        final int type = scoped.pdu().type();
        return seal(messageId, type != PDU.RESPONSE && type != PDU.REPORT, scoped.encode(requestId));
    }

    byte[] seal(final int messageId, final boolean reportable, final byte[] scopedPdu) {
        final int flags = level.flags() | (reportable ? UsmMessage.REPORTABLE : 0);
        final int time = engine.id().length() == 0 ? 0 : engine.now();

        var payload = scopedPdu;
        var salt = Ber.octets(new byte[0]);
        if (level == SecurityLevel.ENCRYPTED) {
            final var text = keys.encrypt(payload, engine.boots(), time);
            payload = Ber.octets(text.bytes());
            salt = Ber.octets(text.salt());
        }
        final var digest = new byte[level == SecurityLevel.PLAIN ? 0 : keys.digestLength()];
        final var message = Ber.sequence(
            Ber.integer(SnmpConstants.version3),
            Ber.sequence(Ber.integer(messageId), Ber.integer(UdpSocket.MAX_DATAGRAM),
                Ber.octets(new byte[] {(byte) flags}), Ber.integer(SecurityModel.SECURITY_MODEL_USM)),
            Ber.octets(Ber.sequence(Ber.encode(engine.id()), Ber.integer(engine.boots()), Ber.integer(time),
                Ber.encode(user), Ber.octets(digest), salt)),
            payload);
        if (level != SecurityLevel.PLAIN) {
            keys.sign(message, message.length - payload.length - salt.length - digest.length);
        }
        return message;
    }
}
