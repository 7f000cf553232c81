/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.ResolvedTunnel;
import io.mplste.te.tunnel.TransitTunnelAssembler;
import io.mplste.te.tunnel.TunnelResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;

/** Every signalled path of the network, numbered in the order in which tunnels get new bandwidth. Immutable. */
final class SignalledPathIndex {
    record Entry(ResolvedTunnel tunnel, ResolvedPath path, boolean active) {
    }

    private final List<Entry> entries = new ArrayList<>();
    private final Map<ResolvedPath, Integer> numbers = new IdentityHashMap<>();
    private final List<ImmutableIntArray> byEdge;
    private final List<ResolvedTunnel> tunnels;
    private final List<ResolvedTunnel> bypasses;
    private final long unplaced;

    SignalledPathIndex(final NetworkSnapshot network) {
        final var resolver = new TunnelResolver(network);
        final var transit = new TransitTunnelAssembler(network);
        final var resolved = Stream.concat(
                network.devices().stream().flatMap(device -> resolver.tunnelsOf(device).stream()),
                transit.resolve(resolver).stream())
            .collect(Collectors.partitioningBy(tunnel -> tunnel.state().getKind() == TunnelKind.Bypass));
        bypasses = resolved.get(true);
        tunnels = resolved.get(false).stream()
            .sorted(Comparator.comparingInt((ResolvedTunnel tunnel) -> tunnel.active().demand().setupPriority())
                .thenComparingLong(tunnel -> -tunnel.active().demand().bandwidth()))
            .toList();
        unplaced = network.devices().stream().flatMap(TunnelStateReader::startingAt).filter(TunnelStateReader::isUp)
            .count() + transit.count() - tunnels.size() - bypasses.size();
        for (var tunnel : tunnels) {
            entries.add(new Entry(tunnel, tunnel.active(), true));
            tunnel.standbys().forEach(standby -> entries.add(new Entry(tunnel, standby, false)));
        }
        final var builders = network.graph().edges().mapToObj(edge -> ImmutableIntArray.builder()).toList();
        IntStream.range(0, entries.size()).forEach(number -> {
            final var path = entries.get(number).path;
            numbers.put(path, number);
            path.route().edges().forEach(edge -> builders.get(edge).add(number));
        });
        byEdge = builders.stream().map(ImmutableIntArray.Builder::build).toList();
    }

    /** A tunnel's standby paths follow its active one. */
    Entry entry(final int number) {
        return entries.get(number);
    }

    /** For a path of a tunnel that has an entry. */
    int numberOf(final ResolvedPath path) {
        return numbers.get(path);
    }

    ImmutableIntArray crossing(final int edge) {
        return byEdge.get(edge);
    }

    /** Every tunnel that holds bandwidth on the graph, with the bypasses. */
    List<ResolvedTunnel> allTunnels() {
        return Stream.concat(tunnels.stream(), bypasses.stream()).toList();
    }

    /** The bypass tunnels, which carry no traffic of their own and so have no entry. */
    List<ResolvedTunnel> bypasses() {
        return bypasses;
    }

    /** How many tunnels are up, but not on the graph. */
    long unplaced() {
        return unplaced;
    }
}
