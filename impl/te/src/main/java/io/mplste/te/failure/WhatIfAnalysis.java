/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.tunnel.ResolvedTunnel;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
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

/** Computes the reply to {@code what-if}: the impact of one failure scenario on tunnels and services. */
public final class WhatIfAnalysis {
    private WhatIfAnalysis() {
    }

    /**
     * Throws {@link InvalidRequestException} if the input names nothing, or something that does not exist.
     *
     * @param controllerRouted the tunnels whose explicit hops the controller would replace
     */
    public static WhatIfOutput analyze(final NetworkSnapshot network,
            final Collection<PlacementRequest> controllerRouted, final WhatIfInput input) {
        final var graph = network.graph();
        final var model = new FailureModel(network, controllerRouted);
        final var failure = failure(network, model, input);
        final var simulation = model.simulate(failure);
        final var lost = FailureModel.lost(simulation);
        return new WhatIfOutputBuilder(model.impact(simulation))
            .setFailedLink(failure.edges.stream().mapToObj(edge -> graph.link(edge).getId()).distinct().sorted()
                .toList())
            .setTunnel(simulation.impacts().stream().map(impact -> describe(graph, impact))
                .sorted(Comparator.comparing(Tunnel::getDevice).thenComparing(Tunnel::getName)).toList())
            .setExposedTunnel(simulation.exposed()
                .sorted(Comparator.comparing(TunnelName::device).thenComparing(TunnelName::name))
                .map(name -> new ExposedTunnelBuilder().setDevice(name.device()).setName(name.name()).build()).toList())
            .setHitBypass(model.hitBypasses(failure)
                .map(name -> new HitBypassBuilder().setDevice(name.device()).setName(name.name()).build()).toList())
            .setLostStandby(simulation.lostStandbys()
                .map(entry -> new LostStandbyBuilder().setDevice(entry.tunnel().name().device())
                    .setTunnel(entry.tunnel().name().name()).setPath(entry.path().name()).build())
                .sorted(Comparator.comparing(LostStandby::getDevice).thenComparing(LostStandby::getTunnel)).toList())
            .setPseudowire(model.services.pseudowiresOn(lost)
                .map(pseudowire -> new PseudowireBuilder().setDevice(pseudowire.device())
                    .setIndex(pseudowire.state().getIndex())
                    .setName(pseudowire.state().getName()).setTunnel(pseudowire.tunnels()).build())
                .sorted(Comparator.comparing(Pseudowire::getDevice).thenComparing(Pseudowire::getIndex)).toList())
            .setFtnRule(model.services.rulesOn(lost)
                .map(rule -> new FtnRuleBuilder().setDevice(rule.device()).setIndex(rule.state().getIndex())
                    .setName(rule.state().getName()).setTunnel(rule.state().getTunnel()).build())
                .sorted(Comparator.comparing(FtnRule::getDevice).thenComparing(FtnRule::getIndex)).toList())
            .setLinkLoad(model.linkLoads(failure, simulation))
            .setWarning(warnings(graph, simulation.impacts()))
            .setUnplacedTunnels(model.unplacedTunnels())
            .setStale(network.isStale())
            .build();
    }

    private static FailureScenario failure(final NetworkSnapshot network, final FailureModel model,
            final WhatIfInput input) {
        final var graph = network.graph();
        final var links = OptionalLeaves.all(input.getLink());
        final var nodes = OptionalLeaves.all(input.getNode());
        final var srlgs = OptionalLeaves.all(input.getSrlg()).stream().map(Uint32::longValue)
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
        return model.scenarios.of(links.stream().flatMapToInt(graph::edgesOfLink),
            nodes.stream().mapToInt(name -> network.requireNode(name.getValue())), srlgs, members);
    }

    private static @Nullable List<String> warnings(final TeGraph graph, final List<TunnelImpact> impacts) {
        final var needingRoom = impacts.stream().filter(impact -> impact.outcome() != Tunnel.Outcome.Standby
            && impact.tunnel().active().demand().bandwidth() > 0).toList();
        final var warnings = new ArrayList<String>();
        if (needingRoom.stream().flatMap(impact -> impact.route().stream())
                .anyMatch(route -> !route.usesOnly(graph::hasBandwidth))) {
            warnings.add("New routes cross links that advertise no bandwidth, which are taken to have room");
        }
        if (!needingRoom.isEmpty() && graph.diffServEdges().findAny().isPresent()) {
            warnings.add("Links with DiffServ-aware TE advertise bandwidth by TE class, not by priority. Each tunnel"
                + " is taken to be in the TE class with the number of its setup priority,"
                + " unless its intent has te-class");
        }
        return warnings.isEmpty() ? null : warnings;
    }

    private static @Nullable String headEnd(final TeGraph graph, final ResolvedTunnel tunnel) {
        final var source = tunnel.state().getSource();
        if (TunnelStateReader.isHead(tunnel.state()) || source == null) {
            return null;
        }
        return graph.addresses().node(source).isPresent() ? graph.id(tunnel.head()) : source.stringValue();
    }

    private static Tunnel describe(final TeGraph graph, final TunnelImpact impact) {
        return new TunnelBuilder()
            .setDevice(impact.tunnel().name().device())
            .setName(impact.tunnel().name().name())
            .setBandwidth(Uint64.valueOf(impact.tunnel().active().demand().bandwidth()))
            .setKind(impact.tunnel().state().getKind())
            .setHeadEnd(headEnd(graph, impact.tunnel()))
            .setOutcome(impact.outcome())
            .setOutcomeAssumed(impact.assumed() ? Boolean.TRUE : null)
            .setPath(impact.path().orElse(null))
            .setRoute(impact.route().map(route -> new RouteBuilder(route.describe(graph)).build()).orElse(null))
            .setPreempts(impact.preempts())
            .setEstimated(impact.estimated())
            .build();
    }
}
