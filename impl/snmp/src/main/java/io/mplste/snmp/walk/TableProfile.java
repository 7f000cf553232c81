/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.walk;

import java.util.Arrays;

/** What earlier walks showed of one set of columns. It only sizes requests: a wrong guess costs time, never rows. */
final class TableProfile {
    private static final int UNKNOWN = -1;
    /** Generous for a number, so that the first request for an unseen table is a modest one. */
    static final int ASSUMED_CELL_BYTES = 48;

    private final ReplySizeLimit sizeLimit;
    private final int[] rows;
    private final int[] cellBytes;

    TableProfile(final int columns, final ReplySizeLimit sizeLimit) {
        this.sizeLimit = sizeLimit;
        rows = new int[columns];
        cellBytes = new int[columns];
        Arrays.fill(rows, UNKNOWN);
        Arrays.fill(cellBytes, ASSUMED_CELL_BYTES);
    }

    ReplySizeLimit sizeLimit() {
        return sizeLimit;
    }

    boolean hadRows() {
        return Arrays.stream(rows).anyMatch(count -> count > 0);
    }

    int rows(final int column) {
        return rows[column];
    }

    int cellBytes(final int column) {
        return cellBytes[column];
    }

    void remember(final int column, final int rowCount, final int bytesPerCell) {
        rows[column] = rowCount;
        cellBytes[column] = bytesPerCell;
    }
}
