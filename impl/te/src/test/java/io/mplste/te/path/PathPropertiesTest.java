/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Compares {@code compute-path} with brute force, under random mixes of every constraint. */
@StatisticsReport(onFailureOnly = true)
class PathPropertiesTest {
    private static final int TRIES = 700;
    private static final Uint64 AMPLE_DELAY = Uint64.valueOf(1000);
    /** How to take each constraint out of a request, in the order in which the manual says that they are added. */
    private static final Map<Reason, Consumer<ComputePathInputBuilder>> REMOVALS = ImmutableMap.ofEntries(
        Map.entry(Reason.Overload, input -> { }),
        Map.entry(Reason.MaxLinkMetric, input -> { }),
        Map.entry(Reason.UnknownDelay, input -> { }),
        Map.entry(Reason.AvoidNode, input -> input.setAvoidNode(null)),
        Map.entry(Reason.AvoidLink, input -> input.setAvoidLink(null)),
        Map.entry(Reason.AvoidSrlg, input -> input.setAvoidSrlg(null)),
        Map.entry(Reason.Exclude, input -> input.setExclude(null).setExcludeBit(null)),
        Map.entry(Reason.IncludeAny, input -> input.setIncludeAny(null).setIncludeAnyBit(null)),
        Map.entry(Reason.IncludeAll, input -> input.setIncludeAll(null).setIncludeAllBit(null)),
        Map.entry(Reason.SwitchingCapability, input -> input.setSwitchingCapability(null)),
        Map.entry(Reason.Protection, input -> input.setProtection(null)),
        Map.entry(Reason.Waypoint, input -> input.setWaypoint(null)),
        Map.entry(Reason.MaxHops, input -> input.setMaxHops(null)),
        Map.entry(Reason.MaxCost, input -> input.setMaxCost(null)),
        Map.entry(Reason.MaxDelay, input -> input.setMaxDelay(input.getMaxDelay() == null ? null : AMPLE_DELAY)),
        Map.entry(Reason.Diversity, input -> input.setDiversity(null)),
        Map.entry(Reason.Bandwidth, input -> input.setBandwidth(null)));

    @Property(tries = TRIES, seed = "1")
    void findsTheCheapestPathsInOrder(@ForAll final Random random) {
        final var network = RandomNetwork.of(random);
        final int count = 1 + random.nextInt(12);
        final var input = request(network, random).setK(Uint16.valueOf(count)).build();
        final var all = new BruteForcePathSearch(network, input).ways();

        final var output = compute(network, input, random);

        final var found = output.nonnullPath().stream().map(path -> among(all, path, input)).toList();
        assertThat(found).doesNotHaveDuplicates();
        assertThat(found.stream().map(way -> List.of(way.cost(), way.links().size())))
            .containsExactlyElementsOf(all.stream().limit(count).map(way -> List.of(way.cost(), way.links().size()))
                .toList());
        assertThat(output.getProven()).isTrue();
        assertThat(compute(network, input, random)).as("the answer on a shuffled TED").isEqualTo(output);
        Statistics.collect(found.size() > 1);
        Statistics.coverage(check -> check.check(true).percentage(share -> share > 25));
    }

    @Property(tries = 2 * TRIES, seed = "2")
    void findsTheCheapestDiversePair(@ForAll final Random random, @ForAll final Diversity diversity) {
        final var network = RandomNetwork.of(random);
        final var input = request(network, random).setDiversity(diversity).build();
        final var oracle = new BruteForcePathSearch(network, input);

        final var output = compute(network, input, random);

        final var found = output.nonnullPath().stream().map(path -> among(oracle.ways(), path, input)).toList();
        assertThat(found).hasSize(oracle.hasAnswer() ? 2 : 0).isSortedAccordingTo(
            Comparator.comparingLong(BruteForcePathSearch.Way::cost));
        if (oracle.hasAnswer()) {
            assertThat(oracle.areDiverse(found.get(0), found.get(1))).isTrue();
            assertThat(oracle.cheapestPair()).hasValue(found.get(0).cost() + found.get(1).cost());
        }
        assertThat(output.getProven()).isTrue();
        assertThat(compute(network, input, random)).as("the answer on a shuffled TED").isEqualTo(output);
        Statistics.collect(oracle.hasAnswer());
        Statistics.coverage(check -> check.check(true).percentage(share -> share > 20));
    }

