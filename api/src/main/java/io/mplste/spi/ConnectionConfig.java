/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;

/**
 * How a device is reached.
 *
 * @param settings its entry in the inventory, with defaults filled in
 * @param credentials those that the {@code credentials} setting names
 * @param trapCredentials those that the {@code trap-credentials} setting names; empty if it is not set
 */
public record ConnectionConfig(DeviceSettings settings, DeviceCredentials credentials,
        Optional<DeviceCredentials> trapCredentials) {
}
