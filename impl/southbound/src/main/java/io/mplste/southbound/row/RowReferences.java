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

/** Which rows refer to which, as declared with {@link WritableTable#referencing}. */
public final class RowReferences {
    private final DeviceTables device;
    private final ListMultimap<RowId, RowId> referrers = ArrayListMultimap.create();

    /** Indexes the references of the router's rows, after applying a function to each row. */
    public RowReferences(final DeviceTables device, final UnaryOperator<MibRow> transform) {
        this.device = device;
        for (var table : device.writable()) {
            for (var row : device.rows(table.table())) {
                add(transform.apply(row));
            }
        }
    }

    public void add(final MibRow row) {
        final var table = device.writable(row.table());
        table.references(device, row).forEach(referenced -> referrers.put(referenced, table.idOf(row)));
    }

    public Stream<RowId> referrersOf(final RowId id) {
        return id.withPrefixes().stream().flatMap(prefix -> referrers.get(prefix).stream());
    }
}
