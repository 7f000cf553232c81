/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.util.Locale;
import java.util.stream.IntStream;
import org.snmp4j.PDU;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;

/**
 * One accessible object. A scalar is the only column of a table whose only row has the index 0.
 *
 * @param table the table that declares it, which may augment the one that holds its rows
 * @param suffix its OID below the module's root
 * @param initial its DEFVAL, or else the lowest value that it allows
 */
public record SmiColumn(String name, String table, OID suffix, SmiSyntax syntax, boolean writable, SmiRanges ranges,
        Variable initial) {

    static SmiColumn parse(final String table, final String... words) {
        final var syntax = SmiSyntax.valueOf(words[3].toUpperCase(Locale.ROOT));
        final var ranges = SmiRanges.parse(words[5]);
        final Variable initial = !"-".equals(words[6]) ? syntax.parse(words[6]) : switch (syntax) {
            case OCTETS -> new OctetString(new byte[(int) ranges.lowest()]);
            case BITS -> new OctetString(SmiEncoding.bits());
            case POINTER -> SmiEncoding.index(0, 0);
            case STORAGE -> syntax.of(AgentRow.VOLATILE);
            default -> syntax.of(ranges.contains(0) ? 0 : ranges.lowest());
        };
        return new SmiColumn(words[2], table, new OID(words[1]), syntax, "rw".equals(words[4]), ranges, initial);
    }

    /** The error that a SET of this value gets whatever the row holds, or zero. */
    int errorFor(final Variable value) {
        if (value.getSyntax() != initial.getSyntax()) {
            return PDU.wrongType;
        }
        if (syntax == SmiSyntax.OCTETS) {
            return ranges.contains(((OctetString) value).length()) ? PDU.noError : PDU.wrongLength;
        }
        final boolean allowed = switch (syntax) {
            case BITS -> {
                final byte[] bits = ((OctetString) value).getValue();
                yield IntStream.range(0, bits.length * 8).filter(bit -> SmiEncoding.hasBit(bits, bit))
                    .allMatch(ranges::contains);
            }
            case STATUS -> ranges.contains(value.toLong()) && value.toInt() != AgentRow.NOT_READY;
            // RFC 2579: no SET makes a row permanent or readOnly
            case STORAGE -> ranges.contains(value.toLong()) && value.toInt() <= AgentRow.NON_VOLATILE;
            case POINTER, ADDRESS -> true;
            default -> ranges.contains(value.toLong());
        };
        return allowed ? PDU.noError : PDU.wrongValue;
    }
}
