/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import io.mplste.te.graph.GraphRoute;
import io.mplste.te.path.PathQuery;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;

/**
 * Traffic that takes one route.
 *
 * @param query its ends, waypoints and limits. Its predicate ignores bandwidth, and flows with the same constraints
 *     share one instance
 * @param metric what its route's cost is the sum of
 * @param load what it adds to the load of each edge, in bit/s
 * @param reservation what it reserves on each edge, in bit/s
 * @param priority when not all fit, flows with a greater number are left out first
 * @param current the route that it is on. It may always stay there, even against its query, and is never left out
 */
public record Flow(PathQuery query, PathMetric metric, long load, long reservation, int priority,
        Optional<GraphRoute> current) {
}
