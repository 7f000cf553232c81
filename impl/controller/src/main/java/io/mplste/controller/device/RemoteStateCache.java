/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.api.DataTreeModification;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Network;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

/** The state and status of all members' devices, as the datastore has them. */
final class RemoteStateCache implements AutoCloseable {
    private static final Class<org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device> ENTRY =
        org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device.class;

    private final DataBroker broker;
    private final Consumer<String> onWithdrawn;
    private final Map<String, Device> devices = new ConcurrentHashMap<>();
    private final Map<String, Status> statuses = new ConcurrentHashMap<>();
    private volatile List<Registration> watches = List.of();

    /** The consumer hears, on a thread of the datastore, of each device whose state has been deleted. */
    RemoteStateCache(final DataBroker broker, final Consumer<String> onWithdrawn) {
        this.broker = broker;
        this.onWithdrawn = onWithdrawn;
    }

    /** Until this is called, the cache is empty and costs nothing. */
    void start() {
        watches = List.of(watch(InstanceIdentifier.create(Network.class).child(Device.class), this::onState),
            watch(InstanceIdentifier.create(Devices.class).child(ENTRY).child(Status.class), this::onStatus));
    }

    Optional<Device> find(final String name) {
        return Optional.ofNullable(devices.get(name));
    }

    Optional<Status> status(final String name) {
        return Optional.ofNullable(statuses.get(name));
    }

    @Override
    public void close() {
        watches.forEach(Registration::close);
    }

    private <T extends DataObject> Registration watch(final InstanceIdentifier<T> path,
            final Consumer<DataTreeModification<T>> listener) {
        return broker.registerTreeChangeListener(DataTreeIdentifier.of(LogicalDatastoreType.OPERATIONAL, path),
            changes -> changes.forEach(listener));
    }

    private void onState(final DataTreeModification<Device> change) {
        final var name = change.getRootPath().path().firstKeyOf(Device.class).getName();
        if (devices.compute(name, (key, old) -> change.getRootNode().dataAfter()) == null) {
            onWithdrawn.accept(name);
        }
    }

    private void onStatus(final DataTreeModification<Status> change) {
        statuses.compute(change.getRootPath().path().firstKeyOf(ENTRY).getName(),
            (key, old) -> change.getRootNode().dataAfter());
    }
}
