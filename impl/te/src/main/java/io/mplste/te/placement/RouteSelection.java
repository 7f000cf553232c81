/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.DiversePairSearch;
import io.mplste.te.path.LinkFilter;
import io.mplste.te.path.LinkRestrictions;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.path.SearchBudget;
import io.mplste.te.path.SharedRiskIndex;
import io.mplste.te.tunnel.BandwidthOverlay;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Hop;

/** Decides the routes of one tunnel: keeps those that are feasible, and searches for the others. */
final class RouteSelection {
    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final TunnelResolver resolver;
    private final int head;
    private final int tail;
    private final List<RequestedPath> paths;
    private final Supplier<BandwidthOverlay> available;
    /** By name, for the computed paths whose constraints can be met at all. */
    private final Map<String, PathRequirements> requirements = new HashMap<>();
    /** Where the paths run, by name, for those that are decided and lie on the graph. */
    private final Map<String, GraphRoute> routes = new HashMap<>();
    private final Map<String, PlacedPath> chosen = new HashMap<>();
    private final Map<String, String> failures = new HashMap<>();

    /**
     * The first path is the primary. {@code available} supplies the bandwidth that would be available without this
     * tunnel.
     */
    RouteSelection(final NetworkSnapshot network, final PlacementRequest request, final TunnelResolver resolver,
            final List<RequestedPath> paths, final Supplier<BandwidthOverlay> available) {
        this.network = network;
        this.resolver = resolver;
        this.paths = paths;
        this.available = available;
        graph = network.graph();
        head = request.name().headEnd(network).orElseThrow();
        tail = graph.addresses().node(request.tunnel().getDestination()).orElseThrow();

        for (var path : paths) {
            if (path.isComputed()) {
                readRequirements(request, path);
                keepIfFeasible(path);
            } else {
                locate(path);
            }
        }
        final var primary = paths.get(0);
        if (isRoutable(primary) && !chosen.containsKey(primary.name())) {
            placePrimary(primary);
        }
        paths.stream().skip(1).filter(this::isRoutable).forEach(path -> placeOther(primary, path));
    }

    Optional<PlacedPath> routeOf(final RequestedPath path) {
        return Optional.ofNullable(chosen.get(path.name()));
    }

    /** Why a path has no route. */
    String failureOf(final RequestedPath path) {
        return failures.get(path.name());
    }

    /** The earlier route, if the path may stay on it for want of a better one: it asks nothing new that this breaks. */
    Optional<PlacedPath> unchanged(final RequestedPath path) {
        final var constraints = PlacementRequest.constraints(path.intent(), network);
        return path.unchanged().or(() -> path.earlierIf(known -> isRoutable(path)
            // The route alone does not tell whether it suits these three
            && known.getDiversity() == constraints.getDiversity() && known.getMetric() == constraints.getMetric()
            && Objects.equals(known.getTeClass(), constraints.getTeClass())
            && earlierRoute(path).filter(route -> PathRequirements.areMet(network, constraints, route)).isPresent()));
    }

    /** A waypoint that has left the TED holds up its own path only. */
    private void readRequirements(final PlacementRequest request, final RequestedPath path) {
        try {
            requirements.put(path.name(), request.requirements(path.intent(), network, head, tail));
        } catch (InvalidRequestException e) {
            failures.put(path.name(), e.getMessage());
        }
    }

    private boolean isRoutable(final RequestedPath path) {
        return requirements.containsKey(path.name());
    }

    private PathRequirements asked(final RequestedPath path) {
        return requirements.get(path.name());
    }

    private Optional<GraphRoute> earlierRoute(final RequestedPath path) {
        return path.earlier().flatMap(earlier -> resolver.teRoute(head, earlier.intentHops(), OptionalInt.of(tail)));
    }

    private void keepIfFeasible(final RequestedPath path) {
        final var route = earlierRoute(path);
        // A head end that has the path up knows better than a TED that lacks some of its links
        final boolean uncertain = route.isEmpty() ? path.signalled()
            : route.orElseThrow().edges().stream().anyMatch(graph::isStale);
        final var kept = uncertain ? unchanged(path)
            : route.filter(found -> fits(path, found)).map(found -> path.along(path.earlier().orElseThrow().hops()));
        kept.ifPresent(placed -> {
            chosen.put(path.name(), placed);
            route.ifPresent(found -> routes.put(path.name(), found));
        });
    }

    private boolean fits(final RequestedPath path, final GraphRoute route) {
        return isRoutable(path)
            && asked(path).admits(route, path.signalled() ? asked(path).filterWithoutBandwidth() : filter(path));
    }

