/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.trace;

import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.tunnel.HopResolver;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Lsp;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;

/** Follows an LSP from one router's cross-connect to the next, by next hop and label. */
final class LspTracer {
    private LspTracer() {
    }

    static HopResolver.Result follow(final NetworkSnapshot network, final Device head, final Lsp first) {
        final var start = network.nodeOf(head);
        if (start.isEmpty()) {
            return new HopResolver.Result(Optional.empty(), false, true);
        }
        final var hops = new ArrayList<RouteHop>();
        final var seen = new BitSet();
        int node = start.orElseThrow();
        Device device = head;
        Optional<Lsp> segment = Optional.of(first);
        while (segment.isPresent() && !seen.get(node)) {
            seen.set(node);
            final var lsp = segment.orElseThrow();
            final var address = nextHop(device, lsp);
            final var next = network.graph().addresses().node(address);
            if (next.isEmpty()) {
                break;
            }
            hops.add(new HopBuilder().setAddress(address).build());
            node = next.orElseThrow();
            final var neighbour = network.deviceAt(node);
            device = neighbour.orElse(device);
            segment = neighbour.flatMap(found -> found.nonnullLsp().values().stream()
                .filter(other -> other.getInLabel() != null && other.getInLabel().equals(lsp.getOutLabel()))
                .min(Comparator.comparing(Lsp::getName)));
        }
        return new TunnelResolver(network).resolveHops(start.orElseThrow(), hops, OptionalInt.of(node), edge -> true);
    }

    private static @Nullable IpAddress nextHop(final Device device, final Lsp lsp) {
        if (lsp.getNextHop() != null || lsp.getOutInterface() == null) {
            return lsp.getNextHop();
        }
        final var link = device.nonnullTeLink().get(new TeLinkKey(lsp.getOutInterface()));
        return link == null ? null : link.getRemoteAddress();
    }
}
