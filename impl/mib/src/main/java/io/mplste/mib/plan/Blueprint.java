/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import static java.util.Objects.requireNonNull;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.ValueEncoder;
import io.mplste.mib.schema.MibTable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;

/**
 * Where a {@link Writer} declares the rows of one item. A row that the item had and does not declare again is destroyed
 * once all new rows are in place. A role is any text that tells an item's rows in one table apart; it is stored, so it
 * must not change between releases, and must not hold an ifIndex.
 */
public final class Blueprint {
    private final Draft draft;
    private final ItemId item;
    private final Map<RowId, Wish> wishes = new LinkedHashMap<>();
    private final Map<Role, MibRow> owned = new HashMap<>();
    private Optional<Target> offered = Optional.empty();
    private boolean provisional;

    private record Role(MibTable table, String name) {
    }

    /** The row at which other items point; a guess if the agent has yet to make it. */
    record Target(MibRow row, boolean guessed) {
    }

    Blueprint(final Draft draft, final ItemId item) {
        this.draft = draft;
        this.item = item;
        for (var id : draft.holdings().rowsOf(item)) {
            final var row = router().row(id).orElseThrow();
            owned.merge(new Role(row.table(), draft.holdings().held().get(id).role()), row,
                (one, other) -> one.compareIndex(other) < 0 ? one : other);
        }
    }

    public Router router() {
        return draft.router();
    }

    /** All of the device's intent, as for the bits of admin groups. */
    public DeviceIntent intent() {
        return draft.intent();
    }

    /** The row, as the router has it, that the item holds in a role. */
    public Optional<MibRow> owned(final MibTable table, final String role) {
        return Optional.ofNullable(owned.get(new Role(table, role)));
    }

    /** All rows of a table that the item holds, one for each role. */
    public List<MibRow> owned(final MibTable table) {
        return owned.values().stream().filter(row -> row.table() == table).toList();
    }

    /** Whether this row exists and is another manager's. */
    public boolean isAnothers(final MibRow row) {
        return draft.isAnothers(router().idOf(row));
    }

    /** The first index of the row that the item holds in a role; a free one if it holds none. */
    public long index(final MibTable table, final String role) throws PlanException {
        final var row = owned(table, role);
        return row.isPresent() ? Cells.number(row.orElseThrow(), table.index().get(0).name())
            : draft.freeIndexes().take(table);
    }

    /** Takes over a row of an item that has left the intent, as when something was only renamed. */
    public void inherit(final MibTable table, final String role, final Predicate<MibRow> isSame) {
        if (owned(table, role).isEmpty()) {
            draft.abandoned(table).filter(isSame).findFirst().ifPresent(row -> take(role, row));
        }
    }

    /**
     * In {@link Writer#adopt}, hands over an existing row in a role. For an adjusted row, whose role is empty, it
     * gives the cells to restore when the item goes.
     */
    public void take(final String role, final MibRow row) {
        owned.put(new Role(row.table(), role), row);
    }

    /** Asks for an active row with these cells. Its other cells are left to the agent. */
    public void want(final String role, final MibRow row) throws PlanException {
        add(new Wish(item, role, row, Optional.empty(), false));
    }

    /**
     * As {@link #want(String, MibRow)}, for a row that belongs to a named one, such as a path or a hop to its tunnel.
     * The anchor tells whether a row at this index is still the controller's.
     */
    public void want(final String role, final MibRow row, final MibRow anchor) throws PlanException {
        add(new Wish(item, role, row, Optional.of(anchor), false));
    }

    /** As {@link #want}, for a row that says no more than its index. If another manager has made it, that will do. */
    public void require(final String role, final MibRow row, final MibRow anchor) throws PlanException {
        if (!isAnothers(row) || !router().find(row).map(Cells::isActive).orElse(false)) {
            want(role, row, anchor);
        }
    }

    /** Sets scalars. Each gets its former value back when the item stops asking for it. */
    public void adjust(final MibRow scalars) throws PlanException {
        add(new Wish(item, "", scalars, Optional.empty(), true));
    }

    /** As {@link #adjust(MibRow)}, for cells of a row that the agent makes along with the anchor. */
    public void adjust(final MibRow cells, final MibRow anchor) throws PlanException {
        add(new Wish(item, "", cells, Optional.of(anchor), true));
    }

    /** Names the row at which other items point when they name this one. */
    public void publish(final MibRow row) {
        offered = Optional.of(new Target(row, false));
    }

    /** As {@link #publish}, for a row that the agent will make in answer to this item's SETs. */
    public void expect(final MibRow guess) {
        offered = Optional.of(new Target(guess, true));
    }

    /**
     * The row that another item published; empty if it is no item of the intent or published none, so that the router's
     * own tables must tell.
     *
     * @throws PlanException if the other item should be on the router and is not
     */
    public Optional<MibRow> target(final ItemId other) throws PlanException {
        final var target = draft.target(other);
        provisional |= target.filter(Target::guessed).isPresent();
        return target.map(Target::row);
    }

    /** The row that another item holds in a role, for when {@link #target} has none. */
    public Optional<MibRow> ownedBy(final ItemId other, final MibTable table, final String role) {
        return new Blueprint(draft, other).owned(table, role);
    }

    ItemId item() {
        return item;
    }

    Map<RowId, Wish> wishes() {
        return wishes;
    }

    Optional<Target> offered() {
        return offered;
    }

    boolean isProvisional() {
        return provisional;
    }

    private void add(final Wish wish) throws PlanException {
        for (var object : Cells.columns(wish.row())) {
            final var value = requireNonNull(wish.row().value(object));
            ValueEncoder.encode(object, value);
            // It would be read back as something else, and so never be recognised
            if (value instanceof String text && text.codePoints().anyMatch(Blueprint::isUnprintable)) {
                throw new PlanException(object + " takes no control characters");
            }
        }
        final var id = router().idOf(wish.row());
        if (wishes.putIfAbsent(id, wish) != null) {
            throw new PlanException("It asks twice for " + id);
        }
        draft.admit(id, wish);
    }

    private static boolean isUnprintable(final int point) {
        return Character.isISOControl(point) || point == 0xFFFE || point == 0xFFFF
            || Character.getType(point) == Character.SURROGATE;
    }
}
