/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.Drain;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TedLinkReader;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPathBuilder;
import org.opendaylight.yangtools.yang.common.Uint64;

/**
 * Explains why a request has no path, by adding its constraints one at a time until no path is left. The query must be
 * known to have no path under the filter.
 */
public record NoPathDiagnosis(PathSearch search, PathQuery query, LinkFilter filter, @Nullable Diversity diversity) {
    /** The order in which constraints are added. Diversity and then bandwidth follow. */
    private static final List<Reason> ORDER = List.of(Reason.Disconnected, Reason.Overload, Reason.MaxLinkMetric,
        Reason.UnknownDelay, Reason.AvoidNode, Reason.AvoidLink, Reason.AvoidSrlg, Reason.Exclude, Reason.IncludeAny,
        Reason.IncludeAll, Reason.SwitchingCapability, Reason.Protection, Reason.Waypoint, Reason.MaxHops,
        Reason.MaxCost, Reason.MaxDelay, Reason.Maintenance);

    public NoPath explain() {
        try {
            final var applied = EnumSet.noneOf(Reason.class);
            Optional<GraphRoute> cheapest = Optional.empty();
            for (var constraint : ORDER) {
                applied.add(constraint);
                final var relaxed = under(applied);
                // The cheapest route stays so for as long as it is allowed
                if (cheapest.isEmpty() || !relaxed.admits(filter.graph(), cheapest.orElseThrow())) {
                    final var found = search.best(relaxed);
                    if (found.isEmpty()) {
                        return constraint == Reason.MaxDelay ? tooSlow(relaxed, cheapest.orElseThrow())
                            : noPath(constraint, describe(constraint, cheapest));
                    }
                    cheapest = found;
                }
            }
            final var kind = diversity;
            if (kind == null || hasAnswer(under(applied))) {
                return noRoom();
            }
            final var message = "A path leads from " + ends() + ", but no two that are " + kind.getName() + "-diverse";
            applied.remove(Reason.Maintenance);
            return !filter.graph().drain().equals(Drain.NONE) && hasAnswer(under(applied))
                ? noPath(Reason.Maintenance, message + " and keep off what is drained for maintenance")
                : noPath(Reason.Diversity, message);
        } catch (SearchBudget.ExhaustedException e) {
            return noPath(Reason.SearchLimit, "There is no path, but the search met its limit before it found why");
        }
    }

    static NoPath noPath(final Reason reason, final String message) {
        return new NoPathBuilder().setReason(reason).setMessage(message).build();
    }

    private PathQuery under(final Set<Reason> constraints) {
        final var applied = EnumSet.copyOf(constraints);
        final var limits = query.limits();
        return new PathQuery(query.source(), query.destination(),
            applied.contains(Reason.Waypoint) ? query.waypoints() : ImmutableIntArray.of(),
            edge -> !applied.contains(filter.violatedConstraint(edge)),
            new PathLimits(applied.contains(Reason.MaxHops) ? limits.hops() : PathLimits.UNLIMITED,
                applied.contains(Reason.MaxCost) ? limits.cost() : PathLimits.UNLIMITED,
                applied.contains(Reason.MaxDelay) ? limits.delay() : PathLimits.UNLIMITED));
    }

    private boolean hasAnswer(final PathQuery relaxed) throws SearchBudget.ExhaustedException {
        final var kind = diversity;
        return kind != null ? DiversePairSearch.exists(search, relaxed, kind) : search.best(relaxed).isPresent();
    }

    /** {@code cheapest} meets all constraints but the delay and, like {@code anyBandwidth}, ignores the bandwidth. */
    private NoPath tooSlow(final PathQuery anyBandwidth, final GraphRoute cheapest) {
        final var message = everyWay() + "has a delay of more than " + query.limits().delay() + " microseconds";
        try {
            final var withRoom = search.best(query.withMaxDelay(PathLimits.UNLIMITED));
            final long least = leastDelay(withRoom.isPresent() ? query : anyBandwidth, withRoom.orElse(cheapest));
            return new NoPathBuilder(noPath(Reason.MaxDelay, message + "; the least possible is " + least))
                .setMinDelay(Uint64.valueOf(least)).build();
        } catch (SearchBudget.ExhaustedException e) {
            return noPath(Reason.MaxDelay, message);
        }
    }

