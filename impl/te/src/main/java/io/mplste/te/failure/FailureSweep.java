/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.placement.PlacementRequest;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.FailureKind;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Impact;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.sweep.failures.output.FailureBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.sweep.failures.output.failure.MemberBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Computes the reply to {@code sweep-failures}: simulates every single failure and ranks the worst first. */
public final class FailureSweep {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(60);
    private static final long DEFAULT_LIMIT = 20;
    private static final Comparator<Impact> WORST_FIRST = Comparator.comparing(Impact::getLostTunnels)
        .thenComparing(Impact::getLostBandwidth).thenComparing(Impact::getHitTunnels).reversed();

    /** One single failure: how the reply names it, and what goes down. */
    private record Case(FailureBuilder entry, Supplier<FailureScenario> failure) {
    }

    private FailureSweep() {
    }

    /**
     * Simulates the failures in parallel: on the caller's fork-join pool, or else on the common one.
     *
     * @param controllerRouted the tunnels whose explicit hops the controller would replace
     */
    public static SweepFailuresOutput sweep(final NetworkSnapshot network,
            final Collection<PlacementRequest> controllerRouted, final SweepFailuresInput input) {
        final long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
        final var model = new FailureModel(network, controllerRouted);
        final var kinds = OptionalLeaves.all(input.getKind());
        final var cases = Arrays.stream(FailureKind.values()).filter(kind -> kinds.isEmpty() || kinds.contains(kind))
            .flatMap(kind -> cases(network.graph(), model.scenarios, kind)).toList();
        final var examined = cases.parallelStream().filter(single -> System.nanoTime() - deadline < 0).map(single -> {
            single.entry.fieldsFrom(model.impact(model.simulate(single.failure.get())));
            return single.entry.build();
        }).toList();
        return new SweepFailuresOutputBuilder()
            .setExamined(Uint32.valueOf(examined.size()))
            .setComplete(examined.size() == cases.size())
            .setFailure(examined.stream().filter(failure -> failure.getHitTunnels().longValue() > 0)
                .sorted(WORST_FIRST).limit(OptionalLeaves.number(input.getLimit(), DEFAULT_LIMIT)).toList())
            .setUnplacedTunnels(model.unplacedTunnels())
            .setStale(network.isStale())
            .build();
    }

    private static Stream<Case> cases(final TeGraph graph, final FailureScenarioFactory scenarios,
            final FailureKind kind) {
        final Supplier<FailureBuilder> entry = () -> new FailureBuilder().setKind(kind);
        return switch (kind) {
            case Link -> graph.edges().filter(edge -> edge < graph.reverse(edge)).mapToObj(edge ->
                new Case(entry.get().setLink(graph.link(edge).getId()),
                    () -> scenarios.of(IntStream.of(edge, graph.reverse(edge)), IntStream.empty(), Set.of(),
                        Set.of())));
            case Node -> IntStream.range(0, graph.nodeCount()).mapToObj(node ->
                new Case(entry.get().setNode(graph.id(node)),
                    () -> scenarios.of(IntStream.empty(), IntStream.of(node), Set.of(), Set.of())));
            case Srlg -> graph.srlgs().values().stream().map(srlg ->
                new Case(entry.get().setSrlg(Uint32.valueOf(srlg)),
                    () -> scenarios.of(IntStream.empty(), IntStream.empty(), Set.of(srlg), Set.of())));
            case Member -> scenarios.distinctBundles().stream().flatMap(bundle -> bundle.ports().stream()
                .filter(BundlePorts.Port::carrying)
                .map(port -> new MemberBuilder().setDevice(bundle.device()).setName(port.name()).build())
                .map(member -> new Case(entry.get().setMember(member),
                    () -> scenarios.of(IntStream.empty(), IntStream.empty(), Set.of(), Set.of(member)))));
        };
    }
}
