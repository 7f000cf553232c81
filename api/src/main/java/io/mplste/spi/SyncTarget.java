/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;

/**
 * What a router is to hold.
 *
 * @param intent all of the device's intent; a path that asks for a computed route must have its hops filled in
 * @param baseline see {@link #since}
 * @param forced see {@link #withForced}
 * @param deferred see {@link #withDeferred}
 */
public record SyncTarget(DeviceIntent intent, Optional<DeviceIntent> baseline, Set<IntentItemId> forced,
        Map<IntentItemId, ItemProblem> deferred) {
    /**
     * Copies the collections.
     *
     * @param intent all of the intent
     * @param baseline the intent before the edits
     * @param forced the items that count as edited
     * @param deferred the items to leave alone
     */
    public SyncTarget {
        forced = Set.copyOf(forced);
        deferred = Map.copyOf(deferred);
    }

    /**
     * Makes the target of a whole intent, with all drift repaired.
     *
     * @param intent all of the device's intent
     * @return the target
     */
    public static SyncTarget of(final DeviceIntent intent) {
        return new SyncTarget(intent, Optional.empty(), Set.of(), Map.of());
    }

    /**
     * Limits the target to what follows from the edits since an earlier intent. An unedited item that is out of sync
     * stays so, and is reported. Since {@link DeviceOwnership#applied()}, drift is left alone; since the stored intent,
     * a change is not held up by the problems of other items.
     *
     * @param earlier the intent before the edits
     * @return the limited target
     */
    public SyncTarget since(final DeviceIntent earlier) {
        return new SyncTarget(intent, Optional.of(earlier), forced, deferred);
    }

    /**
     * Counts some items as edited in {@link #since}, as when a request gives them again.
     *
     * @param items the items
     * @return the new target
     */
    public SyncTarget withForced(final Set<IntentItemId> items) {
        return new SyncTarget(intent, baseline, items, deferred);
    }

    /**
     * Leaves some items as they are on the router, as while a retry is not due yet.
     *
     * @param items the items, each with the problem to report for it
     * @return the new target
     */
    public SyncTarget withDeferred(final Map<IntentItemId, ItemProblem> items) {
        return new SyncTarget(intent, baseline, forced, items);
    }
}
