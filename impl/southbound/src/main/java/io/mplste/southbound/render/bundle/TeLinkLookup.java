/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.bundle;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.dialect.bundle.TeLinkReader;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.southbound.row.DeviceTables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TeLinkState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;

/** The TE links and bundles that a router has, without its LAGs. */
final class TeLinkLookup {
    private final Map<String, TeLink> byName;
    private final ListMultimap<String, String> parents = ArrayListMultimap.create();

    private TeLinkLookup(final MibSnapshot snapshot) {
        byName = TeLinkReader.read(snapshot, InterfaceTable.of(snapshot), new DialectWarnings(snapshot.schema()))
            .stream()
            .filter(link -> link.getKind() != TeLinkState.Kind.Lag)
            .collect(ImmutableMap.toImmutableMap(TeLink::getName, link -> link));
        byName.forEach((name, link) -> {
            requireNonNullElse(link.getMember(), Set.<String>of()).forEach(member -> parents.put(member, name));
            link.nonnullComponent().values().forEach(component -> parents.put(component.getName(), name));
        });
    }

    static TeLinkLookup of(final DeviceTables device) {
        return device.view(TeLinkLookup.class, TeLinkLookup::new);
    }

    Set<String> names() {
        return byName.keySet();
    }

    Optional<TeLink> find(final String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** The links that have this interface as a member or component. */
    List<String> parentsOf(final String name) {
        return parents.get(name);
    }
}
