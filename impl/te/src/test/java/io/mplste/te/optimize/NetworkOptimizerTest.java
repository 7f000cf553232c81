/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import static io.mplste.te.graph.TestNetworkBuilder.G;
import static io.mplste.te.graph.TestNetworkBuilder.path;
import static io.mplste.te.graph.TestNetworkBuilder.pinned;
import static io.mplste.te.graph.TestNetworkBuilder.spell;
import static io.mplste.te.graph.TestNetworkBuilder.standby;
import static io.mplste.te.placement.TestIntent.asking;
import static io.mplste.te.placement.TestIntent.order;
import static io.mplste.te.placement.TestIntent.primary;
import static io.mplste.te.placement.TestIntent.spare;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.mplste.te.graph.TestNetworkBuilder;
import io.mplste.te.placement.PlacementRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Utilization;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInput.Movable;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.input.DemandBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Move;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Route;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Unplaced;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** From a to d lead a cheap way over b and a dear one over c. Links have 10 Gbit/s unless a test says otherwise. */
class NetworkOptimizerTest {
    private static final String TWO_WAYS = "ab1 bd1 ac2 cd2";
    private static final String THREE_WAYS = TWO_WAYS + " ae3 ed3";

    private final OptimizeInputBuilder input = new OptimizeInputBuilder();

    @Test
    void adviceMovesTheFewestTunnelsAndGivesHops() {
        final var reply = optimize(new TestNetworkBuilder(TWO_WAYS).tunnel("big", "abd", 4).tunnel("one", "abd", 2)
            .tunnel("two", "abd", 2)).output();

        assertFigures(reply, "0.8", "0.4", "0.4");
        assertThat(moves(reply)).containsExactly("1 big acd");
        final var move = reply.getMove().get(0);
        assertThat(move.getAdvice()).isTrue();
        assertThat(move.getTo().getRouter()).containsExactly("a", "c", "d");
        assertThat(move.getHop()).extracting(RouteHop::getAddress)
            .containsExactly(TestNetworkBuilder.address("ca"), TestNetworkBuilder.address("dc"));
        assertThat(reply.getPlanId()).isNull();
        assertThat(reply.getLink()).filteredOn(link -> "ab".equals(link.getId()))
            .extracting(link -> link.getReservedBefore().longValue(), link -> link.getReservedAfter().longValue())
            .containsExactly(tuple(8 * G, 4 * G));
    }

    @Test
    void aCommitCountsOtherTunnelsAsFixed() {
        final var network = new TestNetworkBuilder(TWO_WAYS).tunnel("theirs", "abd", 4)
            .tunnel("ours", 'a', 'd', pinned(path("main", "abd", 2)));
        input.setCommit(true);
        final var plan = optimize(network, order("ours", primary(2)));

        assertFigures(plan.output(), "0.6", "0.4", "0.4");
        assertThat(plan.steps()).extracting(List::size).containsExactly(1);
        assertThat(plan.output().getRoute()).extracting(Route::getName).containsExactly("ours");
        input.setCommit(null).setMovable(Movable.Routed);
        assertThat(optimize(network, order("ours", primary(2))).output().getPlanId())
            .isNotNull().isEqualTo(plan.output().getPlanId());
    }

    @Test
    void aSwapGoesByAThirdRoute() {
        final var reply = optimize(swapped(THREE_WAYS).capacity("ae", 4, 4)).output();

        assertFigures(reply, "0.875", "0.7", "0.7");
        assertThat(moves(reply)).containsExactly("1 small aed", "2 big abd", "3 small acd");
        assertThat(reply.getMove()).extracting(Move::getTemporary).containsExactly(true, null, null);
        assertThat(reply.getMoves().intValue()).isEqualTo(2);
    }

    @Test
    void aSwapWithNoThirdRouteIsNotMade() {
        final var reply = optimize(swapped(TWO_WAYS)).output();

        assertFigures(reply, "0.875", "0.875", "0.7");
        assertThat(moves(reply)).isEmpty();
        assertThat(reply.getWarning()).singleElement().asString().contains("no order of moves");
    }

