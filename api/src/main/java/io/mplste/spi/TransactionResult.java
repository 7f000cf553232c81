/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import com.google.common.collect.ImmutableSortedMap;
import java.util.Optional;
import java.util.SortedMap;

/**
 * How a {@link DeviceChange} ended.
 *
 * @param items as {@link PlannedChange#items()}, by the last read; empty if the router could not be read at all
 * @param problems what kept items from the target
 * @param failure why the change broke off, if the router or the {@link OwnershipStore} stopped answering
 */
public record TransactionResult(SortedMap<IntentItemId, ItemSyncReport> items,
        SortedMap<IntentItemId, ItemProblem> problems, Optional<String> failure) {
    /**
     * Copies the maps.
     *
     * @param items how each item stands
     * @param problems what kept items from the target
     * @param failure why the change broke off
     */
    public TransactionResult {
        items = ImmutableSortedMap.copyOfSorted(items);
        problems = ImmutableSortedMap.copyOfSorted(problems);
    }

    /**
     * Tells whether the change succeeded.
     *
     * @return whether the target was reached, and read back
     */
    public boolean isSuccess() {
        return problems.isEmpty() && failure.isEmpty();
    }

    /**
     * Explains a failure to an operator.
     *
     * @return the failure, or else the first problem; empty after a success
     */
    public Optional<String> cause() {
        return failure.or(() -> problems.entrySet().stream().findFirst()
            .map(entry -> entry.getKey() + ": " + entry.getValue().reason()));
    }
}
