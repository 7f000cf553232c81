/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import io.mplste.te.failure.FailureScenario.BandwidthLoss;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import io.mplste.te.path.BidirectionalDijkstra;
import io.mplste.te.path.LinkFilter;
import io.mplste.te.path.LinkRestrictions;
import io.mplste.te.path.LinkScope;
import io.mplste.te.path.LspDemand;
import io.mplste.te.tunnel.BandwidthOverlay;
import io.mplste.te.tunnel.HopResolver;
import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.ResolvedTunnel;
import io.mplste.te.tunnel.RouteOption;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.Tunnel.Outcome;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;

/**
 * Simulates one failure scenario. The paths that are hit release their bandwidth. Then their tunnels, best setup
 * priority and greatest bandwidth first, switch to a standby or are rerouted.
 */
final class FailureSimulation {
    private record PathName(TunnelName tunnel, String path) {
    }

    private final TeGraph graph;
    private final SignalledPathIndex index;
    private final Map<TunnelName, ComputedPaths> computed;
    private final FailureScenario failure;
    private final LinkRestrictions restrictions;
    private final BandwidthOverlay overlay;
    private final BidirectionalDijkstra dijkstra;
    private final BitSet hit = new BitSet();
    private final BitSet displaced = new BitSet();
    private final BitSet simulated = new BitSet();
    private final Map<TunnelName, TunnelImpact> impacts = new LinkedHashMap<>();
    private final Map<PathName, ResolvedPath> newPaths = new HashMap<>();
    private int firstPending;

    FailureSimulation(final TeGraph graph, final SignalledPathIndex index,
            final Map<TunnelName, ComputedPaths> computed, final FailureScenario failure) {
        this.graph = graph;
        this.index = index;
        this.computed = computed;
        this.failure = failure;
        restrictions = LinkRestrictions.packetsAvoiding(failure.edges::get);
        overlay = new BandwidthOverlay(graph);
        dijkstra = new BidirectionalDijkstra(graph);

        failure.edges.stream().forEach(edge -> index.crossing(edge).forEach(hit::set));
        hit.stream().forEach(number -> overlay.release(index.entry(number).path()));
        failure.bandwidthLosses.stream().filter(loss -> !graph.isExit(loss.edge()))
            .collect(Collectors.toMap(BandwidthLoss::edge, Function.identity(), FailureSimulation::combine,
                TreeMap::new))
            .values().forEach(this::displace);
        for (int number = nextToSimulate(); number >= 0; number = nextToSimulate()) {
            simulated.set(number);
            simulate(number);
        }
    }

    /** Rerouting one path can preempt others, which adds them to those that are hit. */
    private int nextToSimulate() {
        int number = hit.nextSetBit(firstPending);
        while (number >= 0 && simulated.get(number)) {
            number = hit.nextSetBit(number + 1);
        }
        firstPending = Math.max(number, 0);
        return number;
    }

    List<TunnelImpact> impacts() {
        return List.copyOf(impacts.values());
    }

    /** The paths that give their bandwidth back, on the routes that they had. */
    Stream<ResolvedPath> releasedPaths() {
        return hit.stream().mapToObj(number -> index.entry(number).path());
    }

    /** The paths that are signalled anew. */
    Stream<ResolvedPath> newPaths() {
        return newPaths.values().stream();
    }

    /** The standby paths that are hit while their tunnel's traffic is not. */
    Stream<SignalledPathIndex.Entry> lostStandbys() {
        return hit.stream().mapToObj(index::entry).filter(entry -> !impacts.containsKey(entry.tunnel().name()));
    }

    /** The tunnels that are not hit, but may be on a member that failed. */
    Stream<TunnelName> exposed() {
        return failure.bandwidthLosses.stream().flatMapToInt(loss -> index.crossing(loss.edge()).stream())
            .distinct().filter(number -> !hit.get(number)).mapToObj(index::entry)
            .filter(SignalledPathIndex.Entry::active).map(entry -> entry.tunnel().name());
    }

    private static BandwidthLoss combine(final BandwidthLoss one, final BandwidthLoss other) {
        return new BandwidthLoss(one.edge(), one.lost() + other.lost(),
            Math.min(one.largestMemberLeft(), other.largestMemberLeft()));
    }

