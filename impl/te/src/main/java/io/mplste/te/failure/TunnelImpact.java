/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import io.mplste.te.graph.GraphRoute;
import io.mplste.te.tunnel.ResolvedTunnel;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.Tunnel.Outcome;

/**
 * The impact of a failure on one tunnel.
 *
 * @param path the path that carries it afterwards
 * @param route its route afterwards, or the one that it could be given
 * @param estimated whether it is not certain to be hit
 * @param assumed whether the outcome rests on paths whose hops no router reports
 */
record TunnelImpact(ResolvedTunnel tunnel, Outcome outcome, Optional<String> path, Optional<GraphRoute> route,
        boolean preempts, boolean estimated, boolean assumed) {
    boolean isLost() {
        return outcome == Outcome.Lost || outcome == Outcome.Pinned;
    }
}
