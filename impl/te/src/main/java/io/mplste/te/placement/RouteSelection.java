/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.BidirectionalDijkstra;
import io.mplste.te.path.DiversePairSearch;
import io.mplste.te.path.LinkFilter;
import io.mplste.te.path.LinkRestrictions;
import io.mplste.te.path.LinkScope;
import io.mplste.te.path.LspDemand;
import io.mplste.te.path.NoPathDiagnosis;
import io.mplste.te.path.PathQuery;
import io.mplste.te.path.PathSearch;
import io.mplste.te.path.PathWarnings;
import io.mplste.te.path.SearchBudget;
import io.mplste.te.path.SharedRiskIndex;
import io.mplste.te.tunnel.BandwidthOverlay;
import io.mplste.te.tunnel.TunnelResolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;

/** Decides the routes of one tunnel: keeps those that are feasible, and searches for the others. */
final class RouteSelection {
    /** Steps bound the search, so that a dry run and the real one agree. The time is only a backstop. */
    private static final long MAX_STEPS = 2_000;
    private static final Duration MAX_TIME = Duration.ofSeconds(10);

    private final TeGraph graph;
    private final TunnelResolver resolver;
    private final int head;
    private final int tail;
    private final List<RequestedPath> paths;
    private final Supplier<BandwidthOverlay> available;
    private final LinkRestrictions anywhere;
    private final LinkRestrictions restrictions;
    /** Where the paths run, by name, for those that are decided and lie on the graph. */
    private final Map<String, GraphRoute> routes = new HashMap<>();
    private final Map<String, PlacedPath> chosen = new HashMap<>();
    private final Map<String, String> failures = new HashMap<>();

    /**
     * The first path is the primary. {@code available} supplies the bandwidth that would be available without this
     * tunnel.
     */
    RouteSelection(final TeGraph graph, final TunnelResolver resolver, final int head, final int tail,
            final List<RequestedPath> paths, final Supplier<BandwidthOverlay> available) {
        this.graph = graph;
        this.resolver = resolver;
        this.head = head;
        this.tail = tail;
        this.paths = paths;
        this.available = available;
        anywhere = LinkRestrictions.packetsAvoiding(edge -> graph.isStale(edge) || !ExplicitHop.canName(graph, edge));
        restrictions = anywhere.within(LinkScope.ofPlacement(head, PathMetric.Te, false));

        paths.forEach(path -> {
            if (path.isComputed()) {
                keepIfFeasible(path);
            } else {
                locate(path);
            }
        });
        final var primary = paths.get(0);
        if (primary.isComputed() && !chosen.containsKey(primary.name())) {
            placePrimary(primary);
        }
        paths.stream().skip(1).filter(RequestedPath::isComputed).forEach(path -> placeOther(primary, path));
    }

    Optional<PlacedPath> routeOf(final RequestedPath path) {
        return Optional.ofNullable(chosen.get(path.name()));
    }

    /** Why a path has no route. */
    String failureOf(final RequestedPath path) {
        return failures.get(path.name());
    }

    private void keepIfFeasible(final RequestedPath path) {
        path.earlier().ifPresent(earlier -> {
            final var route = resolver.teRoute(head, earlier.intentHops(), OptionalInt.of(tail));
            final boolean uncertain = route.isEmpty() ? path.signalled()
                : route.orElseThrow().edges().stream().anyMatch(graph::isStale);
            // A head end that has the path up knows better than a TED that lacks some of its links
            if (uncertain ? earlier.satisfies(path.demand()) : route.filter(found -> fits(path, found)).isPresent()) {
                chosen.put(path.name(), path.along(earlier.hops()));
                route.ifPresent(found -> routes.put(path.name(), found));
            }
        });
    }

    private boolean fits(final RequestedPath path, final GraphRoute route) {
        return route.usesOnly(filter(path.signalled() ? path.demand().withBandwidth(0) : path.demand(), path));
    }

    /** Finds the route of a path that the controller does not compute: it has explicit hops, or uses CSPF. */
    private void locate(final RequestedPath path) {
        final var configured = path.intent().nonnullHop().values().stream().sorted(Comparator.comparing(Hop::getIndex))
            .toList();
        // Such a path may run where the controller would not put one, as through an overloaded router
        final var usable = new LinkFilter(graph, path.demand().withBandwidth(0), anywhere, graph);
        final var explicit = resolver.resolveHops(head, configured, OptionalInt.of(tail), usable);
        (explicit.isExact() || path.reportedHops().isEmpty() ? explicit
            : resolver.resolveHops(head, path.reportedHops(), OptionalInt.of(tail), usable))
            .route().ifPresent(route -> routes.put(path.name(), route));
    }

    private void placePrimary(final RequestedPath primary) {
        final var partner = paths.stream().skip(1).filter(path -> path.diversity().isPresent())
            .filter(path -> routes.containsKey(path.name()) || !chosen.containsKey(path.name())).findFirst();
        if (partner.isPresent()) {
            final var standby = partner.orElseThrow();
            final var kind = standby.diversity().orElseThrow();
            // The standby may be carrying the traffic, so it moves only if it must
            if (routes.containsKey(standby.name()) && placeDiverseFrom(primary, standby, kind)
                    || placePair(primary, standby, kind)) {
                return;
            }
        }
        placeAlone(primary);
    }

