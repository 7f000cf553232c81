/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import io.mplste.te.graph.LinkAttributes;
import io.mplste.te.graph.Route;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.layout.BandwidthLedger;
import io.mplste.te.layout.HopWalk;
import io.mplste.te.layout.LaidTunnel;
import io.mplste.te.layout.RouteOption;
import io.mplste.te.layout.TunnelName;
import io.mplste.te.layout.Tunnels;
import io.mplste.te.path.Demand;
import io.mplste.te.path.Dijkstra;
import io.mplste.te.path.LinkFilter;
import io.mplste.te.path.Restrictions;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.Tunnel.Outcome;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;

/**
 * Plays one failure through. The paths that are hit give their bandwidth back; then their tunnels, best setup priority
 * and greatest bandwidth first, take a standby or look for room.
 */
final class Recovery {
    private final TeGraph graph;
    private final TunnelIndex index;
    private final Set<TunnelName> controllerRouted;
    private final Failure failure;
    private final Restrictions restrictions;
    private final BandwidthLedger ledger;
    private final Dijkstra dijkstra;
    private final BitSet hit = new BitSet();
    private final BitSet displaced = new BitSet();
    private final BitSet played = new BitSet();
    private final Map<TunnelName, Fate> fates = new LinkedHashMap<>();
    private int firstUnplayed;

    Recovery(final TeGraph graph, final TunnelIndex index, final Set<TunnelName> controllerRouted,
            final Failure failure) {
        this.graph = graph;
        this.index = index;
        this.controllerRouted = controllerRouted;
        this.failure = failure;
        restrictions = Restrictions.packetsAvoiding(failure.edges::get);
        ledger = new BandwidthLedger(graph);
        dijkstra = new Dijkstra(graph);

        failure.edges.stream().forEach(edge -> index.crossing(edge).forEach(hit::set));
        hit.stream().forEach(number -> ledger.release(index.entry(number).path()));
        failure.shrinkages.stream().filter(shrinkage -> !graph.isExit(shrinkage.edge()))
            .collect(Collectors.toMap(Failure.Shrinkage::edge, Function.identity(), Recovery::both, TreeMap::new))
            .values().forEach(this::displace);
        for (int number = nextToPlay(); number >= 0; number = nextToPlay()) {
            played.set(number);
            play(number);
        }
    }

    /** Playing one path can preempt others, which adds them to those that are hit. */
    private int nextToPlay() {
        int number = hit.nextSetBit(firstUnplayed);
        while (number >= 0 && played.get(number)) {
            number = hit.nextSetBit(number + 1);
        }
        firstUnplayed = Math.max(number, 0);
        return number;
    }

    List<Fate> fates() {
        return List.copyOf(fates.values());
    }

    /** The standby paths that are hit while their tunnel's traffic is not. */
    Stream<TunnelIndex.Entry> lostStandbys() {
        return hit.stream().mapToObj(index::entry).filter(entry -> !fates.containsKey(entry.tunnel().name()));
    }

    /** The tunnels that are not hit, but may be on a member that failed. */
    Stream<TunnelName> exposed() {
        return failure.shrinkages.stream().flatMapToInt(shrinkage -> index.crossing(shrinkage.edge()).stream())
            .distinct().filter(number -> !hit.get(number)).mapToObj(index::entry).filter(TunnelIndex.Entry::active)
            .map(entry -> entry.tunnel().name());
    }

    private static Failure.Shrinkage both(final Failure.Shrinkage one, final Failure.Shrinkage other) {
        return new Failure.Shrinkage(one.edge(), one.lost() + other.lost(),
            Math.min(one.largestMemberLeft(), other.largestMemberLeft()));
    }

    /** No MIB tells which member an LSP is on. Those are hit that the members left cannot hold, worst held first. */
    private void displace(final Failure.Shrinkage shrinkage) {
        final int edge = shrinkage.edge();
        final IntFunction<Demand> demand = number -> index.entry(number).path().demand();
        long excess = shrinkage.lost() - graph.unreserved(edge, LinkAttributes.WORST_PRIORITY)
            - index.crossing(edge).stream().filter(hit::get).mapToLong(number -> demand.apply(number).bandwidth())
                .sum();
        final var candidates = index.crossing(edge).stream().filter(number -> !hit.get(number)).boxed()
            .sorted(Comparator.comparing((Integer number) ->
                    demand.apply(number).bandwidth() <= shrinkage.largestMemberLeft())
                .thenComparing(weakestFirst()))
            .toList();
        for (int number : candidates) {
            final long bandwidth = demand.apply(number).bandwidth();
            if (bandwidth > shrinkage.largestMemberLeft() || excess > 0 && bandwidth > 0) {
                excess -= bandwidth;
                evict(number);
            }
        }
        ledger.shrink(edge, shrinkage.lost(), shrinkage.largestMemberLeft());
    }

    private void play(final int number) {
        final var entry = index.entry(number);
        if (entry.active()) {
            fates.put(entry.tunnel().name(), recover(number));
        }
        final var fate = Optional.ofNullable(fates.get(entry.tunnel().name()));
        if (fate.isEmpty() || fate.orElseThrow().outcome() == Outcome.Standby || !entry.active()
                && fate.orElseThrow().path().filter(carrier -> !carrier.equals(entry.path().name())).isPresent()) {
            signalAgain(entry);
        }
    }

