/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Network;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

/** The state of the devices as the datastore has it, from the first time that one of them is another member's. */
final class NetworkMirror implements AutoCloseable {
    private final DataBroker broker;
    private final Map<String, Device> devices = new ConcurrentHashMap<>();
    private @Nullable Registration watch;

    NetworkMirror(final DataBroker broker) {
        this.broker = broker;
    }

    synchronized void start() {
        if (watch == null) {
            watch = broker.registerTreeChangeListener(DataTreeIdentifier.of(LogicalDatastoreType.OPERATIONAL,
                InstanceIdentifier.create(Network.class).child(Device.class)), changes -> changes.forEach(change ->
                    devices.compute(change.getRootPath().path().firstKeyOf(Device.class).getName(),
                        (name, old) -> change.getRootNode().dataAfter())));
        }
    }

    Optional<Device> find(final String name) {
        return Optional.ofNullable(devices.get(name));
    }

    @Override
    public synchronized void close() {
        if (watch != null) {
            watch.close();
        }
    }
}
