/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.util.concurrent.ListenableFuture;
import io.mplste.controller.store.RpcFailure;
import io.mplste.controller.store.RpcReplies;
import io.mplste.mib.plan.ItemId;
import io.mplste.mib.plan.ItemReport;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSync;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.device.Difference;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.device.DifferenceBuilder;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.RpcResult;

/** The check-sync RPC. */
final class CheckSyncRpc implements CheckSync {
    private static final int MAX_DEVICES = 10_000;

    private final Services services;

    CheckSyncRpc(final Services services) {
        this.services = services;
    }

    @Override
    public ListenableFuture<RpcResult<CheckSyncOutput>> invoke(final CheckSyncInput input) {
        return RpcReplies.reply(() -> services.turns().aside(() -> namesIn(input)).thenCompose(names -> {
            final var checks = names.stream()
                .map(name -> services.turns().request(List.of(name), () -> check(name))).toList();
            return CompletableFuture.allOf(checks.toArray(CompletableFuture<?>[]::new)).thenApply(done -> {
                final var devices = checks.stream().map(CompletableFuture::join).toList();
                return new CheckSyncOutputBuilder().setInSync(devices.stream().allMatch(Device::requireInSync))
                    .setDevice(devices).build();
            });
        }));
    }

    private List<String> namesIn(final CheckSyncInput input) {
        final var names = input.getDevice();
        if (names == null || names.isEmpty()) {
            return services.store().names();
        }
        if (names.size() > MAX_DEVICES) {
            throw new RpcFailure(ErrorTag.INVALID_VALUE, "At most " + MAX_DEVICES + " devices can be checked at once");
        }
        // A mistyped name is an error, not a device without intent
        names.forEach(services::device);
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
        final var routed = Routed.of(services.router().preview(List.of(stored.intent())), name);
        final var reports = services.pusher().planner().plan(routed.goal(Map.of()), view.mibs(), stored.ledger())
            .items();
        return result.setInSync(reports.values().stream().allMatch(ItemReport::isInSync))
            .setDifference(reports.entrySet().stream()
                .flatMap(entry -> differences(entry.getKey(), entry.getValue())).toList())
            .build();
    }

    private static Stream<Difference> differences(final ItemId id, final ItemReport report) {
        return Stream.concat(
            report.problem().stream().map(problem -> new DifferenceBuilder().setReason(problem.reason())),
            report.differences().stream().map(field -> new DifferenceBuilder().setObject(field.object())
                .setIntended(field.intended().orElse(null)).setActual(field.actual().orElse(null))))
            .map(difference -> difference.setKind(id.kind()).setName(id.name()).build());
    }
}
