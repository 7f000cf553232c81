/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.audit;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.te.graph.NetworkSnapshot;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.audit.output.Finding.Kind;

/** Finds routers that are in the inventory twice, and different routers that show one router ID. */
final class IdentityAudit {
    private final NetworkSnapshot network;
    private final ListMultimap<String, String> namesById = ArrayListMultimap.create();

    IdentityAudit(final NetworkSnapshot network) {
        this.network = network;
        network.devices().stream().filter(device -> device.getRouterId() != null)
            .forEach(device -> namesById.put(device.getRouterId(), device.getName()));
    }

    void check(final Device device, final FindingCollector findings) {
        final var name = device.getName();
        for (var other : network.otherNames(device)) {
            findings.add(Kind.DuplicateDevice, other,
                name + " and " + other + " are the same router, which is counted once, as " + name);
        }
        final var others = namesById.get(device.getRouterId()).stream().filter(other -> !other.equals(name)).toList();
        if (!others.isEmpty()) {
            findings.add(Kind.DuplicateDevice, device.getRouterId(), name + " shares its router ID with "
                + FindingCollector.list(others) + ". They do not look like one router, so each is counted;"
                + " if the ID is wrong, set the device's router-id");
        }
    }
}
