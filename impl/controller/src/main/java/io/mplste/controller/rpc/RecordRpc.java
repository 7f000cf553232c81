/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.rpc;

import io.mplste.api.ServiceException;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.rpc.RpcReplies;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.southbound.SnmpStack;
import io.mplste.southbound.recording.DeviceRecorder;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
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
    private final ExecutorService worker = NamedExecutors.serial("mplste-recording");
    /** A recording is held in memory, beside a whole second reading of its device. */
    private final Semaphore turn = new Semaphore(1);
    private final DeviceInventory inventory;
    private final DeviceRecorder recorder;
    private final List<Registration> registrations;

    @Activate
    public RecordRpc(@Reference final DeviceInventory inventory, @Reference final SnmpStack southbound,
            @Reference final RpcProviderService rpcs, @Reference final DeviceRpcRouter owners) {
        this.inventory = inventory;
        recorder = new DeviceRecorder(southbound.codec(), worker, DeviceRecorder.MAX_MIB);
        final var routed = owners.route(QName.create(RecordInput.QNAME, "record"),
            (Record) input -> RpcReplies.reply(() -> recordInTurn(input)), input -> List.of(input.requireDevice()));
        registrations = List.of(routed, rpcs.registerRpcImplementation((Record) routed::invoke));
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        worker.shutdownNow();
    }

    private CompletableFuture<RecordOutput> recordInTurn(final RecordInput input) {
        final var found = inventory.require(input.requireDevice());
        if (!turn.tryAcquire()) {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED, "Another recording is being made: try again once it ends");
        }
        return found.thenComposeAsync(device -> recorder.record(device.settings(),
                device.session().orElseThrow(() -> new ServiceException(ErrorTag.OPERATION_FAILED,
                    "The device cannot be read: it is misconfigured, and its status says why")),
                Objects.requireNonNullElse(input.getWithout(), Set.of())), worker)
            .whenComplete((output, failure) -> turn.release());
    }
}
