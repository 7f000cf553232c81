/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import io.mplste.te.graph.LocatedTeLink;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.tunnel.ResolvedTunnel;
import io.mplste.te.tunnel.TunnelName;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TrafficCounters;

/** The traffic that routers measure on their links and tunnels, in bit/s. */
final class MeasuredTraffic {
    private final TeGraph graph;
    private final OptimizeWarnings warnings;
    private final long[] rate;

    MeasuredTraffic(final NetworkSnapshot network, final List<ResolvedTunnel> tunnels,
            final OptimizeWarnings warnings) {
        this.warnings = warnings;
        graph = network.graph();
        rate = new long[graph.edgeCount()];
        for (var tunnel : tunnels) {
            final long carried = rateOf(tunnel.name(), tunnel.state(), tunnel.active().demand().bandwidth());
            tunnel.active().route().edges().forEach(edge -> rate[edge] += carried);
        }
        final var unmeasured = new BitSet();
        graph.edges().filter(edge -> speed(edge) > 0).forEach(unmeasured::set);
        network.devices().stream().filter(device -> !OptionalLeaves.isTrue(device.getStale()))
            .flatMap(device -> LocatedTeLink.allOf(network, device))
            .forEach(located -> bitRate(located.link().getTraffic()).ifPresent(sent -> {
                rate[located.edge()] = sent;
                unmeasured.clear(located.edge());
            }));
        unmeasured.stream().forEach(edge -> warnings.add("Links whose own traffic is not measured count only that of"
            + " the tunnels on them", new NetworkDescriber(graph).link(edge)));
    }

    /** The reservation stands in for a rate that is not known. */
    long rateOf(final TunnelName name, final Tunnel tunnel, final long reservation) {
        final var known = bitRate(tunnel.getTraffic());
        if (known.isEmpty()) {
            warnings.add("Tunnels without a measured rate count with what they reserve", name);
        }
        return known.orElse(reservation);
    }

    long rateOn(final int edge) {
        return rate[edge];
    }

    /** 0 if it is not known. */
    long speed(final int edge) {
        final var advertised = graph.isExit(edge) ? null : graph.link(edge).getMaxBandwidth();
        return advertised == null ? graph.reservable(edge)
            : Math.max(0, OptionalLeaves.number(advertised, 0) - graph.drain().loss(edge).lost());
    }

    private static Optional<Long> bitRate(final @Nullable TrafficCounters counters) {
        return Optional.ofNullable(counters).map(TrafficCounters::getBitRate)
            .map(known -> OptionalLeaves.number(known, 0));
    }
}
