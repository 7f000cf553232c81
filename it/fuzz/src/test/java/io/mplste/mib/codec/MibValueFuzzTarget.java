/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Shorts;
import io.mplste.fuzz.FuzzTarget;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibSyntax;
import io.mplste.snmp.WireValues;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The value of a cell. Two octets pick an object, and the value follows in BER. Text comes out without control
 * characters, and a value that the MIB allows is written, and must read the same.
 */
public final class MibValueFuzzTarget implements FuzzTarget {
    private static final CharMatcher CONTROL = CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\t\r\n"));

    private final List<MibObject> objects =
        MibSamples.tables().stream().flatMap(table -> table.polled().stream()).toList();

    @Override
    public List<byte[]> seeds() {
        final var kinds = new HashSet<String>();
        return IntStream.range(0, objects.size())
            .filter(at -> kinds.add(objects.get(at).syntax() + " " + objects.get(at).kind() + objects.get(at).size()))
            .mapToObj(at -> Bytes.concat(Shorts.toByteArray((short) at),
                WireValues.encode(MibSamples.value(objects.get(at))))).toList();
    }

    @Override
    public boolean accepts(final byte[] input) {
        if (input.length < Short.BYTES) {
            return false;
        }
        final var object = objects.get(Short.toUnsignedInt(ByteBuffer.wrap(input).getShort()) % objects.size());
        final Object value;
        try {
            value = ValueDecoder.decode(object,
                WireValues.decode(Arrays.copyOfRange(input, Short.BYTES, input.length)));
            if (value instanceof byte[] address && object.addressType().isPresent()) {
                InetAddressValidator.check(address, address.length % 2 == 0 ? "ipv4" : "ipv6");
            }
        } catch (IOException | MibDecodingException e) {
            return false;
        }
        assertFalse(value instanceof String text && CONTROL.matchesAnyOf(text));
        if (value != null && isAllowed(object, value)) {
            final var again = assertDoesNotThrow(() -> ValueDecoder.decode(object, ValueEncoder.encode(object, value)));
            assertArrayEquals(new Object[] {value}, new Object[] {again}, object::name);
        }
        return true;
    }

    /** Whether the MIB lets a manager write what an agent sent. */
    static boolean isAllowed(final MibObject object, final Object value) {
        return switch (object.kind()) {
            case INT32, UINT32 -> object.range().contains(((Number) value).longValue())
                && (object.syntax() != MibSyntax.INTEGER32 || ((Number) value).longValue() <= Integer.MAX_VALUE);
            case TEXT -> object.size().contains(Utf8.encodedLength((String) value));
            case BINARY -> object.size().contains(((byte[]) value).length);
            case OBJECT_IDENTIFIER -> ValueEncoder.parseOid((String) value).isPresent();
            default -> true;
        };
    }
}
