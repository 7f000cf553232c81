/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.lsa;

import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** A type, length and value, as TE LSAs nest them. Its getters refuse a value that is too short. */
record LsaTlv(int type, ByteBuffer value) {
    private static final int HEADER_LENGTH = 4;

    /** The TLVs that fill a buffer. Each is padded to four octets, which the last one may leave out. */
    static List<LsaTlv> split(final ByteBuffer octets) throws InvalidLsaException {
        final var tlvs = new ArrayList<LsaTlv>();
        int at = 0;
        while (at < octets.limit()) {
            final int room = octets.limit() - at - HEADER_LENGTH;
            if (room < 0) {
                throw new InvalidLsaException("is malformed: it ends inside the header of a TLV");
            }
            final int type = Short.toUnsignedInt(octets.getShort(at));
            final int length = Short.toUnsignedInt(octets.getShort(at + Short.BYTES));
            if (length > room) {
                throw new InvalidLsaException("is malformed: TLV " + type + " claims " + length + " octets of " + room);
            }
            tlvs.add(new LsaTlv(type, octets.slice(at + HEADER_LENGTH, length)));
            at += HEADER_LENGTH + (length + Integer.BYTES - 1) / Integer.BYTES * Integer.BYTES;
        }
        return tlvs;
    }

    int length() {
        return value.limit();
    }

    byte[] octets(final int at, final int count) throws InvalidLsaException {
        if (at + count > length()) {
            throw new InvalidLsaException("is malformed: TLV " + type + " cannot have " + length() + " octets");
        }
        final var part = new byte[count];
        value.get(at, part);
        return part;
    }

    int octet(final int at) throws InvalidLsaException {
        return Byte.toUnsignedInt(octets(at, 1)[0]);
    }

    /** The four octets at a position, counted in words. */
    int word(final int position) throws InvalidLsaException {
        return Ints.fromByteArray(octets(position * Integer.BYTES, Integer.BYTES));
    }

    /** The value as a list of words. */
    <T> Set<T> words(final IntFunction<T> meaning) throws InvalidLsaException {
        final var words = new LinkedHashSet<T>();
        for (int position = 0; position * Integer.BYTES < length(); position++) {
            words.add(meaning.apply(word(position)));
        }
        return words;
    }
}
