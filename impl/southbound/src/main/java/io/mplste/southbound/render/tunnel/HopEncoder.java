/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import com.google.common.primitives.Ints;
import io.mplste.southbound.row.RenderException;
import org.opendaylight.yang.gen.v1.urn.mplste.smi.rev261220.TeHopAddressType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Encodes a hop of the intent as both tunnel MIBs hold it. */
final class HopEncoder {
    private HopEncoder() {
    }

    static TeHopAddressType type(final RouteHop hop) throws RenderException {
        if (hop.getAsNumber() != null) {
            return TeHopAddressType.Asnumber;
        }
        if (hop.getInterfaceId() != null) {
            return TeHopAddressType.Unnum;
        }
        if (hop.getAddress() == null) {
            throw new RenderException("A hop needs an address or an AS number");
        }
        return hop.getAddress().getIpv4Address() != null ? TeHopAddressType.Ipv4 : TeHopAddressType.Ipv6;
    }

    static boolean isLoose(final RouteHop hop) {
        return Boolean.TRUE.equals(hop.getLoose());
    }

    /** An AS number or interface ID. */
    static byte[] octets(final Uint32 number) {
        return Ints.toByteArray(number.intValue());
    }
}
