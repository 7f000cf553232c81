/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import io.mplste.te.graph.TestNetworkBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Move;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Replays the moves of random full networks on a ledger of its own. */
class MoveOrderPropertiesTest {
    private static final List<String> ROUTES = List.of("abd", "acd", "aed", "abcd", "acbd", "acf", "abdf", "aedf",
        "bd", "bcd", "bacd", "cd", "cfd", "cbd", "eab", "edb");
    private static final List<String> LINKS = List.of("ab", "bd", "ac", "cd", "ae", "ed", "bc", "cf", "df");

    @Property(tries = 200, seed = "1")
    void noStepOverbooksALinkInAnyOrder(@ForAll final long seed) {
        final var dice = new Random(seed).ints(0, Integer.MAX_VALUE).iterator();
        final var network = new TestNetworkBuilder(String.join("1 ", LINKS) + "1");
        final var free = new HashMap<String, Long>();
        for (var link : LINKS) {
            final long capacity = 6 + dice.nextInt() % 15;
            network.capacity(link, capacity, capacity);
            free.put(link, capacity);
            free.put(new StringBuilder(link).reverse().toString(), capacity);
        }
        final var routes = new HashMap<String, Set<String>>();
        for (int number = 0; number < 9; number++) {
            final var route = ROUTES.get(dice.nextInt() % ROUTES.size());
            final var links = IntStream.range(1, route.length()).mapToObj(end -> route.substring(end - 1, end + 1))
                .collect(Collectors.toSet());
            final long size = 2 + dice.nextInt() % 7;
            if (links.stream().allMatch(link -> free.get(link) >= size)) {
                network.tunnel("t" + number, route, size);
                routes.put("t" + number, links);
                links.forEach(link -> free.merge(link, -size, Long::sum));
            }
        }

        final var reply = NetworkOptimizer.optimize(network.snapshot(), List.of(), new OptimizeInputBuilder().build())
            .output();

        for (var step : Multimaps.index(reply.nonnullMove(), Move::getStep).asMap().values()) {
            for (var move : step) {
                assertThat(move.getFrom().getLink()).hasSameElementsAs(routes.get(move.getName()));
                Sets.difference(Set.copyOf(move.getTo().getLink()), routes.get(move.getName()))
                    .forEach(link -> free.merge(link, -gigabits(move.getBandwidth()), Long::sum));
            }
            assertThat(free.values()).allMatch(room -> room >= 0);
            for (var move : step) {
                final var now = Set.copyOf(move.getTo().getLink());
                Sets.difference(routes.put(move.getName(), now), now)
                    .forEach(link -> free.merge(link, gigabits(move.getBandwidth()), Long::sum));
            }
        }
        assertThat(reply.getRoute()).allSatisfy(route ->
            assertThat(route.getLink()).hasSameElementsAs(routes.get(route.getName())));
        assertThat(reply.getLink()).hasSize(free.size()).allSatisfy(link -> assertThat(free).containsEntry(link.getId(),
            gigabits(link.getReservableAfter()) - gigabits(link.getReservedAfter())));
        assertThat(reply.getUtilizationAfter().getValue())
            .isBetween(reply.getLowerBound().getValue(), reply.getUtilizationBefore().getValue());
    }

    private static long gigabits(final Uint64 bandwidth) {
        return bandwidth.longValue() / TestNetworkBuilder.G;
    }
}
