/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.net.InetAddresses;
import java.util.Locale;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** A device of the inventory, whichever member of the cluster polls it. */
public interface KnownDevice {
    String name();

    /** The settings in force, with defaults filled in. */
    DeviceSettings settings();

    /** Its state in the northbound model; none until it has answered once. */
    Optional<Device> network();

    /** Its status as last published. That of another member's device can be a moment old. */
    Optional<Status> status();

    /** The {@code router-id} setting, spelt as the TED spells IDs. It wins over every ID that is detected. */
    default Optional<String> configuredRouterId() {
        return Optional.ofNullable(settings().getRouterId()).map(id -> InetAddresses.isInetAddress(id)
            ? InetAddresses.toAddrString(InetAddresses.forString(id)) : id.toLowerCase(Locale.ROOT));
    }
}