    private void placeOther(final RequestedPath primary, final RequestedPath path) {
        final var primaryRoute = routes.get(primary.name());
        if (path.diversity().isEmpty() || primaryRoute == null) {
            if (!chosen.containsKey(path.name())) {
                placeAlone(path);
            }
            return;
        }
        final var kind = path.diversity().orElseThrow();
        final var own = routes.get(path.name());
        if (chosen.containsKey(path.name()) && (own == null || risks(kind).sharedBy(primaryRoute, own).isEmpty())) {
            return;
        }
        chosen.remove(path.name());
        routes.remove(path.name());
        // Only a new path may move a primary that is feasible, and only if no other must be diverse from it
        final boolean mayMovePrimary = primary.isComputed() && path.earlier().isEmpty()
            && paths.stream().filter(other -> other.diversity().isPresent()).count() == 1;
        if (!placeDiverseFrom(path, primary, kind) && !(mayMovePrimary && placePair(primary, path, kind))) {
            failures.put(path.name(), "No route with room is " + kind.getName() + "-diverse from path "
                + primary.name() + hints(path, risks(kind).edgesAtRiskWith(primaryRoute), null));
        }
    }

    private void placeAlone(final RequestedPath path) {
        final var filter = filter(path.demand(), path);
        final var query = PathQuery.between(head, tail, filter);
        if (!place(path, query)) {
            final var why = new NoPathDiagnosis(search(), query, filter, null).explain();
            failures.put(path.name(), why.getMessage() + hints(path, new BitSet(), why));
        }
    }

    /** Sentences on what else may keep a path from a route that avoids these edges. */
    private String hints(final RequestedPath path, final BitSet avoided, final @Nullable NoPath why) {
        final var filter = filter(path.demand(), path);
        final var hints = new ArrayList<>(PathWarnings.ofPlacement(filter, why));
        if (why == null || why.getReason() != Reason.Disconnected && why.getReason() != Reason.Overload) {
            final var unscoped = new LinkFilter(graph, path.demand(), anywhere, filter.capacity());
            new BidirectionalDijkstra(graph).shortest(head, tail, edge -> !avoided.get(edge) && unscoped.test(edge))
                .ifPresent(route -> {
                    if (!route.usesOnly(graph::isTe)) {
                        hints.add("Another way has a link without TE attributes, on which RSVP-TE may not run");
                    } else if (route.edges().stream().skip(1).map(graph::source).anyMatch(graph::isOverloaded)) {
                        hints.add("Another way crosses a router that sets the overload bit");
                    }
                });
        }
        return hints.stream().map(hint -> ". " + hint).collect(Collectors.joining());
    }

    private boolean placeDiverseFrom(final RequestedPath path, final RequestedPath from, final Diversity kind) {
        return place(path, PathQuery.between(head, tail, filter(path.demand(), path))
            .avoiding(risks(kind).edgesAtRiskWith(routes.get(from.name()))));
    }

    private boolean place(final RequestedPath path, final PathQuery query) {
        final var route = new BidirectionalDijkstra(graph).shortest(head, tail, query.usable());
        route.ifPresent(found -> choose(path, found));
        return route.isPresent();
    }

    private boolean placePair(final RequestedPath primary, final RequestedPath standby, final Diversity kind) {
        final var one = PathQuery.between(head, tail, filter(primary.demand(), primary, standby));
        final var other = primary.demand().equals(standby.demand()) ? one
            : one.over(filter(standby.demand(), primary, standby));
        final var pair = DiversePairSearch.find(search(), one, other, kind).routes();
        if (!pair.isEmpty()) {
            choose(primary, pair.get(0));
            choose(standby, pair.get(1));
        }
        return !pair.isEmpty();
    }

    private void choose(final RequestedPath path, final GraphRoute route) {
        routes.put(path.name(), route);
        chosen.put(path.name(), path.along(ExplicitHop.along(graph, route)));
    }

    /** The tunnel's other paths take their bandwidth; those that are being placed do not. */
    private LinkFilter filter(final LspDemand demand, final RequestedPath... placing) {
        if (demand.bandwidth() == 0) {
            return new LinkFilter(graph, demand, restrictions, graph);
        }
        final var overlay = available.get();
        for (var other : paths) {
            final var route = routes.get(other.name());
            if (route != null && other.reserves() && !List.of(placing).contains(other)) {
                route.edges().forEach(edge -> overlay.reserve(edge, other.demand().bandwidth()));
            }
        }
        return new LinkFilter(graph, demand, restrictions, overlay);
    }

    private SharedRiskIndex risks(final Diversity kind) {
        return new SharedRiskIndex(graph, kind, PathQuery.between(head, tail, edge -> true));
    }

    private PathSearch search() {
        return new PathSearch(graph, new SearchBudget(MAX_TIME, MAX_STEPS));
    }
}
