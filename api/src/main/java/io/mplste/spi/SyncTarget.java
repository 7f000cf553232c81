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
 * What to bring a router to.
 *
 * @param intent all of the device's intent; a path that asks for a computed route must have its hops filled in
 * @param baseline see {@link #since}
 * @param forced see {@link #withForced}
 * @param deferred see {@link #withDeferred}
 */
public record SyncTarget(DeviceIntent intent, Optional<DeviceIntent> baseline, Set<IntentItemId> forced,
        Map<IntentItemId, ItemProblem> deferred) {
    public SyncTarget {
        forced = Set.copyOf(forced);
        deferred = Map.copyOf(deferred);
    }

    /** The whole intent, with all drift repaired. */
    public static SyncTarget of(final DeviceIntent intent) {
        return new SyncTarget(intent, Optional.empty(), Set.of(), Map.of());
    }

    /**
     * Only what follows from the edits since an earlier intent: an unedited item that is out of sync stays so, and is
     * reported. Since {@link RowOwnership#applied()}, drift is left alone; since the stored intent, a change is not held up
     * by the troubles of other items.
     */
    public SyncTarget since(final DeviceIntent earlier) {
        return new SyncTarget(intent, Optional.of(earlier), forced, deferred);
    }

    /** Counts these items as edited in {@link #since}, as when they were given again. */
    public SyncTarget withForced(final Set<IntentItemId> items) {
        return new SyncTarget(intent, baseline, items, deferred);
    }

    /** Leaves the rows of some items as they are and reports these problems, as while a retry is not due yet. */
    public SyncTarget withDeferred(final Map<IntentItemId, ItemProblem> items) {
        return new SyncTarget(intent, baseline, forced, items);
    }
}
