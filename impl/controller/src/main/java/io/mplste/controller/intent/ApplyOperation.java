/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.util.concurrent.ListenableFuture;
import io.mplste.api.ServiceException;
import io.mplste.common.rpc.RpcReplies;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.intent.validation.DeviceFactsProvider;
import io.mplste.controller.intent.validation.IntentValidator;
import io.mplste.southbound.connection.SetListMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Apply;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.DeviceBuilder;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.RpcResult;

/** The apply RPC. */
final class ApplyOperation implements Apply {
    static final int MAX_DEVICES = 1000;

    private final Services services;
    private final IntentReconciler reconciler;
    private final DeviceFactsProvider facts;

    ApplyOperation(final Services services, final IntentReconciler reconciler, final DeviceFactsProvider facts) {
        this.services = services;
        this.reconciler = reconciler;
        this.facts = facts;
    }

    @Override
    public ListenableFuture<RpcResult<ApplyOutput>> invoke(final ApplyInput input) {
        return RpcReplies.reply(() -> {
            final var names = input.nonnullDevice().stream().map(request -> request.getName()).toList();
            if (names.isEmpty() || names.size() > MAX_DEVICES) {
                throw new ServiceException(ErrorTag.INVALID_VALUE, "A change needs 1 to " + MAX_DEVICES + " devices");
            }
            final var reply = services.turns().submitRequest(names, () -> apply(input));
            // The reply waits for the status of what it wrote
            return Boolean.TRUE.equals(input.getDryRun()) ? reply : reply.thenCompose(output -> CompletableFuture
                .allOf(names.stream().map(reconciler::reconcile).toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> output));
        });
    }

    private ApplyOutput apply(final ApplyInput input) {
        final boolean dryRun = Boolean.TRUE.equals(input.getDryRun());
        final var devices = new LinkedHashMap<String, ManagedDevice>();
        input.nonnullDevice().forEach(request -> devices.put(request.getName(), services.device(request.getName())));
        final var edits = input.nonnullDevice().stream()
            .map(request -> IntentEdit.of(services.store().read(request.getName()), request)).toList();
        validate(edits, devices);
        for (var device : devices.values()) {
            if (!dryRun && device.settings().requireMonitorOnly()) {
                throw new ServiceException(ErrorTag.RESOURCE_DENIED, "Device '" + device.name() + "' is monitor-only");
            }
            if (!device.view().isReachable()) {
                Pusher.reachable(device.name(), services.pusher().refresh(device));
            }
        }

        final var intents = edits.stream().map(IntentEdit::intent).toList();
        final var routing = dryRun ? services.router().preview(intents) : services.router().route(intents);
        final var transaction = new ApplyTransaction(services, input.getComment());
        boolean stored = false;
        try {
            edits.forEach(edit -> transaction.plan(edit, devices.get(edit.name()), RoutedIntent.of(routing, edit.name())));
            if (!dryRun) {
                transaction.run();
                stored = true;
                devices.keySet().forEach(reconciler::resetRetries);
            }
        } finally {
            if (!dryRun && !stored) {
                routing.cancel();
            }
        }
        return new ApplyOutputBuilder().setDevice(devices.keySet().stream().map(name -> new DeviceBuilder()
            .setName(name).setSet(dryRun ? SetListMapper.planned(transaction.planned(name))
                : SetListMapper.sent(transaction.sent(name), Integer.MAX_VALUE)).build()).toList()).build();
    }

    private void validate(final List<IntentEdit> edits, final Map<String, ManagedDevice> devices) {
        if (refusal(edits).isEmpty()) {
            return;
        }
        // What is missing may have come to a router since its last poll
        devices.values().stream().filter(device -> device.view().isReachable()).map(ManagedDevice::refreshAll)
            .toList().forEach(CompletableFuture::join);
        refusal(edits).ifPresent(refusal -> {
            throw new ServiceException(ErrorTag.INVALID_VALUE, refusal);
        });
    }

    private Optional<String> refusal(final List<IntentEdit> edits) {
        final var validator = new IntentValidator();
        edits.forEach(edit -> validator.check(edit.name(), edit.from().intent(), edit.intent(), facts.of(edit.name())));
        return validator.refusal();
    }
}
