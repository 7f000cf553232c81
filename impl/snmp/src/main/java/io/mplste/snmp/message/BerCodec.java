/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.message;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.asn1.BERSerializable;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;

/** Encodes and decodes BER values through snmp4j's routines. */
public final class BerCodec {
    private BerCodec() {
    }

    public static byte[] encode(final BERSerializable value) {
        final var out = new ByteArrayOutputStream(value.getBERLength());
        try {
            value.encodeBER(out);
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot encode a binding: " + e.getMessage(), e);
        }
        return out.toByteArray();
    }

    public static byte[] integer(final int value) {
        return encode(new Integer32(value));
    }

    public static byte[] octets(final byte[] value) {
        return wrap(BER.OCTETSTRING, value);
    }

    public static byte[] sequence(final byte[]... members) {
        return wrap(BER.SEQUENCE, members);
    }

    public static byte[] wrap(final int tag, final byte[]... parts) {
        int length = 0;
        for (var part : parts) {
            length += part.length;
        }
        final var out = new ByteArrayOutputStream(length + 6);
        try {
            BER.encodeHeader(out, tag, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (var part : parts) {
            out.writeBytes(part);
        }
        return out.toByteArray();
    }

    public static BERInputStream reader(final byte[] bytes) {
        return new BoundedInput(bytes);
    }

    /** Steps into a value that must have this tag, and returns the position of its end. */
    public static int enter(final BERInputStream in, final int tag) throws IOException {
        if (in.read() != (tag & 0xFF)) {
            throw new IOException("Unexpected tag before position " + in.getPosition());
        }
        return readEnd(in);
    }

    /** Reads a length, and returns the position at which the value ends. */
    static int readEnd(final BERInputStream in) throws IOException {
        final int length = BER.decodeLength(in, false);
        if (length < 0 || length > in.available()) {
            throw new IOException("The message is cut short");
        }
        return (int) in.getPosition() + length;
    }

    public static int readInteger(final BERInputStream in) throws IOException {
        return BER.decodeInteger(in, new BER.MutableByte());
    }

    public static byte[] readOctets(final BERInputStream in) throws IOException {
        return readUpTo(in, enter(in, BER.OCTETSTRING));
    }

    public static OctetString readOctetString(final BERInputStream in) throws IOException {
        return new OctetString(readOctets(in));
    }

    public static byte[] readUpTo(final BERInputStream in, final int end) {
        final var buffer = in.getBuffer();
        final var bytes = new byte[end - buffer.position()];
        buffer.get(bytes);
        return bytes;
    }

    /** Fails with an {@link IOException} at the end of the bytes, where snmp4j's stream throws an unchecked one. */
    private static final class BoundedInput extends BERInputStream {
        BoundedInput(final byte[] bytes) {
            super(ByteBuffer.wrap(bytes));
        }

        @Override
        public int read(final byte[] into) throws IOException {
            return read(into, 0, into.length);
        }

        @Override
        public int read(final byte[] into, final int offset, final int length) throws IOException {
            if (length > available()) {
                throw new IOException("The message is cut short");
            }
            getBuffer().get(into, offset, length);
            return length;
        }
    }
}
