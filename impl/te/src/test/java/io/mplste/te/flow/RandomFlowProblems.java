/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.BidirectionalDijkstra;
import io.mplste.te.path.PathLimits;
import io.mplste.te.path.PathQuery;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Seeded problems on a ring with chords. Sizes are small numbers, so that ties and exact fits are common. */
final class RandomFlowProblems {
    private final Random random;
    private final int routers;
    private final TeGraph graph;
    private final List<Flow> flows = new ArrayList<>();
    private final List<FlowDiversity> diversities = new ArrayList<>();

    /** Chords can be parallel links or segments. */
    RandomFlowProblems(final Random random, final int routers, final int chords) {
        this.random = random;
        this.routers = routers;
        final var links = new ArrayList<Link>();
        for (int number = 0; number < routers + chords; number++) {
            final int near = number < routers ? number : random.nextInt(routers);
            final int far = (near + 1 + (number < routers ? 0 : random.nextInt(routers - 2))) % routers;
            if (number >= routers && oneIn(5)) {
                for (int router : List.of(near, far, (far + 1) % routers)) {
                    links.add(link(number, router).setLinkType(LinkType.MultiAccess).setDestination("lan" + number)
                        .build());
                }
            } else {
                links.add(link(number, near).setDestination(id(far)).setRemoteAddress(address(number, far)).build());
                links.add(link(number, far).setDestination(id(near)).setRemoteAddress(address(number, near)).build());
            }
        }
        graph = new TeGraph(new TedBuilder().setLink(BindingMap.of(links)).build());
    }

    /** Routers sort before segments, so they are the first nodes. */
    private static String id(final int router) {
        return "192.0.2." + router;
    }

    private static Set<IpAddress> address(final int link, final int router) {
        return Set.of(IetfInetUtil.ipAddressFor("10.0." + link + "." + (router + 1)));
    }

    private LinkBuilder link(final int number, final int router) {
        return new LinkBuilder().setId(number + "/" + router).setSource(id(router))
            .setLocalAddress(address(number, router)).setTeMetric(Uint32.valueOf(random.nextInt(6)))
            .setDelay(Uint32.valueOf(random.nextInt(6)))
            .setSrlg(oneIn(6) ? Set.of(Uint32.valueOf(random.nextInt(2))) : Set.of());
    }

    private boolean oneIn(final int count) {
        return random.nextInt(count) == 0;
    }

    /**
     * A problem with every kind of constraint mixed in. Current routes heed neither the queries nor the capacities.
     *
     * @param room the least that a link can reserve; a flow takes up to 9
     */
    FlowProblem problem(final int count, final int room) {
        final boolean measured = oneIn(3);
        final int withoutRoute = random.nextInt(4);
        final IntPredicate any = edge -> true;
        final var shunned = graph.edges().filter(edge -> oneIn(6)).boxed().collect(Collectors.toSet());
        final IntPredicate choosy = edge -> !shunned.contains(edge);
        while (flows.size() < count) {
            final var stops = random.ints(0, routers).distinct().limit(3).toArray();
            if (!flows.isEmpty() && oneIn(5)) {
                final int one = flows.size() - 1;
                diversities.add(new FlowDiversity(one, one + 1, Diversity.values()[random.nextInt(3)]));
                stops[0] = flows.get(one).query().source();
                stops[1] = flows.get(one).query().destination();
            }
            final boolean detour = stops[2] != stops[0] && stops[2] != stops[1] && oneIn(8);
            final var query = new PathQuery(stops[0], stops[1],
                detour ? ImmutableIntArray.of(stops[2]) : ImmutableIntArray.of(), oneIn(4) ? choosy : any,
                new PathLimits(limit(1 + routers / 2), limit(3 * routers), limit(3 * routers)));
            final var metric = oneIn(4) ? PathMetric.Delay : PathMetric.Te;
            final int reservation = random.nextInt(10);
            flows.add(new Flow(query, metric, measured ? random.nextInt(10) : reservation, reservation,
                random.nextInt(2), random.nextInt(3) < withoutRoute ? Optional.empty() : anyRoute(query, metric)));
        }
        return new FlowProblem(graph, graph.edges().mapToObj(edge -> capacity(edge, room)).toList(), flows, diversities,
            oneIn(3) ? random.nextInt(1 + count / 2) : Integer.MAX_VALUE, oneIn(4) ? random.nextInt(11) / 10.0 : 0,
            Duration.ofHours(1));
    }

    private long limit(final int greatest) {
        return oneIn(10) ? 1 + random.nextInt(greatest) : Long.MAX_VALUE;
    }

    private Optional<GraphRoute> anyRoute(final PathQuery query, final PathMetric metric) {
        final var closed = graph.edges().filter(edge -> oneIn(5)).boxed().collect(Collectors.toSet());
        return new BidirectionalDijkstra(graph.weights(metric))
            .shortest(query.source(), query.destination(), edge -> !closed.contains(edge));
    }

    private EdgeCapacity capacity(final int edge, final int room) {
        if (graph.isExit(edge) || oneIn(20)) {
            return new EdgeCapacity(0, 0, oneIn(4) ? room : Long.MAX_VALUE, ImmutableLongArray.of());
        }
        final int reservable = room + random.nextInt(room + 1);
        final int fixed = oneIn(3) ? random.nextInt(room / 2) : 0;
        return new EdgeCapacity(reservable + fixed, fixed, reservable,
            ImmutableLongArray.copyOf(random.longs(oneIn(4) ? 2 : 0, 0, room + 1)));
    }
}
