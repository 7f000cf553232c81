/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.base.Joiner;
import com.google.common.util.concurrent.ListenableFuture;
import io.mplste.api.ServiceException;
import io.mplste.common.rpc.RpcReplies;
import io.mplste.controller.intent.validation.DeviceFactsProvider;
import io.mplste.controller.intent.validation.IntentValidator;
import io.mplste.spi.AdoptionResult;
import io.mplste.spi.IntentItems;
import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Adopt;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.adopt.output.AdoptedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.adopt.output.SkippedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.RpcResult;

/** The adopt RPC. */
final class AdoptOperation implements Adopt {
    private final Services services;
    private final IntentReconciler reconciler;
    private final DeviceFactsProvider facts;

    AdoptOperation(final Services services, final IntentReconciler reconciler, final DeviceFactsProvider facts) {
        this.services = services;
        this.reconciler = reconciler;
        this.facts = facts;
    }

    @Override
    public ListenableFuture<RpcResult<AdoptOutput>> invoke(final AdoptInput input) {
        return RpcReplies.reply(() -> services.turns().submitRequest(List.of(input.requireDevice()), () -> adopt(input))
            .thenCompose(output -> reconciler.reconcile(input.requireDevice()).thenApply(done -> output)));
    }

    private AdoptOutput adopt(final AdoptInput input) {
        final var name = input.requireDevice();
        final var view = Pusher.reachable(name, services.pusher().refresh(services.device(name)));
        final var stored = services.store().read(name);
        final var chosen = input.nonnullItem().values().stream().map(IntentEdit::idOf)
            .collect(Collectors.toCollection(TreeSet::new));
        final var adoption = services.pusher().planner().adopt(
            services.router().preview(List.of(stored.intent())).intent(name), view.mibs(), stored.ownership(),
            id -> chosen.isEmpty() || chosen.contains(id));
        final var items = new TreeMap<>(IntentItems.of(stored.intent()));
        items.putAll(adoption.items());
        for (var id : chosen) {
            final var problem = adoption.refused().get(id);
            if (problem != null) {
                throw new ServiceException(ErrorTag.INVALID_VALUE, "Device '" + name + "', " + id + ": " + problem.reason());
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
            store(new IntentStore.Update(stored, intent, adoption.ownership()), adoption);
        }
        return new AdoptOutputBuilder()
            .setAdopted(new AdoptedBuilder(IntentItems.toIntent(adoption.items().values())).build())
            .setSkipped(adoption.refused().entrySet().stream().map(entry -> new SkippedBuilder()
                .setKind(entry.getKey().kind()).setName(entry.getKey().name()).setReason(entry.getValue().reason())
                .build()).toList())
            .build();
    }

    private void store(final IntentStore.Update update, final AdoptionResult adoption) {
        try {
            services.store().save(update);
        } catch (IOException e) {
            throw new ServiceException(ErrorTag.OPERATION_FAILED, String.valueOf(e.getMessage()), e);
        }
        services.audit().append(AuditTrail.describe(update.from().name(), Record.Origin.Adopt, List.of())
            .setReason("Adopted " + Joiner.on(", ").join(adoption.items().keySet())));
    }
}
