/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.spi.IntentItemId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.common.Uint32;

/** What the planner has to know of a table beyond its schema. A renderer sets it up with the fluent methods. */
public final class WritableTable {
    private final MibTable table;
    private List<MibObject> nameColumns = List.of();
    private boolean unique;
    private BiPredicate<DeviceTables, MibRow> competing = (device, row) -> true;
    private List<MibObject> interfaceKeys = List.of();
    private List<MibObject> filledByAgent = List.of();
    private List<MibObject> setAfterCreation = List.of();
    private Predicate<MibObject> locked = object -> false;
    private Optional<String> nextFree = Optional.empty();
    private BiFunction<DeviceTables, MibRow, List<RowId>> references = (device, row) -> List.of();
    private boolean destroysFirst;
    private boolean readBackByRow;
    private Predicate<RowOperation> readBackAlone = operation -> false;
    private Optional<LinkedListPlanner> listPlanner = Optional.empty();

    /** Plans a table whose rows form lists, in place of the planner's row-by-row comparison. */
    public interface LinkedListPlanner {
        /** The key that points at the previous row. It changes with the list, so it is no part of a row's identity. */
        String previousKey();

        /**
         * The steps that give the wanted rows their order and remove the unwanted ones.
         *
         * @param wanted in the order in which they were declared, each with its item
         * @param unwanted existing rows, each with its item
         */
        List<PlanStep> arrange(List<MibRow> present, Map<MibRow, IntentItemId> wanted,
            Map<MibRow, IntentItemId> unwanted);
    }

    private WritableTable(final MibTable table) {
        this.table = table;
    }

    public static WritableTable of(final MibTable table) {
        return new WritableTable(table);
    }

    /** The column that names a row. If it changes, someone has replaced the row; any other change is drift. */
    public WritableTable namedBy(final String column) {
        nameColumns = objects(column);
        return this;
    }

    /** As {@link #namedBy}, and another manager's row with the same name, at any index, is a conflict. */
    public WritableTable uniquelyNamedBy(final String column) {
        return uniquelyNamedBy(column, (device, row) -> true);
    }

    /** As {@link #uniquelyNamedBy(String)}, where only some rows compete for names. */
    public WritableTable uniquelyNamedBy(final String column, final BiPredicate<DeviceTables, MibRow> competes) {
        unique = true;
        competing = competes;
        return namedBy(column);
    }

    /** The scalar of the table's module that offers a free value for its first index. */
    public WritableTable nextFree(final String scalar) {
        nextFree = Optional.of(scalar);
        return this;
    }

    /** The keys and borrowed columns that hold an ifIndex, so that rows are followed when interfaces are renumbered. */
    public WritableTable interfaceKeys(final String... keys) {
        interfaceKeys = objects(keys);
        return this;
    }

    /** The columns that change only while the row is out of service. */
    public WritableTable lockedWhileActive(final String... columns) {
        locked = objects(columns)::contains;
        return this;
    }

    /** All columns but these change only while the row is out of service. */
    public WritableTable lockedWhileActiveExcept(final String... columns) {
        locked = Predicate.not(objects(columns)::contains);
        return this;
    }

    /** Writable columns that the agent fills, such as signalled labels. A rollback does not restore them. */
    public WritableTable filledByAgent(final String... columns) {
        filledByAgent = objects(columns);
        return this;
    }

    /** Read-only columns that a row may ask for. One is read after the creation, and set only if it differs. */
    public WritableTable setAfterCreation(final String... columns) {
        setAfterCreation = objects(columns);
        return this;
    }

    /**
     * The rows that a row points at or is a child of. No row is destroyed while a remaining row refers to it, whoever
     * owns that one. For a row without a RowStatus, list first the row that the agent creates and destroys it with.
     */
    public WritableTable referencing(final BiFunction<DeviceTables, MibRow, List<RowId>> rows) {
        references = rows;
        return this;
    }

    /** Destroys old rows before creating new ones, as when the agent allows a port below one link only. */
    public WritableTable destroyingFirst() {
        destroysFirst = true;
        return this;
    }

    /** A SET changes no row of this table but those that it names, so a few are read back without a walk. */
    public WritableTable readBackByRow() {
        readBackByRow = true;
        return this;
    }

    /** These operations change nothing that a plan needs from another table, so only this one is read back. */
    public WritableTable readBackAlone(final Predicate<RowOperation> operations) {
        readBackAlone = operations;
        return this;
    }

    public WritableTable linkedBy(final LinkedListPlanner lists) {
        listPlanner = Optional.of(lists);
        return this;
    }

    public MibTable table() {
        return table;
    }

    public boolean isNamed() {
        return !nameColumns.isEmpty();
    }

    public boolean hasUniqueNames() {
        return unique;
    }

    public boolean competesForName(final DeviceTables device, final MibRow row) {
        return competing.test(device, row);
    }

    public Optional<String> nextFreeScalar() {
        return nextFree;
    }

    public List<MibObject> interfaceObjects() {
        return interfaceKeys;
    }

    public boolean isLocked(final MibObject object) {
        return RowCells.isContent(object) && locked.test(object);
    }

    public boolean destroysFirst() {
        return destroysFirst;
    }

    public boolean isReadBackByRow() {
        return readBackByRow;
    }

    public boolean isReadBackAlone(final RowOperation operation) {
        return readBackAlone.test(operation);
    }

    public Optional<LinkedListPlanner> listPlanner() {
        return listPlanner;
    }

    public List<RowId> references(final DeviceTables device, final MibRow row) {
        return references.apply(device, row);
    }

    public RowId idOf(final MibRow row) {
        if (listPlanner.isEmpty()) {
            return RowId.of(row);
        }
        final var keys = new ArrayList<>(RowCells.keys(row));
        keys.set(table.index().indexOf(table.object(listPlanner.orElseThrow().previousKey())), Uint32.ZERO);
        return RowId.of(MibRow.ofKeys(table, keys));
    }

    /** The cells that tell this row from another at the same index. */
    public RowFingerprint fingerprintOf(final MibRow row) {
        return RowFingerprint.of(row,
            isNamed() ? nameColumns::contains : object -> RowCells.isContent(object) && isConfigured(object));
    }

    /** The cells that are needed to recreate the row. */
    public MibRow configurationOf(final MibRow row) {
        return RowCells.only(row, object -> (isConfigured(object) || setAfterCreation.contains(object))
            && RowCells.isSettable(object, row.value(object)));
    }

    private boolean isConfigured(final MibObject object) {
        return object.access().isWritable() && !filledByAgent.contains(object);
    }

    private List<MibObject> objects(final String... names) {
        return Stream.of(names).map(table::object).toList();
    }
}
