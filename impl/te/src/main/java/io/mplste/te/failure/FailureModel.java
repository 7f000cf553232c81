/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import com.google.common.math.LongMath;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.tunnel.ResolvedTunnel;
import io.mplste.te.tunnel.TunnelName;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Impact;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.LinkLoad;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** A network indexed for failure simulations, any number of which may run in parallel. */
final class FailureModel {
    final FailureScenarioFactory scenarios;
    final TunnelServiceIndex services;

    private final TeGraph graph;
    private final SignalledPathIndex index;
    private final Map<TunnelName, ComputedPaths> computed = new HashMap<>();

    FailureModel(final NetworkSnapshot network, final Collection<PlacementRequest> controllerRouted) {
        controllerRouted.forEach(request ->
            computed.put(request.name().in(network), ComputedPaths.of(request, network)));
        graph = network.graph();
        scenarios = new FailureScenarioFactory(network);
        services = new TunnelServiceIndex(network);
        index = new SignalledPathIndex(network);
    }

    FailureSimulation simulate(final FailureScenario failure) {
        return new FailureSimulation(graph, index, computed, failure);
    }

    List<LinkLoad> linkLoads(final FailureScenario failure, final FailureSimulation simulation) {
        return LinkLoadForecast.of(graph, index.allTunnels(), failure, simulation);
    }

    Stream<TunnelName> hitBypasses(final FailureScenario failure) {
        return index.bypasses().stream()
            .filter(bypass -> bypass.active().route().edges().stream().anyMatch(failure.edges::get))
            .map(ResolvedTunnel::name);
    }

    Uint32 unplacedTunnels() {
        return Uint32.valueOf(index.unplaced());
    }

    static Set<TunnelName> lost(final FailureSimulation simulation) {
        return simulation.impacts().stream().filter(TunnelImpact::isLost).map(impact -> impact.tunnel().name())
            .collect(Collectors.toSet());
    }

    Impact impact(final FailureSimulation simulation) {
        final var lost = lost(simulation);
        return new WhatIfOutputBuilder()
            .setHitTunnels(Uint32.valueOf(simulation.impacts().size()))
            .setLostTunnels(Uint32.valueOf(lost.size()))
            .setLostBandwidth(Uint64.valueOf(simulation.impacts().stream().filter(TunnelImpact::isLost)
                .mapToLong(impact -> impact.tunnel().active().demand().bandwidth()).reduce(0, LongMath::saturatedAdd)))
            .setLostPseudowires(Uint32.valueOf(services.pseudowiresOn(lost).count()))
            .setLostFtnRules(Uint32.valueOf(services.rulesOn(lost).count()))
            .build();
    }
}
