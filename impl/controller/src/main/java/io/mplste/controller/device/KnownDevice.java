/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.mib.schema.MibSchema;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.SnmpTarget;
import java.net.InetAddress;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** A device of the inventory, whichever member of the cluster polls it. */
public interface KnownDevice {
    String name();

    /** The settings in force, with defaults filled in. */
    DeviceSettings settings();

    /** The agent that it stands for, which tells whose a trap is; none while it is misconfigured. */
    Optional<SnmpTarget> target();

    /** The addresses of the {@code trap-source} setting. */
    Set<InetAddress> trapSources();

    /** What {@code trap-credentials} names; none if it is not set, or if they cannot be opened. */
    Optional<Credentials> trapCredentials();

    /** The MIB modules at this device's roots. */
    MibSchema schema();

    /** Its state in the common model; none until it has answered once. */
    Optional<Device> network();

    /** Its status as last published. That of another member's device can be a moment old. */
    Optional<Status> status();

    /** The {@code router-id} setting, spelt as the TED spells IDs. It wins over every ID that is detected. */
    default Optional<String> configuredRouterId() {
        return RouterIdSetting.of(settings());
    }
}
