/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import static io.mplste.te.graph.TestNetworkBuilder.path;
import static io.mplste.te.graph.TestNetworkBuilder.pinned;
import static io.mplste.te.graph.TestNetworkBuilder.standby;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.TestNetworkBuilder;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.placement.TestIntent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.ComputeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PseudowireState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMapBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.ftn.map.RuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.OuterBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Component;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ComponentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.FailureKind;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.input.MemberBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

class WhatIfAnalysisTest {
    private final TestNetworkBuilder net = new TestNetworkBuilder("ab1 bd1 ac2 cd2 de1");
    private final List<PlacementRequest> controllerRouted = new ArrayList<>();

    @Test
    void aLinkFailsInBothDirections() {
        net.tunnel("out", "abd", 1).tunnel("back", "dba", 1).tunnel("apart", "acd", 1);
        assertThat(fates(link("ab"))).containsExactly("out rerouted acd", "back rerouted dca");
    }

    @Test
    void tunnelsCompeteForWhatIsLeftByPriority() {
        net.tunnel("big", "abd", 5).capacity("ac", 6, 6)
            .tunnel("urgent", 'a', 'd', path("main", "abd", 4).setSetupPriority(Uint8.ONE).setHoldPriority(Uint8.ONE));
        assertThat(fates(link("ab"))).containsExactly("big lost", "urgent rerouted acd");
    }

    @Test
    void aTunnelKeepsItsOwnRoomOnLinksThatStay() {
        net.tunnel("full", "abde", 10);
        assertThat(fates(link("ab"))).containsExactly("full rerouted acde");
    }

    @Test
    void aNewRoutePreemptsWhatIsHeldAtAWorsePriority() {
        net.tunnel("weak", "acd", 8)
            .tunnel("urgent", 'a', 'd', path("main", "abd", 4).setSetupPriority(Uint8.ONE).setHoldPriority(Uint8.ONE));
        assertThat(fates(link("ab"))).containsExactly("urgent rerouted acd", "weak lost");
        assertThat(answer(link("ab")).nonnullTunnel()).map(tunnel -> tunnel.getPreempts() + " " + tunnel.getEstimated())
            .containsExactly("true false", "false true");
    }

    @Test
    void aStandbyHelpsUnlessItFailsToo() {
        net.srlg(7, "bd", "cd").tunnel("t", 'a', 'd', path("main", "abd", 1), standby("spare", "acd", 1));
        assertThat(fates(link("ab"))).containsExactly("t standby acd");
        assertThat(fates(new WhatIfInputBuilder().setSrlg(Set.of(Uint32.valueOf(7))))).containsExactly("t lost");
        assertThat(fates(link("ac"))).isEmpty();
        assertThat(answer(link("ac")).nonnullLostStandby()).singleElement()
            .matches(lost -> "spare".equals(lost.getPath()));
    }

    @Test
    void aPrimaryThatIsSignalledAgainTakesRoomBesideItsStandby() {
        net.tunnel("t", 'a', 'd', path("main", "abd", 4), standby("spare", "acd", 4)).tunnel("u", "abd", 3);
        assertThat(fates(link("ab"))).containsExactly("t standby acd", "u lost");
    }

    @Test
    void explicitHopsPinATunnelUnlessTheControllerWroteThem() {
        net.tunnel("t", 'a', 'd', pinned(path("main", "abd", 1)));
        assertThat(fates(link("ab"))).containsExactly("t pinned acd");
        controllerRouted.add(TestIntent.order("t", TestIntent.primary(1)));
        assertThat(fates(link("ab"))).containsExactly("t rerouted acd");
    }

    @Test
    void theControllerKeepsToAPathsConstraints() {
        final var wide = new TestNetworkBuilder("ab1 bd1 ac2 cd2 ae3 ed3")
            .tunnel("t", 'a', 'd', pinned(path("main", "abd", 1)));
        final Function<UnaryOperator<ComputeBuilder>, List<String>> fatesWith = constraints ->
            fates(WhatIfAnalysis.analyze(wide.snapshot(),
                List.of(TestIntent.order("t", TestIntent.asking(TestIntent.primary(1), constraints))),
                link("ab").build()));

        assertThat(fatesWith.apply(compute -> compute.setAvoidLink(Set.of("dc", "gone"))))
            .containsExactly("t rerouted aed");
        assertThat(fatesWith.apply(compute -> compute.setWaypoint(TestIntent.nodes("e"))))
            .containsExactly("t rerouted aed");
        assertThat(fatesWith.apply(compute -> compute.setMaxCost(Uint64.valueOf(4)))).containsExactly("t rerouted acd");
        assertThat(fatesWith.apply(compute -> compute.setMaxCost(Uint64.valueOf(3)))).containsExactly("t pinned acd");
        assertThat(fatesWith.apply(compute -> compute.setWaypoint(TestIntent.nodes("z"))))
            .containsExactly("t pinned acd");
    }