    /** Finds the route of a path that the controller does not compute: it has explicit hops, or uses CSPF. */
    private void locate(final RequestedPath path) {
        final var configured = path.intent().nonnullHop().values().stream().sorted(Comparator.comparing(Hop::getIndex))
            .toList();
        // Such a path may run where the controller would not put one, as through an overloaded router
        final var usable = new LinkFilter(graph, path.demand().withBandwidth(0),
            LinkRestrictions.packetsAvoiding(graph::isUnfitForHops), graph);
        final var explicit = resolver.resolveHops(head, configured, OptionalInt.of(tail), usable);
        (explicit.isExact() || path.reportedHops().isEmpty() ? explicit
            : resolver.resolveHops(head, path.reportedHops(), OptionalInt.of(tail), usable))
            .route().ifPresent(route -> routes.put(path.name(), route));
    }

    private void placePrimary(final RequestedPath primary) {
        final var partner = paths.stream().skip(1).filter(path -> path.diversity().isPresent() && isRoutable(path))
            .filter(path -> routes.containsKey(path.name()) || !chosen.containsKey(path.name())).findFirst();
        if (partner.isPresent()) {
            final var standby = partner.orElseThrow();
            // The standby may be carrying the traffic, so it moves only if it must
            if (routes.containsKey(standby.name())
                    && place(primary, risks(primary, standby).edgesAtRiskWith(routes.get(standby.name())))
                    || placePair(primary, standby)) {
                return;
            }
        }
        placeAlone(primary);
        // For want of a better route it stays up where it is, so the others must still be diverse from it
        if (!chosen.containsKey(primary.name()) && primary.signalled()) {
            earlierRoute(primary).ifPresent(route -> routes.put(primary.name(), route));
        }
    }

    private void placeOther(final RequestedPath primary, final RequestedPath path) {
        final var primaryRoute = routes.get(primary.name());
        if (path.diversity().isEmpty() || primaryRoute == null) {
            if (!chosen.containsKey(path.name())) {
                placeAlone(path);
            }
            return;
        }
        final var risks = risks(primary, path);
        final var own = routes.get(path.name());
        if (chosen.containsKey(path.name()) && (own == null || risks.sharedBy(primaryRoute, own).isEmpty())) {
            return;
        }
        chosen.remove(path.name());
        routes.remove(path.name());
        // Only a new path may move a primary that is feasible, and only if no other must be diverse from it
        final boolean mayMovePrimary = isRoutable(primary) && path.earlier().isEmpty()
            && paths.stream().filter(other -> other.diversity().isPresent()).count() == 1;
        final var atRisk = risks.edgesAtRiskWith(primaryRoute);
        if (!place(path, atRisk) && !(mayMovePrimary && placePair(primary, path))) {
            failures.computeIfAbsent(path.name(), name -> PlacementFailure.ofDiverse(asked(path), filter(path), atRisk,
                path.diversity().orElseThrow(), primary.name()));
        }
    }

    private void placeAlone(final RequestedPath path) {
        if (!place(path, new BitSet())) {
            failures.computeIfAbsent(path.name(), name -> PlacementFailure.of(asked(path), filter(path)));
        }
    }

    private boolean place(final RequestedPath path, final BitSet avoided) {
        failures.remove(path.name());
        try {
            final var route = asked(path).search().best(asked(path).query(filter(path)).avoiding(avoided));
            route.ifPresent(found -> choose(path, found));
            return route.isPresent();
        } catch (SearchBudget.ExhaustedException e) {
            failures.put(path.name(), PlacementFailure.SEARCH_LIMIT);
            return false;
        }
    }

    private boolean placePair(final RequestedPath primary, final RequestedPath standby) {
        final var one = asked(primary).query(filter(primary, standby));
        // The search has half the work if it knows that the two are interchangeable
        final var other = primary.asksTheSameAs(standby) ? one : asked(standby).query(filter(standby, primary));
        final var pair = DiversePairSearch.find(asked(primary).search(), one, graph.weights(asked(standby).metric()),
            other, standby.diversity().orElseThrow()).routes();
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

    /** The tunnel's other paths take their bandwidth, but for those that are being placed together with this one. */
    private LinkFilter filter(final RequestedPath path, final RequestedPath... placing) {
        if (path.demand().bandwidth() == 0) {
            return asked(path).filter(graph);
        }
        final var overlay = available.get();
        for (var other : paths) {
            final var route = routes.get(other.name());
            if (route != null && other.reserves() && !other.equals(path) && !List.of(placing).contains(other)) {
                route.edges().forEach(edge -> overlay.reserve(edge, other.demand().bandwidth()));
            }
        }
        return asked(path).filter(overlay);
    }

    private SharedRiskIndex risks(final RequestedPath primary, final RequestedPath path) {
        return asked(path).risks(path.diversity().orElseThrow(),
            isRoutable(primary) ? asked(primary).waypoints() : ImmutableIntArray.of());
    }
}
