/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.base.Joiner;
import io.mplste.api.ServiceException;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.intent.validation.DeviceFactsProvider;
import io.mplste.controller.intent.validation.IntentValidator;
import io.mplste.controller.paths.TunnelRouter;
import io.mplste.spi.AdoptionResult;
import io.mplste.spi.IntentItems;
import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.adopt.output.AdoptedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.adopt.output.SkippedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** Turns what a router holds into intent. */
final class AdoptOperation {
    private final DeviceInventory inventory;
    private final TunnelRouter router;
    private final IntentStore store;
    private final AuditTrail audit;
    private final DeviceFactsProvider facts;

    AdoptOperation(final DeviceInventory inventory, final TunnelRouter router, final IntentStore store,
            final AuditTrail audit, final DeviceFactsProvider facts) {
        this.inventory = inventory;
        this.router = router;
        this.store = store;
        this.audit = audit;
        this.facts = facts;
    }

    /** Waits for the router. The caller must hold the device in the {@link PerDeviceExecutor}. */
    AdoptOutput adopt(final AdoptInput input) {
        final var name = input.requireDevice();
        final var snapshot = ProvisioningReads.requireSnapshot(inventory.require(name).join());
        final var stored = store.read(name);
        final var chosen = input.nonnullItem().values().stream().map(IntentEdit::idOf)
            .collect(Collectors.toCollection(TreeSet::new));
        final var adoption = snapshot.adopt(router.preview(List.of(stored.intent())).intent(name), stored.ownership(),
            id -> chosen.isEmpty() || chosen.contains(id));
        final var items = new TreeMap<>(IntentItems.of(stored.intent()));
        items.putAll(adoption.items());
        for (var id : chosen) {
            final var problem = adoption.refused().get(id);
            if (problem != null) {
                throw new ServiceException(ErrorTag.INVALID_VALUE,
                    "Device '" + name + "', " + id + ": " + problem.reason());
            }
            if (!items.containsKey(id)) {
                throw new ServiceException(ErrorTag.DATA_MISSING, "Device '" + name + "' has no " + id + " to adopt");
            }
        }
        final var intent = IntentStore.entryOf(name, items);
        new IntentValidator().check(name, stored.intent(), intent, facts.of(name)).refusal().ifPresent(refusal -> {
            throw new ServiceException(ErrorTag.INVALID_VALUE, refusal);
        });
        if (!Boolean.TRUE.equals(input.getDryRun()) && !adoption.items().isEmpty()) {
            save(new IntentStore.Update(stored, intent, adoption.ownership()), adoption);
        }
        return new AdoptOutputBuilder()
            .setAdopted(new AdoptedBuilder(IntentItems.toIntent(adoption.items().values())).build())
            .setSkipped(adoption.refused().entrySet().stream().map(entry -> new SkippedBuilder()
                .setKind(entry.getKey().kind()).setName(entry.getKey().name()).setReason(entry.getValue().reason())
                .build()).toList())
            .build();
    }

    private void save(final IntentStore.Update update, final AdoptionResult adoption) {
        try {
            store.save(update);
        } catch (IOException e) {
            throw new ServiceException(ErrorTag.OPERATION_FAILED, String.valueOf(e.getMessage()), e);
        }
        audit.append(AuditTrail.describe(update.from().name(), Record.Origin.Adopt)
            .setReason("Adopted " + Joiner.on(", ").join(adoption.items().keySet())));
    }
}