    @Test
    void theControllerLeavesTheHopsOfAPathWithoutCompute() {
        net.tunnel("t", 'a', 'd', pinned(path("main", "abd", 1)));
        controllerRouted.add(TestIntent.order("t", TestIntent.primary(1).setCompute(null),
            TestIntent.spare(1, Compute.Diversity.Link)));
        assertThat(fates(link("ab"))).containsExactly("t pinned acd");
    }

    @Test
    void theSweepKeepsToConstraintsToo() {
        net.tunnel("t", 'a', 'd', pinned(path("main", "abd", 1)));
        controllerRouted.add(TestIntent.order("t",
            TestIntent.asking(TestIntent.primary(1), compute -> compute.setMaxCost(Uint64.TWO))));
        assertThat(FailureSweep.sweep(net.snapshot(), controllerRouted,
                new SweepFailuresInputBuilder().setKind(Set.of(FailureKind.Link)).build()).nonnullFailure())
            .map(failure -> failure.getLink() + " " + failure.getLostTunnels()).containsExactly("ab 1", "bd 1");
    }

    @Test
    void aShrunkenBundleHasLessToReserve() {
        bundle(member("one", 1, port("x1", true)), member("two", 2, port("x2", true)));
        net.tunnel("small", "abd", 3).tunnel("large", "abd", 6).tunnel("third", "abd", 4);
        assertThat(LinkLoadForecastTest.changes(answer(members("x1")))).containsExactly("ab 13/20 7/10",
            "ac 0/10 6/10", "cd 0/10 6/10", "bd 13/40 7/40", "ba 0/20 0/10");
    }

    @Test
    void aRouterTakesTheTunnelsThatEndAtIt() {
        net.tunnel("ends", "ab", 1).tunnel("crosses", "abd", 1).tunnel("starts", "bd", 1);
        assertThat(fates(new WhatIfInputBuilder().setNode(Set.of(new NodeName("b")))))
            .containsExactly("crosses rerouted acd", "ends lost", "starts lost");
    }

    @Test
    void servicesAreLostOnlyWithTheirLastTunnel() {
        net.tunnel("far", "abde", 1).tunnel("near", "abd", 1).device('a')
            .setPseudowire(BindingMap.of(pseudowire(1, "far"), pseudowire(2, "far", "near"), pseudowire(3, "near"),
                new PseudowireBuilder(pseudowire(4, "far"))
                    .setTransport(EnumSet.of(PseudowireState.Transport.Te, PseudowireState.Transport.NonTe)).build()))
            .setFtnRule(BindingMap.of(new FtnRuleBuilder().setIndex(Uint32.ONE).setTunnel("far").build(),
                new FtnRuleBuilder().setIndex(Uint32.TWO).setTunnel("far").build()))
            .setFtnMap(BindingMap.of(new FtnMapBuilder().setInterface("ge0")
                .setRule(List.of(new RuleBuilder().setIndex(Uint32.TWO).build())).build()));

        final var output = answer(link("de"));

        assertThat(output.nonnullPseudowire()).map(lost -> lost.getIndex()).containsExactly(Uint32.ONE);
        assertThat(output.nonnullFtnRule()).map(lost -> lost.getIndex()).containsExactly(Uint32.TWO);
        assertThat(output.getLostBandwidth().longValue()).isEqualTo(TestNetworkBuilder.G);
    }

    @Test
    void aMemberTakesOnlyWhatTheOthersCannotHold() {
        bundle(member("one", 1, port("x1", true)), member("two", 2, port("x2", true)));
        net.tunnel("small", "abd", 3).tunnel("large", "abd", 6);
        assertThat(fates(members("x1"))).isEmpty();
        assertThat(answer(members("x1")).nonnullExposedTunnel()).map(tunnel -> tunnel.getName())
            .containsExactly("large", "small");

        net.tunnel("third", "abd", 4);
        assertThat(fates(members("x1"))).containsExactly("large rerouted acd");
        assertThat(fates(members("one"))).containsExactly("large rerouted acd");
        assertThat(fates(new WhatIfInputBuilder().setSrlg(Set.of(Uint32.ONE)))).containsExactly("large rerouted acd");
        assertThat(answer(members("x1")).getFailedLink()).isNullOrEmpty();
        assertThat(answer(members("x1", "x2")).getFailedLink()).containsExactly("ab", "ba");
    }

