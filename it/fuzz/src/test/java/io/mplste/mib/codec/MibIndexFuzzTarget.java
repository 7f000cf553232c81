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
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.CharMatcher;
import com.google.common.io.ByteStreams;
import io.mplste.fuzz.FuzzTarget;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.snmp4j.smi.OID;

/**
 * The index of a row. The first octet picks a table. Each further one is a sub-identifier, but for 255, which stands
 * before one of four octets. Keys that the MIB allows are written, and must read the same.
 */
public final class MibIndexFuzzTarget implements FuzzTarget {
    private static final int WIDE = 255;

    private final List<MibTable> tables = MibSamples.tables().stream().filter(table -> !table.isScalars()).toList();

    @Override
    public List<byte[]> seeds() {
        assertTrue(tables.size() <= 1 << Byte.SIZE, "One octet picks the table");
        return IntStream.range(0, tables.size()).mapToObj(table -> {
            final var seed = ByteStreams.newDataOutput();
            seed.write(table);
            for (int arc : MibSamples.index(tables.get(table)).getValue()) {
                if (Integer.compareUnsigned(arc, WIDE) < 0) {
                    seed.write(arc);
                } else {
                    seed.write(WIDE);
                    seed.writeInt(arc);
                }
            }
            return seed.toByteArray();
        }).toList();
    }

    @Override
    public boolean accepts(final byte[] input) {
        if (input.length == 0) {
            return false;
        }
        final var octets = ByteBuffer.wrap(input);
        final var table = tables.get(Byte.toUnsignedInt(octets.get()) % tables.size());
        final var index = new OID();
        while (octets.hasRemaining()) {
            final int arc = Byte.toUnsignedInt(octets.get());
            index.append(arc == WIDE && octets.remaining() >= Integer.BYTES ? octets.getInt() : arc);
        }
        final List<Object> keys;
        try {
            keys = IndexCodec.decode(table, index).values();
        } catch (MibDecodingException e) {
            return false;
        }
        if (IntStream.range(0, keys.size()).allMatch(key -> isAllowed(table.index().get(key), keys.get(key)))) {
            final var again = assertDoesNotThrow(() -> IndexCodec.decode(table, IndexCodec.encode(table, keys)));
            assertArrayEquals(keys.toArray(), again.values().toArray(), table::toString);
        }
        return true;
    }

    /** Reading is lenient about ranges and sizes, and writing is not. Other text grows as it is made printable. */
    private static boolean isAllowed(final MibObject object, final Object key) {
        return MibValueFuzzTarget.isAllowed(object, key) && (!(key instanceof String text)
            || CharMatcher.inRange(' ', '~').matchesAllOf(text));
    }
}
