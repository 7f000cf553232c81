/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import io.mplste.te.graph.Drain;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TeIslands;
import io.mplste.te.tunnel.TunnelName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether two windows do more harm together than each does alone. */
final class ClashFinder {
    /**
     * What some windows would do.
     *
     * @param tunnels those that would have no path left that is up and clear of the work
     */
    private record Harm(Set<TunnelPathName> stranded, Set<TunnelName> tunnels, TeIslands islands) {
    }

    private final DrainSimulation simulation;
    private final ObservedNetwork network;
    /** Where paths would run without any window. */
    private final Supplier<PathPositions> undrained;
    private final TeGraph graph;
    private final NetworkDescriber describer;
    private final Map<String, Harm> alone = new HashMap<>();

    ClashFinder(final DrainSimulation simulation, final PathPositions present) {
        this.simulation = simulation;
        network = present.network;
        undrained = Suppliers.memoize(() -> simulation.settle(present, List.of()).positions);
        graph = network.graph;
        describer = new NetworkDescriber(graph);
    }

    /** What the two do together, in words; none if they do not clash. */
    Optional<String> clash(final WindowDrain one, final WindowDrain other) {
        final var first = alone.computeIfAbsent(one.name(), name -> harm(List.of(one)));
        final var second = alone.computeIfAbsent(other.name(), name -> harm(List.of(other)));
        final var both = harm(List.of(one, other));
        final var reasons = new ArrayList<String>();
        shared(one.drain(), other.drain()).ifPresent(part -> reasons.add("Both drain " + part));
        separated(first, second, both, Sets.union(one.drain().nodes(), other.drain().nodes()))
            .ifPresent(routers -> reasons.add("Together they disconnect " + routers));
        final var paths = new TreeSet<>(Sets.difference(both.stranded, Sets.union(first.stranded, second.stranded)));
        final var tunnels = new TreeSet<>(Sets.difference(both.tunnels, Sets.union(first.tunnels, second.tunnels)));
        if (!paths.isEmpty()) {
            reasons.add("Together they strand " + paths.first() + andMore(paths));
        } else if (!tunnels.isEmpty()) {
            reasons.add("Together they hit every path of tunnel " + tunnels.first().name() + " on "
                + tunnels.first().device() + andMore(tunnels));
        }
        return reasons.isEmpty() ? Optional.empty() : Optional.of(String.join(". ", reasons));
    }

    private static String andMore(final Set<?> all) {
        return all.size() == 1 ? "" : ", and " + (all.size() - 1) + " more";
    }

    private Optional<String> shared(final Drain one, final Drain other) {
        return Stream.of(
                Sets.intersection(one.nodes(), other.nodes()).stream().map(describer::name),
                Sets.intersection(one.edges(), other.edges()).stream().map(edge -> "the link " + describer.link(edge)),
                Sets.intersection(one.ports(), other.ports()).stream()
                    .map(port -> "member " + port.name() + " of " + port.device()))
            .flatMap(Stream::sorted).findFirst();
    }

    /** Two routers that each window alone leaves connected, and both together do not. */
    private Optional<String> separated(final Harm first, final Harm second, final Harm both,
            final Set<Integer> drained) {
        final var seen = new HashMap<List<Integer>, Integer>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (!graph.isSegment(node) && !drained.contains(node)) {
                final var peer = seen.putIfAbsent(List.of(first.islands.of(node), second.islands.of(node)), node);
                if (peer != null && !both.islands.join(peer, node)) {
                    return Optional.of(describer.name(peer) + " from " + describer.name(node));
                }
            }
        }
        return Optional.empty();
    }

    private Harm harm(final List<WindowDrain> windows) {
        final var round = simulation.settle(undrained.get(), windows);
        final var stranded = windows.stream().flatMap(window -> round.stranded(window).stream())
            .map(ObservedPath::name).collect(Collectors.toSet());
        return new Harm(stranded, stranded.stream().map(TunnelPathName::tunnel)
            .filter(tunnel -> network.pathsOf(tunnel).stream()
                .allMatch(path -> !path.signalled() || stranded.contains(path.name())))
            .collect(Collectors.toSet()), islands(round.drained().graph().drain()));
    }

    private TeIslands islands(final Drain drain) {
        return new TeIslands(graph, edge -> !drain.edges().contains(edge)
            && !drain.nodes().contains(graph.source(edge)) && !drain.nodes().contains(graph.target(edge)));
    }
}
