/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.AddressIndex;
import io.mplste.te.graph.EdgeWeights;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.BidirectionalDijkstra;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;

/**
 * Resolves a list of hops to edges of the graph. Routers name a hop by the ingress interface, the egress interface, the
 * router ID, or several of these in turn, and may begin with the head end itself.
 */
public final class HopResolver {
    /**
     * Where the hops lead.
     *
     * @param route none if no hop leads anywhere
     * @param guessed whether the hops leave a choice, for which the cheapest route was taken
     * @param broken whether some hop is not in the graph, or cannot be reached as a strict or loose hop requires
     */
    public record Result(Optional<GraphRoute> route, boolean guessed, boolean broken) {
        public boolean isExact() {
            return !guessed && !broken && route.isPresent();
        }

        /** The route, unless some hop could not be followed. */
        public Optional<GraphRoute> unbrokenRoute() {
            return broken ? Optional.empty() : route;
        }
    }

    private final TeGraph graph;
    private final EdgeWeights weights;
    private final BidirectionalDijkstra dijkstra;
    private final IntPredicate usable;
    private final ImmutableIntArray.Builder edges = ImmutableIntArray.builder();
    private final BitSet visited = new BitSet();
    private int at;
    /** The edge that the last hop named, if that hop was an egress interface. */
    private int pendingEgress = AddressIndex.NO_EDGE;
    private boolean guessed;
    private boolean broken;

    /** An instance resolves one list of hops. */
    public HopResolver(final TeGraph graph, final BidirectionalDijkstra dijkstra, final int head,
            final IntPredicate usable) {
        this.graph = graph;
        this.dijkstra = dijkstra;
        this.usable = usable;
        weights = graph.weights(PathMetric.Te);
        at = head;
        visited.set(head);
    }

    /** Follows the hops, and then goes on to the tail if the graph has it. */
    public Result follow(final List<? extends RouteHop> hops, final OptionalInt tail) {
        for (int position = 0; position < hops.size(); position++) {
            final var hop = hops.get(position);
            final var owner = hop.getAddress() == null && hop.getInterfaceId() != null ? interfaceHere(hop)
                : graph.addresses().owner(hop);
            if (owner.isPresent()) {
                visit(owner.orElseThrow(), interfaceAfter(owner.orElseThrow(), hops, position),
                    OptionalLeaves.isTrue(hop.getLoose()));
            } else if (hop.getAsNumber() != null) {
                // The graph does not tell autonomous systems apart
                guessed = true;
            } else {
                broken = true;
            }
        }
        if (tail.isEmpty()) {
            guessed = true;
        } else if (at != tail.orElseThrow()) {
            takePendingEgress();
            if (at != tail.orElseThrow() && !(graph.isSegment(at) && stepTo(tail.orElseThrow()))) {
                takeShortestPathTo(tail.orElseThrow());
            }
        }
        final var followed = edges.build();
        return new Result(followed.isEmpty() ? Optional.empty() : Optional.of(GraphRoute.of(weights, followed)),
            guessed, broken);
    }

    /** An interface ID without an address belongs to the router that the route has reached. */
    private Optional<AddressIndex.Owner> interfaceHere(final RouteHop hop) {
        takePendingEgress();
        return graph.addresses().owner(at, hop.getInterfaceId());
    }

    /** A router's ID may come before the interface by which it is entered, which picks among parallel links. */
    private int interfaceAfter(final AddressIndex.Owner owner, final List<? extends RouteHop> hops,
            final int position) {
        return position + 1 == hops.size() || owner.edge() != AddressIndex.NO_EDGE && !owner.wholeNode()
            ? AddressIndex.NO_EDGE
            : graph.addresses().owner(hops.get(position + 1)).filter(next -> next.node() == owner.node())
                .map(AddressIndex.Owner::edge).orElse(AddressIndex.NO_EDGE);
    }

    private void visit(final AddressIndex.Owner owner, final int nextInterface, final boolean loose) {
        if (owner.node() != at) {
            takePendingEgress();
        }
        if (owner.node() != at && !enterBy(nextInterface, loose) && !enterBy(owner.edge(), loose)) {
            if (loose || !stepTo(owner.node())) {
                broken |= !loose;
                takeShortestPathTo(owner.node());
                return;
            }
        }
        // An interface that faces a node already visited is not an egress
        if (owner.edge() != AddressIndex.NO_EDGE && !owner.wholeNode() && !visited.get(graph.target(owner.edge()))) {
            pendingEgress = owner.edge();
        }
    }

    private void takePendingEgress() {
        if (pendingEgress != AddressIndex.NO_EDGE) {
            take(pendingEgress);
        }
    }

    /** Enters a router by this interface, if the interface faces the current node. */
    private boolean enterBy(final int leaving, final boolean loose) {
        if (leaving == AddressIndex.NO_EDGE || loose && !usable.test(graph.reverse(leaving))) {
            return false;
        }
        final int faced = graph.target(leaving);
        if (faced != at && !(graph.isSegment(faced) && stepTo(faced))) {
            return false;
        }
        take(graph.reverse(leaving));
        return true;
    }

    /** Goes to a neighbour, over a link or across a segment. */
    private boolean stepTo(final int node) {
        final var routes = new ArrayList<GraphRoute>();
        graph.edgesFrom(at).filter(usable).forEach(edge -> {
            if (graph.target(edge) == node) {
                routes.add(GraphRoute.of(weights, ImmutableIntArray.of(edge)));
            } else if (graph.isSegment(graph.target(edge))) {
                graph.edgesFrom(graph.target(edge)).filter(exit -> graph.target(exit) == node && usable.test(exit))
                    .forEach(exit -> routes.add(GraphRoute.of(weights, ImmutableIntArray.of(edge, exit))));
            }
        });
        guessed |= routes.size() > 1;
        routes.stream().min(Comparator.naturalOrder()).ifPresent(route -> route.edges().forEach(this::take));
        return !routes.isEmpty();
    }

    private void takeShortestPathTo(final int node) {
        guessed = true;
        final var route = dijkstra.shortest(at, node, usable);
        route.ifPresent(found -> found.edges().forEach(this::take));
        broken |= route.isEmpty();
    }

    private void take(final int edge) {
        broken |= !usable.test(edge);
        edges.add(edge);
        pendingEgress = AddressIndex.NO_EDGE;
        at = graph.target(edge);
        visited.set(at);
    }
}
