/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.codec.MibRow;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Which rows use which, as {@link WritableTable#using} tells. */
final class Usage {
    private final ListMultimap<RowId, RowId> users = ArrayListMultimap.create();

    /** The uses among the router's rows, each taken as this function shows it. */
    Usage(final Router router, final UnaryOperator<MibRow> shown) {
        for (var table : router.writable()) {
            for (var row : router.rows(table.table())) {
                add(router, shown.apply(row));
            }
        }
    }

    void add(final Router router, final MibRow row) {
        final var table = router.writable(row.table());
        table.uses(router, row).forEach(used -> users.put(used, table.idOf(row)));
    }

    Stream<RowId> usersOf(final RowId id) {
        return id.withPrefixes().stream().flatMap(prefix -> users.get(prefix).stream());
    }
}
