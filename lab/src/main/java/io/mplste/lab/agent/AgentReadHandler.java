/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import static java.util.Objects.requireNonNullElse;

import io.mplste.lab.fault.ActiveFaults;
import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.mib.AgentMibs;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentSchema;
import java.util.Collections;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** Answers the reads of one request, and applies the faults that disturb a walk. */
final class AgentReadHandler {
    private final AgentMibs mibs;
    private final ActiveFaults faults;
    private final ColumnFaults columnFaults;

    // Whether a fault has changed the rows during this request, so that the cursors must look them up again
    private boolean rowsChanged;

    AgentReadHandler(final AgentMibs mibs) {
        this.mibs = mibs;
        faults = mibs.faults();
        columnFaults = new ColumnFaults(faults);
    }

    Variable get(final OID oid) {
        final var found = mibs.schema().at(oid).filter(served -> !faults.appliesTo(FaultKind.MISSING, served));
        if (found.isEmpty()) {
            return Null.noSuchObject;
        }
        final var served = found.orElseThrow();
        final var row = rows(served).get(served.indexOf(oid));
        if (row == null) {
            return Null.noSuchInstance;
        }
        final var value = row.get(served.column().name());
        return value == null ? Null.noSuchInstance : serve(served, row, value);
    }

    private Variable serve(final AgentSchema.ServedColumn served, final AgentRow row, final Variable value) {
        if (!faults.isEmpty()) {
            rowsChanged |= mibs.afterRead(served.column().name(), row);
        }
        return columnFaults.value(served, value);
    }

    Cursor cursor(final OID start) {
        return new Cursor(start);
    }

    private NavigableMap<OID, AgentRow> rows(final AgentSchema.ServedColumn served) {
        return faults.appliesTo(FaultKind.MISSING, served) || faults.appliesTo(FaultKind.EMPTY, served)
            ? Collections.emptyNavigableMap() : columnFaults.rows(served, mibs.served(served.table().name()));
    }

    /** A position in the MIB tree, which advances with each read. */
    final class Cursor {
        private OID last;
        private Optional<AgentSchema.ServedColumn> column = Optional.empty();
        private NavigableMap<OID, AgentRow> rows = Collections.emptyNavigableMap();
        private OID index = new OID();

        Cursor(final OID start) {
            last = start;
            enter(mibs.schema().at(start).or(() -> mibs.schema().after(start)));
            column.filter(served -> start.startsWith(served.oid())).ifPresent(served -> index = served.indexOf(start));
        }

        private void enter(final Optional<AgentSchema.ServedColumn> next) {
            column = next;
            next.ifPresent(served -> rows = rows(served));
            index = new OID();
        }

        VariableBinding next() {
            while (column.isPresent()) {
                final var served = column.orElseThrow();
                if (rowsChanged) {
                    rows = rows(served);
                }
                var entry = following(served);
                for (int tried = 0; entry != null && tried <= rows.size(); tried++) {
                    index = entry.getKey();
                    final var value = entry.getValue().get(served.column().name());
                    if (value != null) {
                        last = served.instance(index);
                        return new VariableBinding(last, serve(served, entry.getValue(), value));
                    }
                    entry = following(served);
                }
                enter(mibs.schema().after(served.oid()));
            }
            return new VariableBinding(last, Null.endOfMibView);
        }

        private @Nullable Entry<OID, AgentRow> following(final AgentSchema.ServedColumn served) {
            final var next = rows.higherEntry(index);
            if (faults.isEmpty() || rows.isEmpty()) {
                return next;
            }
            if (faults.appliesTo(FaultKind.UNSORTED, served)) {
                return rows.containsKey(index) ? rows.lowerEntry(index) : index.size() == 0 ? rows.lastEntry() : null;
            }
            final var second = requireNonNullElse(rows.higherEntry(rows.firstKey()), rows.firstEntry());
            if (index.equals(second.getKey()) && faults.appliesTo(FaultKind.REPEAT_OID, served)) {
                return second;
            }
            if (index.equals(second.getKey()) && faults.appliesTo(FaultKind.GO_BACKWARDS, served)
                    || next == null && faults.appliesTo(FaultKind.CYCLE, served)) {
                return rows.firstEntry();
            }
            if (next == null && faults.appliesTo(FaultKind.ENDLESS, served)) {
                final var further = new OID(index);
                further.set(further.size() - 1, further.last() + 1);
                return Map.entry(further, rows.lastEntry().getValue());
            }
            return next;
        }
    }
}
