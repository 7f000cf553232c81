/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.api;

import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeOutput;

/** Optimises the routes of the whole network. Maintenance windows are data, in {@code mplste-planning:maintenance}. */
public interface PlanningService {
    /**
     * Finds the routes that make the fullest link as empty as possible. It changes nothing unless the input says
     * {@code commit}, and takes a processor for up to its time limit.
     *
     * @param input which tunnels may move, and planned demands
     * @return the routes, the moves and a lower bound. A request that cannot be meant fails with
     *     {@code invalid-value}, and one past the limit of those under way with {@code resource-denied}. A commit fails
     *     as {@link IntentService#apply} does
     */
    CompletableFuture<OptimizeOutput> optimize(OptimizeInput input);
}
