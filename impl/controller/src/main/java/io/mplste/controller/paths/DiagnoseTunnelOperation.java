/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.KnownDevice;
import io.mplste.controller.ted.TedView;
import io.mplste.te.diagnosis.TunnelDiagnosis;
import io.mplste.te.diagnosis.TunnelIntent;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.tunnel.TunnelName;
import java.util.List;
import java.util.Optional;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Tunnel1;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.item.status.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutput;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Diagnoses the tunnels of this member's devices, from the network, their history and their intent. */
@Component(immediate = true, service = DiagnoseTunnelOperation.class)
public final class DiagnoseTunnelOperation implements AutoCloseable {
    private static final int MAX_ITEM_NAME = 255;

    private final DataBroker broker;
    private final NetworkSnapshotSupplier network;
    private final TunnelRouter router;
    private final TunnelHistoryTracker histories;
    private final List<Registration> registrations;

    @Activate
    public DiagnoseTunnelOperation(@Reference final DataBroker broker, @Reference final NetworkSnapshotSupplier network,
            @Reference final TunnelRouter router, @Reference final DeviceInventory inventory,
            @Reference final TedView ted) {
        this.broker = broker;
        this.network = network;
        this.router = router;
        histories = new TunnelHistoryTracker(ted::current, () -> network.get().graph(),
            name -> inventory.find(name).flatMap(KnownDevice::network));
        registrations = List.of(inventory.addListener(histories),
            ted.addAwaitedListener((before, after) -> histories.schedule()));
        inventory.devices().forEach(device -> histories.onRead(device, device.view(), device.view()));
    }

    /** The request with its head end under a name of the inventory, by which a cluster finds the member to ask. */
    DiagnoseTunnelInput withDeviceName(final DiagnoseTunnelInput input) {
        if (input.getDevice() == null || input.getTunnel() == null) {
            throw new InvalidRequestException("Name a device and a tunnel");
        }
        final var snapshot = network.get();
        return snapshot.device(input.getDevice()).isPresent() ? input : new DiagnoseTunnelInputBuilder(input)
            .setDevice(snapshot.requireDevice(input.getDevice()).getName()).build();
    }

    /** It blocks. */
    DiagnoseTunnelOutput diagnose(final DiagnoseTunnelInput input) {
        final var name = new TunnelName(input.requireDevice(), input.requireTunnel());
        // Taken first, so that it is never newer than the snapshot
        final var history = histories.find(name);
        return TunnelDiagnosis.diagnose(network.get(), name, history, intentOf(name));
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        histories.close();
    }

    private Optional<TunnelIntent> intentOf(final TunnelName name) {
        if (name.name().isEmpty() || name.name().length() > MAX_ITEM_NAME) {
            return Optional.empty();
        }
        final var path = InstanceIdentifier.create(Intent.class).child(Device.class, new DeviceKey(name.device()));
        final var key = new TunnelKey(new ItemName(name.name()));
        return read(LogicalDatastoreType.CONFIGURATION, path).filter(device -> device.nonnullTunnel().containsKey(key))
            .map(device -> new TunnelIntent(new PlacementRequest(device, device.nonnullTunnel().get(key)),
                () -> Optional.ofNullable(router.preview(List.of(device)).problems(name.device()).get(name.name())),
                read(LogicalDatastoreType.OPERATIONAL, path.child(Tunnel.class, key).augmentation(Tunnel1.class))
                    .map(Tunnel1::getStatus).map(Status::getReason)));
    }

    private <T extends DataObject> Optional<T> read(final LogicalDatastoreType store,
            final InstanceIdentifier<T> path) {
        try (var transaction = broker.newReadOnlyTransaction()) {
            return CompletableFutures.toCompletable(transaction.read(store, path)).join();
        }
    }
}
