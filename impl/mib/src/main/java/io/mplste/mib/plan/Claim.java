/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import io.mplste.mib.codec.MibRow;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The controller's title to one row.
 *
 * @param confirmed false from before the row's creation until it has been read back
 * @param marks the row's name; in a table without names, its content
 * @param former the marks that it may still have, while they are being changed
 * @param originals present if the row is another's: the cells to restore
 */
record Claim(ItemId item, String role, boolean confirmed, Marks marks, Marks former, Optional<Anchor> anchor,
        Optional<Marks> originals) {
    /** The named row that a row belongs to. */
    record Anchor(RowId id, Marks marks) {
    }

    boolean isBorrowed() {
        return originals.isPresent();
    }

    boolean matches(final MibRow row) {
        return marks.match(row) || !former.isEmpty() && former.match(row);
    }

    /** This claim, once its row has been read with these marks. */
    Claim seenWith(final Marks current) {
        return new Claim(item, role, true, current, Marks.NONE, anchor, originals);
    }

    Claim renumbered(final Optional<Anchor> newAnchor, final Optional<Marks> newOriginals) {
        return new Claim(item, role, confirmed, marks, former, newAnchor, newOriginals);
    }

    /** This claim, while a row that is now claimed like that, if at all, is being put back as it was. */
    Claim restoredFrom(final @Nullable Claim later) {
        if (later == null) {
            return new Claim(item, role, isBorrowed(), marks, former, anchor, originals);
        }
        return new Claim(item, role, confirmed, marks, later.marks, anchor,
            originals.map(cells -> cells.orElse(later.originals.orElse(Marks.NONE))));
    }
}
