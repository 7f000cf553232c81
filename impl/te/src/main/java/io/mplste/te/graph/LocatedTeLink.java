/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** A TE link, bundle or LAG that a router reports, with the edge that leaves the router over it. */
public record LocatedTeLink(int edge, TeLink link) {
    /** Those of a device that can be found in the TED by their address or identifier, by name. */
    public static Stream<LocatedTeLink> allOf(final NetworkSnapshot network, final Device device) {
        final var addresses = network.graph().addresses();
        return network.nodeOf(device).stream().boxed().flatMap(node -> device.nonnullTeLink().values().stream()
            .filter(link -> link.getBundle() == null).sorted(Comparator.comparing(TeLink::getName))
            .flatMap(link -> Stream.of(addresses.owner(link.getLocalAddress()),
                    addresses.owner(node, link.getLocalId()), addresses.owner(node, link.getIfIndex()))
                .flatMap(Optional::stream)
                .filter(owner -> owner.node() == node && owner.edge() != AddressIndex.NO_EDGE).limit(1)
                .map(owner -> new LocatedTeLink(owner.edge(), link))));
    }
}
