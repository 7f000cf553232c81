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
import java.util.Optional;

/** Records that the controller owns, or borrows cells of, a row that it is about to write or adopt. */
final class OwnedRowFactory {
    private OwnedRowFactory() {
    }

    static OwnedRow owned(final DeviceTables device, final DesiredRow desired, final Optional<MibRow> current) {
        final var table = device.writable(desired.row().table());
        final var fingerprint = table.fingerprintOf(
            current.map(row -> RowCells.overlay(row, desired.row())).orElse(desired.row()));
        return new OwnedRow(desired.item(), desired.role(), current.isPresent(), fingerprint,
            current.map(table::fingerprintOf).filter(previous -> !previous.equals(fingerprint))
                .orElse(RowFingerprint.NONE),
            anchor(device, desired), Optional.empty());
    }

    static OwnedRow borrowed(final DeviceTables device, final DesiredRow desired, final RowFingerprint originals) {
        return new OwnedRow(desired.item(), desired.role(), true, RowFingerprint.NONE, RowFingerprint.NONE,
            anchor(device, desired), Optional.of(originals));
    }

    private static Optional<OwnedRow.Anchor> anchor(final DeviceTables device, final DesiredRow desired) {
        return desired.anchor().map(row -> {
            final var table = device.writable(row.table());
            return new OwnedRow.Anchor(table.idOf(row),
                table.isNamed() ? table.fingerprintOf(row) : RowFingerprint.NONE);
        });
    }
}
