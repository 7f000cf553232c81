/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;

/** The octet-string and index encodings that the MIBs use. */
public final class SmiEncoding {
    private SmiEncoding() {
    }

    public static byte[] ofInt(final long value) {
        return ByteBuffer.allocate(Integer.BYTES).putInt((int) value).array();
    }

    public static long toInt(final byte[] octets) {
        return new BigInteger(1, octets).longValue();
    }

    public static byte[] ofFloat(final double value) {
        return ByteBuffer.allocate(Float.BYTES).putFloat((float) value).array();
    }

    public static float toFloat(final byte[] octets) {
        return ByteBuffer.wrap(octets).getFloat();
    }

    /** A one-octet BITS value; no served object names more than eight bits. */
    public static byte[] bits(final int... numbers) {
        return new byte[] {(byte) IntStream.of(numbers).map(bit -> 0x80 >> bit).sum()};
    }

    public static boolean hasBit(final byte[] octets, final int bit) {
        return bit / 8 < octets.length && (octets[bit / 8] & 0x80 >> bit % 8) != 0;
    }

    /** An index made of plain numbers. */
    public static OID index(final long... arcs) {
        return new OID(LongStream.of(arcs).mapToInt(arc -> (int) arc).toArray());
    }

    /** The index part for an IpAddress or a string of fixed size. */
    public static OID fixed(final byte[] octets) {
        return new OctetString(octets).toSubIndex(true);
    }

    /** The index part for a string of varying size, which starts with its length. */
    public static OID sized(final byte[] octets) {
        return new OctetString(octets).toSubIndex(false);
    }

    public static OID join(final OID... parts) {
        final var joined = new OID();
        Stream.of(parts).forEach(joined::append);
        return joined;
    }

    /** The arcs of an OID from a position on. */
    public static OID tail(final OID oid, final int from) {
        return new OID(oid.getValue(), from, oid.size() - from);
    }
}
