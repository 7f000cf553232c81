/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.LinkLoadChange;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NamedRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Utilization;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.LastRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.LinkLoadBuilder;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Describes routes and links for replies, with the names that people know the routers by. */
public record NetworkDescriber(TeGraph graph) {
    private static final int SHARE_DIGITS = 4;

    /** The node's device name, or else its host name or ID. */
    public String name(final int node) {
        final var router = graph.node(node);
        return Stream.of(router.getDevice(), router.getName()).filter(Objects::nonNull).findFirst()
            .orElse(router.getId());
    }

    /** An edge for a message, as in "p1 to p2". */
    public String link(final int edge) {
        return name(graph.source(edge)) + " to " + name(graph.target(edge));
    }

    /** The route as the YANG grouping, which the builder of any node that uses the grouping can copy. */
    public NamedRoute route(final GraphRoute route) {
        return new LastRouteBuilder(route.describe(graph)).setRouter(route.nodes(graph).mapToObj(this::name).toList())
            .build();
    }

    /** An edge's reservations before and after a change, as the YANG grouping. */
    public LinkLoadChange reservations(final int edge, final long reservableBefore, final long reservedBefore,
            final long reservableAfter, final long reservedAfter) {
        return new LinkLoadBuilder().setId(graph.link(edge).getId()).setSource(name(graph.source(edge)))
            .setDestination(name(graph.target(edge)))
            .setReservableBefore(Uint64.valueOf(reservableBefore)).setReservedBefore(Uint64.valueOf(reservedBefore))
            .setReservableAfter(Uint64.valueOf(reservableAfter)).setReservedAfter(Uint64.valueOf(reservedAfter))
            .setUtilizationBefore(share(reservedBefore, reservableBefore))
            .setUtilizationAfter(share(reservedAfter, reservableAfter)).build();
    }

    /** None if there is no capacity. */
    public static @Nullable Utilization share(final long load, final long capacity) {
        return capacity <= 0 ? null : share((double) load / capacity, RoundingMode.HALF_UP);
    }

    public static Utilization share(final double share, final RoundingMode rounding) {
        final var rounded = BigDecimal.valueOf(Math.min(share, Integer.MAX_VALUE)).setScale(SHARE_DIGITS, rounding);
        return new Utilization(Decimal64.of(SHARE_DIGITS, rounded.unscaledValue().longValueExact()));
    }
}