    /** Bisects the limit, since a search by delay would not know the limit on cost. */
    private long leastDelay(final PathQuery tooTight, final GraphRoute known) throws SearchBudget.ExhaustedException {
        long fails = tooTight.limits().delay();
        long fits = known.delay(filter.graph());
        while (fits - fails > 1) {
            final long middle = fails + (fits - fails) / 2;
            final var found = search.best(tooTight.withMaxDelay(middle));
            if (found.isPresent()) {
                fits = found.orElseThrow().delay(filter.graph());
            } else {
                fails = middle;
            }
        }
        return fits;
    }

    private NoPath noRoom() throws SearchBudget.ExhaustedException {
        final var what = diversity == null ? "path" : "diverse pair";
        final var demand = filter.demand();
        final long most = maxFeasibleBandwidth();
        if (most == 0 && hasAnswer(query.over(filter.withBandwidth(1).assumingRoom()))) {
            return noPath(Reason.Bandwidth, "No " + what + " is known to have room for " + demand.bandwidth()
                + " bit/s, because links on the way advertise no bandwidth");
        }
        final var teClass = filter.restrictions().teClass();
        return new NoPathBuilder(noPath(Reason.Bandwidth, String.format(Locale.ROOT,
                "No %s has room for %d bit/s at setup priority %d%s; the most that fits is %d bit/s", what,
                demand.bandwidth(), demand.setupPriority(),
                teClass.isPresent() ? " and in TE class " + teClass.orElseThrow() : "", most)))
            .setMaxBandwidth(Uint64.valueOf(most)).build();
    }

    /** The answer is the available bandwidth of some edge, so those values are bisected. */
    private long maxFeasibleBandwidth() throws SearchBudget.ExhaustedException {
        final var levels = LongStream.concat(LongStream.of(0),
            filter.graph().edges().mapToLong(filter::availableBandwidth))
            .filter(available -> available == 0 || available < filter.demand().bandwidth()).sorted().distinct()
            .toArray();
        int fits = 0;
        int fails = levels.length;
        while (fails - fits > 1) {
            final int middle = fits + (fails - fits) / 2;
            if (hasAnswer(query.over(filter.withBandwidth(levels[middle])))) {
                fits = middle;
            } else {
                fails = middle;
            }
        }
        return levels[fits];
    }

    private String ends() {
        return filter.graph().label(query.source()) + " to " + filter.graph().label(query.destination());
    }

    private String everyWay() {
        return "Every way from " + ends() + " that is left ";
    }

    private String disconnected() throws SearchBudget.ExhaustedException {
        if (filter.restrictions().scope().teOnly()
                && search.best(PathQuery.between(query.source(), query.destination(), edge -> true)).isPresent()) {
            return "Every way from " + ends() + " has a link without TE attributes, on which RSVP-TE may not run";
        }
        final long oneWay = filter.graph().oneWayLinks().stream().filter(link -> link.getRemoteAs() == null).count();
        return "No chain of links leads from " + ends()
            + (oneWay == 0 ? "" : "; links that only one end advertises do not count, and the TED has " + oneWay);
    }

    /** {@code cheapest} is the route that this constraint ruled out last. */
    private String describe(final Reason reason, final Optional<GraphRoute> cheapest)
            throws SearchBudget.ExhaustedException {
        final var graph = filter.graph();
        final var every = everyWay();
        return switch (reason) {
            case Disconnected -> disconnected();
            case Overload -> every + "crosses a router that sets the overload bit, such as "
                + graph.label(cheapest.orElseThrow().nodes(graph).skip(1).filter(graph::isOverloaded).findFirst()
                    .orElseThrow());
            case MaxLinkMetric -> every + "has a link with the metric " + TedLinkReader.MAX_LINK_METRIC
                + ", which IGP routing does not use";
            case UnknownDelay -> every + "has a link that advertises no delay";
            case AvoidNode -> every + "crosses a node that is to be avoided";
            case AvoidLink -> every + "crosses a link that is to be avoided";
            case AvoidSrlg -> every + "crosses an SRLG that is to be avoided";
            case Exclude -> every + "has a link in an excluded group";
            case IncludeAny -> every + "has a link in none of the include-any groups";
            case IncludeAll -> every + "has a link that lacks an include-all group";
            case SwitchingCapability -> every + "has a link without the switching capability";
            case Protection -> every + "has a link with weaker protection";
            case Waypoint -> "No way from " + ends() + " passes the waypoints in order without a loop";
            case MaxHops -> every + "exceeds the limit of " + query.limits().hops() + " on hops";
            case MaxCost -> every + "costs more than " + query.limits().cost() + "; the cheapest costs "
                + cheapest.orElseThrow().cost();
            case Maintenance -> every + "crosses a link or router that is drained for maintenance";
            default -> throw new IllegalArgumentException("Not a constraint on one path: " + reason);
        };
    }
}
