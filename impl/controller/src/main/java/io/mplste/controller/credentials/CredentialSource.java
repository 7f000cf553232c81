/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import io.mplste.spi.ConnectionConfig;
import io.mplste.spi.DeviceCredentials;
import java.util.Optional;
import java.util.function.Consumer;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yangtools.concepts.Registration;

/** Where devices get their credentials. */
public interface CredentialSource {
    /** Reads and decrypts credentials. Blocks on the datastore. */
    DeviceCredentials load(String name) throws CredentialsException;

    /** Calls the listener with the name of credentials that were set or deleted. It must not block. */
    Registration addListener(Consumer<String> listener);

    /** A device's settings with the credentials that they name, or the reason why those are unavailable. It blocks. */
    default ConnectionConfig configOf(final DeviceSettings device) {
        return new ConnectionConfig(device, loadOrExplain(device.requireCredentials()),
            Optional.ofNullable(device.getTrapCredentials()).map(this::loadOrExplain));
    }

    private DeviceCredentials loadOrExplain(final String name) {
        try {
            return load(name);
        } catch (CredentialsException e) {
            return new DeviceCredentials.Unavailable(String.valueOf(e.getMessage()));
        }
    }

    /** Whether a device refers to the credentials, for its polls or for its traps. */
    static boolean isUsedBy(final String name, final DeviceSettings device) {
        return name.equals(device.getCredentials()) || name.equals(device.getTrapCredentials());
    }
}