    /** A head end keeps trying a path that it lost although another carries the traffic, and that takes room too. */
    private void signalAgain(final TunnelIndex.Entry entry) {
        final var tunnel = entry.tunnel();
        final var demand = entry.path().demand();
        if (demand.bandwidth() > 0) {
            Tunnels.paths(tunnel.state()).stream().filter(path -> Tunnels.name(path).equals(entry.path().name()))
                .findFirst().flatMap(path -> routeOf(tunnel, path, demand))
                .ifPresent(route -> reserve(route, demand));
        }
    }

    private Fate recover(final int number) {
        final var tunnel = index.entry(number).tunnel();
        final boolean estimated = displaced.get(number) || !tunnel.active().exact();
        if (failure.nodes.get(tunnel.head()) || failure.nodes.get(tunnel.tail())) {
            return new Fate(tunnel, Outcome.Lost, Optional.empty(), Optional.empty(), false, estimated, false);
        }
        for (int standby = 0; standby < tunnel.standbys().size(); standby++) {
            if (!hit.get(number + 1 + standby)) {
                final var path = tunnel.standbys().get(standby);
                return new Fate(tunnel, Outcome.Standby, Optional.of(path.name()), Optional.of(path.route()), false,
                    estimated, false);
            }
        }
        return reroute(tunnel, estimated);
    }

    private Fate reroute(final LaidTunnel tunnel, final boolean estimated) {
        final var state = tunnel.state();
        final var active = tunnel.active();
        boolean triedFreely = false;
        for (var path : Tunnels.paths(state)) {
            final var demand = Demand.of(path);
            final var route = routeOf(tunnel, path, demand);
            if (route.isPresent()) {
                return new Fate(tunnel, Outcome.Rerouted, Optional.of(Tunnels.name(path)), route,
                    reserve(route.orElseThrow(), demand), estimated, !Tunnels.isHead(state));
            }
            triedFreely |= demand.equals(active.demand()) && options(tunnel, path).contains(RouteOption.FREE);
        }
        final var route = triedFreely ? Optional.<Route>empty() : routeOf(tunnel, RouteOption.FREE, active.demand());
        final boolean unlisted = state.getUnlistedPaths() != null;
        if (route.isPresent() && state.getKind() != TunnelKind.Static && (unlisted || state.nonnullPath().isEmpty())) {
            return new Fate(tunnel, Outcome.Rerouted, unlisted ? Optional.empty() : Optional.of(active.name()), route,
                reserve(route.orElseThrow(), active.demand()), estimated, unlisted || !Tunnels.isHead(state));
        }
        return new Fate(tunnel, route.isPresent() ? Outcome.Pinned : Outcome.Lost, Optional.empty(), route, false,
            estimated, false);
    }

    /** What a head end may try for a path. Only the head end itself tells a tunnel's hops. */
    private List<RouteOption> options(final LaidTunnel tunnel, final Path path) {
        if (tunnel.state().getKind() == TunnelKind.Static || !Tunnels.isEnabled(path)) {
            return List.of();
        }
        return controllerRouted.contains(tunnel.name()) || !Tunnels.isHead(tunnel.state()) ? List.of(RouteOption.FREE)
            : RouteOption.of(path);
    }

    private Optional<Route> routeOf(final LaidTunnel tunnel, final Path path, final Demand demand) {
        return options(tunnel, path).stream().flatMap(option -> routeOf(tunnel, option, demand).stream()).findFirst();
    }

    private Optional<Route> routeOf(final LaidTunnel tunnel, final RouteOption option, final Demand demand) {
        final var usable = option.restrict(graph, new LinkFilter(graph, demand, restrictions, ledger));
        if (option.hops().isEmpty()) {
            return dijkstra.shortest(tunnel.head(), tunnel.tail(), usable);
        }
        final var walk = new HopWalk(graph, dijkstra, tunnel.head(), usable)
            .follow(option.hops(), OptionalInt.of(tunnel.tail()));
        return walk.route().filter(route -> !walk.broken() && route.isLoopFree(graph));
    }

    /** Books a route, and tells whether others had to make room. */
    private boolean reserve(final Route route, final Demand demand) {
        boolean preempts = false;
        for (int place = 0; demand.bandwidth() > 0 && place < route.edges().length(); place++) {
            final int edge = route.edges().get(place);
            if (!hasFreeRoom(edge, demand)) {
                preempts = true;
                preempt(edge, demand);
            }
            ledger.book(edge, demand.bandwidth());
        }
        return preempts;
    }

    /** Routers give up the worst held paths first. Among equals the choice is theirs, and the largest is assumed. */
    private void preempt(final int edge, final Demand demand) {
        final IntFunction<Demand> held = number -> index.entry(number).path().demand();
        index.crossing(edge).stream()
            .filter(number -> !hit.get(number) && held.apply(number).bandwidth() > 0
                && held.apply(number).holdPriority() > demand.setupPriority())
            .boxed().sorted(weakestFirst())
            .takeWhile(number -> !hasFreeRoom(edge, demand))
            .forEachOrdered(this::evict);
    }

    private boolean hasFreeRoom(final int edge, final Demand demand) {
        return ledger.available(edge, LinkAttributes.WORST_PRIORITY) >= demand.bandwidth();
    }

    private Comparator<Integer> weakestFirst() {
        return Comparator.comparing((Integer number) -> index.entry(number).path().demand(),
            Comparator.comparingInt(Demand::holdPriority).thenComparingLong(Demand::bandwidth).reversed());
    }

    private void evict(final int number) {
        hit.set(number);
        displaced.set(number);
        ledger.release(index.entry(number).path());
        firstUnplayed = Math.min(firstUnplayed, number);
    }
}
