/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import io.mplste.cli.CommandFailedException;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DevicesBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/**
 * Parses and validates device settings that were given as text. Settings that are not given keep their stored values.
 */
final class DeviceSettingsParser {
    private final Map<String, Device> inventory;
    private final Set<String> credentials;

    DeviceSettingsParser(final Map<String, Device> inventory, final Collection<String> credentials) {
        this.inventory = Map.copyOf(inventory);
        this.credentials = Set.copyOf(credentials);
    }

    /** The credentials, which may be null, are for a new device that names none. */
    Device parse(final Map<DeviceField, String> settings, final String defaultCredentials) {
        final var stored = inventory.get(settings.getOrDefault(DeviceField.NAME, ""));
        final var device = stored == null ? new DeviceBuilder().setCredentials(defaultCredentials)
            : new DeviceBuilder(stored);
        settings.forEach((field, text) -> field.set(device, text));
        if (device.getName() == null || device.getHost() == null) {
            throw new CommandFailedException("The " + (device.getName() == null ? "name" : "host") + " is missing.");
        }
        if (device.getCredentials() == null) {
            throw new CommandFailedException("No credentials are named. Give a credentials column, or --credentials.");
        }
        if (!credentials.contains(device.getCredentials())) {
            // Not quoted, since a community is easily put there by mistake
            throw new CommandFailedException(
                "No credentials of that name are stored. mplste:set-credentials stores them, and "
                + "mplste:credentials lists them.");
        }
        final var trapCredentials = settings.get(DeviceField.TRAP_CREDENTIALS);
        if (trapCredentials != null && !credentials.contains(trapCredentials)) {
            if (!DeviceField.NONE.equalsIgnoreCase(trapCredentials)) {
                throw new CommandFailedException(
                    "No credentials are stored under the name that trap-credentials gives. "
                    + "mplste:set-credentials stores them, and mplste:credentials lists them.");
            }
            device.setTrapCredentials(null);
        }
        return device.build();
    }

    static Devices tree(final Collection<Device> devices) {
        return new DevicesBuilder().setDevice(BindingMap.ordered(devices)).build();
    }
}
