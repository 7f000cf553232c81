/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;

/** The SMI base types, with the textual conventions that the agent treats specially. */
public enum SmiSyntax {
    INTEGER, ENUMERATION, IFINDEX, STATUS, STORAGE, UNSIGNED, COUNTER32, COUNTER64, TICKS, ADDRESS, OCTETS, BITS,
    POINTER;

    private static final long LOW_32_BITS = 0xFFFF_FFFFL;

    /** Encodes a number, wrapping it at the type's width. */
    public Variable of(final long value) {
        return switch (this) {
            case INTEGER, ENUMERATION, IFINDEX, STATUS, STORAGE -> new Integer32((int) value);
            case UNSIGNED -> new Gauge32(value & LOW_32_BITS);
            case COUNTER32 -> new Counter32(value & LOW_32_BITS);
            case COUNTER64 -> new Counter64(value);
            case TICKS -> new TimeTicks(value & LOW_32_BITS);
            case ADDRESS -> new IpAddress(SmiEncoding.ofInt(value));
            case OCTETS, BITS, POINTER -> throw new IllegalArgumentException(this + " is not a number");
        };
    }

    /** Reads a value written as a number, a dotted OID, {@code 0x} and hex digits, or plain text. */
    Variable parse(final String text) {
        return switch (this) {
            case OCTETS, BITS -> new OctetString(text.startsWith("0x") ? HexFormat.of().parseHex(text.substring(2))
                : text.getBytes(StandardCharsets.UTF_8));
            case POINTER -> new OID(text);
            default -> of(Long.parseLong(text));
        };
    }

    /** Writes a value the way {@link #parse} reads it. */
    String format(final Variable value) {
        if (value instanceof OctetString string) {
            final var text = new String(string.getValue(), StandardCharsets.ISO_8859_1);
            final boolean plain = this != BITS && !text.startsWith("0x")
                && text.chars().allMatch(letter -> letter >= ' ' && letter <= '~');
            return plain ? text : "0x" + HexFormat.of().formatHex(string.getValue());
        }
        if (value instanceof OID oid) {
            return oid.toDottedString();
        }
        return value instanceof TimeTicks ? Long.toString(value.toLong()) : value.toString();
    }

    public boolean isNumber() {
        return this != OCTETS && this != BITS && this != POINTER && this != ADDRESS;
    }
}