    @Test
    void aProtectedMemberCostsNothing() {
        bundle(member("one", 1, port("x1", true), port("guard", false)), member("two", 2, port("x2", true)));
        net.tunnel("first", "abd", 9).tunnel("second", "abd", 9);
        assertThat(fates(members("x1"))).isEmpty();
        assertThat(fates(members("x1", "guard"))).hasSize(1);
    }

    @Test
    void refusesWhatDoesNotExist() {
        for (var input : List.of(new WhatIfInputBuilder(), link("typo"), members("typo"),
                new WhatIfInputBuilder().setSrlg(Set.of(Uint32.TEN)),
                new WhatIfInputBuilder().setNode(Set.of(new NodeName("typo"))))) {
            assertThatThrownBy(() -> answer(input)).isInstanceOf(InvalidRequestException.class);
        }
    }

    @Test
    void theSweepRanksTheWorstFirst() {
        net.tunnel("far", "abde", 1).tunnel("near", "abd", 2).tunnel("back", "ed", 3).srlg(7, "ab", "ac");
        final var input = new SweepFailuresInputBuilder().setKind(Set.of(FailureKind.Link, FailureKind.Srlg));

        final var output = FailureSweep.sweep(net.snapshot(), Set.of(), input.build());

        assertThat(output.getExamined().intValue()).isEqualTo(6);
        assertThat(output.getComplete()).isTrue();
        assertThat(output.nonnullFailure()).map(failure -> Objects.requireNonNullElse(failure.getLink(),
                failure.getSrlg()) + " " + failure.getLostTunnels() + "/" + failure.getHitTunnels())
            .containsExactly("de 2/2", "7 2/2", "ab 0/2", "bd 0/2");
        assertThat(FailureSweep.sweep(net.snapshot(), Set.of(), input.setKind(null).setLimit(Uint32.ONE).build())
            .nonnullFailure()).map(failure -> failure.getNode()).containsExactly(TestNetworkBuilder.id('d'));
    }

    private void bundle(final TeLink one, final TeLink other) {
        net.capacity("ab", 20, 10).capacity("bd", 40, 40).srlg(1, "ab").device('a').setTeLink(BindingMap.of(one, other,
            new TeLinkBuilder().setName("bundle").setLocalAddress(TestNetworkBuilder.address("ab"))
                .setMember(Set.of(one.getName(), other.getName())).build()));
    }

    private static TeLink member(final String name, final long srlg, final Component... ports) {
        return new TeLinkBuilder().setName(name).setBundle("bundle").setSrlg(Set.of(Uint32.valueOf(srlg)))
            .setComponent(BindingMap.of(List.of(ports))).build();
    }

    private static Component port(final String name, final boolean counted) {
        return new ComponentBuilder().setName(name).setCounted(counted).setOperStatus(OperStatus.Up)
            .setMaxReservableBandwidth(Uint64.valueOf(10 * TestNetworkBuilder.G)).build();
    }

    private static Pseudowire pseudowire(final int index, final String... tunnels) {
        return new PseudowireBuilder().setIndex(Uint32.valueOf(index))
            .setOuter(Arrays.stream(tunnels).map(tunnel -> new OuterBuilder().setTunnel(tunnel).build()).toList())
            .build();
    }

    private static WhatIfInputBuilder link(final String id) {
        return new WhatIfInputBuilder().setLink(Set.of(id));
    }

    private static WhatIfInputBuilder members(final String... names) {
        return new WhatIfInputBuilder().setMember(Arrays.stream(names)
            .map(name -> new MemberBuilder().setDevice("a").setName(name).build()).collect(BindingMap.toMap()));
    }

    private WhatIfOutput answer(final WhatIfInputBuilder input) {
        return WhatIfAnalysis.analyze(net.snapshot(), controllerRouted, input.build());
    }

    private List<String> fates(final WhatIfInputBuilder input) {
        return fates(answer(input));
    }

    private static List<String> fates(final WhatIfOutput output) {
        return output.nonnullTunnel().stream().map(tunnel -> tunnel.getName() + " "
            + tunnel.getOutcome().getName() + (tunnel.getRoute() == null ? ""
                : " " + TestNetworkBuilder.spell(tunnel.getRoute())))
            .toList();
    }
}
