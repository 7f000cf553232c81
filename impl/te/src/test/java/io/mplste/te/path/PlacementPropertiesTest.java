/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.BruteForcePathSearch.Way;
import io.mplste.te.placement.PlacementProblem;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.placement.TestIntent;
import io.mplste.te.placement.TunnelPlacement;
import io.mplste.te.placement.TunnelPlacer;
import io.mplste.te.tunnel.TunnelName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.ComputeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RouteConstraints;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** Compares the routes that tunnels in intent get with brute force, under random mixes of every constraint. */
@StatisticsReport(onFailureOnly = true)
class PlacementPropertiesTest {
    private static final int TRIES = 800;

    @Property(tries = TRIES, seed = "1")
    void aNewPathGetsTheCheapestRouteThatMeetsItsConstraints(@ForAll final Random random) {
        final var network = RandomNetwork.of(random);
        final var input = PathPropertiesTest.request(network, random).build();
        final var ways = ways(network, input);

        final var placed = place(network, Map.of(), input, path("main", input).build());

        assertCheapestOrRefused(ways, placed);
        Statistics.collect(ways.isEmpty());
        Statistics.coverage(check -> check.check(false).percentage(share -> share > 25));
    }

    @Property(tries = 2 * TRIES, seed = "2")
    void anEditMovesAPathOnlyIfItsRouteBreaksTheNewConstraints(@ForAll final Random random) {
        final var network = RandomNetwork.of(random);
        final var input = PathPropertiesTest.request(network, random).build();
        final var first = place(network, Map.of(), input, path("main", input).build());
        final var edited = withOtherConstraints(network, input, random);
        final var ways = ways(network, edited);
        final boolean fits = first.problem().isEmpty() && find(ways, first, "main").isPresent();

        final var placed = place(network, Map.of(first.tunnel(), first), edited, path("main", edited).build());

        if (fits) {
            assertThat(placed.problem()).isEmpty();
            assertThat(placed.paths().get("main").hops()).isEqualTo(first.paths().get("main").hops());
        } else {
            assertCheapestOrRefused(ways, placed);
        }
        Statistics.collect(first.problem().isPresent() ? "new" : fits ? "stays" : ways.isEmpty() ? "refused" : "moves");
        Statistics.coverage(check -> List.of("stays", "moves", "refused")
            .forEach(outcome -> check.check(outcome).count(count -> count > 20)));
    }

    @Property(tries = 3 * TRIES, seed = "3")
    void twoPathsWithTheirOwnConstraintsGetTheCheapestDiversePair(@ForAll final Random random,
            @ForAll final Diversity diversity) {
        final var network = RandomNetwork.of(random);
        final var one = PathPropertiesTest.request(network, random).build();
        final var other = withOtherConstraints(network, one, random);
        final var shared = new ArrayList<>(OptionalLeaves.all(one.getWaypoint()));
        shared.retainAll(OptionalLeaves.all(other.getWaypoint()));
        final var oracle = new BruteForcePathSearch(network,
            new ComputePathInputBuilder(one).setWaypoint(shared).setDiversity(diversity).build());
        final var primaries = ways(network, one);
        final var standbys = ways(network, other);
        final var cheapest = primaries.stream().flatMapToLong(primary -> standbys.stream()
            .filter(standby -> oracle.areDiverse(primary, standby))
            .mapToLong(standby -> primary.cost() + standby.cost())).min();
        final var spare = TestIntent.asking(path("spare", other).setType(PathType.Standby),
            compute -> compute.setDiversity(Compute.Diversity.ofName(diversity.getName())));

        final var placed = place(network, Map.of(), one, path("main", one).build(), spare.build());

        assertThat(placed.problem().isEmpty()).isEqualTo(cheapest.isPresent());
        if (cheapest.isPresent()) {
            final var primary = find(primaries, placed, "main").orElseThrow();
            final var standby = find(standbys, placed, "spare").orElseThrow();
            assertThat(oracle.areDiverse(primary, standby)).isTrue();
            assertThat(cheapest).hasValue(primary.cost() + standby.cost());
        }
        Statistics.collect(cheapest.isPresent());
        Statistics.coverage(check -> check.check(true).percentage(share -> share > 10));
    }

    private static void assertCheapestOrRefused(final List<Way> ways, final TunnelPlacement placed) {
        if (ways.isEmpty()) {
            // It waits if its head end has no link at all
            assertThat(placed.problem().orElseThrow().kind()).isNotEqualTo(PlacementProblem.Kind.DEGRADED);
        } else {
            assertThat(find(ways, placed, "main").map(Way::cost)).contains(ways.get(0).cost());
        }
    }

    /** A tunnel keeps to TE links that switch packets. */
    private static List<Way> ways(final RandomNetwork network, final ComputePathInput input) {
        return new BruteForcePathSearch(network, input).ways().stream().filter(way -> way.steps().stream()
            .allMatch(step -> step.isTe() && step.from().switching() == SwitchingCapability.Psc1)).toList();
    }

    private static Optional<Way> find(final List<Way> ways, final TunnelPlacement placed, final String path) {
        final var hops = placed.paths().get(path).hops().stream()
            .map(hop -> requireNonNull(hop.address()).stringValue()).toList();
        return ways.stream().filter(way -> way.steps().stream().map(step -> step.to().address()).toList().equals(hops))
            .findFirst();
    }

    /** The same LSP between the same ends. */
    private static ComputePathInput withOtherConstraints(final RandomNetwork network, final ComputePathInput input,
            final Random random) {
        final var other = PathPropertiesTest.request(network, random);
        final var ends = List.of(input.getSource(), input.getDestination());
        return other.setSource(input.getSource()).setDestination(input.getDestination())
            .setWaypoint(OptionalLeaves.all(other.getWaypoint()).stream().filter(name -> !ends.contains(name)).toList())
            .setBandwidth(input.getBandwidth()).setSetupPriority(input.getSetupPriority())
            .setIncludeAny(input.getIncludeAny()).setIncludeAll(input.getIncludeAll()).setExclude(input.getExclude())
            .build();
    }

    private static PathBuilder path(final String name, final ComputePathInput input) {
        return new PathBuilder().setName(new ItemName(name)).setBandwidth(input.getBandwidth())
            .setSetupPriority(input.getSetupPriority()).setIncludeAny(input.getIncludeAny())
            .setIncludeAll(input.getIncludeAll()).setExclude(input.getExclude())
            .setCompute(new ComputeBuilder((RouteConstraints) input).build());
    }

    private static TunnelPlacement place(final RandomNetwork network, final Map<TunnelName, TunnelPlacement> standing,
            final ComputePathInput ends, final Path... paths) {
        final var head = new org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder()
            .setName("head").setRouterId(ends.getSource().getValue()).build();
        final var snapshot = new NetworkSnapshot(new TeGraph(network.ted(new Random(0))), List.of(head));
        return new TunnelPlacer(snapshot, standing).place(List.of(new PlacementRequest(
            new DeviceBuilder().setName("head").build(),
            new TunnelBuilder().setName(new ItemName("t")).setPath(BindingMap.of(List.of(paths)))
                .setDestination(IetfInetUtil.ipAddressFor(ends.getDestination().getValue())).build()))).get(0);
    }
}
