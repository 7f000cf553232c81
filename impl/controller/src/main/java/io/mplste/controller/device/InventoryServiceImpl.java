/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSortedSet;
import io.mplste.api.InventoryService;
import io.mplste.cluster.rpc.DeviceRoutedRpc;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.PollInput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.PollInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.PollOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.PollOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yangtools.yang.common.QName;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers the inventory to applications, and routes a poll to the member that has the device. */
@Component(service = InventoryService.class, immediate = true)
public final class InventoryServiceImpl implements InventoryService, AutoCloseable {
    private final DeviceInventory inventory;
    private final DeviceRoutedRpc<PollInput, PollOutput> poll;

    @Activate
    public InventoryServiceImpl(@Reference final DeviceInventory inventory, @Reference final DeviceRpcRouter router) {
        this.inventory = inventory;
        poll = router.route(QName.create(PollInput.QNAME, "poll"), this::pollLocally,
            input -> List.of(input.requireDevice()));
    }

    @Override
    public Set<String> deviceNames() {
        return inventory.everyDevice().stream().map(KnownDevice::name)
            .collect(ImmutableSortedSet.toImmutableSortedSet(Comparator.naturalOrder()));
    }

    @Override
    public Optional<DeviceSettings> settings(final String device) {
        return inventory.findKnown(device).map(KnownDevice::settings);
    }

    @Override
    public Optional<Status> status(final String device) {
        return inventory.findKnown(device).flatMap(KnownDevice::status);
    }

    @Override
    public Optional<Device> networkState(final String device) {
        return inventory.findKnown(device).flatMap(KnownDevice::network);
    }

    @Override
    public CompletableFuture<PollOutput> poll(final String device) {
        return poll.call(new PollInputBuilder().setDevice(device).build());
    }

    @Deactivate
    @Override
    public void close() {
        poll.close();
    }

    private CompletableFuture<PollOutput> pollLocally(final PollInput input) {
        return inventory.require(input.requireDevice()).thenCompose(ManagedDevice::poll).thenApply(view ->
            new PollOutputBuilder().setState(view.state()).setReason(Strings.emptyToNull(view.reason())).build());
    }
}
