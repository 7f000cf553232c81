/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import com.google.common.collect.ImmutableSortedMap;
import java.util.SortedMap;
import org.opendaylight.yangtools.yang.binding.DataObject;

/**
 * What a router holds, turned into intent.
 *
 * @param items to add to the intent, each in place of any with the same name
 * @param ownership the whole new ownership
 * @param refused the chosen items that intent cannot describe, and why
 */
public record AdoptionResult(SortedMap<IntentItemId, DataObject> items, DeviceOwnership ownership,
        SortedMap<IntentItemId, ItemProblem> refused) {
    /**
     * Copies the maps.
     *
     * @param items to add to the intent
     * @param ownership the whole new ownership
     * @param refused the items that intent cannot describe
     */
    public AdoptionResult {
        items = ImmutableSortedMap.copyOfSorted(items);
        refused = ImmutableSortedMap.copyOfSorted(refused);
    }
}
