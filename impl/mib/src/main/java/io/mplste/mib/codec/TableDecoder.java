/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import io.mplste.mib.schema.MibInstance;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.mib.schema.ValueKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** Joins the columns of one walk into rows. Each instance decodes one walk. */
final class TableDecoder {
    private final MibTable table;
    private final List<Column> columns = new ArrayList<>();
    private final MibWarningCollector warnings;

    /** The cells of one column that are not yet part of a row. */
    private static final class Column {
        final MibObject object;
        final int indexAt;
        final List<VariableBinding> cells;
        int next;

        Column(final MibObject object, final int indexAt, final List<VariableBinding> cells) {
            this.object = object;
            this.indexAt = indexAt;
            this.cells = cells;
        }

        boolean isDone() {
            return next == cells.size();
        }

        int[] oid() {
            return cells.get(next).getOid().getValue();
        }

        int compareIndex(final int[] other, final int from) {
            final var own = oid();
            return Arrays.compareUnsigned(own, indexAt, own.length, other, from, other.length);
        }
    }

    TableDecoder(final MibTable table, final MibWarningCollector warnings) {
        this.table = table;
        this.warnings = warnings;
    }

    /** Adds the cells of a column, in OID order, whose indexes start at this sub-identifier. */
    void addColumn(final MibObject object, final int indexAt, final List<VariableBinding> cells) {
        if (!cells.isEmpty()) {
            columns.add(new Column(object, indexAt, cells));
        }
    }

    /** The rows in OID order. Those that equal one of the previous rows, also in OID order, are that very row. */
    List<MibRow> decode(final List<MibRow> previous) {
        final var rows = new ArrayList<MibRow>(previous.size());
        final var known = Iterators.peekingIterator(previous.iterator());
        for (var first = firstColumn(); first != null; first = firstColumn()) {
            final var oid = first.oid();
            final int from = first.indexAt;
            while (known.hasNext() && known.peek().compareIndex(oid, from) < 0) {
                known.next();
            }
            final var base = known.hasNext() && known.peek().compareIndex(oid, from) == 0 ? known.next()
                : newRow(new OID(oid, from, oid.length - from));

            final var values = base == null ? null : base.blankValues();
            for (var column : columns) {
                if (!column.isDone() && column.compareIndex(oid, from) == 0) {
                    final var cell = column.cells.get(column.next++);
                    if (base != null && values[column.object.position()] == null) {
                        values[column.object.position()] = decodeCell(base, column.object, cell.getVariable(), values);
                    }
                }
            }
            if (base != null) {
                rows.add(base.withValues(values));
            }
        }
        return withoutDuplicateKeys(rows);
    }

    private @Nullable Column firstColumn() {
        Column first = null;
        for (var column : columns) {
            if (!column.isDone() && (first == null || column.compareIndex(first.oid(), first.indexAt) < 0)) {
                first = column;
            }
        }
        return first;
    }

    private @Nullable MibRow newRow(final OID index) {
        try {
            return MibRow.ofIndex(table, index);
        } catch (MibDecodingException e) {
            warnings.add("index", () -> skipped(index, "its index " + e.getMessage()));
            return null;
        }
    }

    private @Nullable Object decodeCell(final MibRow row, final MibObject object, final Variable variable,
            final @Nullable Object[] earlier) {
        try {
            final var value = ValueDecoder.decode(object, variable);
            // Every MIB here has the family in an earlier column than the address
            return value instanceof byte[] address && object.addressType().isPresent()
                ? InetAddressValidator.check(address,
                    earlier[table.object(object.addressType().orElseThrow()).position()])
                : value;
        } catch (MibDecodingException e) {
            warnings.add(object.name(), () -> new MibInstance(table, object, row.index()) + " is left out: "
                + (object.isSecret() ? "its value is not as the MIB says" : e.getMessage()));
            return null;
        }
    }

    /** Malformed indexes, and names that differ only in unprintable octets, can give two rows the same keys. */
    private List<MibRow> withoutDuplicateKeys(final List<MibRow> rows) {
        if (rows.stream().allMatch(MibRow::isRegular)
                && table.index().stream().noneMatch(object -> object.kind() == ValueKind.TEXT)) {
            return rows;
        }
        final var byKey = Multimaps.index(rows, MibRow::key);
        final var kept = new ArrayList<MibRow>();
        final var owners = Maps.transformValues(byKey.asMap(), sameKey -> sameKey.size() == 1
            ? sameKey.stream().findFirst() : sameKey.stream().filter(MibRow::isRegular).findFirst());
        final var ownerByKey = ImmutableMap.copyOf(owners);
        for (var row : rows) {
            if (ownerByKey.get(row.key()).filter(row::equals).isEmpty()) {
                warnings.add("clash", () -> skipped(row.index(), "its index reads the same as that of another row"));
                continue;
            }
            kept.add(row);
            if (!row.isRegular()) {
                warnings.add("irregular", () -> "Row " + row.index().toDottedString() + " of " + table.name()
                    + " is kept, although its index is not encoded as the MIB says");
            }
        }
        return kept;
    }

    private String skipped(final OID index, final String why) {
        return "Row " + index.toDottedString() + " of " + table.name() + " is skipped: " + why;
    }
}
