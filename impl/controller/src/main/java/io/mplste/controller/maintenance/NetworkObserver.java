/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.maintenance;

import io.mplste.api.TedService;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.DeviceListener;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.KnownDevice;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.paths.NetworkSnapshotSupplier;
import io.mplste.controller.paths.PlacementRequestReader;
import io.mplste.te.maintenance.ObservedNetwork;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gathers what the planner of maintenance must know of the network and of the intent, and tells when it changes. */
@Component(service = NetworkObserver.class)
public final class NetworkObserver implements Supplier<ObservedNetwork> {
    private final NetworkSnapshotSupplier network;
    private final PlacementRequestReader requests;
    private final DeviceInventory inventory;
    private final TedService ted;

    @Activate
    public NetworkObserver(@Reference final NetworkSnapshotSupplier network,
            @Reference final PlacementRequestReader requests, @Reference final DeviceInventory inventory,
            @Reference final TedService ted) {
        this.network = network;
        this.requests = requests;
        this.inventory = inventory;
        this.ted = ted;
    }

    /** It blocks. */
    @Override
    public ObservedNetwork get() {
        final var routed = requests.read();
        final var headEnds = routed.stream().map(request -> request.name().device()).distinct()
            .flatMap(name -> inventory.findKnown(name).stream()).toList();
        final boolean complete = headEnds.stream().allMatch(device -> device.network().isPresent()
            || device.status().filter(status -> status.getState() != Reachability.State.Pending).isPresent());
        return new ObservedNetwork(network.get(), routed, headEnds.stream()
            .filter(device -> device.settings().requireMonitorOnly()).map(KnownDevice::name)
            .collect(Collectors.toSet()), complete);
    }

    /** Calls the listener, which must not block, when the TED has changed or this member has read a device. */
    Registration onChange(final Runnable listener) {
        final var registrations = List.of(ted.addListener((before, after) -> listener.run()),
            inventory.addListener(new DeviceListener() {
                @Override
                public CompletionStage<?> onRead(final ManagedDevice device, final DeviceView before,
                        final DeviceView after) {
                    listener.run();
                    return CompletableFuture.completedFuture(null);
                }

                @Override
                public void onRemoved(final String device) {
                    listener.run();
                }
            }));
        return () -> registrations.forEach(Registration::close);
    }
}
