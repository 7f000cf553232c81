/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.Maps;
import io.mplste.mib.plan.ItemId;
import io.mplste.mib.plan.Items;
import io.mplste.mib.plan.Journal;
import io.mplste.mib.plan.Ledger;
import io.mplste.mib.plan.Plan;
import io.mplste.mib.plan.Step;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.AppliedBuilder;

/**
 * Keeps a router's ledger while an apply is under way. The items being written are stored as never applied. After a
 * crash they are then pending, and go back to the stored intent even on a device where drift is only reported.
 */
final class ApplyJournal implements Journal {
    private final IntentStore store;
    private final String device;
    private Set<ItemId> underWay = Set.of();

    ApplyJournal(final IntentStore store, final String device) {
        this.store = store;
        this.device = device;
    }

    /** Records that the plan's items are about to change. */
    void begin(final Plan plan, final Ledger ledger) throws IOException {
        underWay = plan.steps().stream().map(Step::item).collect(Collectors.toSet());
        save(ledger);
    }

    /** Records that the router is as this ledger says. */
    void end(final Ledger ledger) throws IOException {
        underWay = Set.of();
        save(ledger);
    }

    @Override
    public void save(final Ledger ledger) throws IOException {
        final var settled = Maps.filterKeys(Items.of(ledger.applied()), id -> !underWay.contains(id));
        store.save(device, underWay.isEmpty() ? ledger : Ledger.of(new DeviceBuilder(ledger.toBinding(device))
            .setApplied(new AppliedBuilder(Items.toIntent(settled.values())).build()).build()));
    }
}
