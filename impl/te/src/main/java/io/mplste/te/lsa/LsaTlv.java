/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.lsa;

import io.mplste.te.address.IpAddresses;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yangtools.yang.common.Uint32;

/** A type, length and value, as LSAs and LSPs nest them. Its getters refuse a value that is too short. */
public final class LsaTlv {
    private static final int REPLACEMENT = 0xFFFD;

    private final int type;
    private final ByteBuffer value;

    LsaTlv(final int type, final ByteBuffer value) {
        this.type = type;
        this.value = value;
    }

    /** The OSPF TLVs that fill a buffer. Each is padded to four octets, which the last one may leave out. */
    static List<LsaTlv> splitOspf(final ByteBuffer octets) throws InvalidLsaException {
        return split(octets, Short.BYTES, Integer.BYTES);
    }

    /** The IS-IS TLVs that fill a buffer. */
    public static List<LsaTlv> splitIsis(final ByteBuffer octets) throws InvalidLsaException {
        return split(octets, Byte.BYTES, Byte.BYTES);
    }

    private static List<LsaTlv> split(final ByteBuffer octets, final int fieldLength, final int alignment)
            throws InvalidLsaException {
        final var whole = new LsaTlv(0, octets);
        final var tlvs = new ArrayList<LsaTlv>();
        int at = 0;
        while (at < octets.limit()) {
            final int valueAt = at + 2 * fieldLength;
            final int room = octets.limit() - valueAt;
            if (room < 0) {
                throw new InvalidLsaException("is malformed: it ends inside the header of a TLV");
            }
            final int type = whole.number(at, fieldLength);
            final int length = whole.number(at + fieldLength, fieldLength);
            if (length > room) {
                throw new InvalidLsaException("is malformed: TLV " + type + " claims " + length + " octets of " + room);
            }
            tlvs.add(new LsaTlv(type, octets.slice(valueAt, length)));
            at = valueAt + (length + alignment - 1) / alignment * alignment;
        }
        return tlvs;
    }

    public int type() {
        return type;
    }

    public int length() {
        return value.limit();
    }

    public ByteBuffer slice(final int at, final int count) throws InvalidLsaException {
        require(at, count);
        return value.slice(at, count);
    }

    public byte[] octets(final int at, final int count) throws InvalidLsaException {
        require(at, count);
        final var part = new byte[count];
        value.get(at, part);
        return part;
    }

    public int octet(final int at) throws InvalidLsaException {
        return number(at, 1);
    }

    /** Up to four octets as a number. */
    public int number(final int at, final int count) throws InvalidLsaException {
        require(at, count);
        int number = 0;
        for (int i = at; i < at + count; i++) {
            number = number << Byte.SIZE | Byte.toUnsignedInt(value.get(i));
        }
        return number;
    }

    /** The four octets at a position, counted in words. */
    public int word(final int position) throws InvalidLsaException {
        return number(position * Integer.BYTES, Integer.BYTES);
    }

    /** The words from a position to the end. */
    public List<Uint32> words(final int first) throws InvalidLsaException {
        final var words = new ArrayList<Uint32>();
        for (int position = first; position * Integer.BYTES < length(); position++) {
            words.add(Uint32.fromIntBits(word(position)));
        }
        return words;
    }

    /** Null for the all-zero address, which stands for none. */
    public @Nullable IpAddress address(final int at, final int addressLength) throws InvalidLsaException {
        return IpAddresses.specified(octets(at, addressLength));
    }

    /** The value as a list of addresses, without the all-zero one. */
    public List<IpAddress> addresses(final int addressLength) throws InvalidLsaException {
        final var addresses = new ArrayList<IpAddress>();
        for (int at = 0; at < length(); at += addressLength) {
            Optional.ofNullable(address(at, addressLength)).ifPresent(addresses::add);
        }
        return addresses;
    }

    /** The value as a host name, with what cannot be printed replaced; null if it is blank. */
    public @Nullable String hostName() {
        final var name = new StringBuilder();
        // Some routers include the terminating NUL, which trim() removes
        StandardCharsets.UTF_8.decode(value.duplicate()).toString().trim().codePoints()
            .forEach(point -> name.appendCodePoint(isPrintable(point) ? point : REPLACEMENT));
        return name.isEmpty() ? null : name.toString();
    }

    private static boolean isPrintable(final int point) {
        final int kind = Character.getType(point);
        return kind != Character.CONTROL && kind != Character.FORMAT && kind != Character.UNASSIGNED;
    }

    private void require(final int at, final int count) throws InvalidLsaException {
        if (at + count > length()) {
            throw new InvalidLsaException("is malformed: TLV " + type + " cannot have " + length() + " octets");
        }
    }
}
