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
import io.mplste.cluster.rpc.DeviceRoutedRpc;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.common.rpc.RpcReplies;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemSyncReport;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSync;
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
import org.opendaylight.yangtools.yang.common.RpcResult;

/** The check-sync RPC. Each member of a cluster checks its own devices. */
final class CheckSyncOperation implements CheckSync, Registration {
    private static final int MAX_DEVICES = 10_000;

    private final Services services;
    private final DeviceRpcRouter owners;
    private final DeviceRoutedRpc<CheckSyncInput, CheckSyncOutput> atOwner;

    CheckSyncOperation(final Services services, final DeviceRpcRouter owners) {
        this.services = services;
        this.owners = owners;
        atOwner = owners.route(QName.create(CheckSyncInput.QNAME, "check-sync"),
            (CheckSync) input -> RpcReplies.reply(() -> gather(input.requireDevice().stream()
                .map(name -> services.turns().submitRequest(List.of(name), () -> List.of(check(name)))))),
            CheckSyncInput::requireDevice);
    }

    @Override
    public ListenableFuture<RpcResult<CheckSyncOutput>> invoke(final CheckSyncInput input) {
        return RpcReplies.reply(() -> services.turns().executeWithoutDevice(() -> namesIn(input)).thenCompose(names ->
            gather(owners.groupByOwner(names).stream().map(share -> atOwner
                .call(new CheckSyncInputBuilder().setDevice(Set.copyOf(share)).build())
                .thenApply(CheckSyncOutput::nonnullDevice)))));
    }

    @Override
    public void close() {
        atOwner.close();
    }

    private List<String> namesIn(final CheckSyncInput input) {
        final var names = input.getDevice();
        if (names == null || names.isEmpty()) {
            return services.store().names();
        }
        if (names.size() > MAX_DEVICES) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, "At most " + MAX_DEVICES + " devices can be checked at once");
        }
        // A mistyped name is an error, not a device without intent
        for (var name : names) {
            if (!services.store().read(name).configured()) {
                throw new ServiceException(ErrorTag.DATA_MISSING, "No device is named '" + name + "'");
            }
        }
        return names.stream().sorted().toList();
    }

    private Device check(final String name) {
        final var result = new DeviceBuilder().setName(name).setInSync(false);
        final var stored = services.store().read(name);
        if (!stored.configured()) {
            return result.setReason("No device is named '" + name + "'").build();
        }
        final var view = services.pusher().refresh(services.device(name));
        if (!view.isReachable()) {
            return result.setReason(Pusher.whyUnreachable(view)).build();
        }
        final var routed = RoutedIntent.of(services.router().preview(List.of(stored.intent())), name);
        final var reports = services.pusher().planner().plan(routed.target(Map.of()), view.mibs(), stored.ownership())
            .items();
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
