/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.effect;

import com.google.common.base.Suppliers;
import com.google.common.math.LongMath;
import io.mplste.te.diagnosis.KnownReservations;
import io.mplste.te.graph.AvailableBandwidth;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import io.mplste.te.tunnel.BandwidthOverlay;
import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.LinkBuilder;

/** The links' bandwidth while the paths of a change are torn down and signalled. Not thread-safe. */
final class ReservationChanges implements AvailableBandwidth {
    private final TeGraph graph;
    /** Both are built on first use: most changes reserve nothing. */
    private final Supplier<KnownReservations> known;
    private final Supplier<BandwidthOverlay> overlay;
    private final Map<Integer, Long> changes = new TreeMap<>();

    ReservationChanges(final NetworkSnapshot network, final TunnelResolver resolver) {
        graph = network.graph();
        known = Suppliers.memoize(() -> new KnownReservations(network, resolver));
        overlay = Suppliers.memoize(() -> known.get().newOverlay());
    }

    KnownReservations known() {
        return known.get();
    }

    @Override
    public long available(final int edge, final int setupPriority) {
        return overlay.get().available(edge, setupPriority);
    }

    void release(final ResolvedPath path) {
        if (path.demand().bandwidth() > 0) {
            overlay.get().release(path);
            path.route().edges().forEach(edge -> changes.merge(edge, -path.demand().bandwidth(), Long::sum));
        }
    }

    /** Reserves along a route, and gives the edges on which only a preemption makes room. */
    List<Integer> reserve(final GraphRoute route, final long bandwidth) {
        final var preempting = new ArrayList<Integer>();
        route.edges().stream().filter(edge -> bandwidth > 0).forEach(edge -> {
            if (!graph.isDiffServ(edge) && !graph.isStale(edge)
                    && available(edge, TedLinkReader.WORST_PRIORITY) < bandwidth) {
                preempting.add(edge);
            }
            overlay.get().reserve(edge, bandwidth);
            changes.merge(edge, bandwidth, LongMath::saturatedAdd);
        });
        return preempting;
    }

    /** The links whose reservations change, the fullest afterwards first. */
    List<Link> links() {
        final var totals = Suppliers.memoize(() -> known().totals());
        final var describer = new NetworkDescriber(graph);
        return changes.entrySet().stream()
            .filter(change -> change.getValue() != 0 && graph.reservable(change.getKey()) > 0).map(change -> {
                final int edge = change.getKey();
                final long before = totals.get().reserved(edge);
                return new LinkBuilder(describer.reservations(edge, graph.reservable(edge), before,
                    graph.reservable(edge), Math.max(0, LongMath.saturatedAdd(before, change.getValue())))).build();
            }).sorted(Comparator.comparing((Link link) -> link.requireUtilizationAfter().getValue()).reversed())
            .toList();
    }
}
