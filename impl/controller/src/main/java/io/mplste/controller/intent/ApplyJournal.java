/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.Maps;
import io.mplste.southbound.ownership.RowOwnership;
import io.mplste.southbound.plan.ChangePlan;
import io.mplste.southbound.row.PlanStep;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.OwnershipStore;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.AppliedBuilder;

/**
 * Keeps a router's ledger while an apply is under way. The items being written are stored as never applied. After a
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
    void begin(final ChangePlan plan, final RowOwnership ownership) throws IOException {
        underWay = plan.steps().stream().map(PlanStep::item).collect(Collectors.toSet());
        save(ownership);
    }

    /** Records that the router is as this ledger says. */
    void end(final RowOwnership ownership) throws IOException {
        underWay = Set.of();
        save(ownership);
    }

    @Override
    public void save(final RowOwnership ownership) throws IOException {
        final var settled = Maps.filterKeys(IntentItems.of(ownership.applied()), id -> !underWay.contains(id));
        store.save(device, underWay.isEmpty() ? ownership : RowOwnership.of(new DeviceBuilder(ownership.toBinding(device))
            .setApplied(new AppliedBuilder(IntentItems.toIntent(settled.values())).build()).build()));
    }
}
