/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.net.InetAddresses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Finds the nodes and link ends of a graph by name and by address. */
public final class AddressIndex {
    public static final int NO_EDGE = -1;

    /**
     * The router, and perhaps the interface, that has an address.
     *
     * @param edge the edge that leaves the node by that interface, or {@link #NO_EDGE}
     * @param wholeNode whether the address also names the router itself
     */
    public record Owner(int node, int edge, boolean wholeNode) {
    }

    private record Unnumbered(int node, long id) {
    }

    private final Map<String, Integer> nodeById = new HashMap<>();
    private final Map<String, Integer> nodeByDevice = new HashMap<>();
    private final Map<String, Owner> byAddress = new HashMap<>();
    private final Map<Unnumbered, Owner> byInterfaceId = new HashMap<>();

    AddressIndex(final TeGraph graph) {
        for (int number = 0; number < graph.nodeCount(); number++) {
            final var node = graph.node(number);
            nodeById.put(node.getId(), number);
            if (node.getDevice() != null) {
                nodeByDevice.putIfAbsent(node.getDevice(), number);
            }
            byAddress.put(node.getId(), new Owner(number, NO_EDGE, true));
            if (node.getRouterAddress() != null) {
                byAddress.putIfAbsent(text(node.getRouterAddress()), new Owner(number, NO_EDGE, true));
            }
        }
        graph.edges().filter(edge -> !graph.isExit(edge)).forEach(edge ->
            add(graph.source(edge), edge, graph.link(edge).getLocalAddress(), graph.link(edge).getLocalId()));
        // If a link end does not advertise its own address, take the remote address that its neighbour gives
        graph.edges().filter(edge -> !graph.isExit(edge) && !graph.isSegment(graph.target(edge))).forEach(edge ->
            add(graph.target(edge), graph.reverse(edge), graph.link(edge).getRemoteAddress(),
                graph.link(edge).getRemoteId()));
    }

    private void add(final int node, final int edge, final @Nullable Set<IpAddress> own, final @Nullable Uint32 id) {
        final var owner = new Owner(node, edge, false);
        for (var address : usable(own)) {
            byAddress.merge(address, owner, (known, added) ->
                known.node == node && known.edge == NO_EDGE ? new Owner(node, edge, true) : known);
        }
        if (id != null && id.longValue() != 0) {
            byInterfaceId.putIfAbsent(new Unnumbered(node, id.longValue()), owner);
        }
    }

    /** Finds a node by its ID, else its device's name, else one of its addresses. */
    OptionalInt node(final String name) {
        final var named = nodeById.getOrDefault(name, nodeByDevice.get(name));
        return named != null ? OptionalInt.of(named) : nodeOf(byAddress.get(canonical(name)));
    }

    public OptionalInt node(final @Nullable IpAddress address) {
        return address == null ? OptionalInt.empty() : nodeOf(byAddress.get(text(address)));
    }

    OptionalInt nodeOfDevice(final String device) {
        final var node = nodeByDevice.get(device);
        return node == null ? OptionalInt.empty() : OptionalInt.of(node);
    }

    public Optional<Owner> owner(final @Nullable IpAddress address) {
        return address == null ? Optional.empty() : Optional.ofNullable(byAddress.get(text(address)));
    }

    public Optional<Owner> owner(final int node, final @Nullable Uint32 interfaceId) {
        return Optional.ofNullable(byInterfaceId.get(new Unnumbered(node, OptionalLeaves.number(interfaceId, 0))));
    }

    public Optional<Owner> owner(final RouteHop hop) {
        final var addressed = owner(hop.getAddress());
        return hop.getInterfaceId() == null ? addressed
            : addressed.flatMap(router -> owner(router.node, hop.getInterfaceId()));
    }

    private static OptionalInt nodeOf(final @Nullable Owner owner) {
        return owner == null ? OptionalInt.empty() : OptionalInt.of(owner.node);
    }

    /** The canonical text of an address, without its zone. */
    public static String text(final IpAddress address) {
        final var text = address.stringValue();
        final int zone = text.indexOf('%');
        return canonical(zone < 0 ? text : text.substring(0, zone));
    }

    /** The addresses in order, without the all-zero one that means "none". */
    static List<String> usable(final @Nullable Set<IpAddress> addresses) {
        return OptionalLeaves.all(addresses).stream().map(AddressIndex::text)
            .filter(text -> !"0.0.0.0".equals(text) && !"::".equals(text)).sorted().toList();
    }

    private static String canonical(final String name) {
        return name.indexOf(':') >= 0 && name.indexOf('%') < 0 && InetAddresses.isInetAddress(name)
            ? InetAddresses.toAddrString(InetAddresses.forString(name)) : name;
    }
}
