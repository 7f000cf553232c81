/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibTable;
import java.util.ArrayList;
import java.util.List;

/**
 * Identifies a row, whatever root OID its module has. In {@link WritableTable#referencing}, a prefix of an index stands
 * for all rows below it.
 *
 * @param table such as {@code TE-MIB::teTunnelTable}
 * @param index in dotted notation
 */
public record RowId(String table, String index) {
    /** The row with these keys, however the agent spells them. */
    public static RowId of(final MibRow row) {
        final var regular = row.isRegular() ? row : MibRow.ofKeys(row.table(), RowCells.keys(row));
        return new RowId(row.table().toString(), regular.index().toDottedString());
    }

    /** All rows whose first index is this number, such as the hops of one list. */
    public static RowId withFirstIndex(final MibTable table, final long first) {
        return new RowId(table.toString(), Long.toString(first));
    }

    public boolean startsWith(final RowId prefix) {
        return withPrefixes().contains(prefix);
    }

    /** This ID, and one for each prefix of its index. */
    List<RowId> withPrefixes() {
        final var all = new ArrayList<RowId>();
        for (int end = index.length(); end > 0; end = index.lastIndexOf('.', end - 1)) {
            all.add(new RowId(table, index.substring(0, end)));
        }
        return all;
    }

    @Override
    public String toString() {
        return table.substring(table.lastIndexOf(':') + 1) + " row " + index;
    }
}