    @Property(tries = 3 * TRIES, seed = "3")
    void blamesTheConstraintThatCutTheLastWay(@ForAll final Random random) {
        final var network = RandomNetwork.of(random);
        final var input = request(network, random)
            .setDiversity(random.nextInt(3) == 0 ? Diversity.values()[random.nextInt(3)] : null).build();

        final var why = compute(network, input, random).getNoPath();

        assertThat(why == null).isEqualTo(new BruteForcePathSearch(network, input).hasAnswer());
        Statistics.collect(why == null ? "found" : why.getReason());
        Statistics.coverage(check ->
            REMOVALS.keySet().forEach(reason -> check.check(reason).count(count -> count > 0)));
        // An overloaded waypoint is refused before any constraint is tried
        if (why == null || why.getReason() == Reason.Overload && input.getWaypoint() != null
                && input.getWaypoint().stream().map(NodeName::getValue).anyMatch(network.overloaded()::contains)) {
            return;
        }
        final var order = List.copyOf(REMOVALS.keySet());
        final int blamed = order.indexOf(why.getReason());
        assertThat(without(order.subList(blamed + 1, order.size()), network, input).hasAnswer()).isFalse();
        if (why.getReason() != Reason.Disconnected) {
            assertThat(without(order.subList(blamed, order.size()), network, input).hasAnswer()).isTrue();
        }
        if (why.getReason() == Reason.Bandwidth) {
            final long most = Math.max(0, valueOf(why.getMaxBandwidth()));
            final LongPredicate fits = bandwidth -> new BruteForcePathSearch(network,
                new ComputePathInputBuilder(input).setBandwidth(Uint64.valueOf(bandwidth)).build()).hasAnswer();
            assertThat(fits.test(most)).isTrue();
            assertThat(fits.test(most + 1)).isFalse();
        } else if (why.getReason() == Reason.MaxDelay) {
            final var withRoom = without(List.of(Reason.MaxDelay), network, input).ways();
            final var ways = withRoom.isEmpty()
                ? without(List.of(Reason.MaxDelay, Reason.Bandwidth), network, input).ways() : withRoom;
            assertThat(ways.stream().mapToLong(way -> way.sum(PathMetric.Delay)).min())
                .hasValue(valueOf(why.getMinDelay()));
        }
    }

    /** The limit is just below the delay of the cheapest path, which is where a plain search would go wrong. */
    @Property(tries = TRIES, seed = "4")
    void findsTheCheapestPathsWithinADelayThatBinds(@ForAll final Random random) {
        final var network = RandomNetwork.of(random);
        final var loose = request(network, random).setMetric(PathMetric.Te).setMaxDelay(AMPLE_DELAY)
            .setMaxHops(Uint16.valueOf(2 + random.nextInt(5))).setK(Uint16.valueOf(3));
        final long delay = new BruteForcePathSearch(network, loose.build()).ways().stream()
            .mapToLong(way -> way.sum(PathMetric.Delay)).findFirst().orElse(0);
        final var input = loose.setMaxDelay(Uint64.valueOf(Math.max(0, delay - 1))).build();
        final var all = new BruteForcePathSearch(network, input).ways();

        final var found = compute(network, input, random).nonnullPath();

        assertThat(found.stream().map(path -> among(all, path, input).cost()))
            .containsExactlyElementsOf(all.stream().limit(3).map(BruteForcePathSearch.Way::cost).toList());
        Statistics.collect(delay > 0 && !found.isEmpty());
        Statistics.coverage(check -> check.check(true).percentage(share -> share > 10));
    }

    private static BruteForcePathSearch without(final List<Reason> constraints, final RandomNetwork network,
            final ComputePathInput input) {
        final var relaxed = new ComputePathInputBuilder(input);
        constraints.forEach(reason -> REMOVALS.get(reason).accept(relaxed));
        return new BruteForcePathSearch(network, relaxed.build(), Set.copyOf(constraints));
    }

