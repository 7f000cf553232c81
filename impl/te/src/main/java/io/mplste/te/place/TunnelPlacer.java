/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.place;

import io.mplste.te.graph.AddressBook;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.Route;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.layout.TunnelLayout;
import io.mplste.te.layout.TunnelName;
import io.mplste.te.layout.Tunnels;
import io.mplste.te.path.Demand;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Places tunnels one after another, each in the bandwidth that those before it left. For one thread and one change. */
public final class TunnelPlacer {
    private static final Comparator<Demand> FIRST_SERVED = Comparator.comparingInt(Demand::setupPriority)
        .thenComparingLong(demand -> -demand.bandwidth());

    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final TunnelLayout layout;
    private final Map<TunnelName, Placement> placements;
    /** Made when first needed: tunnels that are up on their routes need no account of bandwidth. */
    private @Nullable Bookings bookings;

    /** The placements are all that stand so far, of any device. */
    public TunnelPlacer(final NetworkSnapshot network, final Map<TunnelName, Placement> placements) {
        this.network = network;
        this.placements = new LinkedHashMap<>(placements);
        graph = network.graph();
        layout = new TunnelLayout(network);
    }

    /** Keeps the routes that are feasible and replaces the rest, best setup priority and greatest bandwidth first. */
    public List<Placement> place(final Collection<TunnelOrder> orders) {
        final var sorted = new ArrayList<>(orders);
        sorted.sort(Comparator.comparing((TunnelOrder order) -> Demand.of(order.paths().get(0)), FIRST_SERVED)
            .thenComparing(order -> order.name().device()).thenComparing(order -> order.name().name()));
        final var placed = new ArrayList<Placement>();
        sorted.forEach(order -> placed.add(remember(decide(order, false))));
        return placed;
    }

    /** Finds the best routes as if the tunnel had none. */
    public Placement placeAfresh(final TunnelOrder order) {
        return remember(decide(order, true));
    }

    /** Where a placed path runs; none if the graph lacks some of its hops. */
    public Optional<Route> routeOf(final Placement placement, final PathRoute path) {
        return head(placement.tunnel()).stream()
            .mapToObj(head -> layout.walk(head, path.intentHops(), graph.addresses().node(placement.destination()),
                edge -> true))
            .filter(walk -> !walk.broken()).flatMap(walk -> walk.route().stream()).findFirst();
    }

    private Placement remember(final Placement placement) {
        placements.put(placement.tunnel(), placement);
        final var account = bookings;
        if (account != null) {
            account.book(placement);
        }
        return placement;
    }

    private Placement decide(final TunnelOrder order, final boolean afresh) {
        final var destination = order.tunnel().getDestination();
        final var head = head(order.name());
        final var tail = graph.addresses().node(destination);
        final boolean tedIsUsable = head.isPresent()
            && graph.edgesFrom(head.orElseThrow()).anyMatch(edge -> !graph.isStale(edge));
        final List<WantedPath> paths;
        try {
            paths = wantedPaths(order, afresh);
        } catch (InvalidRequestException e) {
            return unrouted(order, new Problem(Problem.Kind.NO_ROUTE, e.getMessage()));
        }
        if (!tedIsUsable) {
            return hold(order, paths, Problem.Kind.WAITING, "The TED has no current link of " + order.name().device());
        }
        if (tail.isEmpty() || tail.equals(head)) {
            return hold(order, paths, Problem.Kind.NO_ROUTE, "The TED has no other router with the address "
                + destination.stringValue());
        }
        final var choice = new RouteChoice(graph, layout, head.orElseThrow(), tail.orElseThrow(), paths,
            () -> bookings().without(order.name()));
        final var routes = new TreeMap<String, PathRoute>();
        Optional<Problem> problem = Optional.empty();
        for (var path : paths.stream().filter(WantedPath::isComputed).toList()) {
            final var route = choice.routeOf(path);
            if (route.isEmpty()) {
                final var reason = "Path " + path.name() + ": " + choice.failureOf(path);
                if (path.unchanged().isEmpty()) {
                    return unrouted(order, new Problem(Problem.Kind.NO_ROUTE, reason));
                }
                problem = problem.or(() -> Optional.of(new Problem(Problem.Kind.DEGRADED, reason)));
            }
            routes.put(path.name(), route.or(path::unchanged).orElseThrow());
        }
        return new Placement(order.name(), destination, routes, problem);
    }

    private List<WantedPath> wantedPaths(final TunnelOrder order, final boolean afresh) {
        final var destination = AddressBook.text(order.tunnel().getDestination());
        final var onRouter = network.device(order.name().device())
            .flatMap(device -> Tunnels.named(device, order.name().name()))
            .filter(tunnel -> Optional.ofNullable(Tunnels.destination(tunnel)).map(AddressBook::text)
                .filter(destination::equals).isPresent());
        final var given = Optional.ofNullable(placements.get(order.name()))
            .filter(placement -> AddressBook.text(placement.destination()).equals(destination));
        return order.paths().stream().map(path -> {
            final boolean forget = afresh && path.getCompute() != null;
            return WantedPath.of(path, order.demand(path, network), onRouter.filter(tunnel -> !forget),
                given.filter(placement -> !forget).map(placement -> placement.paths().get(path.getName().getValue())));
        }).toList();
    }

    /** Without a TED to go by, paths stay where they are, as long as they ask for nothing new. */
    private Placement hold(final TunnelOrder order, final List<WantedPath> paths, final Problem.Kind otherwise,
            final String reason) {
        final var computed = paths.stream().filter(WantedPath::isComputed).toList();
        if (computed.stream().anyMatch(path -> path.unchanged().isEmpty())) {
            return unrouted(order, new Problem(otherwise, reason));
        }
        return new Placement(order.name(), order.tunnel().getDestination(),
            computed.stream().collect(Collectors.toMap(WantedPath::name, path -> path.unchanged().orElseThrow())),
            computed.stream().allMatch(WantedPath::signalled) ? Optional.empty()
                : Optional.of(new Problem(Problem.Kind.DEGRADED, reason)));
    }

    private Placement unrouted(final TunnelOrder order, final Problem problem) {
        final var before = placements.get(order.name());
        return before == null
            ? new Placement(order.name(), order.tunnel().getDestination(), Map.of(), Optional.of(problem))
            : new Placement(order.name(), before.destination(), before.paths(), Optional.of(problem));
    }

    private OptionalInt head(final TunnelName tunnel) {
        return network.device(tunnel.device()).map(network::nodeOf).orElse(OptionalInt.empty());
    }

    private Bookings bookings() {
        var account = bookings;
        if (account == null) {
            account = new Bookings(network, layout, placements.values());
            bookings = account;
        }
        return account;
    }
}
