/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import io.mplste.te.graph.TeGraph;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;

/** A path option: the hops to follow, and those to exclude. */
public record RouteOption(List<? extends RouteHop> hops, List<? extends RouteHop> excluded) {
    /** No hops at all, which leaves the route to CSPF. */
    public static final RouteOption DYNAMIC = new RouteOption(List.of(), List.of());

    public RouteOption {
        hops = List.copyOf(hops);
        excluded = List.copyOf(excluded);
    }

    /** The option that a path is on. */
    public static RouteOption inUse(final Path path) {
        return new RouteOption(TunnelStateReader.configuredHops(path), path.nonnullExcludedHop());
    }

    /** All options of a path, in the order in which its head end tries them. */
    public static List<RouteOption> of(final Path path) {
        return path.nonnullPathOption().isEmpty() ? List.of(inUse(path)) : path.nonnullPathOption().stream()
            .map(option -> new RouteOption(option.nonnullHop(), option.nonnullExcludedHop())).toList();
    }

    /** The usable edges that are not excluded. A router ID excludes the router, and an interface its link. */
    public IntPredicate restrict(final TeGraph graph, final IntPredicate usable) {
        if (excluded.isEmpty()) {
            return usable;
        }
        final var closed = new BitSet();
        excluded.stream().flatMap(hop -> graph.addresses().owner(hop).stream())
            .flatMapToInt(owner -> owner.wholeNode() ? graph.edgesFrom(owner.node()) : IntStream.of(owner.edge()))
            .forEach(edge -> {
                closed.set(edge);
                closed.set(graph.reverse(edge));
            });
        return edge -> !closed.get(edge) && usable.test(edge);
    }
}
