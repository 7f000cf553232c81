/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.net.InetAddresses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * A strict hop that also picks among parallel links: the address by which a route enters a router, or the unnumbered
 * interface by which it leaves one. TE-MIB holds an interface ID without its router, so it must be the nearer end's.
 *
 * @param address none for an unnumbered hop that was read from TE-MIB
 */
public record ExplicitHop(@Nullable IpAddress address, @Nullable Uint32 interfaceId) {
    /** The hop for an edge; none if it leads into a segment, or the TED has no address for its target. */
    public static Optional<ExplicitHop> entering(final TeGraph graph, final int edge) {
        if (graph.isSegment(graph.target(edge))) {
            return Optional.empty();
        }
        final var near = graph.link(edge);
        final var far = graph.link(graph.reverse(edge));
        final var numbered = new ArrayList<>(AddressIndex.usable(far.getLocalAddress()));
        if (!graph.isExit(edge)) {
            numbered.addAll(AddressIndex.usable(near.getRemoteAddress()));
        }
        if (!numbered.isEmpty()) {
            return Optional.of(new ExplicitHop(IetfInetUtil.ipAddressFor(numbered.get(0)), null));
        }
        return Stream.of(near.getLocalId(), far.getRemoteId())
            .filter(id -> !graph.isExit(edge) && OptionalLeaves.number(id, 0) != 0).findFirst()
            .flatMap(id -> addressOf(graph, graph.source(edge)).map(address -> new ExplicitHop(address, id)))
            .or(() -> addressOf(graph, graph.target(edge)).map(address -> new ExplicitHop(address, null)));
    }

    /** Whether this hop, as read back from a router, is the one that was written. */
    public boolean matches(final ExplicitHop written) {
        return Objects.equals(interfaceId, written.interfaceId) && (address == null || address.equals(written.address));
    }

    /** Whether two lists are the same route, though either may have been read back from a router. */
    public static boolean areSame(final List<ExplicitHop> one, final List<ExplicitHop> other) {
        return one.size() == other.size() && IntStream.range(0, one.size()).allMatch(position ->
            one.get(position).matches(other.get(position)) || other.get(position).matches(one.get(position)));
    }

    /** The address by which a hop names a router as a whole. One that other routers have too will not do. */
    public static Optional<IpAddress> addressOf(final TeGraph graph, final int node) {
        final var router = graph.node(node);
        return Optional.ofNullable(router.getRouterAddress())
            .or(() -> Optional.of(router.getId()).filter(InetAddresses::isInetAddress).map(IetfInetUtil::ipAddressFor))
            .or(() -> AddressIndex.usable(router.getInterfaceAddress()).stream().map(IetfInetUtil::ipAddressFor)
                .filter(address -> graph.addresses().node(address).equals(OptionalInt.of(node)))
                .min(Comparator.comparing(address -> address.getIpv4Address() == null)));
    }

    /** Whether a hop can pin a route to this edge, or none is needed. */
    public static boolean canName(final TeGraph graph, final int edge) {
        return graph.isSegment(graph.target(edge)) || entering(graph, edge).isPresent();
    }

    /** The hops of a route; none at all unless each router on it can be named. */
    public static List<ExplicitHop> along(final TeGraph graph, final GraphRoute route) {
        final var hops = route.edges().stream().mapToObj(edge -> entering(graph, edge)).flatMap(Optional::stream)
            .toList();
        return hops.size() == route.hops() ? hops : List.of();
    }
}
