/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ftn;

import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * The rules of one interface, in the order of the agent's linked list.
 *
 * @param broken whether rows in service lie outside that order, as after a gap, fork or cycle
 */
record FtnRuleOrder(List<FtnMapRow> rows, boolean broken) {
    static FtnRuleOrder follow(final Collection<FtnMapRow> rows) {
        final var byPrevious = Multimaps.index(rows, FtnMapRow::previous);
        final var ordered = new ArrayList<FtnMapRow>();
        final var seen = Sets.newHashSet(Uint32.ZERO);
        var next = successor(byPrevious.get(Uint32.ZERO));
        while (next != null && seen.add(next.rule())) {
            if (next.active()) {
                ordered.add(next);
            }
            next = successor(byPrevious.get(next.rule()));
        }
        return new FtnRuleOrder(ordered, ordered.size() != rows.stream().filter(FtnMapRow::active).count());
    }

    /** A row out of service applies no rule, but still links its neighbours unless another has taken its place. */
    private static @Nullable FtnMapRow successor(final List<FtnMapRow> candidates) {
        return candidates.stream().min(Comparator.comparing(row -> !row.active())).orElse(null);
    }
}
