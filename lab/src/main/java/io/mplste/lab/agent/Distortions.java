/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.fault.Faults;
import io.mplste.lab.smi.Octets;
import io.mplste.lab.smi.Row;
import io.mplste.lab.smi.Schema;
import io.mplste.lab.smi.Syntax;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;

/** The faults that spoil a column's indexes or values. */
record Distortions(Faults faults) {
    private static final int UNLISTED = 999;
    // An e with an acute accent in Latin-1, a bell, an escape and a NUL
    private static final byte[] ODD_BYTES = {(byte) 0xE9, 0x07, 0x1B, 0x00};

    NavigableMap<OID, Row> rows(final Schema.Served served, final NavigableMap<OID, Row> rows) {
        final boolean sparse = faults.hits(FaultKind.SPARSE, served);
        final boolean omit = faults.hits(FaultKind.OMIT_LENGTH_PREFIX, served);
        final boolean add = faults.hits(FaultKind.ADD_LENGTH_PREFIX, served);
        final boolean append = faults.hits(FaultKind.APPEND_SUBID, served);
        if (!sparse && !omit && !add && !append || served.table().isScalar()) {
            return rows;
        }
        final var spoilt = new TreeMap<OID, Row>();
        boolean skip = false;
        for (var row : rows.values()) {
            if (!skip) {
                final var index = reprefixed(row, omit, add);
                spoilt.put(append ? index.append(0) : index, row);
            }
            skip = sparse && !skip;
        }
        return spoilt;
    }

    private static OID reprefixed(final Row row, final boolean omit, final boolean add) {
        final var pieces = row.table().split(row.index()).orElseThrow();
        final var index = new OID();
        for (int i = 0; i < pieces.size(); i++) {
            final var part = row.table().parts().get(i);
            if (add && part.isString() && !part.hasLengthPrefix()) {
                index.append(pieces.get(i).size());
            }
            index.append(omit && part.hasLengthPrefix() ? Octets.tail(pieces.get(i), 1) : pieces.get(i));
        }
        return index;
    }

    Variable value(final Schema.Served served, final Variable value) {
        if (faults.isEmpty()) {
            return value;
        }
        final var syntax = served.column().syntax();
        if (syntax == Syntax.ENUMERATION && faults.hits(FaultKind.UNLISTED_ENUM, served)) {
            return Syntax.INTEGER.of(UNLISTED);
        }
        if (syntax.isNumber() && faults.hits(FaultKind.WRONG_INTEGER_TYPE, served)) {
            return (value instanceof Integer32 ? Syntax.UNSIGNED : Syntax.INTEGER).of(value.toLong());
        }
        if (syntax == Syntax.OCTETS && faults.hits(FaultKind.WRONG_LENGTH, served)) {
            return extended(value, new byte[] {1});
        }
        return syntax == Syntax.OCTETS && faults.hits(FaultKind.ODD_BYTES, served) ? extended(value, ODD_BYTES) : value;
    }

    private static Variable extended(final Variable value, final byte[] suffix) {
        return new OctetString(((OctetString) value).getValue(), suffix);
    }
}