    @Test
    void aStandbyStaysAsDiverseAsItIs() {
        final var reply = optimize(new TestNetworkBuilder(TWO_WAYS).capacity("ac", 100, 100).capacity("cd", 100, 100)
            .tunnel("t", 'a', 'd', path("main", "abd", 4), standby("spare", "acd", 4))).output();

        assertFigures(reply, "0.4", "0.4", "0.4");
    }

    @Test
    void constraintsOfIntentHold() {
        final var network = new TestNetworkBuilder(THREE_WAYS).tunnel("theirs", "abd", 4)
            .tunnel("ours", 'a', 'd', pinned(path("main", "abd", 4)));
        input.setMovable(Movable.Routed);

        assertThat(moves(optimize(network, order("ours", asking(primary(4),
            compute -> compute.setAvoidNode(Set.of(new NodeName("c")))))).output())).containsExactly("1 ours aed");
    }

    @Test
    void aTunnelWhoseEditIsNotWrittenStays() {
        final var reply = optimize(new TestNetworkBuilder(TWO_WAYS).tunnel("theirs", "abd", 4)
            .tunnel("ours", 'a', 'd', pinned(path("main", "abd", 4))), order("ours", primary(5))).output();

        assertThat(moves(reply)).containsExactly("1 theirs acd");
        assertThat(reply.getWarning()).singleElement().asString().contains("does not hold their intent: 'ours' of a");
    }

    @Test
    void roomIsMadeForATunnelThatFoundNone() {
        final var network = new TestNetworkBuilder(TWO_WAYS).tunnel("one", 'a', 'd', pinned(path("main", "abd", 4)))
            .tunnel("two", 'a', 'd', pinned(path("main", "acd", 5)));
        final var reply = optimize(network, order("one", primary(4)), order("two", primary(5)),
            order("new", primary(8))).output();

        assertFigures(reply, "0.5", "0.9", "0.9");
        assertThat(moves(reply)).containsExactly("1 two abd", "2 new acd");
        assertThat(reply.getMoves().intValue()).isEqualTo(1);
    }

    @Test
    void aNewTunnelIsPlacedWholeOrNotAtAll() {
        final var reply = optimize(new TestNetworkBuilder(TWO_WAYS).capacity("ac", 3, 3),
            order("new", primary(8), spare(8, Compute.Diversity.Link))).output();

        assertThat(moves(reply)).isEmpty();
        assertThat(reply.getUnplaced()).extracting(Unplaced::getPath).containsExactly("main", "spare");
        assertFigures(reply, "0.8", "0.0", "0.0");
    }

    @Test
    void whatDoesNotFitIsNamedWithItsLinks() {
        demands(demand("fits", 6), demand("huge", 11), demand("barred", 1).setIncludeAny(Uint32.ONE));
        final var reply = optimize(new TestNetworkBuilder(TWO_WAYS).capacity("ab", 40, 40).capacity("cd", 40, 40))
            .output();

        assertFigures(reply, "0.6", "0.6", "0.6");
        assertThat(reply.getUnplaced()).extracting(Unplaced::getName).containsExactly("barred", "huge");
        assertThat(reply.getUnplaced().get(0).getReason()).contains("none of the include-any groups");
        assertThat(reply.getUnplaced().get(1).getBlockingLink()).containsExactlyInAnyOrder("ac", "bd");
    }

    @Test
    void aSearchThatIsCutShortBlamesNoLink() {
        demands(demand("d", 1));
        Thread.currentThread().interrupt();
        final var reply = optimize(new TestNetworkBuilder(TWO_WAYS)).output();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(reply.getComplete()).isFalse();
        assertThat(reply.getUnplaced()).extracting(Unplaced::getReason).singleElement().asString()
            .startsWith("The time limit ended the search");
    }

    @Test
    void noDemandIsSplitOverABundle() {
        demands(demand("d", 12));
        final var reply = optimize(new TestNetworkBuilder(TWO_WAYS).capacity("ab", 100, 10).capacity("bd", 100, 100)
            .capacity("ac", 15, 15).capacity("cd", 15, 15)).output();

        assertThat(spell(reply.getRoute().get(0))).isEqualTo("acd");
    }

