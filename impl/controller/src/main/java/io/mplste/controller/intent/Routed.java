/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.controller.paths.Routing;
import io.mplste.mib.plan.Goal;
import io.mplste.mib.plan.ItemId;
import io.mplste.mib.plan.Problem;
import java.util.HashMap;
import java.util.Map;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;

/**
 * A device's intent with the routes that the controller computed.
 *
 * @param unplaced the tunnels that have no route
 * @param remarks on tunnels that keep a route which is no longer good
 */
record Routed(Device intent, Map<ItemId, Problem> unplaced, Map<ItemId, String> remarks) {
    static Routed of(final Routing routing, final String device) {
        final var unplaced = new HashMap<ItemId, Problem>();
        final var remarks = new HashMap<ItemId, String>();
        routing.problems(device).forEach((tunnel, problem) -> {
            final var id = new ItemId(ItemKind.Tunnel, tunnel);
            switch (problem.kind()) {
                case WAITING -> unplaced.put(id, new Problem(Problem.Cause.UNAVAILABLE, problem.reason()));
                case NO_ROUTE -> unplaced.put(id, new Problem(Problem.Cause.INVALID, problem.reason()));
                default -> remarks.put(id, problem.reason());
            }
        });
        return new Routed(routing.intent(device), unplaced, remarks);
    }

    /** The whole intent, without touching the tunnels that have no route, nor these items. */
    Goal goal(final Map<ItemId, Problem> held) {
        final var all = new HashMap<>(held);
        all.putAll(unplaced);
        return Goal.of(intent).holding(all);
    }
}
