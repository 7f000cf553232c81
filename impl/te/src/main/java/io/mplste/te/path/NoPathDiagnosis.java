/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.primitives.ImmutableIntArray;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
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
    private static final Set<Reason> CONSTRAINTS = EnumSet.range(Reason.Disconnected, Reason.Diversity);

    public NoPath explain() {
        try {
            for (var constraint : CONSTRAINTS) {
                if (!hasAnswer(upTo(constraint), constraint == Reason.Diversity)) {
                    return noPath(constraint, describe(constraint));
                }
            }
            final long most = maxFeasibleBandwidth();
            return new NoPathBuilder(noPath(Reason.Bandwidth, String.format(Locale.ROOT,
                    "No %s has room for %d bit/s at setup priority %d; the most that fits is %d bit/s",
                    diversity == null ? "path" : "diverse pair", filter.demand().bandwidth(),
                    filter.demand().setupPriority(), most)))
                .setMaxBandwidth(Uint64.valueOf(most)).build();
        } catch (SearchBudget.ExhaustedException e) {
            return noPath(Reason.SearchLimit, "There is no path, but the search met its limit before it found why");
        }
    }

    static NoPath noPath(final Reason reason, final String message) {
        return new NoPathBuilder().setReason(reason).setMessage(message).build();
    }

    private PathQuery upTo(final Reason last) {
        final IntPredicate usable = edge -> {
            final var violated = filter.violatedConstraint(edge);
            return violated == null || violated.compareTo(last) > 0;
        };
        return new PathQuery(query.source(), query.destination(),
            last.compareTo(Reason.Waypoint) >= 0 ? query.waypoints() : ImmutableIntArray.of(), usable,
            last.compareTo(Reason.MaxHops) >= 0 ? query.maxHops() : Integer.MAX_VALUE,
            last.compareTo(Reason.MaxCost) >= 0 ? query.maxCost() : Long.MAX_VALUE);
    }

    private boolean hasAnswer(final PathQuery relaxed, final boolean asPair) throws SearchBudget.ExhaustedException {
        final var kind = diversity;
        return asPair && kind != null ? DiversePairSearch.exists(search, relaxed, kind)
            : search.best(relaxed).isPresent();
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
            if (hasAnswer(query.over(filter.withBandwidth(levels[middle])), true)) {
                fits = middle;
            } else {
                fails = middle;
            }
        }
        return levels[fits];
    }

    private String describe(final Reason reason) throws SearchBudget.ExhaustedException {
        final var graph = filter.graph();
        final var ends = graph.id(query.source()) + " to " + graph.id(query.destination());
        final var every = "Every way from " + ends + " that is left ";
        return switch (reason) {
            case Disconnected -> "No chain of links leads from " + ends + (graph.oneWayLinks().isEmpty() ? ""
                : "; links that only one end advertises do not count, and the TED has " + graph.oneWayLinks().size());
            case AvoidNode -> every + "crosses a node that is to be avoided";
            case AvoidLink -> every + "crosses a link that is to be avoided";
            case AvoidSrlg -> every + "crosses an SRLG that is to be avoided";
            case Exclude -> every + "has a link in an excluded group";
            case IncludeAny -> every + "has a link in none of the include-any groups";
            case IncludeAll -> every + "has a link that lacks an include-all group";
            case SwitchingCapability -> every + "has a link without the switching capability";
            case Protection -> every + "has a link with weaker protection";
            case Waypoint -> "No way from " + ends + " passes the waypoints in order without a loop";
            case MaxHops -> every + "exceeds the limit of " + query.maxHops() + " on hops";
            case MaxCost -> every + "costs more than " + query.maxCost() + "; the cheapest costs "
                + search.best(upTo(Reason.MaxHops)).orElseThrow().cost();
            default -> "A path leads from " + ends + ", but no two that are "
                + Objects.requireNonNull(diversity).getName() + "-diverse";
        };
    }
}
