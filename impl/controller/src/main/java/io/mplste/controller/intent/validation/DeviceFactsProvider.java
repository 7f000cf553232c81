/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.KnownDevice;
import io.mplste.spi.Southbound;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.Mib;

/**
 * Provides a device's facts from its last poll. They come from memory, because a commit cohort must not read the
 * datastore that is waiting for its vote.
 */
public final class DeviceFactsProvider {
    private final DeviceInventory inventory;
    private final Southbound southbound;

    public DeviceFactsProvider(final DeviceInventory inventory, final Southbound southbound) {
        this.inventory = inventory;
        this.southbound = southbound;
    }

    /** The facts are unknown if any part of the device could not be read. */
    public DeviceFacts of(final String name) {
        return inventory.findKnown(name).map(this::factsOf).orElse(DeviceFacts.ABSENT);
    }

    /** Whether another member polls the device, so that its latest facts may still be on their way. */
    boolean mayLag(final String name) {
        return inventory.isKnown(name) && inventory.find(name).isEmpty();
    }

    private DeviceFacts factsOf(final KnownDevice device) {
        return device.status().filter(DeviceFactsProvider::isCurrent)
            .flatMap(status ->
                device.network().map(state -> DeviceFacts.of(state, southbound.maxTunnelNameOctets(status))))
            .orElse(DeviceFacts.UNKNOWN);
    }

    private static boolean isCurrent(final Status status) {
        return status.getState() == Reachability.State.Reachable
            && status.nonnullMib().values().stream().noneMatch(mib -> mib.getState() == Mib.State.Failed);
    }
}
