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
public record AgentRowChange(SmiTable table, OID index, Optional<AgentRow> before, Optional<AgentRow> after) {
    /** The row as it is now or, once destroyed, as it was. */
    public AgentRow row() {
        return after.or(() -> before).orElseThrow();
    }

    public boolean isCreation() {
        return before.isEmpty();
    }

    boolean isDestruction() {
        return after.isEmpty();
    }

    public boolean wasActive() {
        return before.filter(AgentRow::isActive).isPresent();
    }

    public boolean isActive() {
        return after.filter(AgentRow::isActive).isPresent();
    }

    /** Whether a column of a row that was there before now has another value. */
    public boolean edits(final String column) {
        return before.isPresent() && !Objects.equals(before.orElseThrow().get(column), row().get(column));
    }

    /** Refuses the transaction with inconsistentValue unless a condition holds. */
    public void require(final boolean condition, final String column, final String reason) throws AgentSetException {
        if (!condition) {
            throw new AgentSetException(PDU.inconsistentValue, column, index, reason);
        }
    }

    /** Refuses the creation of this row with inconsistentName unless a condition holds. */
    public void requireToCreate(final boolean condition, final String reason) throws AgentSetException {
        if (isCreation() && !condition) {
            throw new AgentSetException(PDU.inconsistentName, table.columnOf(SmiSyntax.STATUS).orElseThrow().name(),
                index, reason);
        }
    }

    /** Refuses an edit of any writable column that passes a test; RowStatus itself may always be set. */
    public void lock(final Predicate<SmiColumn> locked, final String reason) throws AgentSetException {
        for (var column : table.columns()) {
            if (column.writable() && column.syntax() != SmiSyntax.STATUS && locked.test(column)) {
                require(!edits(column.name()), column.name(), reason);
            }
        }
    }

    /** Like {@link #lock}, for a row that is active both before and after the SET, as RFC 2579 has it. */
    public void lockWhileActive(final Predicate<SmiColumn> locked) throws AgentSetException {
        if (wasActive() && isActive()) {
            lock(locked, "cannot be changed while the row is active");
        }
    }
}
