/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.mib.dialect.RouterIdResolver;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ModuleData;
import io.mplste.mib.read.ReadState;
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
 * @param mibs the tables; those of the TED are {@link ReadState#SKIPPED} unless this read was to include them
 * @param network the common model; none until the device has answered once
 */
public record DeviceView(Reachability.State state, String reason, MibSnapshot mibs, Optional<Device> network) {
    public boolean isReachable() {
        return state == Reachability.State.Reachable;
    }

    /** The router ID that the tables suggest, or while none has been read, the one that another member left. */
    public Optional<String> detectedRouterId() {
        return network.flatMap(read -> mibs.modules().stream().anyMatch(ModuleData::isServed)
            ? RouterIdResolver.of(mibs, read.nonnullTunnel().values()) : Optional.ofNullable(read.getRouterId()));
    }

    /** This view with another router ID; itself if it has that one. */
    DeviceView withRouterId(final @Nullable String routerId) {
        return network.filter(read -> !Objects.equals(read.getRouterId(), routerId))
            .map(read -> new DeviceView(state, reason, mibs,
                Optional.of(new DeviceBuilder(read).setRouterId(routerId).build())))
            .orElse(this);
    }
}
