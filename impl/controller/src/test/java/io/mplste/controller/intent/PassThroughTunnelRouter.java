/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.Maps;
import io.mplste.controller.paths.RoutingResult;
import io.mplste.controller.paths.TunnelRouter;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.optimize.PathMove;
import io.mplste.te.placement.PlacementProblem;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;

/** Leaves intent as it is, and counts the routings that were cancelled. */
final class PassThroughTunnelRouter implements TunnelRouter {
    private final AtomicInteger cancelled = new AtomicInteger();

    int cancelled() {
        return cancelled.get();
    }

    @Override
    public RoutingResult route(final Collection<Device> intents) {
        final var byName = Maps.uniqueIndex(intents, Device::getName);
        return new RoutingResult() {
            @Override
            public Device intent(final String device) {
                return byName.get(device);
            }

            @Override
            public Map<String, PlacementProblem> problems(final String device) {
                return Map.of();
            }

            @Override
            public void cancel() {
                cancelled.incrementAndGet();
            }
        };
    }

    @Override
    public RoutingResult preview(final Collection<Device> intents) {
        return route(intents);
    }

    @Override
    public RoutingResult assign(final Collection<Device> intents, final Collection<PathMove> moves) {
        return route(intents);
    }

    @Override
    public NetworkSnapshot network() {
        return new NetworkSnapshot(new TeGraph(new TedBuilder().build()), List.of());
    }

    @Override
    public void forget(final String device) {
        // No route is held
    }
}
