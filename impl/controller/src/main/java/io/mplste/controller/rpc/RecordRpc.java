/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.rpc;

import io.mplste.api.ServiceException;
import io.mplste.cluster.rpc.DeviceRoutedRpc;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.common.rpc.RpcReplies;
import io.mplste.controller.device.DeviceInventory;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.Record;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordInput;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordOutput;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Serves the record RPC, on the member that has the device. */
@Component(service = {}, immediate = true)
public final class RecordRpc implements AutoCloseable {
    /** A recording is held in memory, beside a whole second reading of its device. */
    private final Semaphore permit = new Semaphore(1);
    private final DeviceInventory inventory;
    private final List<Registration> registrations;

    @Activate
    public RecordRpc(@Reference final DeviceInventory inventory, @Reference final RpcProviderService rpcs,
            @Reference final DeviceRpcRouter rpcRouter) {
        this.inventory = inventory;
        final DeviceRoutedRpc<RecordInput, RecordOutput> routed = rpcRouter.route(
            QName.create(RecordInput.QNAME, "record"), this::recordLocally, input -> List.of(input.requireDevice()));
        registrations = List.of(routed,
            rpcs.registerRpcImplementation((Record) input -> RpcReplies.reply(() -> routed.call(input))));
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
    }

    private CompletableFuture<RecordOutput> recordLocally(final RecordInput input) {
        final var found = inventory.require(input.requireDevice());
        if (!permit.tryAcquire()) {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED,
                "Another recording is being made: try again once it ends");
        }
        return found.thenCompose(device ->
                device.connection().record(Objects.requireNonNullElse(input.getWithout(), Set.of())))
            .whenComplete((output, failure) -> permit.release());
    }
}
