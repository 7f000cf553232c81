/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowId;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The hop lists, or the resource rows, of one tunnel. No row that a path uses is ever edited: a change builds another
 * list, to which the path then switches with one SET, and the old one goes last. Where the path cannot switch in
 * service, {@link #replace} puts the new rows into the same list.
 */
final class CopyOnWriteRowLists {
    private final DesiredRowsBuilder rows;
    private final MibTable table;
    private final MibRow tunnel;
    private final Set<Long> inUse;
    private final BiPredicate<MibRow, MibRow> matcher;
    private final TunnelTableIndex tableIndex;
    private final ListMultimap<Long, MibRow> owned;
    private final Set<Long> declared = new HashSet<>();

    /**
     * Prepares for one tunnel.
     *
     * @param inUse the lists at which its paths point now
     * @param matcher tells whether an existing row, given second, matches a wanted one
     */
    CopyOnWriteRowLists(final DesiredRowsBuilder rows, final MibTable table, final MibRow tunnel, final Set<Long> inUse,
            final BiPredicate<MibRow, MibRow> matcher) {
        this.rows = rows;
        this.table = table;
        this.tunnel = tunnel;
        this.inUse = inUse;
        this.matcher = matcher;
        tableIndex = TunnelTableIndex.of(rows.device());
        owned = Multimaps.index(rows.owned(table), RowCells::firstIndex);
    }

    /** Adopts the rows of a list. */
    static void adopt(final DesiredRowsBuilder rows, final MibTable table, final long list) throws RenderException {
        for (var row : TunnelTableIndex.of(rows.device()).withFirstIndex(table, list)) {
            if (!RowCells.isActive(row)) {
                throw new RenderException(RowId.of(row) + " is not active");
            }
            rows.adopt(role(row), row);
        }
    }

    /** Whether two rows have the same value in each of these columns that both have. */
    static boolean haveSameValues(final MibRow wanted, final MibRow found, final Collection<String> columns) {
        return columns.stream().map(wanted.table()::object).allMatch(column -> wanted.value(column) == null
            || found.value(column) == null || wanted.sameValue(column, found));
    }

    /** Keeps a list if the tunnel owns all of it and it matches the wanted rows, and then returns its first row. */
    Optional<MibRow> keep(final long list, final List<MibRow> wanted) throws RenderException {
        final var found = tableIndex.withFirstIndex(table, list);
        if (found.isEmpty() || !isOwned(list) || !matches(wanted, found)) {
            return Optional.empty();
        }
        if (declared.add(list)) {
            declareUnchanged(found);
        }
        return Optional.of(found.get(0));
    }

    /**
     * Has one SET exchange the active rows of a list for the wanted ones, and tells whether it can: the tunnel must own
     * the whole list, and the active rows must differ in their last key only. No other path may point at the list.
     */
    boolean replace(final long list, final List<MibRow> wanted) throws RenderException {
        final var found = tableIndex.withFirstIndex(table, list);
        final var active = found.stream().filter(RowCells::isActive).toList();
        if (!isOwned(list) || active.stream().map(row -> atPosition(row, 1).index()).distinct().count() != 1) {
            return false;
        }
        declared.add(list);
        rows.changeAtomically(table, list);
        if (matches(wanted, found)) {
            declareUnchanged(found);
        } else if (matches(wanted, active)) {
            declareUnchanged(active);
        } else {
            // Only the active rows decide, so that the rows which an earlier attempt staged are found again
            long next = wanted.size() < position(active.get(0)) ? 1 : position(Iterables.getLast(active)) + 1;
            for (var row : wanted) {
                final var placed = RowCells.overlay(atPosition(active.get(0), next++), row);
                rows.declare(role(placed), placed, tunnel);
            }
        }
        return true;
    }

    /**
     * Declares a list that no path uses yet, and gives its first row.
     *
     * @param wanted at least one row; the value of their first key does not matter
     */
    MibRow build(final List<MibRow> wanted) throws RenderException {
        final var partlyBuilt = owned.keySet().stream().sorted().filter(list -> isPartlyBuilt(list, wanted))
            .findFirst();
        final long list = partlyBuilt.isPresent() ? partlyBuilt.orElseThrow() : rows.index(table, "");
        declared.add(list);
        for (var row : wanted) {
            final var placed = inList(list, row);
            rows.declare(role(placed), placed, tunnel);
        }
        return inList(list, wanted.get(0));
    }

    /** Whether an earlier transaction built this list, or part of it, and did not switch to it. */
    private boolean isPartlyBuilt(final long list, final List<MibRow> wanted) {
        final var byIndex = Maps.uniqueIndex(wanted, row -> inList(list, row).index());
        final var columns = table.polled().stream().filter(column -> column.access().isWritable())
            .map(MibObject::name).toList();
        return !inUse.contains(list) && !declared.contains(list) && isOwned(list) && owned.get(list).stream()
            .allMatch(row -> byIndex.containsKey(row.index())
                && haveSameValues(byIndex.get(row.index()), row, columns));
    }

    private boolean matches(final List<MibRow> wanted, final List<MibRow> found) {
        return found.size() == wanted.size()
            && IntStream.range(0, found.size()).allMatch(i -> matcher.test(wanted.get(i), found.get(i)));
    }

    private void declareUnchanged(final List<MibRow> found) throws RenderException {
        for (var row : found) {
            rows.declare(role(row), RowCells.keysOnly(row), tunnel);
        }
    }

    private boolean isOwned(final long list) {
        return owned.get(list).size() == tableIndex.withFirstIndex(table, list).size();
    }

    private MibRow inList(final long list, final MibRow row) {
        final var keys = table.index().stream().map(row::value).toArray();
        keys[0] = list;
        return MibRowBuilder.of(table, keys).setAll(row).build();
    }

    private long position(final MibRow row) {
        return RowCells.number(row, Iterables.getLast(table.index()).name());
    }

    /** The keys of a row, with another value for the last. */
    private MibRow atPosition(final MibRow row, final long position) {
        final var keys = RowCells.keys(row).toArray();
        keys[keys.length - 1] = position;
        return MibRowBuilder.of(table, keys).build();
    }

    private static String role(final MibRow row) {
        return row.index().toDottedString();
    }
}
