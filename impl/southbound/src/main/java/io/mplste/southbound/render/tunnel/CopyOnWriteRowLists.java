/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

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
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The hop lists, or the resource rows, of one tunnel. A list that a path points at is never edited: a change builds
 * another, to which the path then switches with one SET, and the old one goes last.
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
    static void adopt(final DesiredRowsBuilder rows, final MibTable table, final long list) {
        TunnelTableIndex.of(rows.device()).withFirstIndex(table, list).forEach(row -> rows.adopt(role(row), row));
    }

    /** Whether two rows have the same value in each of these columns that both have. */
    static boolean haveSameValues(final MibRow wanted, final MibRow found, final Collection<String> columns) {
        return columns.stream().map(wanted.table()::object).allMatch(column -> wanted.value(column) == null
            || found.value(column) == null || wanted.sameValue(column, found));
    }

    /** Keeps a list if the tunnel owns all of it and it matches the wanted rows, and then returns its first row. */
    Optional<MibRow> keep(final long list, final List<MibRow> wanted) throws RenderException {
        final var found = tableIndex.withFirstIndex(table, list);
        if (found.isEmpty() || found.size() != wanted.size() || !isOwned(list)
                || !IntStream.range(0, found.size()).allMatch(i -> matcher.test(wanted.get(i), found.get(i)))) {
            return Optional.empty();
        }
        if (declared.add(list)) {
            for (var row : found) {
                rows.declare(role(row), RowCells.keysOnly(row), tunnel);
            }
        }
        return Optional.of(found.get(0));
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

    private boolean isOwned(final long list) {
        return owned.get(list).size() == tableIndex.withFirstIndex(table, list).size();
    }

    private MibRow inList(final long list, final MibRow row) {
        final var keys = table.index().stream().map(row::value).toArray();
        keys[0] = list;
        return MibRowBuilder.of(table, keys).setAll(row).build();
    }

    private static String role(final MibRow row) {
        return row.index().toDottedString();
    }
}
