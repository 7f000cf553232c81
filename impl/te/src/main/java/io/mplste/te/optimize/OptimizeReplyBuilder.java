/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import com.google.common.collect.Streams;
import com.google.common.hash.Hashing;
import io.mplste.te.flow.EdgeCapacity;
import io.mplste.te.flow.FlowSolution;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.TeGraph;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Utilization;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Move;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.MoveBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Route;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.RouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.move.FromBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.move.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.move.ToBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Describes a solution and its moves as the reply to {@code optimize}. */
final class OptimizeReplyBuilder {
    private static final int PLAN_ID_DIGITS = 16;

    /** What the flows put on each edge when they take some routes. */
    private record EdgeTotals(long[] load, long[] reserved) {
    }

    private final TeGraph graph;
    private final NetworkDescriber describer;
    private final LinkLoadModel loads;
    private final List<EdgeCapacity> capacities;
    private final List<PlannedPath> paths;
    private final FlowSolution solution;

    OptimizeReplyBuilder(final TeGraph graph, final LinkLoadModel loads, final List<EdgeCapacity> capacities,
            final List<PlannedPath> paths, final FlowSolution solution) {
        this.graph = graph;
        this.loads = loads;
        this.capacities = capacities;
        this.paths = paths;
        this.solution = solution;
        describer = new NetworkDescriber(graph);
    }

    /** {@code committable} says that a commit with the same input would solve the same problem. */
    OptimizeOutputBuilder build(final List<List<PlannedMove>> steps, final boolean committable) {
        final var links = links();
        final var moves = Streams.mapWithIndex(steps.stream(), (step, number) ->
            step.stream().map(move -> move(number + 1, move))).flatMap(Function.identity()).toList();
        final var overfull = solution.lowerBoundWithUnplaced();
        return new OptimizeOutputBuilder()
            .setUtilizationBefore(fullest(links, Link::getUtilizationBefore))
            .setUtilizationAfter(fullest(links, Link::getUtilizationAfter))
            .setLowerBound(NetworkDescriber.share(solution.lowerBound(), RoundingMode.FLOOR))
            .setLowerBoundWithUnplaced(overfull.isEmpty() ? null
                : NetworkDescriber.share(overfull.orElseThrow(), RoundingMode.FLOOR))
            .setComplete(solution.complete()).setCommitted(false)
            .setMoves(Uint32.valueOf(steps.stream().flatMap(List::stream)
                .filter(move -> move.from().isPresent() && !move.temporary()).count()))
            .setPlanId(committable && !moves.isEmpty() ? planId(moves) : null)
            .setRoute(routes()).setMove(moves).setLink(links)
            .setUnplaced(new UnplacedPathDescriber(graph, paths, solution).describeAll())
            .setBottleneck(solution.bottleneck().stream().mapToObj(edge -> graph.link(edge).getId()).toList());
    }

    private List<Route> routes() {
        final var routes = new ArrayList<Route>();
        for (int index = 0; index < paths.size(); index++) {
            final var path = paths.get(index);
            final var route = solution.routes().get(index);
            if (route.isPresent() && path.kind() != PlannedPath.Kind.FIXED) {
                final var entry = new RouteBuilder(route.orElseThrow().describe(graph));
                entry.fieldsFrom(path.name());
                routes.add(entry.setBandwidth(Uint64.valueOf(path.flow().reservation())).setAdvice(advice(path))
                    .setMoved(path.kind() == PlannedPath.Kind.DEMAND ? null : path.mustMoveTo(route)).build());
            }
        }
        return routes;
    }

    private Move move(final long step, final PlannedMove move) {
        return new MoveBuilder(move.path().name()).setStep(Uint32.valueOf(step))
            .setBandwidth(Uint64.valueOf(move.bandwidth())).setAdvice(advice(move.path()))
            .setTemporary(move.temporary() ? Boolean.TRUE : null)
            .setFrom(move.from().map(route -> new FromBuilder(describer.route(route)).build()).orElse(null))
            .setTo(new ToBuilder(describer.route(move.to())).build())
            .setHop(ExplicitHop.along(graph, move.to()).stream()
                .map(hop -> new HopBuilder().setAddress(hop.address()).setInterfaceId(hop.interfaceId()).build())
                .toList())
            .build();
    }

    private List<Link> links() {
        final var now = totals(paths.stream().map(path -> path.flow().current()).toList());
        final var before = totals(solution.sequential());
        final var after = totals(solution.routes());
        final IntToDoubleFunction fullAfter = edge ->
            (double) (capacities.get(edge).fixedLoad() + after.load[edge]) / capacities.get(edge).capacity();
        return graph.edges().filter(edge -> capacities.get(edge).capacity() > 0).boxed()
            .sorted(Comparator.comparingDouble(edge -> -fullAfter.applyAsDouble(edge))).map(edge -> {
                final var capacity = capacities.get(edge);
                final long others = Math.max(0, loads.reserved(edge) - now.reserved[edge]);
                return new LinkBuilder(describer.reservations(edge, graph.reservable(edge),
                        others + before.reserved[edge], graph.reservable(edge), others + after.reserved[edge]))
                    .setUtilizationBefore(
                        NetworkDescriber.share(capacity.fixedLoad() + before.load[edge], capacity.capacity()))
                    .setUtilizationAfter(
                        NetworkDescriber.share(capacity.fixedLoad() + after.load[edge], capacity.capacity()))
                    .build();
            }).toList();
    }

    private EdgeTotals totals(final List<Optional<GraphRoute>> routes) {
        final var totals = new EdgeTotals(new long[graph.edgeCount()], new long[graph.edgeCount()]);
        for (int index = 0; index < paths.size(); index++) {
            final var flow = paths.get(index).flow();
            routes.get(index).ifPresent(route -> route.edges().forEach(edge -> {
                totals.load[edge] += flow.load();
                totals.reserved[edge] += flow.reservation();
            }));
        }
        return totals;
    }

    private static @Nullable Boolean advice(final PlannedPath path) {
        return path.kind() == PlannedPath.Kind.ADVICE ? Boolean.TRUE : null;
    }

    private static Utilization fullest(final List<Link> links, final Function<Link, Utilization> utilization) {
        return links.stream().map(utilization).max(Comparator.comparing(Utilization::getValue))
            .orElse(NetworkDescriber.share(0, RoundingMode.FLOOR));
    }

    private static String planId(final List<Move> moves) {
        final var hasher = Hashing.sha256().newHasher();
        for (var move : moves) {
            Stream.concat(Stream.of(move.requireStep().toString(), move.requireDevice(), move.requireName(),
                    move.requirePath()), move.getTo().requireLink().stream())
                .forEach(part -> hasher.putInt(part.length()).putUnencodedChars(part));
        }
        return hasher.hash().toString().substring(0, PLAN_ID_DIGITS);
    }
}
