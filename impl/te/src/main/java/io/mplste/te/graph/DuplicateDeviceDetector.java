/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** Finds the routers that are in the inventory under several names. */
final class DuplicateDeviceDetector {
    private static final Comparator<Device> PREFERENCE =
        Comparator.comparing((Device device) -> OptionalLeaves.isTrue(device.getStale()))
            .thenComparing(Device::getName);

    private DuplicateDeviceDetector() {
    }

    /** Maps each device name to the device that represents its router: by name, the first that is not stale. */
    static Map<String, Device> primaries(final Collection<Device> devices) {
        final var primaries = new HashMap<String, Device>();
        final var byId = ArrayListMultimap.<@Nullable String, RouterFingerprint>create();
        final var byName = ArrayListMultimap.<@Nullable String, RouterFingerprint>create();
        for (var device : ImmutableList.sortedCopyOf(PREFERENCE, devices)) {
            final var fingerprint = new RouterFingerprint(device);
            final var earlier = Stream.concat(byId.get(device.getRouterId()).stream(),
                byName.get(device.getSystemName()).stream()).filter(fingerprint::isSameRouter).findFirst();
            primaries.put(device.getName(), earlier.orElse(fingerprint).device());
            if (earlier.isEmpty()) {
                Optional.ofNullable(device.getRouterId()).ifPresent(id -> byId.put(id, fingerprint));
                Optional.ofNullable(device.getSystemName()).ifPresent(name -> byName.put(name, fingerprint));
            }
        }
        return primaries;
    }
}
