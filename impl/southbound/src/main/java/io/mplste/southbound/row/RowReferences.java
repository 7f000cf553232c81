/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.codec.MibRow;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Which rows use which, as {@link WritableTable#referencing} tells. */
public final class RowReferences {
    private final ListMultimap<RowId, RowId> users = ArrayListMultimap.create();

    /** The uses among the router's rows, each taken as this function shows it. */
    public RowReferences(final DeviceTables device, final UnaryOperator<MibRow> shown) {
        for (var table : device.writable()) {
            for (var row : device.rows(table.table())) {
                add(device, shown.apply(row));
            }
        }
    }

    public void add(final DeviceTables device, final MibRow row) {
        final var table = device.writable(row.table());
        table.references(device, row).forEach(used -> users.put(used, table.idOf(row)));
    }

    public Stream<RowId> referrersOf(final RowId id) {
        return id.withPrefixes().stream().flatMap(prefix -> users.get(prefix).stream());
    }
}
