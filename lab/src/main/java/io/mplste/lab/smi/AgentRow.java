/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;

/** A row of a table. A row that has been stored is never changed again: change a {@link #copy}. */
public final class AgentRow {
    static final int ACTIVE = 1;
    public static final int NOT_IN_SERVICE = 2;
    static final int NOT_READY = 3;
    public static final int CREATE_AND_GO = 4;
    public static final int CREATE_AND_WAIT = 5;
    static final int DESTROY = 6;

    public static final int VOLATILE = 2;
    static final int NON_VOLATILE = 3;
    public static final int READ_ONLY = 5;

    public static final int TRUE = 1;
    public static final int FALSE = 2;

    private interface Cell {
        Variable value();
    }

    private final SmiTable table;
    private final OID index;
    private final Cell[] cells;
    private int status;
    private boolean everActive;

    public AgentRow(final SmiTable table, final OID index) {
        this.table = table;
        this.index = index;
        this.cells = new Cell[table.columns().size()];
    }

    public AgentRow copy() {
        return movedTo(index);
    }

    public AgentRow movedTo(final OID newIndex) {
        final var moved = new AgentRow(table, newIndex);
        System.arraycopy(cells, 0, moved.cells, 0, cells.length);
        moved.status = status;
        moved.everActive = everActive;
        return moved;
    }

    public SmiTable table() {
        return table;
    }

    public OID index() {
        return index;
    }

    public long arc(final int position) {
        return index.getUnsigned(position);
    }

    public @Nullable Variable get(final String column) {
        final var cell = cells[table.position(column)];
        return cell == null ? null : cell.value();
    }

    /** A numeric cell; the column's initial value while the cell is unset. */
    public long number(final String column) {
        return orInitial(column).toLong();
    }

    public byte[] octets(final String column) {
        final var value = orInitial(column);
        return value instanceof IpAddress address ? address.toByteArray() : ((OctetString) value).getValue();
    }

    public String text(final String column) {
        return new String(octets(column), StandardCharsets.UTF_8);
    }

    public OID pointer(final String column) {
        return (OID) orInitial(column);
    }

    /** Adds a cell, if it is set, to a map of {@code column.index} and value. */
    public void print(final SmiColumn column, final Map<String, String> printed) {
        final var value = get(column.name());
        if (value != null) {
            printed.put(column.name() + "." + index.toDottedString(), column.syntax().format(value));
        }
    }

    public Variable orInitial(final String column) {
        final var value = get(column);
        return value != null ? value : table.column(column).initial();
    }

    public AgentRow put(final String column, final Variable value) {
        cells[table.position(column)] = () -> value;
        if (table.column(column).syntax() == SmiSyntax.STATUS) {
            status = value.toInt();
            everActive |= status == ACTIVE;
        }
        return this;
    }

    public AgentRow put(final String column, final long value) {
        return put(column, table.column(column).syntax().of(value));
    }

    public AgentRow put(final String column, final boolean value) {
        return put(column, value ? TRUE : FALSE);
    }

    public AgentRow put(final String column, final byte[] value) {
        return put(column, new OctetString(value));
    }

    public AgentRow put(final String column, final String value) {
        return put(column, value.getBytes(StandardCharsets.UTF_8));
    }

    /** Sets a cell that is computed each time it is read. */
    public AgentRow live(final String column, final LongSupplier value) {
        final var syntax = table.column(column).syntax();
        cells[table.position(column)] = () -> syntax.of(value.getAsLong());
        return this;
    }

    /** Gives the unset columns that pass a test their initial values. */
    public AgentRow fill(final Predicate<SmiColumn> wanted) {
        for (var column : table.columns()) {
            if (cells[table.position(column.name())] == null && wanted.test(column)) {
                put(column.name(), column.initial());
            }
        }
        return this;
    }

    public boolean isActive() {
        return status == ACTIVE;
    }

    public boolean wasEverActive() {
        return everActive;
    }

    public boolean isVolatile() {
        return isStoredAs(VOLATILE);
    }

    public boolean isReadOnly() {
        return isStoredAs(READ_ONLY);
    }

    private boolean isStoredAs(final int storage) {
        return table.columnOf(SmiSyntax.STORAGE).filter(column -> number(column.name()) == storage).isPresent();
    }

    public AgentRow withStatus(final int newStatus) {
        table.columnOf(SmiSyntax.STATUS).ifPresent(column -> put(column.name(), newStatus));
        return this;
    }

    /** Completes a row of the start-up configuration: active, non-volatile, every writable column set. */
    public AgentRow configured() {
        return activeIn(NON_VOLATILE).fill(SmiColumn::writable);
    }

    /** Completes a row that the router maintains itself: active, read-only, every column set. */
    public AgentRow derived() {
        return activeIn(READ_ONLY).fill(column -> true);
    }

    private AgentRow activeIn(final int storage) {
        table.columnOf(SmiSyntax.STORAGE).ifPresent(column -> put(column.name(), storage));
        return withStatus(ACTIVE);
    }
}
