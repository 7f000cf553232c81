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
import io.mplste.controller.intent.validation.IntentValidator;
import io.mplste.controller.intent.validation.PublishedFacts;
import io.mplste.controller.store.RpcFailure;
import io.mplste.controller.store.RpcReplies;
import io.mplste.mib.plan.Adoption;
import io.mplste.mib.plan.Items;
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
final class AdoptRpc implements Adopt {
    private final Services services;
    private final Reconciler reconciler;
    private final PublishedFacts facts;

    AdoptRpc(final Services services, final Reconciler reconciler, final PublishedFacts facts) {
        this.services = services;
        this.reconciler = reconciler;
        this.facts = facts;
    }

    @Override
    public ListenableFuture<RpcResult<AdoptOutput>> invoke(final AdoptInput input) {
        return RpcReplies.reply(() -> services.turns().request(List.of(input.requireDevice()), () -> adopt(input))
            .thenCompose(output -> reconciler.reconcile(input.requireDevice()).thenApply(done -> output)));
    }

    private AdoptOutput adopt(final AdoptInput input) {
        final var name = input.requireDevice();
        final var view = Pusher.reachable(name, services.pusher().refresh(services.device(name)));
        final var stored = services.store().read(name);
        final var chosen = input.nonnullItem().values().stream().map(Edit::idOf)
            .collect(Collectors.toCollection(TreeSet::new));
        final var adoption = services.pusher().planner().adopt(
            services.router().preview(List.of(stored.intent())).intent(name), view.mibs(), stored.ledger(),
            id -> chosen.isEmpty() || chosen.contains(id));
        final var items = new TreeMap<>(Items.of(stored.intent()));
        items.putAll(adoption.items());
        for (var id : chosen) {
            final var problem = adoption.refused().get(id);
            if (problem != null) {
                throw new RpcFailure(ErrorTag.INVALID_VALUE, "Device '" + name + "', " + id + ": " + problem.reason());
            }
            if (!items.containsKey(id)) {
                throw new RpcFailure(ErrorTag.DATA_MISSING, "Device '" + name + "' has no " + id + " to adopt");
            }
        }
        final var intent = IntentStore.entryOf(name, items);
        new IntentValidator().check(name, stored.intent(), intent, facts.of(name)).refusal().ifPresent(refusal -> {
            throw new RpcFailure(ErrorTag.INVALID_VALUE, refusal);
        });
        if (!Boolean.TRUE.equals(input.getDryRun()) && !adoption.items().isEmpty()) {
            store(new IntentStore.Update(stored, intent, adoption.ledger()), adoption);
        }
        return new AdoptOutputBuilder()
            .setAdopted(new AdoptedBuilder(Items.toIntent(adoption.items().values())).build())
            .setSkipped(adoption.refused().entrySet().stream().map(entry -> new SkippedBuilder()
                .setKind(entry.getKey().kind()).setName(entry.getKey().name()).setReason(entry.getValue().reason())
                .build()).toList())
            .build();
    }

    private void store(final IntentStore.Update update, final Adoption adoption) {
        try {
            services.store().save(update);
        } catch (IOException e) {
            throw new RpcFailure(ErrorTag.OPERATION_FAILED, String.valueOf(e.getMessage()), e);
        }
        services.audit().append(AuditTrail.describe(update.from().name(), Record.Origin.Adopt, List.of())
            .setReason("Adopted " + Joiner.on(", ").join(adoption.items().keySet())));
    }
}
