/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import static com.google.common.base.Preconditions.checkArgument;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.mib.schema.ValueKind;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Builds a row by column name, so that one renderer can serve several forms of a table. */
public final class MibRowBuilder {
    private MibRow row;

    private MibRowBuilder(final MibRow row) {
        this.row = row;
    }

    /** Starts a row from its keys. Any {@link Number} will do for an integer, here and in {@link #set}. */
    public static MibRowBuilder of(final MibTable table, final Object... keys) {
        return new MibRowBuilder(MibRow.ofKeys(table, IntStream.range(0, keys.length)
            .mapToObj(i -> toColumnType(table.index().get(i), keys[i])).toList()));
    }

    /** Starts a row with the index of another, and none of its cells. */
    public static MibRowBuilder at(final MibRow other) {
        return new MibRowBuilder(RowCells.keysOnly(other));
    }

    /** Sets a cell to a value of the type that {@link ValueKind} names; null leaves it out. */
    public MibRowBuilder set(final String column, final @Nullable Object value) {
        final var object = row.table().object(column);
        row = row.with(object, value == null ? null : toColumnType(object, value));
        return this;
    }

    /** Sets every cell that another row of the table has. */
    public MibRowBuilder setAll(final MibRow other) {
        row = RowCells.overlay(row, other);
        return this;
    }

    public MibRow build() {
        return row;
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
