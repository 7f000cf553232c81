/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.common.datastore.OperationalStore;
import java.util.ArrayList;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Network;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;

/** Puts one device into the three operational trees that have an entry for it. */
final class DevicePublisher {
    private final OperationalStore store;
    private final YangInstanceIdentifier rawDataPath;
    private final InstanceIdentifier<Device> statusPath;
    private final InstanceIdentifier<org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device>
        networkPath;

    private volatile @Nullable DeviceView published;

    DevicePublisher(final String name, final OperationalStore store, final YangInstanceIdentifier rawDataPath) {
        this.store = store;
        this.rawDataPath = rawDataPath;
        statusPath = InstanceIdentifier.create(Devices.class).child(Device.class, new DeviceKey(name));
        networkPath = InstanceIdentifier.create(Network.class).child(
            org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device.class,
            new org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceKey(name));
    }

    CompletableFuture<Void> publish(final DeviceView view, final Device status) {
        final var writes = new ArrayList<CompletableFuture<Void>>();
        if (view != published) {
            published = view;
            view.network().ifPresent(network -> {
                // A device that came from another member has its state but not yet its raw data
                view.snapshot().filter(any -> view.isReachable())
                    .ifPresent(snapshot -> writes.add(store.put(rawDataPath, snapshot.rawData())));
                writes.add(store.put(networkPath, network));
            });
        }
        // Last, so that whoever sees the status can read the data
        writes.add(store.put(statusPath, status));
        return CompletableFuture.allOf(writes.toArray(CompletableFuture<?>[]::new)).whenComplete((done, failure) -> {
            if (failure != null) {
                forget();
            }
        });
    }

    /** Has the next call write the device's data, even if that has not changed. */
    void forget() {
        published = null;
    }

    CompletableFuture<Void> withdraw() {
        return CompletableFuture.allOf(store.delete(rawDataPath), store.delete(networkPath), store.delete(statusPath));
    }
}
