/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import io.mplste.te.graph.GraphRoute;
import io.mplste.te.path.LinkFilter;
import io.mplste.te.path.NoPathDiagnosis;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.path.PathWarnings;
import io.mplste.te.path.SearchBudget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;

/** Says in words why a path of a tunnel has no route. */
final class PlacementFailure {
    static final String SEARCH_LIMIT = "The search met its limit before it found a route or ruled one out";

    private PlacementFailure() {
    }

    /** For a path that is known to have no route under the filter. */
    static String of(final PathRequirements path, final LinkFilter filter) {
        final var why = new NoPathDiagnosis(path.search(), path.query(filter), filter, null).explain();
        return why.getMessage() + hints(path, filter, new BitSet(), why);
    }

    /** For a path that is known to have no route off the edges that put it at risk together with the primary. */
    static String ofDiverse(final PathRequirements path, final LinkFilter filter, final BitSet atRisk,
            final Diversity kind, final String primary) {
        try {
            if (path.search().best(path.query(filter)).isEmpty()) {
                return of(path, filter);
            }
        } catch (SearchBudget.ExhaustedException e) {
            return SEARCH_LIMIT;
        }
        return "No route that has room and meets its constraints is " + kind.getName() + "-diverse from path " + primary
            + hints(path, filter, atRisk, null);
    }

    /** Sentences on what else may keep a path from a route that avoids these edges. */
    private static String hints(final PathRequirements path, final LinkFilter filter, final BitSet avoided,
            final @Nullable NoPath why) {
        final var graph = path.graph();
        final var reason = why == null ? null : why.getReason();
        final var hints = new ArrayList<>(PathWarnings.ofPlacement(filter, why));
        if (reason == Reason.AvoidLink && graph.edges().anyMatch(graph::isUnfitForHops)) {
            hints.add("Links that are stale, or that no hop can name, are always avoided");
        }
        if (reason != Reason.Disconnected && reason != Reason.Overload) {
            anyLinkRoute(path, filter, avoided).ifPresent(route -> {
                if (!route.usesOnly(graph::isTe)) {
                    hints.add("Another way has a link without TE attributes, on which RSVP-TE may not run");
                } else if (route.edges().stream().skip(1).map(graph::source).anyMatch(graph::isOverloaded)) {
                    hints.add("Another way crosses a router that sets the overload bit");
                }
            });
        }
        return hints.stream().map(hint -> ". " + hint).collect(Collectors.joining());
    }

    /** The route that the path would have if every link counted. */
    private static Optional<GraphRoute> anyLinkRoute(final PathRequirements path, final LinkFilter filter,
            final BitSet avoided) {
        final var unscoped = new LinkFilter(path.graph(), path.demand(), path.restrictions().unscoped(),
            filter.capacity());
        return path.search().bestWithinBudget(path.query(unscoped).avoiding(avoided));
    }
}
