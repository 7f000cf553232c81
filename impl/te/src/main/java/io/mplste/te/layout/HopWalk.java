/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.layout;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.AddressBook;
import io.mplste.te.graph.Leaves;
import io.mplste.te.graph.Route;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.Dijkstra;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;

/**
 * Follows a list of hops through the graph. Routers name a hop by the interface that is entered, the one that is
 * left, the router ID, or several of these in turn, and may begin with the head end itself.
 */
public final class HopWalk {
    /**
     * Where the hops lead.
     *
     * @param route none if no hop leads anywhere
     * @param guessed whether the hops leave a choice, for which the cheapest way was taken
     * @param broken whether some hop is not in the graph, or cannot be reached as it demands
     */
    public record Result(Optional<Route> route, boolean guessed, boolean broken) {
        public boolean isExact() {
            return !guessed && !broken && route.isPresent();
        }
    }

    private final TeGraph graph;
    private final Dijkstra dijkstra;
    private final IntPredicate usable;
    private final ImmutableIntArray.Builder edges = ImmutableIntArray.builder();
    private final BitSet visited = new BitSet();
    private int at;
    /** The edge that the last hop named, if that was an interface by which to leave. */
    private int announced = AddressBook.NO_EDGE;
    private boolean guessed;
    private boolean broken;

    /** One instance makes one walk. */
    public HopWalk(final TeGraph graph, final Dijkstra dijkstra, final int head, final IntPredicate usable) {
        this.graph = graph;
        this.dijkstra = dijkstra;
        this.usable = usable;
        at = head;
        visited.set(head);
    }

    /** Walks the hops, and then on to the tail if the graph has it. */
    public Result follow(final List<? extends RouteHop> hops, final OptionalInt tail) {
        for (int position = 0; position < hops.size(); position++) {
            final var hop = hops.get(position);
            final var place = hop.getAddress() == null && hop.getInterfaceId() != null ? interfaceHere(hop)
                : graph.addresses().place(hop);
            if (place.isPresent()) {
                visit(place.orElseThrow(), interfaceAfter(place.orElseThrow(), hops, position),
                    Leaves.isTrue(hop.getLoose()));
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
            leaveAsAnnounced();
            if (at != tail.orElseThrow() && !(graph.isSegment(at) && stepTo(tail.orElseThrow()))) {
                travelTo(tail.orElseThrow());
            }
        }
        final var walked = edges.build();
        return new Result(walked.isEmpty() ? Optional.empty() : Optional.of(Route.of(graph, walked)), guessed, broken);
    }

    /** An interface ID without a router is one of the router that the route has reached. */
    private Optional<AddressBook.Place> interfaceHere(final RouteHop hop) {
        leaveAsAnnounced();
        return graph.addresses().place(at, hop.getInterfaceId());
    }

    /** A router's ID may come before the interface by which it is entered, which picks among parallel links. */
    private int interfaceAfter(final AddressBook.Place place, final List<? extends RouteHop> hops, final int position) {
        return position + 1 == hops.size() || place.edge() != AddressBook.NO_EDGE && !place.wholeNode()
            ? AddressBook.NO_EDGE
            : graph.addresses().place(hops.get(position + 1)).filter(next -> next.node() == place.node())
                .map(AddressBook.Place::edge).orElse(AddressBook.NO_EDGE);
    }

    private void visit(final AddressBook.Place place, final int nextInterface, final boolean loose) {
        if (place.node() != at) {
            leaveAsAnnounced();
        }
        if (place.node() != at && !enterBy(nextInterface, loose) && !enterBy(place.edge(), loose)) {
            if (loose || !stepTo(place.node())) {
                broken |= !loose;
                travelTo(place.node());
                return;
            }
        }
        // An interface that faces the way already gone is no way on
        if (place.edge() != AddressBook.NO_EDGE && !place.wholeNode() && !visited.get(graph.target(place.edge()))) {
            announced = place.edge();
        }
    }

    private void leaveAsAnnounced() {
        if (announced != AddressBook.NO_EDGE) {
            take(announced);
        }
    }

    /** Enters a router by this interface of its own, if it faces the place where the walk stands. */
    private boolean enterBy(final int leaving, final boolean loose) {
        if (leaving == AddressBook.NO_EDGE || loose && !usable.test(graph.reverse(leaving))) {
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
        final var ways = new ArrayList<Route>();
        graph.edgesFrom(at).filter(usable).forEach(edge -> {
            if (graph.target(edge) == node) {
                ways.add(Route.of(graph, ImmutableIntArray.of(edge)));
            } else if (graph.isSegment(graph.target(edge))) {
                graph.edgesFrom(graph.target(edge)).filter(exit -> graph.target(exit) == node && usable.test(exit))
                    .forEach(exit -> ways.add(Route.of(graph, ImmutableIntArray.of(edge, exit))));
            }
        });
        guessed |= ways.size() > 1;
        ways.stream().min(Comparator.naturalOrder()).ifPresent(way -> way.edges().forEach(this::take));
        return !ways.isEmpty();
    }

    private void travelTo(final int node) {
        guessed = true;
        final var way = dijkstra.shortest(at, node, usable);
        way.ifPresent(found -> found.edges().forEach(this::take));
        broken |= way.isEmpty();
    }

    private void take(final int edge) {
        broken |= !usable.test(edge);
        edges.add(edge);
        announced = AddressBook.NO_EDGE;
        at = graph.target(edge);
        visited.set(at);
    }
}
