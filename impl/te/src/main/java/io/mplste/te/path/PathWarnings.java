/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;

/** Tells what the TED does not say, where that may have shaped the answer to a request. */
public final class PathWarnings {
    private final LinkFilter filter;
    private final TeGraph graph;
    private final List<GraphRoute> routes;
    private final List<String> warnings = new ArrayList<>();

    private PathWarnings(final LinkFilter filter, final List<GraphRoute> routes) {
        this.filter = filter;
        this.routes = routes;
        graph = filter.graph();
    }

    static List<String> of(final LinkFilter filter, final PathMetric metric, final List<GraphRoute> routes,
            final @Nullable NoPath noPath) {
        final var found = new PathWarnings(filter, routes);
        final var reason = noPath == null ? null : noPath.getReason();
        if (reason != Reason.Disconnected) {
            found.checkScope(metric);
        }
        found.checkMetrics(metric);
        found.checkDelay(noPath);
        found.checkBandwidth(noPath);
        return found.warnings;
    }

    /** What bears on a tunnel's path that found no route, for this reason if it is known. */
    public static List<String> ofPlacement(final LinkFilter filter, final @Nullable NoPath noPath) {
        final var found = new PathWarnings(filter, List.of());
        found.checkDelay(noPath);
        found.checkBandwidth(noPath);
        return found.warnings;
    }

    private void checkScope(final PathMetric metric) {
        if (graph.isAllTe() || metric == PathMetric.Igp) {
            return;
        }
        if (!filter.restrictions().scope().teOnly()) {
            warnings.add("TE links alone do not join the two ends, so links without TE attributes count too."
                + " RSVP-TE may not run on them");
        } else if (routes.isEmpty()) {
            warnings.add("Links without TE attributes were not used, because TE links join the two ends."
                + " With metric igp they count too");
        }
    }

    private void checkMetrics(final PathMetric metric) {
        if (metric == PathMetric.Delay) {
            return;
        }
        checkUsed(edge -> isInferred(graph.link(edge)) && !isInferred(graph.metricLink(edge)),
            "Links that are known only from a neighbour's adjacency take the metric of their reverse direction");
        checkUsed(edge -> graph.metricLink(edge).getIgpMetric() == null
                && (metric == PathMetric.Igp || isInferred(graph.metricLink(edge))),
            "Links whose IGP metric is not known cost their TE metric, or else 1");
    }

    private static boolean isInferred(final Link link) {
        return OptionalLeaves.isTrue(link.getInferred());
    }

    private void checkDelay(final @Nullable NoPath noPath) {
        if (filter.restrictions().scope().needsDelay()
                && (noPath == null || noPath.getReason() != Reason.UnknownDelay)) {
            checkLeftOut(graph.edges(), Reason.UnknownDelay, "delay");
        }
    }

    private void checkBandwidth(final @Nullable NoPath noPath) {
        if (noPath != null && noPath.getReason() != Reason.Bandwidth) {
            return;
        }
        // Without max-bandwidth, the message has said this already
        if (noPath == null || noPath.getMaxBandwidth() != null) {
            checkLeftOut(graph.edgesWithoutBandwidth(), Reason.Bandwidth, "bandwidth");
        }
        if (filter.restrictions().teClass().isEmpty() && (usesAny(graph::isDiffServ)
                || graph.diffServEdges().anyMatch(edge -> filter.violatedConstraint(edge) == Reason.Bandwidth))) {
            warnings.add("Links with DiffServ-aware TE advertise bandwidth by TE class, not by priority. The figure of"
                + " TE class " + filter.demand().setupPriority() + " was taken for the setup priority; te-class"
                + " asks for another");
        }
    }

    private boolean usesAny(final IntPredicate edges) {
        return !routes.stream().allMatch(route -> route.usesOnly(edges.negate()));
    }

    private void checkUsed(final IntPredicate doubtful, final String warning) {
        final IntPredicate links = edge -> doubtful.test(edge) && !graph.isExit(edge);
        if (usesAny(links)) {
            add(warning, routes.stream().flatMapToInt(route -> route.edges().stream()).filter(links).distinct()
                .toArray());
        }
    }

    private void checkLeftOut(final IntStream edges, final Reason reason, final String attribute) {
        final var leftOut = edges.filter(edge -> filter.violatedConstraint(edge) == reason).toArray();
        if (leftOut.length > 0) {
            add("Links that advertise no " + attribute + " were not used", leftOut);
        }
    }

    private void add(final String warning, final int[] edges) {
        warnings.add(warning + ": the one from " + graph.label(graph.source(edges[0])) + " to "
            + graph.label(graph.target(edges[0])) + (edges.length == 1 ? "" : ", and " + (edges.length - 1) + " more"));
    }
}
