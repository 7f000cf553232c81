/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.LinkFilter;
import io.mplste.te.path.LinkRestrictions;
import io.mplste.te.path.LspDemand;
import io.mplste.te.tunnel.HopResolver;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;

/**
 * A router as the start of tunnels in one snapshot. Not thread-safe.
 *
 * @param node none if the TED lacks the router
 */
public record HeadEnd(NetworkSnapshot network, TunnelResolver resolver, Device device, OptionalInt node) {
    public static HeadEnd of(final NetworkSnapshot network, final TunnelResolver resolver, final Device device) {
        return new HeadEnd(network, resolver, device, network.nodeOf(device));
    }

    public TeGraph graph() {
        return network.graph();
    }

    /** The node with this address, unless that is the head end itself. */
    OptionalInt tail(final @Nullable IpAddress destination) {
        final var tail = graph().addresses().node(destination);
        return tail.equals(node) ? OptionalInt.empty() : tail;
    }

    /** Whether the TED has a link of the router from a source that still answers. */
    boolean hasCurrentLink() {
        return node.stream().flatMap(graph()::edgesFrom).anyMatch(edge -> !graph().isStale(edge));
    }

    /** Where hops lead, whatever the constraints; none if the TED lacks an end or a hop. */
    public Optional<HopResolver.Result> locate(final @Nullable IpAddress destination,
            final List<? extends RouteHop> hops) {
        final var tail = tail(destination);
        return node.isEmpty() || tail.isEmpty() ? Optional.empty()
            : Optional.of(resolver.resolveHops(node.orElseThrow(), hops, tail, edge -> true))
                .filter(result -> !result.broken());
    }

    /** The links on which the router may signal towards a tail, whatever a path asks. It knows nothing of drains. */
    IntPredicate signallingLinks(final int tail) {
        final var graph = graph();
        final int own = node.orElseThrow();
        final boolean teOnly = graph.areJoinedByTe(own, tail);
        return new LinkFilter(graph, LspDemand.NONE, LinkRestrictions.packetsAvoiding(edge ->
            teOnly && !graph.isTe(edge) || graph.source(edge) != own && graph.isOverloaded(graph.source(edge))), graph);
    }
}
