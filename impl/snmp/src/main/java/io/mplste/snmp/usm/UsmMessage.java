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
import io.mplste.snmp.message.SnmpMessage;
import java.io.IOException;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.smi.OctetString;

/** A received SNMPv3 message (RFC 3412 section 6) with the parameters of the user-based security model (RFC 3414). */
public final class UsmMessage implements SnmpMessage {
    static final int REPORTABLE = 4;

    private static final int MAX_ENGINE_ID_LENGTH = 32;
    /** Every engine takes messages of this size. */
    private static final int MIN_MAX_SIZE = 484;

    private final byte[] datagram;
    private final int id;
    private final int maxSize;
    private final boolean reportable;
    private final UsmSecurityLevel level;
    private final UsmEngineState engine;
    private final OctetString user;
    private final int digestStart;
    private final int digestLength;
    private final byte[] salt;
    private final byte[] payload;

    /** Parses what follows the version field. */
    public UsmMessage(final BERInputStream in, final byte[] datagram) throws IOException {
        this.datagram = datagram;
        BerCodec.enter(in, BER.SEQUENCE);
        id = BerCodec.readInteger(in);
        maxSize = Math.max(MIN_MAX_SIZE, BerCodec.readInteger(in));
        final var flags = BerCodec.readOctets(in);
        if (flags.length != 1 || BerCodec.readInteger(in) != SecurityModel.SECURITY_MODEL_USM) {
            throw new IOException("Not a message of the user-based security model");
        }
        reportable = (flags[0] & REPORTABLE) != 0;
        level = UsmSecurityLevel.ofFlags(flags[0]);

        BerCodec.enter(in, BER.OCTETSTRING);
        BerCodec.enter(in, BER.SEQUENCE);
        engine = new UsmEngineState(BerCodec.readOctetString(in), BerCodec.readInteger(in), BerCodec.readInteger(in));
        user = BerCodec.readOctetString(in);
        digestLength = BerCodec.readOctets(in).length;
        digestStart = (int) in.getPosition() - digestLength;
        salt = BerCodec.readOctets(in);
        if (engine.id().length() > MAX_ENGINE_ID_LENGTH || in.getPosition() > datagram.length) {
            throw new IOException("Malformed security parameters");
        }
        payload = BerCodec.readUpTo(in, datagram.length);
    }

    @Override
    public int id() {
        return id;
    }

    /** The largest message that the sender takes. */
    int maxSize() {
        return maxSize;
    }

    public boolean isReportable() {
        return reportable;
    }

    public UsmSecurityLevel level() {
        return level;
    }

    public UsmEngineState engine() {
        return engine;
    }

    public OctetString user() {
        return user;
    }

    public boolean isSignedWith(final UsmKeys keys) {
        return level != UsmSecurityLevel.PLAIN && keys.verify(datagram, digestStart, digestLength);
    }

    /** The payload, decrypted if need be. This does not check the digest. */
    public ScopedPdu scopedPdu(final UsmKeys keys) throws IOException {
        if (level != UsmSecurityLevel.ENCRYPTED) {
            return ScopedPdu.decode(payload);
        }
        final var text = new UsmKeys.Ciphertext(BerCodec.readOctets(BerCodec.reader(payload)), salt);
        return ScopedPdu.decode(keys.decrypt(text, engine.boots(), engine.time()));
    }
}
