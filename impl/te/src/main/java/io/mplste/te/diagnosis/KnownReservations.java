/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.math.LongMath;
import io.mplste.te.graph.AvailableBandwidth;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import io.mplste.te.path.LspDemand;
import io.mplste.te.tunnel.BandwidthOverlay;
import io.mplste.te.tunnel.LinkReservations;
import io.mplste.te.tunnel.ResolvedTunnel;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The reservations that head ends report, by edge, beside those that the TED advertises. */
public final class KnownReservations {
    /** A signalled path of this tunnel. */
    record Holder(TunnelName tunnel, LspDemand demand) {
    }

    private final TeGraph graph;
    private final List<ResolvedTunnel> tunnels;
    private final ListMultimap<Integer, Holder> byEdge = ArrayListMultimap.create();

    public KnownReservations(final NetworkSnapshot network, final TunnelResolver resolver) {
        graph = network.graph();
        tunnels = resolver.reportedTunnels().toList();
        tunnels.forEach(tunnel -> tunnel.signalled().filter(path -> path.exact() && path.demand().bandwidth() > 0)
            .forEach(path -> path.route().edges().forEach(edge ->
                byEdge.put(edge, new Holder(tunnel.name(), path.demand())))));
    }

    /** What the TED shows as held at a better priority than this one. */
    static long advertisedAbove(final TeGraph graph, final int edge, final int priority) {
        return priority == 0 || !graph.limitsBandwidth(edge) ? 0
            : graph.reservable(edge) - graph.unreserved(edge, priority - 1);
    }

    public LinkReservations totals() {
        return new LinkReservations(graph, tunnels);
    }

    /** The TED's bandwidth, lowered where it does not show yet what head ends have signalled. */
    public BandwidthOverlay newOverlay() {
        final var overlay = new BandwidthOverlay(graph);
        byEdge.keySet().forEach(edge -> IntStream.range(0, TedLinkReader.PRIORITIES).forEach(priority ->
            overlay.limit(edge, priority, mostUnreserved(edge, priority))));
        return overlay;
    }

    List<Holder> holders(final int edge) {
        return byEdge.get(edge);
    }

    /** What is held at a better priority than this one, by the TED or by the head ends. */
    long heldAbove(final int edge, final int priority) {
        return Math.max(advertisedAbove(graph, edge, priority), reportedAbove(edge, priority));
    }

    /** The bandwidth without a path that has gone down, where the TED may still count it. */
    AvailableBandwidth releasing(final LspDemand gone, final IntPredicate crossed, final AvailableBandwidth shown) {
        return (edge, priority) -> crossed.test(edge) && mayStillCount(edge, gone)
            ? Math.min(LongMath.saturatedAdd(shown.available(edge, priority), gone.bandwidth()),
                Math.max(0, mostUnreserved(edge, priority)))
            : shown.available(edge, priority);
    }

    /** It does if at least as much is held at its hold priority that no known tunnel accounts for. */
    private boolean mayStillCount(final int edge, final LspDemand gone) {
        final int hold = gone.holdPriority();
        final long advertised = advertisedAbove(graph, edge, hold + 1) - advertisedAbove(graph, edge, hold);
        final long reported = reportedAbove(edge, hold + 1) - reportedAbove(edge, hold);
        // The TED holds bandwidths as floats
        return graph.isDiffServ(edge) || advertised - reported >= gone.bandwidth() - graph.reservable(edge) / 100_000;
    }

    private long mostUnreserved(final int edge, final int priority) {
        final long reservable = OptionalLeaves.number(graph.link(edge).getMaxReservableBandwidth(), 0);
        return reservable == 0 || !graph.limitsBandwidth(edge) || graph.isDiffServ(edge) ? Long.MAX_VALUE
            : reservable - reportedAbove(edge, priority + 1);
    }

    private long reportedAbove(final int edge, final int priority) {
        return holders(edge).stream().map(Holder::demand).filter(demand -> demand.holdPriority() < priority)
            .mapToLong(LspDemand::bandwidth).sum();
    }
}
