/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.AvailableBandwidth;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import java.time.Duration;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RouteConstraints;

/** All that one path asks of its route. */
public record PathRequirements(TeGraph graph, int head, int tail, LspDemand demand, LinkRestrictions restrictions,
        PathMetric metric, ImmutableIntArray waypoints, PathLimits limits) {
    public static final int MAX_WAYPOINTS = 8;

    /** Steps bound a search, so that a dry run and the real one agree. The time is only a backstop. */
    private static final long MAX_STEPS = 2_000;
    private static final Duration MAX_TIME = Duration.ofSeconds(10);

    /**
     * The requirements of a route that is to be written to a head end as strict hops.
     *
     * @throws InvalidRequestException if the constraints name something unknown, or cannot be meant
     */
    public static PathRequirements ofPlacement(final NetworkSnapshot network, final int head, final int tail,
            final LspDemand demand, final RouteConstraints constraints) {
        final var graph = network.graph();
        final var metric = metricOf(constraints);
        final var asked = LinkRestrictions.of(network, constraints,
            LinkScope.ofPlacement(head, metric, constraints.getMaxDelay() != null));
        return new PathRequirements(graph, head, tail, withNumberedGroups(demand, constraints),
            asked.forPackets(graph::isUnfitForHops), metric, waypoints(network, head, tail, constraints),
            PathLimits.of(constraints));
    }

    /**
     * Whether a route meets these constraints, whatever else speaks against it.
     *
     * @throws InvalidRequestException as {@link #ofPlacement} does
     */
    public static boolean areMet(final NetworkSnapshot network, final RouteConstraints constraints,
            final GraphRoute route) {
        final var graph = network.graph();
        final int head = graph.source(route.edges().get(0));
        final var asked = ofPlacement(network, head, route.tail(graph), LspDemand.NONE, constraints);
        return asked.admits(route, new LinkFilter(graph, asked.demand,
                LinkRestrictions.of(network, constraints, LinkScope.ALL), graph))
            && (!asked.restrictions.scope().needsDelay() || route.usesOnly(graph::hasDelay));
    }

    /** The edges that the path may cross, if this much is available. */
    public LinkFilter filter(final AvailableBandwidth capacity) {
        return new LinkFilter(graph, demand, restrictions, capacity);
    }

    /** The edges that the path may cross, whatever room they have. */
    public LinkFilter filterWithoutBandwidth() {
        return new LinkFilter(graph, demand.withBandwidth(0), restrictions, graph);
    }

    public PathQuery query(final IntPredicate usable) {
        return new PathQuery(head, tail, waypoints, usable, limits);
    }

    /** Whether a route between the ends keeps to these edges, passes the waypoints and is within the limits. */
    public boolean admits(final GraphRoute route, final IntPredicate usable) {
        return query(usable).admits(graph, GraphRoute.of(graph.weights(metric), route.edges()));
    }

    /** A search by the path's metric, with the budget that one path of a tunnel has. */
    public PathSearch search() {
        return new PathSearch(graph.weights(metric), new SearchBudget(MAX_TIME, MAX_STEPS));
    }

    /** Whether the cheapest route by TE metric over usable edges is all that it takes. */
    public boolean isPlain() {
        return metric == PathMetric.Te && waypoints.isEmpty() && limits.equals(PathLimits.NONE);
    }

    /** What this path may not share with one that has these waypoints. */
    public SharedRiskIndex risks(final Diversity kind, final ImmutableIntArray otherWaypoints) {
        return new SharedRiskIndex(graph, kind, query(edge -> true).withWaypointsAmong(otherWaypoints));
    }

    public static PathMetric metricOf(final RouteConstraints constraints) {
        return Objects.requireNonNullElse(constraints.getMetric(), PathMetric.Te);
    }

    static LspDemand withNumberedGroups(final LspDemand demand, final RouteConstraints constraints) {
        return demand.plusGroups(ExtendedAdminGroups.mask(constraints.getIncludeAnyBit()),
            ExtendedAdminGroups.mask(constraints.getIncludeAllBit()),
            ExtendedAdminGroups.mask(constraints.getExcludeBit()));
    }

    private static ImmutableIntArray waypoints(final NetworkSnapshot network, final int head, final int tail,
            final RouteConstraints constraints) {
        final var waypoints = ImmutableIntArray.copyOf(OptionalLeaves.all(constraints.getWaypoint()).stream()
            .mapToInt(name -> network.requireNode(name.getValue())));
        if (waypoints.length() > MAX_WAYPOINTS) {
            throw new InvalidRequestException("A path takes at most " + MAX_WAYPOINTS + " waypoints, not "
                + waypoints.length());
        }
        for (int position = 0; position < waypoints.length(); position++) {
            final int waypoint = waypoints.get(position);
            if (waypoint == head || waypoint == tail || waypoints.indexOf(waypoint) < position) {
                throw new InvalidRequestException("A path has no loop, but " + network.graph().label(waypoint)
                    + " stands twice among its ends and waypoints");
            } else if (network.graph().isSegment(waypoint)) {
                throw new InvalidRequestException("The waypoint " + network.graph().label(waypoint)
                    + " is a segment, and not a router");
            }
        }
        return waypoints;
    }
}
