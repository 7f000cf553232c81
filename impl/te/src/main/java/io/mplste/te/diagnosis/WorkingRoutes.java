/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import io.mplste.te.graph.AvailableBandwidth;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.tunnel.RouteOption;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.WorkingRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.WorkingRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.working.route.HopBuilder;

/** Finds a route on which a path that is down could be pinned. */
final class WorkingRoutes {
    private WorkingRoutes() {
    }

    /** The cheapest route with room that keeps off the option's excluded hops. */
    static Optional<WorkingRoute> find(final PathRequirements wanted, final RouteOption option,
            final AvailableBandwidth capacity) {
        final var graph = wanted.graph();
        return wanted.search().bestWithinBudget(wanted.query(option.restrict(graph, wanted.filter(capacity))))
            .map(route -> new WorkingRouteBuilder(new NetworkDescriber(graph).route(route))
                .setHop(ExplicitHop.along(graph, route).stream()
                    .map(hop -> new HopBuilder().setAddress(hop.address()).setInterfaceId(hop.interfaceId()).build())
                    .toList())
                .build());
    }
}
