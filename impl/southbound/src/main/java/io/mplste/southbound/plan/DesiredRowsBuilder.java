/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.plan;

import static java.util.Objects.requireNonNull;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.ValueEncoder;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowId;
import io.mplste.spi.IntentItemId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;

/**
 * Collects the rows that an {@link ItemRenderer} declares for one item. A row that the item owned and does not declare
 * again is destroyed once all new rows are in place.
 *
 * <p>A role is any text that tells an item's rows in one table apart. It is stored, so it must not change between
 * releases, and must not hold an ifIndex.
 */
public final class DesiredRowsBuilder {
    private final DesiredState desiredState;
    private final IntentItemId item;
    private final Map<RowId, DesiredRow> desiredRows = new LinkedHashMap<>();
    private final Map<Role, MibRow> owned = new HashMap<>();
    private final List<RowId> atomicLists = new ArrayList<>();
    private Optional<ReferenceTarget> published = Optional.empty();
    private boolean provisional;

    private record Role(MibTable table, String name) {
    }

    /** The row at which other items point; predicted if the agent has yet to create it. */
    record ReferenceTarget(MibRow row, boolean predicted) {
    }

    DesiredRowsBuilder(final DesiredState desiredState, final IntentItemId item) {
        this.desiredState = desiredState;
        this.item = item;
        for (var id : desiredState.ownership().rowsOf(item)) {
            final var row = device().row(id).orElseThrow();
            owned.merge(new Role(row.table(), desiredState.ownership().ownedRows().get(id).role()), row,
                (one, other) -> one.compareIndex(other) < 0 ? one : other);
        }
    }

    public DeviceTables device() {
        return desiredState.device();
    }

    /** The whole intent of the device, in which to look up other items such as admin groups. */
    public DeviceIntent intent() {
        return desiredState.intent();
    }

    /** The row, as the router has it, that the item owns in a role. */
    public Optional<MibRow> owned(final MibTable table, final String role) {
        return Optional.ofNullable(owned.get(new Role(table, role)));
    }

    /** All rows of a table that the item owns, one for each role. */
    public List<MibRow> owned(final MibTable table) {
        return owned.values().stream().filter(row -> row.table() == table).toList();
    }

    /** Whether this row exists and is another manager's. */
    public boolean isForeign(final MibRow row) {
        return desiredState.isForeign(device().idOf(row));
    }

    /** The first index of the row that the item owns in a role; a free one if it owns none. */
    public long index(final MibTable table, final String role) throws RenderException {
        final var row = owned(table, role);
        return row.isPresent() ? RowCells.firstIndex(row.orElseThrow())
            : desiredState.indexAllocator().allocate(table);
    }

    /** Takes over a row of an item that has left the intent, as when something was only renamed. */
    public void inherit(final MibTable table, final String role, final Predicate<MibRow> isSame) {
        if (owned(table, role).isEmpty()) {
            desiredState.orphanedRows(table).filter(isSame).findFirst().ifPresent(row -> adopt(role, row));
        }
    }

    /**
     * Assigns an existing row to a role, during {@link ItemRenderer#adopt}. For a borrowed row, whose role is empty,
     * pass the cells to restore when the item is removed.
     */
    public void adopt(final String role, final MibRow row) {
        owned.put(new Role(row.table(), role), row);
    }

    /** Declares an active row with these cells. Its other cells are left to the agent. */
    public void declare(final String role, final MibRow row) throws RenderException {
        add(new DesiredRow(item, role, row, Optional.empty(), false));
    }

    /**
     * As {@link #declare(String, MibRow)}, for a row that belongs to a named row, as a path or a hop does to its
     * tunnel. That anchor tells whether a row at this index is still the controller's.
     */
    public void declare(final String role, final MibRow row, final MibRow anchor) throws RenderException {
        add(new DesiredRow(item, role, row, Optional.of(anchor), false));
    }

    /** Declares a row that consists only of its index, unless another manager's active row is there already. */
    public void declareUnlessPresent(final String role, final MibRow row, final MibRow anchor) throws RenderException {
        if (!isForeign(row) || !device().find(row).map(RowCells::isActive).orElse(false)) {
            declare(role, row, anchor);
        }
    }

    /**
     * Has the rows with this first index change in one SET, in which the declared ones become active and the others
     * are destroyed. A reference to the list then keeps none of its rows, so no other item or manager may have one.
     */
    public void changeAtomically(final MibTable table, final long list) {
        atomicLists.add(RowId.withFirstIndex(table, list));
    }

    /** Sets scalars. Each gets its original value back when the item no longer sets it. */
    public void borrow(final MibRow scalars) throws RenderException {
        add(new DesiredRow(item, "", scalars, Optional.empty(), true));
    }

    /** As {@link #borrow(MibRow)}, for cells of a row that the agent makes along with the anchor. */
    public void borrow(final MibRow cells, final MibRow anchor) throws RenderException {
        add(new DesiredRow(item, "", cells, Optional.of(anchor), true));
    }

    /** Names the row at which other items point when they name this one. */
    public void publish(final MibRow row) {
        published = Optional.of(new ReferenceTarget(row, false));
    }

    /** As {@link #publish}, for a row that the agent will make in answer to this item's SETs. */
    public void publishPredicted(final MibRow row) {
        published = Optional.of(new ReferenceTarget(row, true));
    }

    /**
     * The row that another item published. It is empty if that item is not in the intent or published none; look in the
     * router's tables then.
     *
     * @throws RenderException if the other item should be on the router and is not
     */
    public Optional<MibRow> publishedBy(final IntentItemId other) throws RenderException {
        final var target = desiredState.publishedBy(other);
        provisional |= target.filter(ReferenceTarget::predicted).isPresent();
        return target.map(ReferenceTarget::row);
    }

    /** The row that another item owns in a role, for when {@link #publishedBy} has none. */
    public Optional<MibRow> ownedBy(final IntentItemId other, final MibTable table, final String role) {
        return new DesiredRowsBuilder(desiredState, other).owned(table, role);
    }

    IntentItemId item() {
        return item;
    }

    Map<RowId, DesiredRow> desiredRows() {
        return desiredRows;
    }

    Optional<RowId> atomicListOf(final RowId id) {
        return atomicLists.stream().filter(id::startsWith).findFirst();
    }

    Optional<ReferenceTarget> published() {
        return published;
    }

    boolean isProvisional() {
        return provisional;
    }

    private void add(final DesiredRow desired) throws RenderException {
        for (var object : RowCells.columns(desired.row())) {
            final var value = requireNonNull(desired.row().value(object));
            ValueEncoder.encode(object, value);
            // It would be read back as something else, and so never be recognised
            if (value instanceof String text && text.codePoints().anyMatch(DesiredRowsBuilder::isUnprintable)) {
                throw new RenderException(object + " takes no control characters");
            }
        }
        final var id = device().idOf(desired.row());
        if (desiredRows.putIfAbsent(id, desired) != null) {
            throw new RenderException("It asks twice for " + id);
        }
        desiredState.checkWritable(id, desired);
    }

    private static boolean isUnprintable(final int point) {
        return Character.isISOControl(point) || point == 0xFFFE || point == 0xFFFF
            || Character.getType(point) == Character.SURROGATE;
    }
}
