/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import io.mplste.lab.fault.ActiveFaults;
import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentSchema;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.smi.SmiSyntax;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;

/** The faults that corrupt a column's indexes or values. */
record ColumnFaults(ActiveFaults faults) {
    private static final int UNLISTED = 999;
    // An e with an acute accent in Latin-1, a bell, an escape and a NUL
    private static final byte[] ODD_BYTES = {(byte) 0xE9, 0x07, 0x1B, 0x00};

    NavigableMap<OID, AgentRow> rows(final AgentSchema.ServedColumn served, final NavigableMap<OID, AgentRow> rows) {
        final boolean sparse = faults.appliesTo(FaultKind.SPARSE, served);
        final boolean omit = faults.appliesTo(FaultKind.OMIT_LENGTH_PREFIX, served);
        final boolean add = faults.appliesTo(FaultKind.ADD_LENGTH_PREFIX, served);
        final boolean append = faults.appliesTo(FaultKind.APPEND_SUBID, served);
        if (!sparse && !omit && !add && !append || served.table().isScalar()) {
            return rows;
        }
        final var faulty = new TreeMap<OID, AgentRow>();
        boolean skip = false;
        for (var row : rows.values()) {
            if (!skip) {
                final var index = reprefixed(row, omit, add);
                faulty.put(append ? index.append(0) : index, row);
            }
            skip = sparse && !skip;
        }
        return faulty;
    }

    private static OID reprefixed(final AgentRow row, final boolean omit, final boolean add) {
        final var pieces = row.table().split(row.index()).orElse(List.of());
        if (pieces.isEmpty()) {
            // The index is against the MIB already, as some of FRR's are
            return new OID(row.index());
        }
        final var index = new OID();
        for (int i = 0; i < pieces.size(); i++) {
            final var part = row.table().parts().get(i);
            if (add && part.isString() && !part.hasLengthPrefix()) {
                index.append(pieces.get(i).size());
            }
            index.append(omit && part.hasLengthPrefix() ? SmiEncoding.tail(pieces.get(i), 1) : pieces.get(i));
        }
        return index;
    }

    Variable value(final AgentSchema.ServedColumn served, final Variable value) {
        if (faults.isEmpty()) {
            return value;
        }
        final var syntax = served.column().syntax();
        if (syntax == SmiSyntax.ENUMERATION && faults.appliesTo(FaultKind.UNLISTED_ENUM, served)) {
            return SmiSyntax.INTEGER.of(UNLISTED);
        }
        if (syntax.isNumber() && faults.appliesTo(FaultKind.WRONG_INTEGER_TYPE, served)) {
            return (value instanceof Integer32 ? SmiSyntax.UNSIGNED : SmiSyntax.INTEGER).of(value.toLong());
        }
        if (syntax == SmiSyntax.OCTETS && faults.appliesTo(FaultKind.WRONG_LENGTH, served)) {
            return extended(value, new byte[] {1});
        }
        return syntax == SmiSyntax.OCTETS && faults.appliesTo(FaultKind.ODD_BYTES, served) ? extended(value, ODD_BYTES)
            : value;
    }

    private static Variable extended(final Variable value, final byte[] suffix) {
        return new OctetString(((OctetString) value).getValue(), suffix);
    }
}
