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
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.LspDemand;
import io.mplste.te.path.PathRequirements;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.ComputeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RouteConstraints;

/** Makes flows, and works out the usable edges once for all that have the same constraints. */
final class FlowFactory {
    static final IntPredicate NO_EDGE = edge -> false;
    static final RouteConstraints NO_CONSTRAINTS = new ComputeBuilder().build();

    private static final int ORDINARY_NODE = -1;

    /** All that decides which edges a path may use. Its head end matters only if other paths may not cross it. */
    private record ConstraintKey(int head, LspDemand affinities, RouteConstraints constraints) {
    }

    private final TeGraph graph;
    private final IntPredicate counted;
    private final Map<ConstraintKey, IntPredicate> usableByKey = new HashMap<>();

    /** No flow moves to an edge that {@code counted} rejects, because its load would go unseen there. */
    FlowFactory(final TeGraph graph, final IntPredicate counted) {
        this.graph = graph;
        this.counted = counted;
    }

    Flow flow(final PathRequirements requirements, final IntPredicate usable, final long load, final long reservation,
            final Optional<GraphRoute> current) {
        return new Flow(requirements.query(usable), requirements.metric(), load, reservation,
            requirements.demand().setupPriority(),
            current.map(route -> GraphRoute.of(graph.weights(requirements.metric()), route.edges())));
    }

    /** The edges that meet the requirements, which were made from these constraints. */
    IntPredicate usableEdges(final PathRequirements requirements, final RouteConstraints constraints) {
        final var demand = requirements.demand();
        final int head = requirements.head();
        final boolean barred = graph.isOverloaded(head) || graph.drain().nodes().contains(head);
        final var key = new ConstraintKey(barred ? head : ORDINARY_NODE,
            LspDemand.NONE.plusGroups(demand.includeAny(), demand.includeAll(), demand.exclude()),
            new ComputeBuilder(constraints).build());
        return usableByKey.computeIfAbsent(key, absent -> {
            final var usable = new BitSet();
            graph.edges().filter(requirements.filterWithoutBandwidth().and(counted)).forEach(usable::set);
            return usable::get;
        });
    }
}
