/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceTed;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeKey;

class TedSourceTrackerTest {
    private static final String BACKBONE = TedLinkNormalizer.BACKBONE;
    private static final String OTHER_AREA = "0.0.0.1";

    private final FloodingNetwork network = new FloodingNetwork().ring(BACKBONE, FloodingNetwork.routers("r", 30));

    @Test
    void twoRoutersOfEachAreaAreReadAndNoOthers() {
        network.ring(OTHER_AREA, FloodingNetwork.routers("s", 30));
        IntStream.range(0, 20).forEach(round -> network.sweep());
        assertThat(network.tedReads.elementSet()).containsExactlyInAnyOrder("r0", "r1", "s0", "s1");
        assertWholeAndFresh();
        assertThat(network.ted().nonnullNode().get(new NodeKey("r7")).getDevice()).isEqualTo("r7");
    }

    @Test
    void anAreaIsFoundOfWhichOnlyTheBorderRouterIsManaged() {
        network.ring(OTHER_AREA, List.of("r9", "s1", "s2")).managed.removeAll(Set.of("s1", "s2"));
        network.sweep();
        assertThat(network.sources.sources()).containsExactlyInAnyOrder("r0", "r1", "r9");
        assertWholeAndFresh();
    }

    @Test
    void routersThatDoNotTellTheirIdAreProbedAndDropped() {
        network.anonymous.addAll(network.managed);
        IntStream.range(0, 5).forEach(round -> network.sweep());
        assertThat(network.sources.sources()).containsExactlyInAnyOrder("r0", "r1");
        assertThat(network.tedReads.count("r7")).isEqualTo(1);
    }

    @Test
    void aRouterIsProbedForTheIgpOrLevelInWhichNoSourceSeesIt() {
        final var seen = new DeviceTed.Builder().addRouter(BACKBONE, "ospf-only", false)
            .addRouter(BACKBONE, "both-igps", false).addRouter("level-1", "border", true)
            .addRouter("level-1", "both-levels", true).addRouter("level-2", "both-levels", false).build();
        final var probed = Stream.of(new DeviceIdentity("ospf-only", false, List.of()),
                new DeviceIdentity("both-igps", false, List.of(), "unseen"),
                DeviceIdentity.UNKNOWN.withSystemId("border"), DeviceIdentity.UNKNOWN.withSystemId("both-levels"))
            .map(identity -> {
                final var sources = new TedSourceTracker();
                for (var source : List.of("first", "second")) {
                    sources.polled(source, DeviceIdentity.UNKNOWN, true);
                    sources.read(source, seen);
                }
                sources.polled("third", identity, true);
                sources.reselect();
                return sources.sources().contains("third");
            });
        assertThat(probed).containsExactly(false, true, true, false);
    }

    @Test
    void nothingIsRebuiltWhenNothingChanged() {
        network.sweep();
        network.sweep();
        final int before = network.rebuilds;
        IntStream.range(0, 5).forEach(round -> network.sweep());
        assertThat(network.rebuilds).isEqualTo(before);
    }

    @Test
    void sourcesThatDieOrCannotBeWalkedAreReplaced() {
        network.sweep();
        network.dead.add("r0");
        network.broken.addAll(Set.of("r1", "r2"));
        network.withdraw(BACKBONE, "r0", "r1");
        network.sweep();
        assertThat(network.sources.sources()).hasSize(2).doesNotContain("r0", "r1", "r2");
        assertWholeAndFresh();
    }

    @Test
    void theLastTedStaysAsStaleUntilSomeoneAnswers() {
        network.sweep();
        network.dead.addAll(network.managed);
        network.sweep();
        assertThat(TestDeviceTeds.describe(network.ted())).isEqualTo(network.truth());
        assertThat(network.ted().getStale()).isTrue();
        assertThat(network.ted().nonnullLink().values()).allMatch(Link::getStale);

        network.withdraw(BACKBONE, "r4", "r5");
        network.dead.remove("r20");
        network.sweep();
        assertThat(network.sources.sources()).containsExactlyInAnyOrder("r20");
        assertWholeAndFresh();
    }

    @Test
    void anotherNetworkWithTheSameAreaIdCoversNothing() {
        final var sources = new TedSourceTracker();
        sources.polled("a", DeviceIdentity.ofConfigured("a"), true);
        sources.read("a", TestDeviceTeds.ted(TestDeviceTeds.link(BACKBONE, "a", "b", 1)));
        sources.polled("a", DeviceIdentity.ofConfigured("a"), false);
        sources.polled("x", DeviceIdentity.ofConfigured("x"), true);
        sources.read("x", TestDeviceTeds.ted(TestDeviceTeds.link(BACKBONE, "x", "y", 1)));
        sources.reselect();
        assertThat(TestDeviceTeds.describe(sources.merge())).containsExactlyInAnyOrder("a>b 1", "x>y 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r0", "r1", "r17"})
    void oneReadOfAnyRouterShowsAChange(final String router) {
        network.sweep();
        network.withdraw(BACKBONE, "r4", "r5");
        network.poll(router, true);
        assertWholeAndFresh();

        network.advertise(BACKBONE, "r5", "r6", 99);
        network.poll(router, true);
        assertWholeAndFresh();

        network.sweep();
        assertThat(network.sources.sources()).containsExactlyInAnyOrder("r0", "r1");
    }

    @Test
    void aValueThatWentAndCameBackIsSeenByASourceThatMissedIt() {
        network.sweep();
        network.advertise(BACKBONE, "r5", "r6", 99);
        network.poll("r0", true);
        network.advertise(BACKBONE, "r5", "r6", 10);
        network.poll("r1", true);
        assertWholeAndFresh();
    }

    @Test
    void deletedSourcesAreReplacedAndTheLastTakesTheTedWithIt() {
        network.sweep();
        for (var router : List.copyOf(network.managed)) {
            assertWholeAndFresh();
            network.remove(router);
        }
        assertThat(network.ted().nonnullLink()).isEmpty();
        assertThat(network.ted().nonnullNode()).isEmpty();
    }

    @Property(seed = "1", tries = 150)
    void afterAnyHistoryASweepGivesTheTruthFromFewRouters(@ForAll final Random random) {
        final var routers = FloodingNetwork.routers("n", 12);
        final var areas = Map.of(BACKBONE, routers.subList(0, 7), OTHER_AREA, routers.subList(5, 12));
        final var world = new FloodingNetwork();
        areas.forEach(world::ring);
        for (int step = 0; step < 60; step++) {
            final var area = random.nextBoolean() ? BACKBONE : OTHER_AREA;
            final var router = areas.get(area).get(random.nextInt(7));
            final var other = areas.get(area).get(random.nextInt(7));
            switch (random.nextInt(7)) {
                case 0 -> world.advertise(area, router, other, random.nextInt(3));
                case 1 -> world.withdraw(area, router, other);
                case 2 -> world.dead.add(router);
                case 3 -> world.dead.remove(router);
                case 4 -> world.remove(router);
                case 5 -> world.sweep();
                default -> {
                    world.managed.add(router);
                    world.poll(router, true);
                }
            }
        }
        world.managed.addAll(routers);
        world.dead.clear();
        world.sweep();
        world.sweep();
        assertThat(TestDeviceTeds.describe(world.ted())).isEqualTo(world.truth());
        assertThat(world.ted().getStale()).isFalse();
        assertThat(world.sources.sources()).hasSizeLessThanOrEqualTo(4);
    }

    private void assertWholeAndFresh() {
        assertThat(TestDeviceTeds.describe(network.ted())).isEqualTo(network.truth());
        assertThat(network.ted().getStale()).isFalse();
    }
}
