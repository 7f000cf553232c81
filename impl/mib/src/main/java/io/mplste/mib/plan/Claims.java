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

/** Makes the claim for a wish. */
final class Claims {
    private Claims() {
    }

    static Claim owned(final Router router, final Wish wish, final Optional<MibRow> current) {
        final var table = router.writable(wish.row().table());
        final var marks = table.marksOf(current.map(row -> Cells.overlay(row, wish.row())).orElse(wish.row()));
        return new Claim(wish.item(), wish.role(), current.isPresent(), marks,
            current.map(table::marksOf).filter(former -> !former.equals(marks)).orElse(Marks.NONE),
            anchor(router, wish), Optional.empty());
    }

    static Claim borrowed(final Router router, final Wish wish, final Marks originals) {
        return new Claim(wish.item(), wish.role(), true, Marks.NONE, Marks.NONE, anchor(router, wish),
            Optional.of(originals));
    }

    private static Optional<Claim.Anchor> anchor(final Router router, final Wish wish) {
        return wish.anchor().map(row -> {
            final var table = router.writable(row.table());
            return new Claim.Anchor(table.idOf(row), table.isNamed() ? table.marksOf(row) : Marks.NONE);
        });
    }
}
