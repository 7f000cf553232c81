/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.optimize.PathMove;
import java.util.Collection;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;

/**
 * Computes routes for the paths in intent that have {@code compute}. Intent must pass through it before every plan.
 * When a route must change, the head end is read, and the plan that follows that read gets the new route.
 *
 * <p>Calls take time and may block each other, so they must be made only on mplste's own threads.
 */
public interface TunnelRouter {
    /** Routes the whole intent of these devices together. The routes hold their bandwidth from now on. */
    RoutingResult route(Collection<Device> intents);

    /** As {@link #route}, but nothing is held or remembered. */
    RoutingResult preview(Collection<Device> intents);

    /**
     * Gives some paths of these devices new routes, unchecked, and leaves the others as {@link #route} last placed
     * them.
     */
    RoutingResult assign(Collection<Device> intents, Collection<PathMove> moves);

    /** The network on which routes would be computed now. */
    NetworkSnapshot network();

    /** The device no longer has any intent. */
    void forget(String device);
}
