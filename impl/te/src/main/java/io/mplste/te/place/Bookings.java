/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.place;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.te.graph.Leaves;
import io.mplste.te.graph.LinkAttributes;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.layout.BandwidthLedger;
import io.mplste.te.layout.LaidPath;
import io.mplste.te.layout.TunnelLayout;
import io.mplste.te.layout.TunnelName;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The bandwidth that is left to place tunnels in. The TED lags behind signalling, so it is corrected by what head
 * ends report, and by the routes that were handed out but are not signalled yet.
 */
final class Bookings {
    private record Booking(int edge, long bandwidth) {
    }

    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final TunnelLayout layout;
    private final BandwidthLedger ledger;
    private final ListMultimap<TunnelName, LaidPath> signalled = ArrayListMultimap.create();
    private final ListMultimap<TunnelName, Booking> booked = ArrayListMultimap.create();

    Bookings(final NetworkSnapshot network, final TunnelLayout layout, final Collection<Placement> placements) {
        this.network = network;
        this.layout = layout;
        graph = network.graph();
        ledger = new BandwidthLedger(graph);
        network.devices().stream().filter(device -> !Leaves.isTrue(device.getStale()))
            .flatMap(device -> layout.tunnelsOf(device).stream())
            .forEach(tunnel -> signalled.putAll(tunnel.name(), tunnel.signalled().filter(LaidPath::exact).toList()));
        limitToWhatIsNotHeld();
        placements.forEach(this::book);
    }

    private void limitToWhatIsNotHeld() {
        final var held = new long[LinkAttributes.PRIORITIES][graph.edgeCount()];
        for (var path : signalled.values()) {
            IntStream.range(path.demand().holdPriority(), LinkAttributes.PRIORITIES).forEach(priority ->
                path.route().edges().forEach(edge -> held[priority][edge] += path.demand().bandwidth()));
        }
        graph.edges().filter(edge -> !graph.isExit(edge)).forEach(edge -> {
            final long reservable = Leaves.number(graph.link(edge).getMaxReservableBandwidth(), 0);
            for (int priority = 0; reservable > 0 && priority < LinkAttributes.PRIORITIES; priority++) {
                ledger.limit(edge, priority, reservable - held[priority][edge]);
            }
        });
    }

    /** Books what a tunnel's routes need beyond what it already holds, in place of its earlier bookings. */
    void book(final Placement placement) {
        final var name = placement.tunnel();
        cancel(ledger, booked.removeAll(name));
        final var head = network.device(name.device()).map(network::nodeOf).orElse(OptionalInt.empty());
        final var needed = new TreeMap<Integer, Long>();
        for (var path : placement.paths().values()) {
            if (head.isPresent() && path.reserves()) {
                final var walk = layout.walk(head.orElseThrow(), path.intentHops(),
                    graph.addresses().node(placement.destination()), edge -> true);
                walk.route().filter(route -> !walk.broken()).ifPresent(route ->
                    route.edges().forEach(edge -> needed.merge(edge, path.demand().bandwidth(), Long::sum)));
            }
        }
        signalled(name).forEach(path -> path.route().edges().forEach(edge ->
            needed.merge(edge, -path.demand().bandwidth(), Long::sum)));
        needed.forEach((edge, bandwidth) -> {
            if (bandwidth > 0) {
                ledger.book(edge, bandwidth);
                booked.put(name, new Booking(edge, bandwidth));
            }
        });
    }

    /** What there would be without this tunnel. It is good until the next booking. */
    BandwidthLedger without(final TunnelName tunnel) {
        final var draft = ledger.draft();
        cancel(draft, booked.get(tunnel));
        signalled(tunnel).forEach(draft::release);
        return draft;
    }

    private List<LaidPath> signalled(final TunnelName tunnel) {
        return signalled.get(tunnel.in(network));
    }

    private static void cancel(final BandwidthLedger from, final List<Booking> bookings) {
        bookings.forEach(booking -> from.cancel(booking.edge, booking.bandwidth));
    }
}
