/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.peer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ArrayListMultimap;
import io.mplste.te.failure.FailureSweep;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.graph.MaskSubgraph;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.RecordedRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Times the sweep over every link, router and SRLG of Kdl. There is no warm-up: a user's first sweep counts. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 4)
public class SweepTimings {
    public static final int TUNNELS = 5_000;

    private static final long TEN_MEGABITS = 10_000_000;

    /** How many tunnels JGraphT routed over each link, in either direction. */
    private final Map<Integer, Long> crossings = new HashMap<>();
    private NetworkSnapshot snapshot;
    private SweepFailuresOutput last;

    /** Routes tunnels of 10 to 100 Mbit/s between random routers, each on the cheapest path with room. */
    @Setup
    public void prepare() throws IOException {
        final var backbone = BackboneTopology.zoo(PathTimings.KDL);
        final var left = backbone.arcs().stream().mapToLong(BackboneTopology.Arc::unreserved).toArray();
        final var graph = new JgraphtGraph(backbone).weighted(0, 0);
        final var tunnels = ArrayListMultimap.<Integer, Tunnel>create();
        for (var pairs = backbone.pairs(2 * TUNNELS).iterator(); tunnels.size() < TUNNELS; ) {
            final var pair = pairs.next();
            final long bandwidth = TEN_MEGABITS * (1 + tunnels.size() % 10);
            final var path = BidirectionalDijkstraShortestPath.findPathBetween(
                new MaskSubgraph<>(graph, router -> false, edge -> left[edge.number()] < bandwidth),
                pair.get(0), pair.get(1));
            if (path != null) {
                final var arcs = path.getEdgeList().stream().map(edge -> backbone.arcs().get(edge.number())).toList();
                for (var arc : arcs) {
                    left[arc.number()] -= bandwidth;
                    crossings.merge(arc.number() / 2, 1L, Long::sum);
                }
                tunnels.put(pair.get(0), tunnel("t" + tunnels.size(), bandwidth, backbone, arcs));
            }
        }
        snapshot = new NetworkSnapshot(new TeGraph(backbone.ted(arc -> left[arc.number()])),
            tunnels.keySet().stream().map(router -> new DeviceBuilder().setName("r" + router)
                .setRouterId(BackboneTopology.id(router)).setTunnel(BindingMap.of(tunnels.get(router))).build())
                .toList());
    }

    @Benchmark
    public void sweep() {
        last = FailureSweep.sweep(snapshot, Set.of(),
            new SweepFailuresInputBuilder().setLimit(Uint32.MAX_VALUE).build());
    }

    @TearDown
    public void checkWhatEachLinkHit() {
        assertThat(last.getComplete()).isTrue();
        assertThat(last.nonnullFailure().stream().filter(failure -> failure.getLink() != null).collect(Collectors.toMap(
            failure -> Integer.parseInt(failure.getLink()) / 2, failure -> failure.getHitTunnels().longValue())))
            .isEqualTo(crossings);
    }

    private static Tunnel tunnel(final String name, final long bandwidth, final BackboneTopology backbone,
            final List<BackboneTopology.Arc> arcs) {
        final var hops = arcs.stream()
            .map(arc -> new HopBuilder().setAddress(backbone.reverse(arc).localAddress()).build()).toList();
        return new TunnelBuilder().setName(name).setOperStatus(OperStatus.Up)
            .setDestination(IetfInetUtil.ipAddressFor(BackboneTopology.id(arcs.get(arcs.size() - 1).to())))
            .setPath(BindingMap.of(new PathBuilder().setIndex(Uint32.ONE).setStatus(PathState.Status.Operational)
                .setBandwidth(Uint64.valueOf(bandwidth))
                .setRecordedRoute(new RecordedRouteBuilder().setHop(hops).build()).build()))
            .build();
    }
}
