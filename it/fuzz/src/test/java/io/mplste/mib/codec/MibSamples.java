/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.mplste.mib.read.TestMibs;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.mib.schema.ValueRanges;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;

/** An index for any table and a value for any object, from the schema alone. */
public final class MibSamples {
    private MibSamples() {
    }

    public static List<MibTable> tables() {
        return TestMibs.schema().modules().stream().flatMap(module -> module.tables().stream()).toList();
    }

    public static OID index(final MibTable table) {
        return IndexCodec.encode(table, table.index().stream()
            .map(key -> assertDoesNotThrow(() -> ValueDecoder.decode(key, value(key)))).toList());
    }

    public static Variable value(final MibObject object) {
        final long number = object.labels().isEmpty() ? preferred(object.range(), 1)
            : Collections.min(object.labels().keySet(), Comparator.comparing(label -> Math.abs(label - 1L)));
        return switch (object.syntax()) {
            case INTEGER32 -> new Integer32((int) number);
            case UNSIGNED32 -> new Gauge32(number);
            case COUNTER32 -> new Counter32(number);
            case TIME_TICKS -> new TimeTicks(number);
            case COUNTER64 -> new Counter64(number);
            case IP_ADDRESS -> new IpAddress(new byte[] {(byte) 192, 0, 2, 1});
            case OBJECT_IDENTIFIER -> new OID(SnmpConstants.zeroDotZero);
            case BITS -> new OctetString(new byte[] {(byte) 0x80});
            case OCTET_STRING -> new OctetString("a".repeat((int) preferred(object.size(), Integer.BYTES)));
        };
    }

    private static long preferred(final ValueRanges ranges, final long wanted) {
        return ranges.contains(wanted) ? wanted : ranges.parts().get(0).lowerEndpoint();
    }
}
