/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yangtools.concepts.Registration;

/**
 * A device that another member polls.
 *
 * @param notifications closed when this member is to stop hearing the device's notifications
 */
record RemoteDevice(DeviceSettings settings, RemoteStateCache remoteState, Registration notifications)
        implements KnownDevice {
    @Override
    public String name() {
        return settings.requireName();
    }

    @Override
    public Optional<Device> network() {
        return remoteState.find(name());
    }

    @Override
    public Optional<Status> status() {
        return remoteState.status(name());
    }
}
