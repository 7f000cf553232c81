/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.tunnel.LinkReservations;
import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.ResolvedTunnel;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.LinkLoad;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.LinkLoadBuilder;

/** Each link's reservations before and after a simulated failure. */
final class LinkLoadForecast {
    /** A link that is lost has no utilisation, and comes last. */
    private static final Comparator<LinkLoad> FULLEST_FIRST = Comparator.comparing(
        (LinkLoad load) -> Optional.ofNullable(load.getUtilizationAfter()).map(share -> share.getValue().doubleValue())
            .orElse(-1.0), Comparator.reverseOrder()).thenComparing(LinkLoad::getId);

    private LinkLoadForecast() {
    }

    static List<LinkLoad> of(final TeGraph graph, final Collection<ResolvedTunnel> tunnels,
            final FailureScenario failure, final FailureSimulation simulation) {
        final var before = new LinkReservations(graph, tunnels);
        final var known = held(graph, tunnels.stream().flatMap(ResolvedTunnel::signalled).filter(ResolvedPath::exact));
        final var knownReleased = held(graph, simulation.releasedPaths().filter(ResolvedPath::exact));
        final var released = held(graph, simulation.releasedPaths());
        final var added = held(graph, simulation.newPaths());
        final var lost = new long[graph.edgeCount()];
        failure.bandwidthLosses.forEach(loss -> lost[loss.edge()] += loss.lost());

        final var describer = new NetworkDescriber(graph);
        return graph.edges().filter(graph::limitsBandwidth).mapToObj(edge -> {
            final boolean failed = failure.edges.get(edge);
            // A path whose route is a guess must not take away what others are known to hold
            final long kept = Math.max(before.reserved(edge) - released[edge], known[edge] - knownReleased[edge]);
            return new LinkLoadBuilder(describer.reservations(edge, before.reservable(edge), before.reserved(edge),
                failed ? 0 : Math.max(0, before.reservable(edge) - lost[edge]), failed ? 0 : kept + added[edge]))
                .build();
        }).sorted(FULLEST_FIRST).toList();
    }

    private static long[] held(final TeGraph graph, final Stream<ResolvedPath> paths) {
        final var held = new long[graph.edgeCount()];
        paths.forEach(path -> path.route().edges().forEach(edge -> held[edge] += path.demand().bandwidth()));
        return held;
    }
}
