/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;

/**
 * What to bring a router to.
 *
 * @param intent all of the device's intent; a path that asks for a computed route must have its hops filled in
 * @param baseline see {@link #since}
 * @param insisted see {@link #insisting}
 * @param held see {@link #holding}
 */
public record Goal(DeviceIntent intent, Optional<DeviceIntent> baseline, Set<ItemId> insisted,
        Map<ItemId, Problem> held) {
    public Goal {
        insisted = Set.copyOf(insisted);
        held = Map.copyOf(held);
    }

    /** The whole intent, with all drift repaired. */
    public static Goal of(final DeviceIntent intent) {
        return new Goal(intent, Optional.empty(), Set.of(), Map.of());
    }

    /**
     * Only what follows from the edits since an earlier intent: an unedited item that is out of sync stays so, and is
     * reported. Since {@link Ledger#applied()}, drift is left alone; since the stored intent, a change is not held up
     * by the troubles of other items.
     */
    public Goal since(final DeviceIntent earlier) {
        return new Goal(intent, Optional.of(earlier), insisted, held);
    }

    /** Counts these items as edited in {@link #since}, as when they were given again. */
    public Goal insisting(final Set<ItemId> items) {
        return new Goal(intent, baseline, items, held);
    }

    /** Leaves the rows of some items as they are and reports these problems, as while a retry is not due yet. */
    public Goal holding(final Map<ItemId, Problem> items) {
        return new Goal(intent, baseline, insisted, items);
    }
}
