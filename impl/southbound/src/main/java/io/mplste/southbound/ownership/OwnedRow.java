/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.ownership;

import io.mplste.mib.codec.MibRow;
import io.mplste.southbound.row.RowFingerprint;
import io.mplste.southbound.row.RowId;
import io.mplste.spi.IntentItemId;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Records that the controller owns one row, or has borrowed some cells of a row that it does not own.
 *
 * @param role tells the row from the item's other rows in the table
 * @param confirmed false from before the row's creation until it has been read back
 * @param fingerprint the row's name; in a table without names, its content
 * @param previousFingerprint the fingerprint that the row may still have while it is being changed
 * @param originals present if cells are borrowed: the values to restore
 */
public record OwnedRow(IntentItemId item, String role, boolean confirmed, RowFingerprint fingerprint,
        RowFingerprint previousFingerprint, Optional<Anchor> anchor, Optional<RowFingerprint> originals) {
    /** The named row that a row belongs to, such as a hop's tunnel. */
    public record Anchor(RowId id, RowFingerprint fingerprint) {
    }

    public boolean isBorrowed() {
        return originals.isPresent();
    }

    boolean matches(final MibRow row) {
        return fingerprint.matches(row) || !previousFingerprint.isEmpty() && previousFingerprint.matches(row);
    }

    /** This record, once its row has been read with this fingerprint. */
    OwnedRow confirmedWith(final RowFingerprint current) {
        return new OwnedRow(item, role, true, current, RowFingerprint.NONE, anchor, originals);
    }

    OwnedRow renumbered(final Optional<Anchor> newAnchor, final Optional<RowFingerprint> newOriginals) {
        return new OwnedRow(item, role, confirmed, fingerprint, previousFingerprint, newAnchor, newOriginals);
    }

    /** The record to store during a rollback to this state, from a later one in which the row may not be owned. */
    OwnedRow duringRollbackFrom(final @Nullable OwnedRow later) {
        if (later == null) {
            return new OwnedRow(item, role, isBorrowed(), fingerprint, previousFingerprint, anchor, originals);
        }
        return new OwnedRow(item, role, confirmed, fingerprint, later.fingerprint, anchor,
            originals.map(cells -> cells.orElse(later.originals.orElse(RowFingerprint.NONE))));
    }
}
