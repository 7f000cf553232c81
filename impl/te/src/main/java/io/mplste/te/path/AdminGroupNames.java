/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** Turns the names of admin groups into masks. Names are local to a router, so the head end's own come first. */
public record AdminGroupNames(NetworkSnapshot network, Optional<Device> headEnd) {
    public int mask(final @Nullable Collection<String> names) {
        int mask = 0;
        for (var name : OptionalLeaves.all(names)) {
            mask |= 1 << bit(name);
        }
        return mask;
    }

    private int bit(final String name) {
        final var own = bits(headEnd.stream(), name);
        final var bits = own.isEmpty() ? bits(network.devices().stream(), name) : own;
        if (bits.size() != 1) {
            throw new InvalidRequestException(bits.isEmpty() ? "No router has an admin group named '" + name + "'"
                : "The admin group '" + name + "' stands for different bits, " + bits + "; give a mask");
        }
        return bits.get(0);
    }

    private static List<Integer> bits(final Stream<Device> devices, final String name) {
        return devices.flatMap(device -> device.nonnullAdminGroup().values().stream())
            .filter(group -> name.equals(group.getName())).map(group -> group.getBit().intValue())
            .distinct().sorted().toList();
    }
}