    @Test
    void measuredTrafficMovesTunnelsThatReserveNothing() {
        final var network = new TestNetworkBuilder(TWO_WAYS).tunnel("busy", "abd", 0).tunnel("quiet", "abd", 0)
            .tunnel("idle", "acd", 9);
        Map.of("busy", 6, "quiet", 3, "idle", 1).forEach((name, gigabits) -> network.edit('a', name,
            tunnel -> tunnel.setTraffic(new TrafficBuilder().setBitRate(Uint64.valueOf(gigabits * G)).build())));
        assertThat(moves(optimize(network).output())).isEmpty();

        input.setLoad(OptimizeInput.Load.Measured);
        final var reply = optimize(network).output();
        assertFigures(reply, "0.9", "0.6", "0.6");
        assertThat(moves(reply)).containsExactly("1 quiet acd");
    }

    @Test
    void limitsOnMovesAndATargetHold() {
        final var network = new TestNetworkBuilder(THREE_WAYS).tunnel("t1", "abd", 3).tunnel("t2", "abd", 3)
            .tunnel("t3", "abd", 3);
        assertThat(moves(optimize(network).output())).hasSize(2);
        input.setMaxMoves(Uint32.ONE);
        assertFigures(optimize(network).output(), "0.9", "0.6", "0.3");
        input.setMaxMoves(null).setTargetUtilization(new Utilization(Decimal64.valueOf("0.6").scaleTo(4)));
        assertThat(moves(optimize(network).output())).hasSize(1);
    }

    @Test
    void requestsThatCannotBeMeantAreRefused() {
        final var network = new TestNetworkBuilder(TWO_WAYS);
        demands(demand("d", 1).setDestination(new NodeName("x")));
        assertThatThrownBy(() -> optimize(network)).hasMessage("Demand 'd': The TED has no node 'x'");
        demands(demand("d", 1).setDestination(new NodeName("a")));
        assertThatThrownBy(() -> optimize(network)).hasMessageContaining("starts and ends at 192.0.2.1");
        demands(demand("d", 1).setBandwidth(Uint64.MAX_VALUE));
        assertThatThrownBy(() -> optimize(network)).hasMessageContaining("above the limit");
        input.setDemand(null).setTimeLimit(Uint32.ZERO);
        assertThatThrownBy(() -> optimize(network)).hasMessageContaining("time-limit");
        input.setTimeLimit(null).setCommit(true).setMovable(Movable.All);
        assertThatThrownBy(() -> optimize(network)).hasMessageContaining("movable cannot be 'all'");
    }

    /** Each tunnel is on the route that the other should have, and neither has room to move first. */
    private static TestNetworkBuilder swapped(final String links) {
        return new TestNetworkBuilder(links).capacity("ac", 8, 8).tunnel("big", "acd", 7).tunnel("small", "abd", 4);
    }

    private OptimizationPlan optimize(final TestNetworkBuilder network, final PlacementRequest... requests) {
        return NetworkOptimizer.optimize(network.snapshot(), List.of(requests), input.build());
    }

    private void demands(final DemandBuilder... demands) {
        input.setDemand(Arrays.stream(demands).map(DemandBuilder::build).collect(BindingMap.toMap()));
    }

    private static DemandBuilder demand(final String name, final long gigabits) {
        return new DemandBuilder().setName(name).setSource(new NodeName("a")).setDestination(new NodeName("d"))
            .setBandwidth(Uint64.valueOf(gigabits * G));
    }

    private static List<String> moves(final OptimizeOutput reply) {
        return reply.nonnullMove().stream()
            .map(move -> move.getStep() + " " + move.getName() + " " + spell(move.getTo())).toList();
    }

    private static void assertFigures(final OptimizeOutput reply, final String before, final String after,
            final String bound) {
        assertThat(Stream.of(reply.getUtilizationBefore(), reply.getUtilizationAfter(), reply.getLowerBound())
            .map(share -> share.getValue().toCanonicalString())).containsExactly(before, after, bound);
    }
}
