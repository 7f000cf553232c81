/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import io.mplste.te.flow.Flow;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.tunnel.TunnelName;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.PathReference;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.UnplacedBuilder;

/**
 * A path of a tunnel, or a planned demand, as the optimiser sees it.
 *
 * @param signalled whether the path is up on its current route
 */
record PlannedPath(Kind kind, PathReference name, PathRequirements requirements, Flow flow, boolean signalled) {
    enum Kind {
        /** The controller routes it. */
        ROUTED,
        /** Only the router's operator can move it. */
        ADVICE,
        /** It stays, and is in the problem only because another path must be diverse from it. */
        FIXED,
        DEMAND
    }

    static PathReference nameOf(final TunnelName tunnel, final String path) {
        return new UnplacedBuilder().setDevice(tunnel.device()).setName(tunnel.name()).setPath(path).build();
    }

    /** Not for a demand. */
    TunnelName tunnel() {
        return new TunnelName(name.requireDevice(), name.requireName());
    }

    /** Whether it is a tunnel's path, and would have to be written to get onto this route. */
    boolean mustMoveTo(final Optional<GraphRoute> route) {
        return kind != Kind.DEMAND && route.isPresent()
            && !route.map(GraphRoute::edges).equals(flow.current().map(GraphRoute::edges));
    }

    /** Its flow, with no edge to go to: it keeps its current route, or gets none. */
    Flow pinnedFlow() {
        return new Flow(flow.query().over(FlowFactory.NO_EDGE), flow.metric(), flow.load(), flow.reservation(),
            flow.priority(), flow.current());
    }
}
