/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.ValueEncoder;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.mib.schema.ValueKind;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Builds and reads rows by column name, for writers that serve several forms of one table. */
public final class RowCells {
    public static final String ACTIVE = "active";
    public static final String NOT_IN_SERVICE = "notInService";

    private MibRow row;

    private RowCells(final MibRow row) {
        this.row = row;
    }

    /** Starts a row from its keys. Any {@link Number} will do for an integer, here and in {@link #set}. */
    public static RowCells row(final MibTable table, final Object... keys) {
        return new RowCells(MibRow.ofKeys(table, IntStream.range(0, keys.length)
            .mapToObj(i -> toColumnType(table.index().get(i), keys[i])).toList()));
    }

    /** Starts a row with the index of another, and none of its cells. */
    public static RowCells at(final MibRow other) {
        return new RowCells(only(other, object -> false));
    }

    /** Sets a cell to a value of the type that {@link ValueKind} names; null leaves it out. */
    public RowCells set(final String column, final @Nullable Object value) {
        final var object = row.table().object(column);
        row = row.with(object, value == null ? null : toColumnType(object, value));
        return this;
    }

    /** Sets every cell that another row of the table has. */
    public RowCells setAll(final MibRow other) {
        row = overlay(row, other);
        return this;
    }

    public MibRow build() {
        return row;
    }

    /** An integer cell or key; 0 if the row lacks it. */
    public static long number(final MibRow row, final String column) {
        return row.value(column) instanceof Number number ? number.longValue() : 0;
    }

    /** A text, pointer or enumeration; empty if the row lacks it. */
    public static String text(final MibRow row, final String column) {
        return row.value(column) instanceof String text ? text : "";
    }

    /** An octet string; empty if the row lacks it. */
    public static byte[] octets(final MibRow row, final String column) {
        return row.value(column) instanceof byte[] octets ? octets.clone() : new byte[0];
    }

    public static boolean hasBit(final MibRow row, final String column, final String bit) {
        return row.value(column) instanceof Set<?> bits && bits.contains(bit);
    }

    /** Whether the row is in service. One without a RowStatus always is. */
    public static boolean isActive(final MibRow row) {
        return row.table().rowStatus().map(row::value).map(ACTIVE::equals).orElse(true);
    }

    public static List<Object> keys(final MibRow row) {
        return row.table().index().stream().map(key -> requireNonNull(row.value(key))).toList();
    }

    /** The columns, other than keys, that the row has, in OID order. */
    public static List<MibObject> columns(final MibRow row) {
        return row.table().polled().stream()
            .filter(object -> row.value(object) != null && !row.table().index().contains(object)).toList();
    }

    /** The row with its keys and the chosen cells. */
    public static MibRow only(final MibRow row, final Predicate<MibObject> chosen) {
        var result = row;
        for (var object : columns(row)) {
            if (!chosen.test(object)) {
                result = result.with(object, null);
            }
        }
        return result;
    }

    /** The row with the cells of another written over its own. */
    public static MibRow overlay(final MibRow row, final MibRow cells) {
        var result = row;
        for (var object : columns(cells)) {
            result = result.with(object, cells.value(object));
        }
        return result;
    }

    public static MibRow withStatus(final MibRow row, final String status) {
        return row.with(row.table().rowStatus().orElseThrow(), status);
    }

    public static boolean isStorageType(final MibObject object) {
        return object.labels().containsValue("nonVolatile");
    }

    /** Whether a column tells something of the row, rather than of how it is kept. */
    public static boolean isContent(final MibObject object) {
        return !object.isRowStatus() && !isStorageType(object);
    }

    /** Whether the MIB allows this value in a SET. Agents report some that it does not. */
    public static boolean isSettable(final MibObject object, final @Nullable Object value) {
        try {
            return value != null && ValueEncoder.encode(object, value) != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static Object toColumnType(final MibObject object, final Object value) {
        if (!(value instanceof Number number)) {
            return value;
        }
        final long whole = number.longValue();
        final boolean signed = object.kind() == ValueKind.INT32;
        checkArgument(signed ? whole == (int) whole : whole >>> Integer.SIZE == 0, "%s cannot hold %s", object, value);
        return signed ? Integer.valueOf((int) whole) : Uint32.valueOf(whole);
    }
}