    /**
     * No MIB tells which member an LSP is on, so assume that those which no longer fit are hit, in preemption order.
     */
    private void displace(final BandwidthLoss loss) {
        final int edge = loss.edge();
        long excess = loss.lost() - Math.min(loss.lost(), graph.unreserved(edge, TedLinkReader.WORST_PRIORITY))
            - index.crossing(edge).stream().filter(hit::get).mapToLong(number -> demandOf(number).bandwidth()).sum();
        final var candidates = index.crossing(edge).stream().filter(number -> !hit.get(number)).boxed()
            .sorted(Comparator.comparing((Integer number) -> demandOf(number).bandwidth() <= loss.largestMemberLeft())
                .thenComparing(preemptionOrder()))
            .toList();
        for (int number : candidates) {
            final long bandwidth = demandOf(number).bandwidth();
            if (bandwidth > loss.largestMemberLeft() || excess > 0 && bandwidth > 0) {
                excess -= bandwidth;
                evict(number);
            }
        }
        overlay.shrink(edge, loss.lost(), loss.largestMemberLeft());
    }

    private void simulate(final int number) {
        final var entry = index.entry(number);
        if (entry.active()) {
            impacts.put(entry.tunnel().name(), recover(number));
        }
        final var impact = Optional.ofNullable(impacts.get(entry.tunnel().name()));
        if (impact.isEmpty() || impact.orElseThrow().outcome() == Outcome.Standby || !entry.active()
                && impact.orElseThrow().path().filter(name -> !name.equals(entry.path().name())).isPresent()) {
            resignal(entry);
        }
    }

    /** A head end resignals a failed path even while another carries the traffic, and that reserves bandwidth too. */
    private void resignal(final SignalledPathIndex.Entry entry) {
        final var tunnel = entry.tunnel();
        final var demand = entry.path().demand();
        if (demand.bandwidth() > 0) {
            TunnelStateReader.paths(tunnel.state()).stream()
                .filter(path -> TunnelStateReader.name(path).equals(entry.path().name()))
                .findFirst().flatMap(path -> routeOf(tunnel, path, demand))
                .ifPresent(route -> signal(tunnel, entry.path().name(), route, demand));
        }
    }

    private TunnelImpact recover(final int number) {
        final var tunnel = index.entry(number).tunnel();
        final boolean estimated = displaced.get(number) || !tunnel.active().exact();
        if (failure.nodes.get(tunnel.head()) || failure.nodes.get(tunnel.tail())) {
            return new TunnelImpact(tunnel, Outcome.Lost, Optional.empty(), Optional.empty(), false, estimated, false);
        }
        for (int standby = 0; standby < tunnel.standbys().size(); standby++) {
            if (!hit.get(number + 1 + standby)) {
                final var path = tunnel.standbys().get(standby);
                return new TunnelImpact(tunnel, Outcome.Standby, Optional.of(path.name()), Optional.of(path.route()),
                    false, estimated, false);
            }
        }
        return reroute(tunnel, estimated);
    }

    private TunnelImpact reroute(final ResolvedTunnel tunnel, final boolean estimated) {
        final var state = tunnel.state();
        final var active = tunnel.active();
        boolean triedDynamic = false;
        for (var path : TunnelStateReader.paths(state)) {
            final var demand = LspDemand.of(path);
            final var route = routeOf(tunnel, path, demand);
            if (route.isPresent()) {
                final var name = TunnelStateReader.name(path);
                return new TunnelImpact(tunnel, Outcome.Rerouted, Optional.of(name), route,
                    signal(tunnel, name, route.orElseThrow(), demand), estimated, !TunnelStateReader.isHead(state));
            }
            triedDynamic |= demand.equals(active.demand()) && options(tunnel, path).contains(RouteOption.DYNAMIC);
        }
        final var route = triedDynamic ? Optional.<GraphRoute>empty()
            : routeOf(tunnel, RouteOption.DYNAMIC, active.demand());
        final boolean unlisted = state.getUnlistedPaths() != null;
        if (route.isPresent() && state.getKind() != TunnelKind.Static && (unlisted || state.nonnullPath().isEmpty())) {
            return new TunnelImpact(tunnel, Outcome.Rerouted, unlisted ? Optional.empty() : Optional.of(active.name()),
                route, signal(tunnel, active.name(), route.orElseThrow(), active.demand()), estimated,
                unlisted || !TunnelStateReader.isHead(state));
        }
        return new TunnelImpact(tunnel, route.isPresent() ? Outcome.Pinned : Outcome.Lost, Optional.empty(), route,
            false, estimated, false);
    }

