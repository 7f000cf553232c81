/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.walk;

import io.mplste.snmp.BrokenWalkException;
import io.mplste.snmp.Quirk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.VariableBinding;

/** One column of a walk: its position, the cells read so far, and the check that OIDs increase. */
final class ColumnCursor {
    private final List<VariableBinding> cells = new ArrayList<>();
    private final OID column;
    private final int expectedRows;
    /** Kept only for an unsorted agent, where order cannot show a cycle. */
    private final @Nullable Set<OID> seen;
    private OID last;
    private int steps;
    private int cellBytes;
    private boolean done;

    ColumnCursor(final OID column, final int expectedRows, final int cellBytes, final boolean unsorted) {
        this.column = column;
        this.expectedRows = expectedRows;
        this.cellBytes = cellBytes;
        seen = unsorted ? new HashSet<>() : null;
        last = column;
    }

    OID last() {
        return last;
    }

    boolean isDone() {
        return done;
    }

    /** The rows passed so far, with or without a value. */
    int steps() {
        return steps;
    }

    int cellBytes() {
        return cellBytes;
    }

    /** The repetitions that would just reach past the end if the column is as long as it was, or else no limit. */
    int repetitionsLeft() {
        return steps <= expectedRows ? expectedRows - steps + 1 : Integer.MAX_VALUE;
    }

    void finish() {
        done = true;
    }

    /** Adds the agent's successor of {@link #last()}, given with its encoded length. */
    void accept(final VariableBinding binding, final int bytes) throws BrokenWalkException {
        final var oid = binding.getOid();
        if (binding.getSyntax() == SMIConstants.EXCEPTION_END_OF_MIB_VIEW
                || steps == 0 && binding.isException() && oid.equals(column)) {
            done = true;
            return;
        }
        final int order = oid.compareTo(last);
        if (order == 0 || seen != null && !seen.add(oid)) {
            throw broken("repeated an OID", oid, "");
        }
        final boolean inside = oid.size() > column.size() && oid.startsWith(column);
        if (order < 0 && !inside) {
            throw broken("went backwards", oid, "");
        }
        if (order < 0 && seen == null) {
            throw broken("went backwards", oid,
                "; if it serves its tables unsorted, set " + Quirk.UNSORTED_TABLES.option());
        }
        if (!inside) {
            done = true;
            return;
        }
        // Follows a rise at once and a fall slowly, as too large a request is the costlier mistake
        cellBytes = steps == 0 || bytes >= cellBytes ? bytes : cellBytes - Math.max(1, (cellBytes - bytes) / 4);
        last = oid;
        steps++;
        if (!binding.isException()) {
            cells.add(binding);
        }
    }

    List<VariableBinding> cells() {
        if (seen != null) {
            cells.sort(Comparator.comparing(VariableBinding::getOid));
        }
        return Collections.unmodifiableList(cells);
    }

    private BrokenWalkException broken(final String fault, final OID next, final String advice) {
        return new BrokenWalkException(
            "The agent " + fault + ": after " + last.toDottedString() + " came " + next.toDottedString() + advice);
    }
}
