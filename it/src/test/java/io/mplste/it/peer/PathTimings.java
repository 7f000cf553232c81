/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.peer;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.LinkFilter;
import io.mplste.te.path.LinkRestrictions;
import io.mplste.te.path.LspDemand;
import io.mplste.te.path.PathComputation;
import io.mplste.te.path.PathQuery;
import io.mplste.te.path.PathSearch;
import io.mplste.te.path.SearchBudget;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times one constrained path between random routers. Each search starts from the bare graph and its filter. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class PathTimings {
    public static final String KDL = "Kdl";
    public static final String GENERATED = "10000";

    private static final int PAIRS = 200;
    private static final long BANDWIDTH = BackboneTopology.CAPACITY / 100;
    private static final int EXCLUDE = 2;

    @Param({KDL, GENERATED})
    public String network = KDL;

    private NetworkSnapshot snapshot;
    private JgraphtGraph peer;
    private List<Request> requests = List.of();
    private int turn;

    private record Request(int from, int to, int source, int destination, ComputePathInput input) {
    }

    /** Builds both graphs, and fails unless every contender gives the same cost for every request. */
    @Setup
    public void prepare() throws IOException, SearchBudget.ExhaustedException {
        final var backbone = KDL.equals(network) ? BackboneTopology.zoo(KDL)
            : BackboneTopology.generated(Integer.parseInt(network));
        final var ours = new NetworkSnapshot(new TeGraph(backbone.ted(BackboneTopology.Arc::unreserved)), List.of());
        snapshot = ours;
        peer = new JgraphtGraph(backbone);
        requests = backbone.pairs(PAIRS).stream().map(pair -> request(ours, pair.get(0), pair.get(1))).toList();
        final var expected = new ArrayList<Double>();
        for (int request = 0; request < PAIRS; request++) {
            expected.add(search().map(route -> (double) route.cost()).orElse(Double.POSITIVE_INFINITY));
        }
        for (var contender : List.<Supplier<GraphPath<?, ?>>>of(this::peerOneWayMasked, this::peerBothWaysMasked,
                this::peerBothWaysWeighted)) {
            assertThat(Stream.generate(contender).limit(PAIRS)
                .map(path -> path == null ? Double.POSITIVE_INFINITY : path.getWeight())).isEqualTo(expected);
        }
    }

    @Benchmark
    public Optional<GraphRoute> search() throws SearchBudget.ExhaustedException {
        final var request = next();
        final var graph = snapshot.graph();
        final var filter = new LinkFilter(graph, new LspDemand(BANDWIDTH, 7, 0, 0, 0, EXCLUDE),
            LinkRestrictions.packetsAvoiding(edge -> false), graph);
        return new PathSearch(graph, new SearchBudget(Duration.ofSeconds(2), 1))
            .best(PathQuery.between(request.source, request.destination, filter));
    }

    /** From the RPC's input to its output, with the diagnosis where there is no path. */
    @Benchmark
    public ComputePathOutput answer() {
        return PathComputation.computePath(snapshot, next().input);
    }

    @Benchmark
    public GraphPath<?, ?> peerOneWayMasked() {
        final var request = next();
        return new DijkstraShortestPath<>(peer.masked(BANDWIDTH, EXCLUDE)).getPath(request.from, request.to);
    }

    @Benchmark
    public GraphPath<?, ?> peerBothWaysMasked() {
        final var request = next();
        return new BidirectionalDijkstraShortestPath<>(peer.masked(BANDWIDTH, EXCLUDE))
            .getPath(request.from, request.to);
    }

    @Benchmark
    public GraphPath<?, ?> peerBothWaysWeighted() {
        final var request = next();
        return new BidirectionalDijkstraShortestPath<>(peer.weighted(BANDWIDTH, EXCLUDE))
            .getPath(request.from, request.to);
    }

    private Request next() {
        turn = (turn + 1) % PAIRS;
        return requests.get(turn);
    }

    private static Request request(final NetworkSnapshot ours, final int from, final int to) {
        return new Request(from, to, ours.requireNode(BackboneTopology.id(from)),
            ours.requireNode(BackboneTopology.id(to)),
            new ComputePathInputBuilder().setSource(new NodeName(BackboneTopology.id(from)))
                .setDestination(new NodeName(BackboneTopology.id(to))).setBandwidth(Uint64.valueOf(BANDWIDTH))
                .setExclude(Uint32.valueOf(EXCLUDE)).build());
    }
}
