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
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.smi.OctetString;

/** A received SNMPv3 message (RFC 3412 section 6) with the parameters of the user-based security model (RFC 3414). */
final class UsmMessage implements Message {
    static final int REPORTABLE = 4;

    private static final int MAX_ENGINE_ID_LENGTH = 32;
    /** Every engine takes messages of this size. */
    private static final int LEAST_MAX_SIZE = 484;

    private final byte[] datagram;
    private final int id;
    private final int maxSize;
    private final boolean reportable;
    private final SecurityLevel level;
    private final Engine engine;
    private final OctetString user;
    private final int digestStart;
    private final int digestLength;
    private final byte[] salt;
    private final byte[] payload;

    /** Parses what follows the version field. */
    UsmMessage(final BERInputStream in, final byte[] datagram) throws IOException {
        this.datagram = datagram;
        Ber.enter(in, BER.SEQUENCE);
        id = Ber.readInteger(in);
        maxSize = Math.max(LEAST_MAX_SIZE, Ber.readInteger(in));
        final var flags = Ber.readOctets(in);
        if (flags.length != 1 || Ber.readInteger(in) != SecurityModel.SECURITY_MODEL_USM) {
            throw new IOException("Not a message of the user-based security model");
        }
        reportable = (flags[0] & REPORTABLE) != 0;
        level = SecurityLevel.ofFlags(flags[0]);

        Ber.enter(in, BER.OCTETSTRING);
        Ber.enter(in, BER.SEQUENCE);
        engine = new Engine(Ber.readOctetString(in), Ber.readInteger(in), Ber.readInteger(in));
        user = Ber.readOctetString(in);
        digestLength = Ber.readOctets(in).length;
        digestStart = (int) in.getPosition() - digestLength;
        salt = Ber.readOctets(in);
        if (engine.id().length() > MAX_ENGINE_ID_LENGTH || in.getPosition() > datagram.length) {
            throw new IOException("Malformed security parameters");
        }
        payload = Ber.readUpTo(in, datagram.length);
    }

    @Override
    public int id() {
        return id;
    }

    /** The largest message that the sender takes. */
    int maxSize() {
        return maxSize;
    }

    boolean isReportable() {
        return reportable;
    }

    SecurityLevel level() {
        return level;
    }

    Engine engine() {
        return engine;
    }

    OctetString user() {
        return user;
    }

    boolean isSignedWith(final UsmKeys keys) {
        return level != SecurityLevel.PLAIN && keys.verify(datagram, digestStart, digestLength);
    }

    /** The payload, decrypted if need be. This does not check the digest. */
    ScopedPdu open(final UsmKeys keys) throws IOException {
        if (level != SecurityLevel.ENCRYPTED) {
            return ScopedPdu.decode(payload);
        }
        final var text = new UsmKeys.Ciphertext(Ber.readOctets(Ber.reader(payload)), salt);
        return ScopedPdu.decode(keys.decrypt(text, engine.boots(), engine.time()));
    }
}
