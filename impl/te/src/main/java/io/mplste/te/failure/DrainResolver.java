/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import io.mplste.te.graph.Drain;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.input.Member;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.input.MemberBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Works out what it takes to drain links, nodes, SRLGs and bundle members: all that their failure would hit. */
public final class DrainResolver {
    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final FailureScenarioFactory scenarios;

    /** The network must have nothing drained yet. */
    public DrainResolver(final NetworkSnapshot network) {
        this.network = network;
        graph = network.graph();
        scenarios = new FailureScenarioFactory(network);
    }

    /** Passes over the names that the network lacks, since parts leave the TED while they are worked on. */
    public Drain drain(final Collection<WhatIfInput> parts) {
        final var known = known(parts, unknown -> { });
        final var failure = scenarios.of(OptionalLeaves.all(known.getLink()).stream().flatMapToInt(graph::edgesOfLink),
            IntStream.empty(),
            OptionalLeaves.all(known.getSrlg()).stream().map(Uint32::longValue).collect(Collectors.toSet()),
            known.nonnullMember().values());
        final var bundles = new HashMap<Integer, Drain.BundleLoss>();
        final var ports = new HashSet<Drain.DevicePort>();
        failure.ports.forEach((bundle, port) -> {
            ports.add(new Drain.DevicePort(bundle.device(), port.name()));
            bundles.put(bundle.edge(), Drain.BundleLoss.NONE);
            bundles.put(graph.reverse(bundle.edge()), Drain.BundleLoss.NONE);
        });
        failure.bandwidthLosses.stream().filter(loss -> !isAdvertised(loss, failure.ports.keySet())).forEach(loss ->
            bundles.merge(loss.edge(), new Drain.BundleLoss(loss.lost(), loss.largestMemberLeft()),
                Drain.BundleLoss::plus));
        return new Drain(failure.edges.stream().boxed().collect(Collectors.toSet()),
            OptionalLeaves.all(known.getNode()).stream().map(name -> network.requireNode(name.getValue()))
                .collect(Collectors.toSet()), bundles, ports);
    }

    /** The parts that the network has, together. For each of the others, the consumer is told why not. */
    public WhatIfInput known(final Collection<WhatIfInput> parts, final Consumer<String> unknown) {
        return new WhatIfInputBuilder()
            .setLink(known(parts, WhatIfInput::getLink, graph::edgesOfLink, unknown))
            .setNode(known(parts, WhatIfInput::getNode, name -> network.requireNode(name.getValue()), unknown))
            .setSrlg(known(parts, WhatIfInput::getSrlg, srlg -> {
                if (graph.srlgs().edgesOf(srlg.longValue()).findAny().isEmpty()) {
                    throw new InvalidRequestException("No link of the TED is in SRLG " + srlg);
                }
            }, unknown))
            .setMember(BindingMap.of(known(parts, this::members,
                member -> scenarios.of(IntStream.empty(), IntStream.empty(), Set.of(), List.of(member)), unknown)))
            .build();
    }

    private static <T> Set<T> known(final Collection<WhatIfInput> parts,
            final Function<WhatIfInput, @Nullable Set<T>> names, final Consumer<T> lookUp,
            final Consumer<String> unknown) {
        final var known = new HashSet<T>();
        parts.stream().flatMap(part -> OptionalLeaves.all(names.apply(part)).stream()).forEach(name -> {
            try {
                lookUp.accept(name);
                known.add(name);
            } catch (InvalidRequestException e) {
                unknown.accept(e.getMessage());
            }
        });
        return known;
    }

    private Set<Member> members(final WhatIfInput parts) {
        return parts.nonnullMember().values().stream().map(member -> new MemberBuilder()
            .setDevice(network.primaryName(member.getDevice())).setName(member.getName()).build())
            .collect(Collectors.toSet());
    }

    /** The TED can show that members have gone down before their router is read again. They must not count twice. */
    private boolean isAdvertised(final FailureScenario.BandwidthLoss loss, final Set<BundlePorts> bundles) {
        final int edge = loss.edge();
        return bundles.stream().filter(bundle -> bundle.edge() == edge || bundle.edge() == graph.reverse(edge))
            .mapToLong(bundle -> bundle.ports().stream().filter(BundlePorts.Port::carrying)
                .mapToLong(BundlePorts.Port::capacity).sum() - loss.lost())
            .anyMatch(left -> graph.reservable(edge) == left
                && OptionalLeaves.number(graph.link(edge).getMaxBandwidth(), 0) <= left);
    }
}
