/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.spi.DeviceSnapshot;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;

/**
 * All that is known of a device after one read. When it did not answer, the data is that of the read before.
 *
 * @param reason why it is not reachable; else empty
 * @param snapshot none until the device has answered this member
 * @param network its state as published; none until the device has answered any member
 */
public record DeviceView(Reachability.State state, String reason, Optional<DeviceSnapshot> snapshot,
        Optional<Device> network) {
    public boolean isReachable() {
        return state == Reachability.State.Reachable;
    }

    /** Why it is not reachable, as a sentence. */
    public String whyUnreachable() {
        return state == Reachability.State.Pending ? "The device has not been read yet"
            : "The device is " + state.getName() + ": " + reason;
    }

    public boolean restartedSince(final DeviceView earlier) {
        return restarts() != earlier.restarts();
    }

    /** The router ID that the device tells, or while it has not been read, the one that another member left. */
    public Optional<String> detectedRouterId() {
        return snapshot.map(DeviceSnapshot::routerId).orElseGet(() -> network.map(Device::getRouterId));
    }

    /** This view with another router ID; itself if it has that one. */
    DeviceView withRouterId(final @Nullable String routerId) {
        return network.filter(read -> !Objects.equals(read.getRouterId(), routerId))
            .map(read -> new DeviceView(state, reason, snapshot,
                Optional.of(new DeviceBuilder(read).setRouterId(routerId).build())))
            .orElse(this);
    }

    /** The view after a read that failed. */
    DeviceView stale(final Reachability.State newState, final String why) {
        return new DeviceView(newState, why, snapshot,
            network.map(read -> new DeviceBuilder(read).setStale(true).build()));
    }

    private int restarts() {
        return snapshot.map(DeviceSnapshot::restarts).orElse(0);
    }
}
