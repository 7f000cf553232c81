/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import static java.util.Objects.requireNonNull;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.ValueEncoder;
import io.mplste.mib.schema.MibObject;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/** Reads, selects and merges the cells of rows. */
public final class RowCells {
    public static final String ACTIVE = "active";
    public static final String NOT_IN_SERVICE = "notInService";

    private RowCells() {
    }

    /** An integer cell or key; 0 if the row lacks it. */
    public static long number(final MibRow row, final String column) {
        return row.value(column) instanceof Number number ? number.longValue() : 0;
    }

    /** The value of the row's first key, which must be an integer. */
    public static long firstIndex(final MibRow row) {
        return number(row, row.table().index().get(0).name());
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

    /** The row with its keys and no other cells. */
    public static MibRow keysOnly(final MibRow row) {
        return only(row, object -> false);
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

    /** Whether a column is part of the row's configuration, unlike RowStatus and StorageType. */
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
}
