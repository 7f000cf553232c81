/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.Leaves;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.layout.LaidTunnel;
import io.mplste.te.layout.TunnelName;
import io.mplste.te.layout.Tunnels;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.ExposedTunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.HitBypassBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.LostStandby;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.LostStandbyBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.tunnel.RouteBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Answers {@code what-if}. */
public final class FailureReport {
    private FailureReport() {
    }

    /**
     * Throws {@link InvalidRequestException} if the input names nothing, or something that does not exist.
     *
     * @param controllerRouted the tunnels whose explicit hops the controller would replace
     */
    public static WhatIfOutput answer(final NetworkSnapshot network, final Set<TunnelName> controllerRouted,
            final WhatIfInput input) {
        final var graph = network.graph();
        final var model = new FailureModel(network, controllerRouted);
        final var failure = failure(network, model, input);
        final var recovery = model.play(failure);
        final var lost = FailureModel.lost(recovery);
        return new WhatIfOutputBuilder(model.impact(recovery))
            .setFailedLink(failure.edges.stream().mapToObj(edge -> graph.link(edge).getId()).distinct().sorted()
                .toList())
            .setTunnel(recovery.fates().stream().map(fate -> describe(graph, fate))
                .sorted(Comparator.comparing(Tunnel::getDevice).thenComparing(Tunnel::getName)).toList())
            .setExposedTunnel(recovery.exposed()
                .sorted(Comparator.comparing(TunnelName::device).thenComparing(TunnelName::name))
                .map(name -> new ExposedTunnelBuilder().setDevice(name.device()).setName(name.name()).build()).toList())
            .setHitBypass(model.hitBypasses(failure)
                .map(name -> new HitBypassBuilder().setDevice(name.device()).setName(name.name()).build()).toList())
            .setLostStandby(recovery.lostStandbys()
                .map(entry -> new LostStandbyBuilder().setDevice(entry.tunnel().name().device())
                    .setTunnel(entry.tunnel().name().name()).setPath(entry.path().name()).build())
                .sorted(Comparator.comparing(LostStandby::getDevice).thenComparing(LostStandby::getTunnel)).toList())
            .setPseudowire(model.services.wiresOn(lost)
                .map(wire -> new PseudowireBuilder().setDevice(wire.device()).setIndex(wire.state().getIndex())
                    .setName(wire.state().getName()).setTunnel(wire.tunnels()).build())
                .sorted(Comparator.comparing(Pseudowire::getDevice).thenComparing(Pseudowire::getIndex)).toList())
            .setFtnRule(model.services.rulesOn(lost)
                .map(rule -> new FtnRuleBuilder().setDevice(rule.device()).setIndex(rule.state().getIndex())
                    .setName(rule.state().getName()).setTunnel(rule.state().getTunnel()).build())
                .sorted(Comparator.comparing(FtnRule::getDevice).thenComparing(FtnRule::getIndex)).toList())
            .setUnplacedTunnels(model.unplacedTunnels())
            .setStale(network.isStale())
            .build();
    }

    private static Failure failure(final NetworkSnapshot network, final FailureModel model, final WhatIfInput input) {
        final var graph = network.graph();
        final var links = Leaves.all(input.getLink());
        final var nodes = Leaves.all(input.getNode());
        final var srlgs = Leaves.all(input.getSrlg()).stream().map(Uint32::longValue)
            .collect(Collectors.toCollection(TreeSet::new));
        final var members = input.nonnullMember().values();
        if (links.isEmpty() && nodes.isEmpty() && srlgs.isEmpty() && members.isEmpty()) {
            throw new InvalidRequestException("Name at least one link, node, srlg or member to fail");
        }
        for (var srlg : srlgs) {
            if (graph.srlgs().edgesOf(srlg).findAny().isEmpty()) {
                throw new InvalidRequestException("No link of the TED is in SRLG " + srlg);
            }
        }
        return model.failures.of(links.stream().flatMapToInt(graph::edgesOfLink),
            nodes.stream().mapToInt(name -> network.requireNode(name.getValue())), srlgs, members);
    }

    private static @Nullable String headEnd(final TeGraph graph, final LaidTunnel tunnel) {
        final var source = tunnel.state().getSource();
        if (Tunnels.isHead(tunnel.state()) || source == null) {
            return null;
        }
        return graph.addresses().node(source).isPresent() ? graph.id(tunnel.head()) : source.stringValue();
    }

    private static Tunnel describe(final TeGraph graph, final Fate fate) {
        return new TunnelBuilder()
            .setDevice(fate.tunnel().name().device())
            .setName(fate.tunnel().name().name())
            .setBandwidth(Uint64.valueOf(fate.tunnel().active().demand().bandwidth()))
            .setKind(fate.tunnel().state().getKind())
            .setHeadEnd(headEnd(graph, fate.tunnel()))
            .setOutcome(fate.outcome())
            .setOutcomeAssumed(fate.assumed() ? Boolean.TRUE : null)
            .setPath(fate.path().orElse(null))
            .setRoute(fate.route().map(route -> new RouteBuilder(route.describe(graph)).build()).orElse(null))
            .setPreempts(fate.preempts())
            .setEstimated(fate.estimated())
            .build();
    }
}
