/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.recording;

import com.google.common.base.CharMatcher;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Opaque;
import org.snmp4j.smi.Variable;

/** Writes values as the lines of snmpsim's format, {@code OID|TAG|VALUE}, in which the tag is BER's. */
final class SnmprecFormatter {
    private static final CharMatcher PRINTABLE = CharMatcher.inRange(' ', '~');

    private SnmprecFormatter() {
    }

    static String of(final OID oid, final Variable value) {
        return oid.toDottedString() + "|" + value.getSyntax() + rest(value);
    }

    private static String rest(final Variable value) {
        if (value instanceof OctetString string) {
            final var text = new String(string.getValue(), StandardCharsets.ISO_8859_1);
            // Readers strip their lines, so spaces at the ends are safe only in hex
            return !(value instanceof Opaque) && PRINTABLE.matchesAllOf(text) && text.equals(text.strip())
                ? "|" + text : "x|" + HexFormat.of().formatHex(string.getValue());
        }
        if (value instanceof IpAddress address) {
            return "x|" + HexFormat.of().formatHex(address.toByteArray());
        }
        if (value instanceof OID oid) {
            // Some agents send no numbers at all for zeroDotZero
            return "|" + (oid.size() == 0 ? "0.0" : oid.toDottedString());
        }
        if (value instanceof Counter64) {
            return "|" + Long.toUnsignedString(value.toLong());
        }
        return value instanceof Null ? "|" : "|" + value.toLong();
    }
}
