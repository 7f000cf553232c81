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
import io.mplste.te.layout.LaidTunnel;
import io.mplste.te.layout.TunnelName;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Impact;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfOutputBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** A network made ready for any number of failures, which may be played through in parallel. */
final class FailureModel {
    final Failures failures;
    final Services services;

    private final TeGraph graph;
    private final TunnelIndex index;
    private final Set<TunnelName> controllerRouted;

    FailureModel(final NetworkSnapshot network, final Set<TunnelName> controllerRouted) {
        this.controllerRouted = controllerRouted.stream().map(name -> name.in(network)).collect(Collectors.toSet());
        graph = network.graph();
        failures = new Failures(network);
        services = new Services(network);
        index = new TunnelIndex(network);
    }

    Recovery play(final Failure failure) {
        return new Recovery(graph, index, controllerRouted, failure);
    }

    Stream<TunnelName> hitBypasses(final Failure failure) {
        return index.bypasses().stream()
            .filter(bypass -> bypass.active().route().edges().stream().anyMatch(failure.edges::get))
            .map(LaidTunnel::name);
    }

    Uint32 unplacedTunnels() {
        return Uint32.valueOf(index.unplaced());
    }

    static Set<TunnelName> lost(final Recovery recovery) {
        return recovery.fates().stream().filter(Fate::isLost).map(fate -> fate.tunnel().name())
            .collect(Collectors.toSet());
    }

    Impact impact(final Recovery recovery) {
        final var lost = lost(recovery);
        return new WhatIfOutputBuilder()
            .setHitTunnels(Uint32.valueOf(recovery.fates().size()))
            .setLostTunnels(Uint32.valueOf(lost.size()))
            .setLostBandwidth(Uint64.valueOf(recovery.fates().stream().filter(Fate::isLost)
                .mapToLong(fate -> fate.tunnel().active().demand().bandwidth()).reduce(0, LongMath::saturatedAdd)))
            .setLostPseudowires(Uint32.valueOf(services.wiresOn(lost).count()))
            .setLostFtnRules(Uint32.valueOf(services.rulesOn(lost).count()))
            .build();
    }
}
