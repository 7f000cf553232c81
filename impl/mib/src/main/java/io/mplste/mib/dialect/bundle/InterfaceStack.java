/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.bundle;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfStackEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Interface;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Which interfaces run directly on which, by the rows of ifStackTable that are in service. */
final class InterfaceStack {
    private final ListMultimap<Uint32, Uint32> lowerLayers = ArrayListMultimap.create();
    private final ListMultimap<Uint32, Uint32> higherLayers = ArrayListMultimap.create();
    private final InterfaceTable interfaces;
    private final DialectWarnings warnings;

    InterfaceStack(final MibSnapshot snapshot, final InterfaceTable interfaces, final DialectWarnings warnings) {
        this.interfaces = interfaces;
        this.warnings = warnings;
        for (var row : snapshot.rows(IfStackEntry.class)) {
            final var higher = CellConverter.nonZero(row.getIfStackHigherLayer());
            final var lower = CellConverter.nonZero(row.getIfStackLowerLayer());
            if (higher != null && lower != null && !lower.equals(higher)
                    && RowLookup.isActive(row.getIfStackStatus())) {
                lowerLayers.put(higher, lower);
                higherLayers.put(lower, higher);
            }
        }
    }

    List<Uint32> lowerLayers(final Uint32 ifIndex) {
        return lowerLayers.get(ifIndex);
    }

    List<Uint32> higherLayers(final Uint32 ifIndex) {
        return higherLayers.get(ifIndex);
    }

    /** The interfaces directly below one. */
    List<Interface> below(final Interface higher) {
        return lowerLayers(higher.getIfIndex()).stream().flatMap(lower -> interfaces.find(lower).stream()).toList();
    }

    /** The interface of a lower layer, or a warning if IF-MIB lacks it. */
    Optional<Interface> require(final Uint32 higher, final Uint32 lower) {
        final var found = interfaces.find(lower);
        if (found.isEmpty()) {
            warnings.add(IfStackEntry.class, "absent", () -> "ifStackTable puts ifIndex " + lower + " below "
                + interfaces.name(higher) + ", but there is no such interface");
        }
        return found;
    }
}
