/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import io.mplste.controller.store.Futures;
import java.util.Optional;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.ReadTransaction;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.Mib;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.MibKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Network;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

/** Takes a router's facts from the operational datastore, where every member of a cluster finds the same. */
public final class PublishedFacts {
    private static final MibKey TE_MIB = new MibKey("TE-MIB");

    private final DataBroker broker;

    public PublishedFacts(final DataBroker broker) {
        this.broker = broker;
    }

    /** Blocks until the datastore answers. A router of which a part could not be read counts as unknown. */
    public RouterFacts of(final String device) {
        try (var transaction = broker.newReadOnlyTransaction()) {
            final var status = read(transaction,
                InstanceIdentifier.create(Devices.class).child(Device.class, new DeviceKey(device)).child(Status.class))
                .filter(PublishedFacts::isCurrent);
            if (status.isEmpty()) {
                return RouterFacts.UNKNOWN;
            }
            final var teMib = status.orElseThrow().nonnullMib().get(TE_MIB);
            return read(transaction, InstanceIdentifier.create(Network.class).child(
                org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device.class,
                new org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceKey(device)))
                .map(state -> RouterFacts.of(state, teMib != null && teMib.getState() == Mib.State.Ok))
                .orElse(RouterFacts.UNKNOWN);
        }
    }

    private static boolean isCurrent(final Status status) {
        return status.getState() == Reachability.State.Reachable
            && status.nonnullMib().values().stream().noneMatch(mib -> mib.getState() == Mib.State.Failed);
    }

    private static <T extends DataObject> Optional<T> read(final ReadTransaction transaction,
            final InstanceIdentifier<T> path) {
        return Futures.toCompletable(transaction.read(LogicalDatastoreType.OPERATIONAL, path)).join();
    }
}
