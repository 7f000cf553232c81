/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.fault.FaultKind;
import java.util.function.LongPredicate;

/** A next-free index scalar, for the first index of one table. */
final class NextFreeIndexScalar {
    private static final long HIGH = 1L << 31;

    private final AgentMibs mibs;
    private final String table;
    private final long first;
    private final LongPredicate reserved;

    private long cursor;

    /** An index is in use if the table has a row for it, or if {@code reserved} accepts it. */
    NextFreeIndexScalar(final AgentMibs mibs, final String table, final long first, final LongPredicate reserved) {
        this.mibs = mibs;
        this.table = table;
        this.first = first;
        this.reserved = reserved;
    }

    long read() {
        final var faults = mibs.faults();
        if (faults.has(FaultKind.NO_FREE_INDEX)) {
            return 0;
        }
        final boolean high = faults.has(FaultKind.HIGH_NUMBERS) && allows(HIGH);
        cursor = Math.max(cursor, high ? HIGH : first);
        while (isTaken(cursor) || !allows(cursor)) {
            cursor = allows(cursor) ? cursor + 1 : first;
        }
        return faults.has(FaultKind.INDEX_MOVES_ON_READ) ? cursor++ : cursor;
    }

    boolean isTaken(final long index) {
        return reserved.test(index) || !mibs.config().under(table, index).isEmpty();
    }

    void restart() {
        cursor = first;
    }

    private boolean allows(final long index) {
        return index >>> Integer.SIZE == 0 && mibs.schema().table(table).parts().get(0).ranges().contains(index);
    }
}
