/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.LsdbTables;
import io.mplste.mib.schema.MibObject;
import java.util.List;

/**
 * An entry that passed its {@link LsdbVerifier}.
 *
 * @param version the values of the version columns just before the payload was read, as the agent gave them; empty if
 *     it keeps none
 */
record VerifiedLsdbEntry(LsdbEntry entry, List<Object> version) {
    static List<Object> versionOf(final MibRow summary) {
        final var values = summary.table().polled().stream().filter(MibObject::isVersion)
            .<Object>map(summary::value).toList();
        return values.stream().allMatch(value -> value instanceof Number number && number.longValue() != 0) ? values
            : List.of();
    }

    boolean hasVersionOf(final MibRow summary) {
        return !version.isEmpty() && version.equals(versionOf(summary));
    }

    /** This instance with the other cells of a later summary, such as its age. */
    LsdbEntry updatedBy(final MibRow summary, final LsdbTables lsdb) {
        var row = entry.summary();
        for (var column : lsdb.columnsBesidePayload(lsdb.summary())) {
            // Where a password was removed, the checksum is no longer the agent's
            if (!column.isVersion() && !row.sameValue(column, summary)) {
                row = row.with(column, summary.value(column));
            }
        }
        return new LsdbEntry(row, entry.parts());
    }
}
