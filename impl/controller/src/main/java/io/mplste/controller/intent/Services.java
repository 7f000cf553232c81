/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.paths.TunnelRouter;

/** What the reconciler and the RPCs share. */
record Services(DeviceInventory inventory, TunnelRouter router, IntentStore store, AuditTrail audit, PerDeviceExecutor turns,
        Pusher pusher) implements AutoCloseable {
    /** The device with its latest settings, even those of a moment ago. It blocks. */
    ManagedDevice device(final String name) {
        return inventory.require(name).join();
    }

    @Override
    public void close() {
        turns.close();
        pusher.close();
    }
}
