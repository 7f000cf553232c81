/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import com.google.common.primitives.ImmutableLongArray;
import io.mplste.te.flow.EdgeCapacity;
import io.mplste.te.graph.LocatedTeLink;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import io.mplste.te.tunnel.LinkReservations;
import io.mplste.te.tunnel.TransitTunnelAssembler;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;

/** What counts as the load and the capacity of a link: reservations, or measured traffic. */
final class LinkLoadModel {
    /** More than any sum of reservations, with room left to add to it. */
    private static final long UNLIMITED = Long.MAX_VALUE / 4;
    private static final int MAX_MEMBERS = 1024;

    private final TeGraph graph;
    private final LinkReservations reservations;
    private final Optional<MeasuredTraffic> measured;
    private final OptimizeWarnings warnings;
    private final BitSet bundles = new BitSet();

    LinkLoadModel(final NetworkSnapshot network, final boolean measures, final OptimizeWarnings warnings) {
        this.warnings = warnings;
        graph = network.graph();
        final var resolver = new TunnelResolver(network);
        final var tunnels = Stream.concat(resolver.reportedTunnels(),
            new TransitTunnelAssembler(network).resolve(resolver).stream()).toList();
        reservations = new LinkReservations(graph, tunnels);
        measured = measures ? Optional.of(new MeasuredTraffic(network, tunnels, warnings)) : Optional.empty();
        network.devices().stream().flatMap(device -> LocatedTeLink.allOf(network, device))
            .filter(located -> OptionalLeaves.all(located.link().getMember()).size() > 1
                || located.link().nonnullComponent().values().stream()
                    .filter(component -> OptionalLeaves.isTrue(component.getCounted())).count() > 1)
            .forEach(located -> {
                bundles.set(located.edge());
                bundles.set(graph.reverse(located.edge()));
            });
    }

    /** Whether load that moves to the edge would show. */
    boolean counts(final int edge) {
        return measured.isEmpty() || graph.isExit(edge) || capacity(edge) > 0;
    }

    long reserved(final int edge) {
        return reservations.reserved(edge);
    }

    /** The load of a path that is on a route. Only the active path of a tunnel carries traffic. */
    long loadOf(final TunnelName name, final Tunnel tunnel, final long reservation, final boolean active) {
        return measured.map(traffic -> active ? traffic.rateOf(name, tunnel, reservation) : 0L).orElse(reservation);
    }

    /** The load of a path that is not up yet. */
    long expectedLoad(final long reservation, final boolean primary) {
        return measured.isEmpty() || primary ? reservation : 0;
    }

    /** What each edge has for these flows. */
    List<EdgeCapacity> capacities(final List<PlannedPath> paths) {
        final var load = new long[graph.edgeCount()];
        final var held = new long[graph.edgeCount()];
        final var teClasses = new BitSet();
        for (var path : paths) {
            final var flow = path.flow();
            flow.current().ifPresent(route -> route.edges().forEach(edge -> {
                load[edge] += flow.load();
                held[edge] += flow.reservation();
            }));
            if (flow.reservation() > 0 && path.kind() != PlannedPath.Kind.FIXED) {
                teClasses.set(path.requirements().restrictions().teClass().orElse(flow.priority()));
            }
        }
        return graph.edges().mapToObj(edge -> {
            if (graph.isExit(edge)) {
                return new EdgeCapacity(0, 0, UNLIMITED, ImmutableLongArray.of());
            }
            final long total = measured.map(traffic -> traffic.rateOn(edge)).orElse(reserved(edge));
            final long free = graph.limitsBandwidth(edge) ? unreserved(edge, teClasses) : -held[edge];
            return new EdgeCapacity(capacity(edge), Math.max(0, total - load[edge]), Math.max(0, free + held[edge]),
                members(edge, Math.max(0, free)));
        }).toList();
    }

    private long capacity(final int edge) {
        return measured.map(traffic -> traffic.speed(edge)).orElse(graph.reservable(edge));
    }

    /** Negative if the edge is overbooked. Nothing relies on preemption. */
    private long unreserved(final int edge, final BitSet teClasses) {
        final long free = graph.reservable(edge) - reserved(edge);
        if (!graph.isDiffServ(edge)) {
            return free;
        }
        warnings.add("On links with DiffServ-aware TE only known tunnels count as reserved, and what joins must fit"
            + " every TE class that is in use", new NetworkDescriber(graph).link(edge));
        return teClasses.stream().mapToLong(teClass -> graph.unreserved(edge, teClass)).reduce(free, Math::min);
    }

    /** The TED does not list a bundle's members, so this assumes as few as its figures allow. */
    private ImmutableLongArray members(final int edge, final long free) {
        final long largest = graph.maxLsp(edge, TedLinkReader.WORST_PRIORITY);
        if (!graph.limitsBandwidth(edge) || largest == Long.MAX_VALUE || !isBundle(edge)) {
            return ImmutableLongArray.of();
        }
        if (largest == 0 || largest >= free) {
            return ImmutableLongArray.of(Math.min(largest, free));
        }
        return ImmutableLongArray.copyOf(LongStream.iterate(free, left -> left > 0, left -> left - largest)
            .limit(MAX_MEMBERS).map(left -> Math.min(left, largest)));
    }

    /** A bundle whose other members are full has the figures of a single link, so its router's word counts too. */
    private boolean isBundle(final int edge) {
        return bundles.get(edge) || IntStream.range(0, TedLinkReader.PRIORITIES)
            .anyMatch(priority -> graph.maxLsp(edge, priority) < graph.unreserved(edge, priority));
    }
}
