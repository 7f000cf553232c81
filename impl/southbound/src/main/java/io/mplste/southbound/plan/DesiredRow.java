/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.plan;

import io.mplste.mib.codec.MibRow;
import io.mplste.southbound.ownership.OwnedRow;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowFingerprint;
import io.mplste.spi.IntentItemId;
import java.util.Optional;

/**
 * A row that an item needs.
 *
 * @param row the cells that matter to the item
 * @param borrowed whether the row belongs to the agent or another manager, and only these cells are the item's
 */
record DesiredRow(IntentItemId item, String role, MibRow row, Optional<MibRow> anchor, boolean borrowed) {
    /** Records that the controller owns this row, which it is about to write or adopt. */
    OwnedRow toOwned(final DeviceTables device, final Optional<MibRow> current) {
        final var table = device.writable(row.table());
        final var fingerprint = table.fingerprintOf(current.map(found -> RowCells.overlay(found, row)).orElse(row));
        return new OwnedRow(item, role, current.isPresent(), fingerprint,
            current.map(table::fingerprintOf).filter(previous -> !previous.equals(fingerprint))
                .orElse(RowFingerprint.NONE),
            storedAnchor(device), Optional.empty());
    }

    /** Records that the controller borrows these cells, and the values to restore. */
    OwnedRow toBorrowed(final DeviceTables device, final RowFingerprint originals) {
        return new OwnedRow(item, role, true, RowFingerprint.NONE, RowFingerprint.NONE, storedAnchor(device),
            Optional.of(originals));
    }

    private Optional<OwnedRow.Anchor> storedAnchor(final DeviceTables device) {
        return anchor.map(anchorRow -> {
            final var table = device.writable(anchorRow.table());
            return new OwnedRow.Anchor(table.idOf(anchorRow),
                table.isNamed() ? table.fingerprintOf(anchorRow) : RowFingerprint.NONE);
        });
    }
}
