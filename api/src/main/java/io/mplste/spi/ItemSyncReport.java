/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;

/** How a router stands to one item, field by field. */
public record ItemSyncReport(ItemState state, Optional<ItemProblem> problem, List<ItemDifference> differences) {
    public static final ItemSyncReport IN_SYNC = new ItemSyncReport(ItemState.InSync, Optional.empty(), List.of());

    private static final int SHOWN = 3;

    public ItemSyncReport {
        differences = List.copyOf(differences);
    }

    public static ItemSyncReport of(final ItemProblem problem) {
        return new ItemSyncReport(problem.state(), Optional.of(problem), List.of());
    }

    public boolean isInSync() {
        return state == ItemState.InSync;
    }

    /** The problem, or else the first few differences. */
    public Optional<String> reason() {
        if (problem.isPresent() || differences.isEmpty()) {
            return problem.map(ItemProblem::reason);
        }
        return Optional.of(differences.stream().limit(SHOWN).map(ItemDifference::toString).collect(Collectors.joining("; "))
            + (differences.size() > SHOWN ? "; and " + (differences.size() - SHOWN) + " more" : ""));
    }
}
