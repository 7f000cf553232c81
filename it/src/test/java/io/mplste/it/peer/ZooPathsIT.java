/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.peer;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.PathComputation;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsUnweightedGraph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.Path;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Compares paths with JGraphT's on real networks. */
@Tag("external")
@Tag("reference")
class ZooPathsIT {
    private static final long BANDWIDTH = BackboneTopology.CAPACITY / 100;

    @ParameterizedTest
    @ValueSource(strings = {"Abilene", "Geant2012", "Cogentco", "Kdl"})
    void singlePathsCostTheSame(final String name) throws IOException {
        final var backbone = BackboneTopology.zoo(name);
        final var network = snapshot(backbone);
        final var peer = new JgraphtGraph(backbone);
        int found = 0;
        for (var pair : backbone.pairs(500)) {
            for (int exclude : List.of(0, 2)) {
                final var allowed = peer.masked(BANDWIDTH * exclude, exclude);
                final var expected = DijkstraShortestPath.findPathBetween(allowed, pair.get(0), pair.get(1));

                final var paths = PathComputation.computePath(network, input(pair).setExclude(Uint32.valueOf(exclude))
                    .setBandwidth(Uint64.valueOf(BANDWIDTH * exclude)).build()).nonnullPath();

                assertThat(paths).map(path -> path.getCost().doubleValue())
                    .isEqualTo(Stream.ofNullable(expected).map(GraphPath::getWeight).toList());
                for (var path : paths) {
                    assertLeads(backbone, path, pair, BANDWIDTH * exclude, exclude);
                    found++;
                }
            }
        }
        assertThat(found).isGreaterThan(700);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Abilene", "Geant2012", "Cogentco", "Kdl"})
    void linkDiversePairsCostAsMuchAsTheCheapestFlowOfTwo(final String name) throws IOException {
        final var backbone = BackboneTopology.zoo(name);
        final var network = snapshot(backbone);
        final var graph = new JgraphtGraph(backbone).weighted(0, 0);
        for (var pair : backbone.pairs(40)) {
            final var paths = PathComputation.computePath(network, input(pair).setDiversity(Diversity.Link).build())
                .nonnullPath();

            if (new EdmondsKarpMFImpl<>(new AsUnweightedGraph<>(graph)).calculateMaximumFlow(pair.get(0), pair.get(1))
                    < 2) {
                assertThat(paths).isEmpty();
            } else {
                final var supply = Map.of(pair.get(0), 2, pair.get(1), -2);
                assertThat(paths.stream().mapToDouble(path -> path.getCost().doubleValue()).sum()).isEqualTo(
                    new CapacityScalingMinimumCostFlow<Integer, JgraphtGraph.Edge>().getFlowCost(
                        new MinimumCostFlowProblem.MinimumCostFlowProblemImpl<>(graph,
                            router -> supply.getOrDefault(router, 0), edge -> 1)));
            }
        }
    }

    private static void assertLeads(final BackboneTopology backbone, final Path path, final List<Integer> pair,
            final long bandwidth, final int exclude) {
        int at = pair.get(0);
        long cost = 0;
        for (var id : path.getLink()) {
            final var arc = backbone.arcs().get(Integer.parseInt(id));
            assertThat(arc.from()).isEqualTo(at);
            assertThat(new JgraphtGraph.Edge(arc).admits(bandwidth, exclude)).isTrue();
            at = arc.to();
            cost += arc.metric();
        }
        assertThat(at).isEqualTo(pair.get(1));
        assertThat(path.getCost().longValue()).isEqualTo(cost);
    }

    private static NetworkSnapshot snapshot(final BackboneTopology backbone) {
        return new NetworkSnapshot(new TeGraph(backbone.ted(BackboneTopology.Arc::unreserved)), List.of());
    }

    private static ComputePathInputBuilder input(final List<Integer> pair) {
        return new ComputePathInputBuilder().setSource(new NodeName(BackboneTopology.id(pair.get(0))))
            .setDestination(new NodeName(BackboneTopology.id(pair.get(1))));
    }
}
