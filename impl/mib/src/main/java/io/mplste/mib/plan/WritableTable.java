/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.common.Uint32;

/** What the planner has to know of a table beyond its schema. A writer sets it up with the fluent methods. */
public final class WritableTable {
    private final MibTable table;
    private List<MibObject> name = List.of();
    private boolean unique;
    private BiPredicate<Router, MibRow> competing = (router, row) -> true;
    private List<MibObject> interfaceKeys = List.of();
    private List<MibObject> agentsOwn = List.of();
    private List<MibObject> insisted = List.of();
    private Predicate<MibObject> locked = object -> false;
    private Optional<String> nextFree = Optional.empty();
    private BiFunction<Router, MibRow, List<RowId>> uses = (router, row) -> List.of();
    private boolean destroysFirst;
    private boolean byRow;
    private Optional<Linking> linking = Optional.empty();

    /** Plans a table whose rows form lists, in place of the planner's row-by-row comparison. */
    public interface Linking {
        /** The key that the agent changes as the list does, and that so takes no part in a row's identity. */
        String previousKey();

        /**
         * The steps that give the wanted rows their order and remove the unwanted ones.
         *
         * @param wanted in the order in which they were declared, each with its item
         * @param unwanted existing rows, each with its item
         */
        List<Step> arrange(List<MibRow> present, Map<MibRow, ItemId> wanted, Map<MibRow, ItemId> unwanted);
    }

    private WritableTable(final MibTable table) {
        this.table = table;
    }

    public static WritableTable of(final MibTable table) {
        return new WritableTable(table);
    }

    /** The column that names a row. If it changes, someone has replaced the row; any other change is drift. */
    public WritableTable namedBy(final String column) {
        name = objects(column);
        return this;
    }

    /** As {@link #namedBy}, and another manager's row with the same name, at any index, is a conflict. */
    public WritableTable uniquelyNamedBy(final String column) {
        return uniquelyNamedBy(column, (router, row) -> true);
    }

    /** As {@link #uniquelyNamedBy(String)}, where only some rows compete for names. */
    public WritableTable uniquelyNamedBy(final String column, final BiPredicate<Router, MibRow> among) {
        unique = true;
        competing = among;
        return namedBy(column);
    }

    /** The scalar of the table's module that offers a free value for its first index. */
    public WritableTable nextFree(final String scalar) {
        nextFree = Optional.of(scalar);
        return this;
    }

    /** The keys and adjusted columns that hold an ifIndex, so that rows are followed when interfaces are renumbered. */
    public WritableTable interfaceKeys(final String... keys) {
        interfaceKeys = objects(keys);
        return this;
    }

    /** The columns that change only while the row is out of service. */
    public WritableTable locking(final String... columns) {
        locked = objects(columns)::contains;
        return this;
    }

    /** All columns but these change only while the row is out of service. */
    public WritableTable lockingAllBut(final String... columns) {
        locked = Predicate.not(objects(columns)::contains);
        return this;
    }

    /** Writable columns that the agent fills, such as signalled labels. An undo does not restore them. */
    public WritableTable filledByAgent(final String... columns) {
        agentsOwn = objects(columns);
        return this;
    }

    /** Read-only columns that a row may ask for. One is read after the creation, and set only if it differs. */
    public WritableTable insistingOn(final String... columns) {
        insisted = objects(columns);
        return this;
    }

    /**
     * The rows that a row points at or stands under. No row is destroyed while one that stays uses it, be that the
     * controller's or another manager's. A row without a RowStatus names first the row that it comes and goes with.
     */
    public WritableTable using(final BiFunction<Router, MibRow, List<RowId>> rows) {
        uses = rows;
        return this;
    }

    /** Old rows go before new ones come, as where the agent lets a port lie below one link only. */
    public WritableTable destroyingFirst() {
        destroysFirst = true;
        return this;
    }

    /** A SET changes no row of this table but those that it names, so a few are read back without a walk. */
    public WritableTable readBackByRow() {
        byRow = true;
        return this;
    }

    public WritableTable linkedBy(final Linking lists) {
        linking = Optional.of(lists);
        return this;
    }

    MibTable table() {
        return table;
    }

    boolean isNamed() {
        return !name.isEmpty();
    }

    boolean hasUniqueNames() {
        return unique;
    }

    boolean competesForName(final Router router, final MibRow row) {
        return competing.test(router, row);
    }

    Optional<String> nextFreeScalar() {
        return nextFree;
    }

    List<MibObject> interfaceObjects() {
        return interfaceKeys;
    }

    boolean isLocked(final MibObject object) {
        return Cells.isContent(object) && locked.test(object);
    }

    boolean destroysFirst() {
        return destroysFirst;
    }

    boolean isReadBackByRow() {
        return byRow;
    }

    Optional<Linking> linking() {
        return linking;
    }

    List<RowId> uses(final Router router, final MibRow row) {
        return uses.apply(router, row);
    }

    RowId idOf(final MibRow row) {
        if (linking.isEmpty()) {
            return RowId.of(row);
        }
        final var keys = new ArrayList<>(Cells.keys(row));
        keys.set(table.index().indexOf(table.object(linking.orElseThrow().previousKey())), Uint32.ZERO);
        return RowId.of(MibRow.ofKeys(table, keys));
    }

    /** What tells this row from another at the same index. */
    Marks marksOf(final MibRow row) {
        return Marks.of(row, isNamed() ? name::contains : object -> Cells.isContent(object) && isConfigured(object));
    }

    /** The cells with which the row would be made again. */
    MibRow configurationOf(final MibRow row) {
        return Cells.only(row, object -> (isConfigured(object) || insisted.contains(object))
            && Cells.isSettable(object, row.value(object)));
    }

    private boolean isConfigured(final MibObject object) {
        return object.access().isWritable() && !agentsOwn.contains(object);
    }

    private List<MibObject> objects(final String... names) {
        return Stream.of(names).map(table::object).toList();
    }
}
