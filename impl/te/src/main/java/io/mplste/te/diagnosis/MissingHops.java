/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import io.mplste.te.graph.AddressIndex;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.Cause;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;

/** Finds the links, routers and hops of a route that the TED lacks. */
final class MissingHops {
    private MissingHops() {
    }

    /** What has left the TED since a path was up on this route. A gap is told once, where it begins. */
    static List<Cause> of(final NetworkSnapshot network, final RememberedRoute route) {
        final var causes = new ArrayList<Cause>();
        for (int position = 0; position < route.links().size(); position++) {
            if (route.edge(network, position).isPresent()
                    || position > 0 && network.node(route.nodeId(position)).isEmpty()) {
                continue;
            }
            final var next = route.nodeId(position + 1);
            final var nextName = route.routerName(network, position + 1);
            final var address = route.links().get(position).address();
            if (network.node(next).isEmpty() && position + 1 < route.links().size()) {
                causes.add(Causes.of(Cause.Kind.MissingHop, nextName + (nextName.equals(next) ? "" : " (" + next + ")")
                    + ", on its last route, has left the TED").setNode(next).setLink(route.linkId(position)).build());
            } else {
                causes.add(Causes.of(Cause.Kind.MissingHop, "The link from " + route.routerName(network, position)
                    + " to " + nextName + (address == null ? "" : " (" + address.stringValue() + ")")
                    + ", on its last route, has left the TED").setLink(route.linkId(position))
                    .setNode(address == null ? null : address.stringValue()).build());
            }
        }
        return causes;
    }

    /** The first of these hops that cannot be followed, if any. */
    static Optional<Cause> of(final HeadEnd head, final List<? extends RouteHop> hops) {
        int reached = head.node().orElseThrow();
        for (int count = 1; count <= hops.size(); count++) {
            final var result = head.resolver().resolveHops(head.node().orElseThrow(), hops.subList(0, count),
                OptionalInt.empty(), edge -> true);
            if (result.broken()) {
                return Optional.of(describe(head.network(), reached, hops.get(count - 1)));
            }
            reached = result.route().map(route -> route.tail(head.graph())).orElse(reached);
        }
        return Optional.empty();
    }

    private static Cause describe(final NetworkSnapshot network, final int reached, final RouteHop hop) {
        final var graph = network.graph();
        final var names = new NetworkDescriber(graph);
        final var address = Optional.ofNullable(hop.getAddress());
        final var text = Stream.concat(address.map(IpAddress::stringValue).stream(),
            Stream.ofNullable(hop.getInterfaceId()).map(id -> "interface " + id)).collect(Collectors.joining(" "));
        final var owner = graph.addresses().owner(hop).map(found -> names.name(found.node()));
        if (owner.isEmpty() && !graph.edgesFrom(reached).allMatch(graph::isTe)) {
            return Causes.unexplained("The TED lacks its hop " + text + ", but also the addresses of some links of "
                + names.name(reached));
        }
        final var router = owner.or(() -> address.flatMap(known -> deviceWith(network, known)));
        return Causes.of(Cause.Kind.MissingHop, "The TED has no " + (OptionalLeaves.isTrue(hop.getLoose()) ? "way"
            : "link") + " from " + names.name(reached) + " to its hop " + text
            + router.map(name -> " (" + name + ")").orElse(""))
            .setNode(address.map(IpAddress::stringValue).orElse(null)).build();
    }

    /** The TED forgets the addresses of a link that is down, but its router may still list them. */
    private static Optional<String> deviceWith(final NetworkSnapshot network, final IpAddress address) {
        return network.devices().stream().filter(device -> AddressIndex.text(address).equals(device.getRouterId())
                || device.nonnullTeLink().values().stream().anyMatch(link -> address.equals(link.getLocalAddress())))
            .map(DeviceState::getName).findFirst();
    }
}
