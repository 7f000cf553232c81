/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;

/**
 * Reaches routers over one protocol. The controller uses the one implementation that is registered in OSGi, and closes
 * all its connections before that goes. Any thread may call, and no call waits for a router.
 */
public interface Southbound {
    /**
     * Makes the connection to a device that this member of the cluster polls and writes. It sends nothing.
     *
     * @param config as for {@link DeviceConnection#configure}
     * @param handler hears of changes, and is asked before each write
     * @param executor for work that takes processor time but does not block, such as decoding
     * @return the connection, which the controller closes
     */
    DeviceConnection connect(ConnectionConfig config, DeviceHandler handler, Executor executor);

    /**
     * Hears of changes on a device that another member polls, since a router may send its notifications to any member.
     * Nothing is sent to the device.
     *
     * @param config the device's settings and credentials; if they cannot be used, nothing is heard
     * @param listener called as {@link DeviceHandler#onChanged} is
     * @return the registration, which the controller closes
     */
    Registration listen(ConnectionConfig config, Consumer<StateKind> listener);

    /**
     * Asks a router that is not in the inventory who it is, with as few requests as possible. It writes nothing.
     *
     * @param config where and how to ask
     * @param executor as for {@link #connect}
     * @return state of which only the system name, the router ID and the system ID count, each if the router tells it.
     *     It fails with a {@link DeviceUnavailableException} if the router cannot be read, and by default always. Once
     *     the caller cancels it, nothing more is sent
     */
    default CompletableFuture<DeviceState> identify(final ConnectionConfig config, final Executor executor) {
        return CompletableFuture.failedFuture(new DeviceUnavailableException(Reachability.State.Misconfigured,
            "This southbound cannot probe routers", null));
    }

    /**
     * Checks credentials before they are stored.
     *
     * @param credentials as the user gave them
     * @throws IllegalArgumentException if no router would accept them; the message says why, and quotes no secret
     */
    void checkCredentials(DeviceCredentials credentials);

    /**
     * Opens a device's stored ownership.
     *
     * @param stored what {@link DeviceOwnership#toBinding} gave, or an entry with only a name if nothing is stored
     * @return the ownership
     */
    DeviceOwnership readOwnership(Device stored);

    /**
     * Tells how long the name of a new tunnel may be, so that intent can be validated on any member.
     *
     * @param status the status of a device that answers
     * @return the limit in octets of UTF-8
     */
    int maxTunnelNameOctets(Status status);

    /**
     * Tells where a device's {@linkplain DeviceSnapshot#rawData() raw data} is published.
     *
     * @param device the device's name
     * @return a path in the operational datastore
     */
    YangInstanceIdentifier rawDataPath(String device);
}
