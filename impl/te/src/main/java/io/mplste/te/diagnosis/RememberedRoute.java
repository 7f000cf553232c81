/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import com.google.common.collect.Iterables;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.LspDemand;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NamedRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.LastRouteBuilder;

/**
 * The route on which a path was up. It outlasts the TED that it was found in.
 *
 * @param links one for each link of the route
 */
record RememberedRoute(NamedRoute route, List<CrossedLink> links) {
    RememberedRoute {
        links = List.copyOf(links);
    }

    /**
     * One link as it was.
     *
     * @param address the one by which the route entered the next router
     * @param heldAbove what was held at better priorities than the path's hold priority
     */
    record CrossedLink(@Nullable IpAddress address, long reservable, long heldAbove) {
    }

    static RememberedRoute of(final TeGraph graph, final GraphRoute route, final LspDemand demand) {
        return new RememberedRoute(new NetworkDescriber(graph).route(route), route.edges().stream().mapToObj(edge ->
            new CrossedLink(entryAddress(graph, edge), graph.reservable(edge),
                // The TED may lag, but others cannot hold what the path holds itself
                Math.min(KnownReservations.advertisedAbove(graph, edge, demand.holdPriority()),
                    Math.max(0, graph.reservable(edge) - demand.bandwidth())))).toList());
    }

    private static @Nullable IpAddress entryAddress(final TeGraph graph, final int edge) {
        return graph.isSegment(graph.target(edge)) ? null
            : Iterables.getFirst(OptionalLeaves.all(graph.link(graph.reverse(edge)).getLocalAddress()), null);
    }

    String nodeId(final int position) {
        return route.requireNode().get(position);
    }

    String linkId(final int position) {
        return route.requireLink().get(position);
    }

    /** A router may have got its name since the route was remembered. */
    String routerName(final NetworkSnapshot network, final int position) {
        final var id = nodeId(position);
        final var node = network.node(id);
        return node.isPresent() ? new NetworkDescriber(network.graph()).name(node.orElseThrow())
            : network.devices().stream().filter(device -> id.equals(device.getRouterId())).map(DeviceState::getName)
                .findFirst().orElse(route.requireRouter().get(position));
    }

    NamedRoute describe(final NetworkSnapshot network) {
        return new LastRouteBuilder(route).setRouter(
            IntStream.rangeClosed(0, links.size()).mapToObj(position -> routerName(network, position)).toList())
            .build();
    }

    /** The edge that one of its links is now. A link's ID changes with the protocol that advertises it. */
    OptionalInt edge(final NetworkSnapshot network, final int position) {
        final var graph = network.graph();
        final var address = links.get(position).address();
        final var target = network.node(nodeId(position + 1));
        return network.node(nodeId(position)).stream().flatMap(graph::edgesFrom)
            .filter(edge -> target.equals(OptionalInt.of(graph.target(edge)))
                && (linkId(position).equals(graph.link(edge).getId())
                    || address != null && address.equals(entryAddress(graph, edge))))
            .findFirst();
    }

    /** Its links that the TED still has, by edge, in the order of the route. */
    Map<Integer, CrossedLink> remainingLinks(final NetworkSnapshot network) {
        final var remaining = new LinkedHashMap<Integer, CrossedLink>();
        IntStream.range(0, links.size()).forEach(position ->
            edge(network, position).ifPresent(edge -> remaining.put(edge, links.get(position))));
        return remaining;
    }
}
