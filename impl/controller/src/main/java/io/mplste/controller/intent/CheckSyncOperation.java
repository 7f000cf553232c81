/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.api.ServiceException;
import io.mplste.cluster.rpc.DeviceRoutedRpc;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.paths.TunnelRouter;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemSyncReport;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.device.Difference;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.device.DifferenceBuilder;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;

/** Compares routers with their intent. Each member of a cluster checks its own devices. */
final class CheckSyncOperation implements Registration {
    private static final int MAX_DEVICES = 10_000;

    private final DeviceInventory inventory;
    private final TunnelRouter router;
    private final IntentStore store;
    private final PerDeviceExecutor executor;
    private final DeviceRpcRouter rpcRouter;
    private final DeviceRoutedRpc<CheckSyncInput, CheckSyncOutput> atOwner;

    CheckSyncOperation(final DeviceInventory inventory, final TunnelRouter router, final IntentStore store,
            final PerDeviceExecutor executor, final DeviceRpcRouter rpcRouter) {
        this.inventory = inventory;
        this.router = router;
        this.store = store;
        this.executor = executor;
        this.rpcRouter = rpcRouter;
        atOwner = rpcRouter.route(QName.create(CheckSyncInput.QNAME, "check-sync"),
            input -> gather(input.requireDevice().stream()
                .map(name -> executor.submitRequest(List.of(name), () -> List.of(check(name))))),
            CheckSyncInput::requireDevice);
    }

    CompletableFuture<CheckSyncOutput> checkSync(final CheckSyncInput input) {
        return executor.executeWithoutDevice(() -> namesIn(input)).thenCompose(names ->
            gather(rpcRouter.groupByOwner(names).stream().map(group -> atOwner
                .call(new CheckSyncInputBuilder().setDevice(Set.copyOf(group)).build())
                .thenApply(CheckSyncOutput::nonnullDevice))));
    }

    @Override
    public void close() {
        atOwner.close();
    }

    private List<String> namesIn(final CheckSyncInput input) {
        final var names = input.getDevice();
        if (names == null || names.isEmpty()) {
            return store.names();
        }
        if (names.size() > MAX_DEVICES) {
            throw new ServiceException(ErrorTag.INVALID_VALUE,
                "At most " + MAX_DEVICES + " devices can be checked at once");
        }
        // A mistyped name is an error, not a device without intent
        for (var name : names) {
            if (!store.read(name).configured()) {
                throw new ServiceException(ErrorTag.DATA_MISSING, "No device is named '" + name + "'");
            }
        }
        return names.stream().sorted().toList();
    }

    private Device check(final String name) {
        final var result = new DeviceBuilder().setName(name).setInSync(false);
        final var stored = store.read(name);
        if (!stored.configured()) {
            return result.setReason("No device is named '" + name + "'").build();
        }
        final var view = ProvisioningReads.refresh(inventory.require(name).join());
        if (!view.isReachable()) {
            return result.setReason(view.whyUnreachable()).build();
        }
        final var routed = RoutedIntent.of(router.preview(List.of(stored.intent())), name);
        final var reports = view.snapshot().orElseThrow().plan(routed.target(Map.of()), stored.ownership()).items();
        return result.setInSync(reports.values().stream().allMatch(ItemSyncReport::isInSync))
            .setDifference(reports.entrySet().stream()
                .flatMap(entry -> differences(entry.getKey(), entry.getValue())).toList())
            .build();
    }

    private static CompletableFuture<CheckSyncOutput> gather(
            final Stream<CompletableFuture<? extends Collection<Device>>> parts) {
        final var checks = parts.toList();
        return CompletableFuture.allOf(checks.toArray(CompletableFuture<?>[]::new)).thenApply(done -> {
            final var devices = checks.stream().<Device>flatMap(check -> check.join().stream())
                .sorted(Comparator.comparing(Device::getName)).toList();
            return new CheckSyncOutputBuilder().setInSync(devices.stream().allMatch(Device::requireInSync))
                .setDevice(devices).build();
        });
    }

    private static Stream<Difference> differences(final IntentItemId id, final ItemSyncReport report) {
        return Stream.concat(
            report.problem().stream().map(problem -> new DifferenceBuilder().setReason(problem.reason())),
            report.differences().stream().map(field -> new DifferenceBuilder().setObject(field.object())
                .setIntended(field.intended().orElse(null)).setActual(field.actual().orElse(null))))
            .map(difference -> difference.setKind(id.kind()).setName(id.name()).build());
    }
}
