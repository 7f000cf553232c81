/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.ftn;

import com.google.common.collect.Multimaps;
import io.mplste.mib.codec.MibRow;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowOperation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One interface's linked list of rules in mplsFTNMapTable. It tracks the rows that each edit replaces. */
final class FtnRuleChain {
    static final String INTERFACE = "mplsFTNMapIndex";
    static final String PREVIOUS = "mplsFTNMapPrevIndex";
    static final String RULE = "mplsFTNMapCurrIndex";
    /** Stands before the first rule, and after the last. */
    static final long NONE = 0;

    private final Map<Long, MibRow> rows = new HashMap<>();
    private final Map<Long, Long> next = new HashMap<>();
    private final List<Long> initial = new ArrayList<>();
    private final List<MibRow> unreachableRows;
    private final Map<Long, Optional<MibRow>> replaced = new LinkedHashMap<>();

    /** Follows the rows from the head of the list. At a fork, the active row counts. */
    FtnRuleChain(final Collection<MibRow> present) {
        final var byPrevious = Multimaps.index(
            present.stream().sorted(Comparator.comparing(row -> !RowCells.isActive(row))).toList(),
            row -> RowCells.number(row, PREVIOUS));
        long last = NONE;
        while (byPrevious.containsKey(last) && !rows.containsKey(ruleOf(byPrevious.get(last).get(0)))) {
            final var row = byPrevious.get(last).get(0);
            next.put(last, ruleOf(row));
            last = ruleOf(row);
            rows.put(last, row);
            initial.add(last);
        }
        unreachableRows = present.stream().filter(row -> !row.equals(rows.get(ruleOf(row)))).toList();
    }

    static long ruleOf(final MibRow row) {
        return RowCells.number(row, RULE);
    }

    /** The rules as they stood before any edit. */
    List<Long> initial() {
        return initial;
    }

    /** The rows that cannot be reached from the start. */
    List<MibRow> unreachableRows() {
        return unreachableRows;
    }

    boolean contains(final long rule) {
        return rows.containsKey(rule);
    }

    long after(final long rule) {
        return next.getOrDefault(rule, NONE);
    }

    /** Puts a rule of the list into service, unless it is. */
    Optional<RowOperation> activate(final long rule) {
        final var activation = Optional.ofNullable(rows.get(rule)).filter(row -> !RowCells.isActive(row))
            .map(RowOperation::activate);
        activation.ifPresent(done -> rows.put(rule,
            MibRowBuilder.at(done.row()).setAll(rows.get(rule)).setAll(done.row()).build()));
        return activation;
    }

    /** Takes a rule out, and gives its row. */
    MibRow remove(final long rule) {
        final var row = rows.get(rule);
        final long previous = RowCells.number(row, PREVIOUS);
        final long successor = after(rule);
        link(previous, successor);
        replaced.putIfAbsent(rule, Optional.of(row));
        rows.remove(rule);
        next.remove(rule);
        return row;
    }

    /** Puts a rule behind another. */
    void insert(final MibRow row, final long previous) {
        final long rule = ruleOf(row);
        final long successor = after(previous);
        replaced.putIfAbsent(rule, Optional.empty());
        rows.put(rule, row);
        link(previous, rule);
        link(rule, successor);
    }

    /** The edits since the last call: first the rows that go, then those that come. */
    List<RowOperation> takeChanges() {
        final var destructions = new ArrayList<RowOperation>();
        final var creations = new ArrayList<RowOperation>();
        replaced.forEach((rule, before) -> {
            final var current = Optional.ofNullable(rows.get(rule));
            if (!before.map(MibRow::index).equals(current.map(MibRow::index))) {
                before.map(RowOperation::destroy).ifPresent(destructions::add);
                current.map(RowOperation::create).ifPresent(creations::add);
            }
        });
        replaced.clear();
        destructions.addAll(creations);
        return destructions;
    }

    private void link(final long previous, final long rule) {
        next.put(previous, rule);
        if (rule != NONE) {
            final var row = rows.get(rule);
            replaced.putIfAbsent(rule, Optional.of(row));
            rows.put(rule, RowOperation.create(
                MibRowBuilder.of(row.table(), RowCells.number(row, INTERFACE), previous, rule).setAll(row).build())
                .row());
        }
    }
}
