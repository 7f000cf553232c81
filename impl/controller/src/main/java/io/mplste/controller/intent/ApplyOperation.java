/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.api.ServiceException;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.intent.validation.DeviceFactsProvider;
import io.mplste.controller.intent.validation.IntentValidator;
import io.mplste.controller.paths.EffectPredictor;
import io.mplste.controller.paths.TunnelRouter;
import io.mplste.spi.ReadScope;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.Effect;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.EffectBuilder;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Validates, routes and plans an apply request, and runs it unless it is a dry run. */
final class ApplyOperation {
    private static final Logger LOG = LoggerFactory.getLogger(ApplyOperation.class);

    private final DeviceInventory inventory;
    private final TunnelRouter router;
    private final IntentStore store;
    private final AuditTrail audit;
    private final DeviceFactsProvider facts;
    private final EffectPredictor effects;

    ApplyOperation(final DeviceInventory inventory, final TunnelRouter router, final IntentStore store,
            final AuditTrail audit, final DeviceFactsProvider facts, final EffectPredictor effects) {
        this.inventory = inventory;
        this.router = router;
        this.store = store;
        this.audit = audit;
        this.facts = facts;
        this.effects = effects;
    }

    /** Waits for the routers. The caller must hold the devices in the {@link PerDeviceExecutor}. */
    ApplyOutput apply(final ApplyInput input) {
        final boolean dryRun = Boolean.TRUE.equals(input.getDryRun());
        final var devices = new LinkedHashMap<String, ManagedDevice>();
        input.nonnullDevice().forEach(request ->
            devices.put(request.getName(), inventory.require(request.getName()).join()));
        final var edits = input.nonnullDevice().stream()
            .map(request -> IntentEdit.of(store.read(request.getName()), request)).toList();
        validate(edits, devices);
        for (var device : devices.values()) {
            if (!dryRun && device.settings().requireMonitorOnly()) {
                throw new ServiceException(ErrorTag.RESOURCE_DENIED, "Device '" + device.name() + "' is monitor-only");
            }
            if (!device.view().isReachable()) {
                ProvisioningReads.requireSnapshot(device);
            }
        }

        final var intents = edits.stream().map(IntentEdit::intent).toList();
        final var routing = dryRun ? router.preview(intents) : router.route(intents);
        final var transaction = new ApplyTransaction(store, audit, input.getComment());
        boolean stored = false;
        try {
            edits.forEach(edit ->
                transaction.plan(edit, devices.get(edit.name()), RoutedIntent.of(routing, edit.name())));
            if (!dryRun) {
                transaction.run();
                stored = true;
            }
        } finally {
            if (!dryRun && !stored) {
                routing.cancel();
            }
        }
        return new ApplyOutputBuilder().setDevice(devices.keySet().stream().map(name -> new DeviceBuilder()
            .setName(name).setSet(dryRun ? transaction.plannedWrites(name) : transaction.sentWrites(name)).build())
            .toList()).setEffect(dryRun ? effectOf(transaction) : null).build();
    }

    /** The planned SETs are worth a reply even without their effect. */
    @SuppressWarnings("checkstyle:IllegalCatch")
    private Effect effectOf(final ApplyTransaction transaction) {
        try {
            return effects.predict(transaction.plannedEdits());
        } catch (RuntimeException e) {
            LOG.warn("The effect of a dry run could not be worked out", e);
            return new EffectBuilder().setWarning(List.of("The effect could not be worked out; the log tells why"))
                .build();
        }
    }

    private void validate(final List<IntentEdit> edits, final Map<String, ManagedDevice> devices) {
        if (refusal(edits).isEmpty()) {
            return;
        }
        // What is missing may have come to a router since its last poll
        devices.values().stream().filter(device -> device.view().isReachable())
            .map(device -> device.refresh(ReadScope.THOROUGH)).toList().forEach(CompletableFuture::join);
        refusal(edits).ifPresent(refusal -> {
            throw new ServiceException(ErrorTag.INVALID_VALUE, refusal);
        });
    }

    private Optional<String> refusal(final List<IntentEdit> edits) {
        final var validator = new IntentValidator();
        edits.forEach(edit -> validator.check(edit.name(), edit.from().intent(), edit.intent(), facts.of(edit.name()))
            .checkAgainstTed(edit.name(), edit.from().intent(), edit.intent(), router::network));
        return validator.refusal();
    }
}
