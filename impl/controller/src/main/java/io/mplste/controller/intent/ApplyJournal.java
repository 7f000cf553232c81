/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.Maps;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.OwnershipStore;
import io.mplste.spi.PlannedChange;
import java.io.IOException;
import java.util.Set;

/**
 * Saves a router's ownership during an apply. The items being written are stored as never applied. After a
 * crash they are then pending, and go back to the stored intent even on a device where drift is only reported.
 */
final class ApplyJournal implements OwnershipStore {
    private final IntentStore store;
    private final String device;
    private Set<IntentItemId> underWay = Set.of();

    ApplyJournal(final IntentStore store, final String device) {
        this.store = store;
        this.device = device;
    }

    /** Records that the plan's items are about to change. */
    void begin(final PlannedChange plan, final DeviceOwnership ownership) throws IOException {
        underWay = plan.itemsToWrite();
        save(ownership);
    }

    /** Records that the router is as this ownership says. */
    void end(final DeviceOwnership ownership) throws IOException {
        underWay = Set.of();
        save(ownership);
    }

    @Override
    public void save(final DeviceOwnership ownership) throws IOException {
        final var others = Maps.filterKeys(IntentItems.of(ownership.applied()), id -> !underWay.contains(id));
        store.save(device, underWay.isEmpty() ? ownership
            : ownership.withApplied(IntentItems.toIntent(others.values())));
    }
}
