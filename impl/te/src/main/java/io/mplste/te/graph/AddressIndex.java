/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.net.InetAddresses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Finds the nodes and link ends of a graph by name and by address. */
public final class AddressIndex {
    public static final int NO_EDGE = -1;

    private static final Pattern SYSTEM_ID = Pattern.compile("\\p{XDigit}{4}(\\.\\p{XDigit}{4}){2}");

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
    /** The nodes that claim an address, a system ID or a host name. */
    private final SetMultimap<String, Integer> claimants = LinkedHashMultimap.create();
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
        addClaims(graph);
    }

    private void addClaims(final TeGraph graph) {
        final var hostNames = LinkedHashMultimap.<String, Integer>create();
        for (int number = 0; number < graph.nodeCount(); number++) {
            final var node = graph.node(number);
            final var own = new ArrayList<>(usable(node.getInterfaceAddress()));
            Optional.ofNullable(node.getRouterAddress()).map(AddressIndex::text).ifPresent(own::add);
            if (!graph.isSegment(number)) {
                graph.edgesFrom(number).forEach(edge -> own.addAll(usable(graph.link(edge).getLocalAddress())));
                Optional.ofNullable(node.getSystemId()).ifPresent(own::add);
                if (node.getName() != null) {
                    hostNames.put(node.getName(), number);
                }
            }
            for (var name : own) {
                claimants.put(name, number);
            }
        }
        claimants.asMap().forEach((name, nodes) -> {
            if (nodes.size() == 1) {
                byAddress.putIfAbsent(name, new Owner(nodes.iterator().next(), NO_EDGE, true));
            }
        });
        // What a router says of its own addresses counts before what its neighbours say, and before any host name
        final var remote = LinkedHashMultimap.<String, Integer>create();
        graph.edges().filter(edge -> !graph.isExit(edge) && !graph.isSegment(graph.target(edge))).forEach(edge ->
            usable(graph.link(edge).getRemoteAddress()).forEach(address -> remote.put(address, graph.target(edge))));
        for (var weaker : List.of(remote, hostNames)) {
            weaker.keySet().removeIf(claimants::containsKey);
            claimants.putAll(weaker);
        }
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

    /** Finds a node by its ID, else its device's name. */
    OptionalInt named(final String name) {
        final var node = nodeById.getOrDefault(name, nodeByDevice.get(name));
        return node == null ? OptionalInt.empty() : OptionalInt.of(node);
    }

    /** The nodes that advertise this address, system ID or host name. An ID belongs to its node alone. */
    public Set<Integer> claimants(final String name) {
        final var canonical = SYSTEM_ID.matcher(name).matches() ? name.toLowerCase(Locale.ROOT) : canonical(name);
        final var byId = nodeById.get(canonical);
        return byId != null ? Set.of(byId) : claimants.get(claimants.containsKey(name) ? name : canonical);
    }

    /** The one node that advertises this address, system ID or host name. */
    OptionalInt node(final String name) {
        final var nodes = claimants(name);
        return nodes.size() == 1 ? OptionalInt.of(nodes.iterator().next()) : OptionalInt.empty();
    }

    /** None if several nodes claim the address. */
    public OptionalInt node(final @Nullable IpAddress address) {
        return address == null || !byAddress.containsKey(text(address)) ? OptionalInt.empty() : node(text(address));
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
