/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ospf.mib.rev261220.mibs.device.OSPFMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;

/** Finds a device's router ID in its MIB tables. Only the TED can tell whether that is its ID there. */
public final class RouterIdResolver {
    private RouterIdResolver() {
    }

    /** Its OSPF router ID. A router that runs only IS-IS has none, but starts its tunnels from its TE router ID. */
    public static Optional<String> of(final MibSnapshot snapshot, final Collection<? extends TunnelState> tunnels) {
        return snapshot.scalars(OSPFMIB.class).map(OSPFMIB::getOspfRouterId).map(IpAddresses::specified)
            .or(() -> Optional.of(tunnels.stream().filter(tunnel -> tunnel.getRole() == TunnelState.Role.Head)
                    .map(TunnelState::getSource).filter(Objects::nonNull).distinct().toList())
                .filter(sources -> sources.size() == 1).map(sources -> sources.get(0)))
            .map(IpAddress::stringValue);
    }
}
