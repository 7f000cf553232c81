/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.controller.paths.RoutingResult;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.SyncTarget;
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
record RoutedIntent(Device intent, Map<IntentItemId, ItemProblem> unplaced, Map<IntentItemId, String> remarks) {
    static RoutedIntent of(final RoutingResult routing, final String device) {
        final var unplaced = new HashMap<IntentItemId, ItemProblem>();
        final var remarks = new HashMap<IntentItemId, String>();
        routing.problems(device).forEach((tunnel, problem) -> {
            final var id = new IntentItemId(ItemKind.Tunnel, tunnel);
            switch (problem.kind()) {
                case WAITING -> unplaced.put(id, new ItemProblem(ItemProblem.Cause.UNAVAILABLE, problem.reason()));
                case NO_ROUTE -> unplaced.put(id, new ItemProblem(ItemProblem.Cause.INVALID, problem.reason()));
                default -> remarks.put(id, problem.reason());
            }
        });
        return new RoutedIntent(routing.intent(device), unplaced, remarks);
    }

    /** The whole intent, without touching the tunnels that have no route, nor these items. */
    SyncTarget target(final Map<IntentItemId, ItemProblem> held) {
        final var all = new HashMap<>(held);
        all.putAll(unplaced);
        return SyncTarget.of(intent).withDeferred(all);
    }
}