    /** The path options that a head end may try. Only the head end reports a tunnel's configured hops. */
    private List<RouteOption> options(final ResolvedTunnel tunnel, final Path path) {
        if (tunnel.state().getKind() == TunnelKind.Static || !TunnelStateReader.isEnabled(path)) {
            return List.of();
        }
        return TunnelStateReader.isHead(tunnel.state()) ? RouteOption.of(path) : List.of(RouteOption.DYNAMIC);
    }

    private Optional<GraphRoute> routeOf(final ResolvedTunnel tunnel, final Path path, final LspDemand demand) {
        final var options = options(tunnel, path);
        final var name = TunnelStateReader.name(path);
        final var paths = computed.getOrDefault(tunnel.name(), ComputedPaths.NONE);
        if (options.isEmpty() || !paths.contains(name)) {
            return options.stream().flatMap(option -> routeOf(tunnel, option, demand).stream()).findFirst();
        }
        return paths.route(name, writtenRoute(tunnel, path), failure.edges, overlay, other -> routeNow(tunnel, other),
            dijkstra);
    }

    private Optional<GraphRoute> routeOf(final ResolvedTunnel tunnel, final RouteOption option,
            final LspDemand demand) {
        final var usable = option.restrict(graph, new LinkFilter(graph, demand,
            restrictions.within(LinkScope.ofRerouting(graph, tunnel.head(), tunnel.tail())), overlay));
        if (option.hops().isEmpty()) {
            return dijkstra.shortest(tunnel.head(), tunnel.tail(), usable);
        }
        return new HopResolver(graph, dijkstra, tunnel.head(), usable)
            .follow(option.hops(), OptionalInt.of(tunnel.tail())).unbrokenRoute()
            .filter(route -> route.isLoopFree(graph));
    }

    /** Where the configured hops of a path that is not signalled lead. */
    private Optional<GraphRoute> writtenRoute(final ResolvedTunnel tunnel, final Path path) {
        final var hops = TunnelStateReader.configuredHops(path);
        return hops.isEmpty() || TunnelStateReader.isSignalled(path) ? Optional.empty()
            : new HopResolver(graph, dijkstra, tunnel.head(), graph::isTe).follow(hops, OptionalInt.of(tunnel.tail()))
                .unbrokenRoute();
    }

    /** Where a path is signalled at this point of the simulation. */
    private Optional<GraphRoute> routeNow(final ResolvedTunnel tunnel, final String name) {
        return Optional.ofNullable(newPaths.get(new PathName(tunnel.name(), name)))
            .or(() -> tunnel.signalled().filter(path -> path.name().equals(name) && !hit.get(index.numberOf(path)))
                .findFirst())
            .map(ResolvedPath::route);
    }

    /** Reserves bandwidth along a path's new route, and returns whether that preempted other paths. */
    private boolean signal(final ResolvedTunnel tunnel, final String name, final GraphRoute route,
            final LspDemand demand) {
        newPaths.put(new PathName(tunnel.name(), name), new ResolvedPath(name, demand, route, true));
        boolean preempts = false;
        for (int position = 0; demand.bandwidth() > 0 && position < route.edges().length(); position++) {
            final int edge = route.edges().get(position);
            if (!fitsWithoutPreemption(edge, demand)) {
                preempts = true;
                preempt(edge, demand);
            }
            overlay.reserve(edge, demand.bandwidth());
        }
        return preempts;
    }

    /** Routers preempt the worst hold priority first. Among equals the choice is theirs; the largest is assumed. */
    private void preempt(final int edge, final LspDemand demand) {
        index.crossing(edge).stream()
            .filter(number -> !hit.get(number) && demandOf(number).bandwidth() > 0
                && demandOf(number).holdPriority() > demand.setupPriority())
            .boxed().sorted(preemptionOrder())
            .takeWhile(number -> !fitsWithoutPreemption(edge, demand))
            .forEachOrdered(this::evict);
    }

    private boolean fitsWithoutPreemption(final int edge, final LspDemand demand) {
        return overlay.available(edge, TedLinkReader.WORST_PRIORITY) >= demand.bandwidth();
    }

    private Comparator<Integer> preemptionOrder() {
        return Comparator.comparing(this::demandOf,
            Comparator.comparingInt(LspDemand::holdPriority).thenComparingLong(LspDemand::bandwidth).reversed());
    }

    private LspDemand demandOf(final int number) {
        return index.entry(number).path().demand();
    }

    private void evict(final int number) {
        hit.set(number);
        displaced.set(number);
        overlay.release(index.entry(number).path());
        firstPending = Math.min(firstPending, number);
    }
}
