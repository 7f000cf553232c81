/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import io.mplste.te.tunnel.BandwidthOverlay;
import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The bandwidth reserved so far while tunnels are placed. The TED lags behind signalling, so it is corrected by what
 * head ends report, and by the routes that were computed but are not signalled yet.
 */
final class ReservedBandwidth {
    private record Reservation(int edge, long bandwidth) {
    }

    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final TunnelResolver resolver;
    private final BandwidthOverlay overlay;
    private final SignalledPaths signalled;
    private final ListMultimap<TunnelName, Reservation> reserved = ArrayListMultimap.create();

    ReservedBandwidth(final NetworkSnapshot network, final TunnelResolver resolver, final SignalledPaths signalled,
            final Collection<TunnelPlacement> placements) {
        this.network = network;
        this.resolver = resolver;
        this.signalled = signalled;
        graph = network.graph();
        overlay = new BandwidthOverlay(graph);
        correctForSignalledPaths();
        signalled.assumed().forEach((tunnel, paths) -> {
            signalled.reported().getOrDefault(tunnel, List.of()).forEach(overlay::release);
            paths.forEach(overlay::hold);
        });
        placements.forEach(this::reserve);
    }

    private void correctForSignalledPaths() {
        final var held = new long[TedLinkReader.PRIORITIES][graph.edgeCount()];
        for (var path : Iterables.concat(signalled.reported().values())) {
            IntStream.range(path.demand().holdPriority(), TedLinkReader.PRIORITIES).forEach(priority ->
                path.route().edges().forEach(edge -> held[priority][edge] += path.demand().bandwidth()));
        }
        graph.edges().filter(graph::limitsBandwidth).forEach(edge -> {
            final boolean stated = OptionalLeaves.number(graph.link(edge).getMaxReservableBandwidth(), 0) > 0;
            for (int priority = 0; stated && priority < TedLinkReader.PRIORITIES; priority++) {
                overlay.limit(edge, priority, graph.reservable(edge) - held[priority][edge]);
            }
        });
    }

    /** Reserves what a tunnel's routes need beyond what it already holds, replacing its earlier reservations. */
    void reserve(final TunnelPlacement placement) {
        final var name = placement.tunnel();
        cancel(overlay, reserved.removeAll(name));
        final var needed = new TreeMap<Integer, Long>();
        for (var path : placement.paths().values()) {
            if (path.reserves()) {
                placement.routeOf(path, network, resolver).ifPresent(route ->
                    route.edges().forEach(edge -> needed.merge(edge, path.demand().bandwidth(), Long::sum)));
            }
        }
        signalled(name).forEach(path -> path.route().edges().forEach(edge ->
            needed.merge(edge, -path.demand().bandwidth(), Long::sum)));
        needed.forEach((edge, bandwidth) -> {
            if (bandwidth > 0) {
                overlay.reserve(edge, bandwidth);
                reserved.put(name, new Reservation(edge, bandwidth));
            }
        });
    }

    /** The bandwidth that would be available without this tunnel. Valid until the next reservation. */
    BandwidthOverlay without(final TunnelName tunnel) {
        final var copy = overlay.copy();
        cancel(copy, reserved.get(tunnel));
        signalled(tunnel).forEach(copy::release);
        return copy;
    }

    private List<ResolvedPath> signalled(final TunnelName tunnel) {
        return signalled.ofTunnel(tunnel.in(network));
    }

    private static void cancel(final BandwidthOverlay from, final List<Reservation> reservations) {
        reservations.forEach(reservation -> from.cancel(reservation.edge, reservation.bandwidth));
    }
}
