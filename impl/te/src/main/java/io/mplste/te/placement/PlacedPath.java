/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.path.LspDemand;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * The hops that were computed for a path, and what they were computed for.
 *
 * @param reserves false for a secondary path, which is signalled only when it is needed
 * @param constraints empty if they are not known, as for hops that were read from a router
 */
public record PlacedPath(LspDemand demand, boolean reserves, List<ExplicitHop> hops, Optional<Compute> constraints) {
    /** Routers store bandwidth in kbit/s. */
    private static final long ROUNDING = 999;

    public PlacedPath {
        hops = List.copyOf(hops);
    }

    public PlacedPath(final LspDemand demand, final boolean reserves, final List<ExplicitHop> hops) {
        this(demand, reserves, hops, Optional.empty());
    }

    /** The hops as explicit hops, if all are strict and name a router or an interface; else none. */
    public static List<ExplicitHop> strict(final List<? extends RouteHop> hops) {
        return hops.stream().anyMatch(hop -> hop.getAddress() == null && hop.getInterfaceId() == null
            || OptionalLeaves.isTrue(hop.getLoose())) ? List.of()
            : hops.stream().map(hop -> new ExplicitHop(hop.getAddress(), hop.getInterfaceId())).toList();
    }

    static boolean covers(final LspDemand held, final LspDemand wanted) {
        return held.bandwidth() >= wanted.bandwidth() - ROUNDING;
    }

    /** Whether writing this demand on these hops asks nothing new of the links. */
    boolean satisfies(final LspDemand wanted) {
        return covers(demand, wanted) && demand.withBandwidth(0).equals(wanted.withBandwidth(0));
    }

    /** Whether these hops, as read back from a router, are those that were written. */
    boolean matches(final PlacedPath written) {
        return hops.size() == written.hops.size()
            && IntStream.range(0, hops.size()).allMatch(position ->
                hops.get(position).matches(written.hops.get(position)));
    }

    public List<Hop> intentHops() {
        return IntStream.range(0, hops.size())
            .mapToObj(position -> new HopBuilder().setIndex(Uint32.valueOf(position + 1))
                .setAddress(hops.get(position).address()).setInterfaceId(hops.get(position).interfaceId()).build())
            .toList();
    }
}
