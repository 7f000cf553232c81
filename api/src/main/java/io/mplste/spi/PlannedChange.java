/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import com.google.common.collect.ImmutableSortedMap;
import java.util.Set;
import java.util.SortedMap;

/**
 * How a router differs from a {@link SyncTarget}.
 *
 * @param items every item of the intent, and each removed one that is still on the router
 * @param problems what stands in the way of the target; items that {@link SyncTarget#since} leaves alone do not
 * @param itemsToWrite the items for which something would be sent
 * @param hasChanges whether a {@link DeviceChange} would send anything, or save another ownership
 */
public record PlannedChange(SortedMap<IntentItemId, ItemSyncReport> items,
        SortedMap<IntentItemId, ItemProblem> problems, Set<IntentItemId> itemsToWrite, boolean hasChanges) {
    /**
     * Copies the collections.
     *
     * @param items how each item stands
     * @param problems what stands in the way
     * @param itemsToWrite the items for which something would be sent
     * @param hasChanges whether there is anything to do
     */
    public PlannedChange {
        items = ImmutableSortedMap.copyOfSorted(items);
        problems = ImmutableSortedMap.copyOfSorted(problems);
        itemsToWrite = Set.copyOf(itemsToWrite);
    }
}
