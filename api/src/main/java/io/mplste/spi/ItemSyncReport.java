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

/**
 * How one item of intent compares with the router.
 *
 * @param state the state that the item shows
 * @param problem why it cannot be brought in sync, if it cannot
 * @param differences the fields in which the router differs
 */
public record ItemSyncReport(ItemState state, Optional<ItemProblem> problem, List<ItemDifference> differences) {
    /** The report of an item that equals the router. */
    public static final ItemSyncReport IN_SYNC = new ItemSyncReport(ItemState.InSync, Optional.empty(), List.of());

    private static final int SHOWN = 3;

    /**
     * Copies the list.
     *
     * @param state the state that the item shows
     * @param problem why it cannot be brought in sync
     * @param differences the fields that differ
     */
    public ItemSyncReport {
        differences = List.copyOf(differences);
    }

    /**
     * Reports a problem.
     *
     * @param problem why the item cannot be brought in sync
     * @return a report without differences
     */
    public static ItemSyncReport of(final ItemProblem problem) {
        return new ItemSyncReport(problem.state(), Optional.of(problem), List.of());
    }

    /**
     * Tells whether there is nothing to do.
     *
     * @return whether the item equals the router
     */
    public boolean isInSync() {
        return state == ItemState.InSync;
    }

    /**
     * Explains the state to an operator.
     *
     * @return the problem, or else the first few differences; empty if there are neither
     */
    public Optional<String> reason() {
        if (problem.isPresent() || differences.isEmpty()) {
            return problem.map(ItemProblem::reason);
        }
        return Optional.of(differences.stream().limit(SHOWN).map(ItemDifference::toString)
            .collect(Collectors.joining("; "))
            + (differences.size() > SHOWN ? "; and " + (differences.size() - SHOWN) + " more" : ""));
    }
}
