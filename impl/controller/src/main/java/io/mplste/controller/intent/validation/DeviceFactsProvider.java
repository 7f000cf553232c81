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
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.Mib;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.MibKey;

/**
 * Provides a device's facts from its last poll. They come from memory, because a commit cohort must not read the
 * datastore that is waiting for its vote.
 */
public final class DeviceFactsProvider {
    private static final MibKey TE_MIB = new MibKey("TE-MIB");

    private final DeviceInventory inventory;

    public DeviceFactsProvider(final DeviceInventory inventory) {
        this.inventory = inventory;
    }

    /** The facts are unknown if any part of the device could not be read. */
    public DeviceFacts of(final String name) {
        return inventory.findKnown(name).map(DeviceFactsProvider::factsOf).orElse(DeviceFacts.ABSENT);
    }

    /** Whether another member polls the device, so that its latest facts may still be on their way. */
    boolean mayLag(final String name) {
        return inventory.isKnown(name) && inventory.find(name).isEmpty();
    }

    private static DeviceFacts factsOf(final KnownDevice device) {
        return device.status().filter(DeviceFactsProvider::isCurrent)
            .flatMap(status -> device.network().map(state -> DeviceFacts.of(state, servesTeMib(status))))
            .orElse(DeviceFacts.UNKNOWN);
    }

    private static boolean isCurrent(final Status status) {
        return status.getState() == Reachability.State.Reachable
            && status.nonnullMib().values().stream().noneMatch(mib -> mib.getState() == Mib.State.Failed);
    }

    private static boolean servesTeMib(final Status status) {
        final var teMib = status.nonnullMib().get(TE_MIB);
        return teMib != null && teMib.getState() == Mib.State.Ok;
    }
}
