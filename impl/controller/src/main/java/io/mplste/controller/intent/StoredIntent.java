/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.spi.DeviceOwnership;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;

/**
 * What the configuration holds for one device, at one moment.
 *
 * @param configured whether the device is in the inventory, of this controller or of its cluster
 * @param intent without items if there is none
 */
record StoredIntent(boolean configured, boolean hasIntent, Device intent, DeviceOwnership ownership) {
    String name() {
        return intent.getName();
    }

    boolean isBlank() {
        return !hasIntent && ownership.isEmpty();
    }
}