    private static BruteForcePathSearch.Way among(final List<BruteForcePathSearch.Way> all, final Path path,
            final ComputePathInput input) {
        final var way = all.stream().filter(known -> known.links().equals(path.getLink())).findFirst()
            .orElseThrow(() -> new AssertionError(path + " does not meet " + input));
        assertThat(path.getCost().longValue()).isEqualTo(way.cost());
        assertThat(path.getHopCount().intValue()).isEqualTo(way.steps().size());
        assertThat(valueOf(path.getDelay())).isEqualTo(way.sum(PathMetric.Delay));
        assertThat(valueOf(path.getAvailableBandwidth()))
            .isEqualTo(way.steps().stream().mapToLong(step -> step.from().room(input)).min().orElseThrow());
        assertThat(path.nonnullHop().stream().map(hop -> hop.getAddress().stringValue()))
            .containsExactlyElementsOf(way.steps().stream().map(step -> step.to().address()).toList());
        return way;
    }

    private static long valueOf(final Uint64 leaf) {
        return leaf == null ? RandomNetwork.ABSENT : leaf.longValue();
    }

    private static ComputePathOutput compute(final RandomNetwork network, final ComputePathInput input,
            final Random order) {
        return PathComputation.computePath(new NetworkSnapshot(new TeGraph(network.ted(order)), List.of()), input);
    }

    static ComputePathInputBuilder request(final RandomNetwork network, final Random random) {
        final var routers = IntStream.range(0, network.routers()).mapToObj(RandomNetwork::id).map(NodeName::new)
            .collect(Collectors.toList());
        Collections.shuffle(routers, random);
        final var input = new ComputePathInputBuilder().setSource(routers.get(0)).setDestination(routers.get(1))
            .setSetupPriority(Uint8.valueOf(random.nextInt(8))).setTimeLimit(Uint32.valueOf(30_000))
            .setMetric(PathMetric.values()[random.nextInt(3)])
            .setTeClass(random.nextBoolean() ? null : Uint8.valueOf(random.nextInt(8)))
            .setMaxDelay(random.nextInt(3) == 0 ? Uint64.valueOf(random.nextInt(20)) : null);
        final Supplier<Set<Uint32>> bit = () ->
            Set.of(Uint32.valueOf(RandomNetwork.GROUPS.get(random.nextInt(RandomNetwork.GROUPS.size()))));
        final var medium = network.media().get(random.nextInt(network.media().size()));
        final List<Runnable> constraints = List.of(
            () -> input.setBandwidth(Uint64.valueOf(random.nextInt(10))),
            () -> input.setIncludeAny(Uint32.valueOf(random.nextInt(4))).setIncludeAnyBit(bit.get()),
            () -> input.setIncludeAll(Uint32.valueOf(random.nextInt(2))).setIncludeAllBit(bit.get()),
            () -> input.setExclude(Uint32.valueOf(random.nextInt(2))).setExcludeBit(bit.get()),
            () -> input.setAvoidNode(Set.of(routers.get(random.nextInt(routers.size())))),
            () -> input.setAvoidLink(Set.of(medium.ends().get(0).id())),
            () -> input.setAvoidSrlg(Set.of(Uint32.valueOf(random.nextInt(RandomNetwork.SRLGS)))),
            () -> input.setWaypoint(routers.subList(2, 3)),
            () -> input.setWaypoint(routers.subList(2, Math.min(routers.size(), 4 + random.nextInt(2)))),
            () -> input.setMaxHops(Uint16.valueOf(1 + random.nextInt(4))),
            () -> input.setMaxCost(Uint64.valueOf(random.nextInt(12))),
            () -> input.setSwitchingCapability(random.nextInt(5) == 0 ? SwitchingCapability.Tdm
                : SwitchingCapability.Psc1),
            () -> input.setProtection(ProtectionType.values()[random.nextInt(4)]));
        constraints.stream().filter(constraint -> random.nextInt(10) == 0).forEach(Runnable::run);
        return input;
    }
}
