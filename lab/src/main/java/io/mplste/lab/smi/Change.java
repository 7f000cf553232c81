/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.snmp4j.PDU;
import org.snmp4j.smi.OID;

/** What a transaction did to one row. */
public record Change(Table table, OID index, Optional<Row> before, Optional<Row> after) {
    /** The row as it is now or, once destroyed, as it was. */
    public Row row() {
        return after.or(() -> before).orElseThrow();
    }

    public boolean isCreation() {
        return before.isEmpty();
    }

    public boolean isDestruction() {
        return after.isEmpty();
    }

    public boolean wasActive() {
        return before.filter(Row::isActive).isPresent();
    }

    public boolean isActive() {
        return after.filter(Row::isActive).isPresent();
    }

    /** Whether a column of a row that was there before now has another value. */
    public boolean edits(final String column) {
        return before.isPresent() && !Objects.equals(before.orElseThrow().get(column), row().get(column));
    }

    /** Refuses the transaction with inconsistentValue unless a condition holds. */
    public void require(final boolean condition, final String column, final String reason) throws Refusal {
        if (!condition) {
            throw new Refusal(PDU.inconsistentValue, column, index, reason);
        }
    }

    /** Refuses the creation of this row with inconsistentName unless a condition holds. */
    public void requireToCreate(final boolean condition, final String reason) throws Refusal {
        if (isCreation() && !condition) {
            throw new Refusal(PDU.inconsistentName, table.columnOf(Syntax.STATUS).orElseThrow().name(), index, reason);
        }
    }

    /** Refuses an edit of any writable column that passes a test; RowStatus itself is always free. */
    public void lock(final Predicate<Column> locked, final String reason) throws Refusal {
        for (var column : table.columns()) {
            if (column.writable() && column.syntax() != Syntax.STATUS && locked.test(column)) {
                require(!edits(column.name()), column.name(), reason);
            }
        }
    }

    /** Like {@link #lock}, for a row that is active both before and after the SET, as RFC 2579 has it. */
    public void lockWhileActive(final Predicate<Column> locked) throws Refusal {
        if (wasActive() && isActive()) {
            lock(locked, "cannot be changed while the row is active");
        }
    }
}
