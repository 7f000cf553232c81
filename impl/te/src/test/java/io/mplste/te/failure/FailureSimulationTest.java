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
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.te.graph.TestNetworkBuilder;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.excluded.hops.ExcludedHopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.ConfiguredRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.PathOptionBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.RecordedRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;
import org.opendaylight.yangtools.yang.common.Uint32;

/** When a head end may leave its route. Router b fails, and a costlier route leads from a over d to c. */
class FailureSimulationTest {
    private final TestNetworkBuilder net = new TestNetworkBuilder("ab1 bc1 ad2 dc2");

    @Test
    void aSecondPathOptionIsTried() {
        net.tunnel("t", 'a', 'c', pinned(path("main", "abc", 1)).setPathOption(List.of(
            new PathOptionBuilder().setHop(TestNetworkBuilder.hops("abc")).build(),
            new PathOptionBuilder().setHop(TestNetworkBuilder.hops("adc")).build())));

        assertThat(outcomes()).containsExactly("t rerouted adc");
    }

    @Test
    void looseEndsLeaveTheRouteFree() {
        net.tunnel("t", 'a', 'c', path("main", "abc", 1).setConfiguredRoute(new ConfiguredRouteBuilder()
            .setHop(Stream.of("a", "c").map(end -> new HopBuilder().setAddress(TestNetworkBuilder.address(end))
                .setLoose(true).build()).toList()).build()));

        assertThat(outcomes()).containsExactly("t rerouted adc");
    }

    @ParameterizedTest
    @CsvSource({"d, t pinned adc", "da, t pinned adc", "cd, t pinned adc", "ba, t rerouted adc"})
    void anExcludedRouterOrLinkIsKeptOff(final String excluded, final String outcome) {
        net.tunnel("t", 'a', 'c', path("main", "abc", 1)
            .setExcludedHop(List.of(new ExcludedHopBuilder().setAddress(TestNetworkBuilder.address(excluded))
                .build())));

        assertThat(outcomes()).containsExactly(outcome);
    }

    @Test
    void aDisabledPathIsNotTried() {
        net.tunnel("t", 'a', 'c', pinned(path("main", "abc", 1)),
            path("off", "adc", 1).setType(PathType.Secondary).setStatus(PathState.Status.Down).setDisabled(true));

        assertThat(outcomes()).containsExactly("t pinned adc");
    }

    @Test
    void aPathThatTheRouterOnlyCountsIsAssumedToBeFree() {
        net.tunnel("t", 'a', 'c', pinned(path("main", "abc", 1))).edit('a', "t", t -> t.setUnlistedPaths(Uint32.ONE));

        assertThat(outcomes()).containsExactly("t rerouted adc assumed");
    }

    @Test
    void eachKindIsTreatedAsSuch() {
        for (var kind : TunnelKind.values()) {
            net.tunnel(kind.getName(), "abc", 1).edit('a', kind.getName(), tunnel -> tunnel.setKind(kind));
        }

        assertThat(outcomes()).containsExactly("segment-routing rerouted adc", "static pinned adc");
        assertThat(answer().nonnullHitBypass()).map(bypass -> bypass.getName()).containsExactly("bypass");
        assertThat(answer().getUnplacedTunnels()).as("the tree").isEqualTo(Uint32.ONE);
    }

    @ParameterizedTest
    @CsvSource({"abc, false", "bc, true", "b, true"})
    void aTunnelThatNoHeadEndShowsCountsOnce(final String recorded, final boolean estimated) {
        final var route = new RecordedRouteBuilder().setHop(TestNetworkBuilder.hops(recorded)).build();
        addTransitTunnel('b', 7, path("main", "abc", 1).setRecordedRoute(route));
        addTransitTunnel('c', 7, path("main", "abc", 1).setRecordedRoute(route));
        assertThat(outcomes()).as("while its head end is read, that counts").isEmpty();

        net.device('a').setTunnelsUnknown(true);
        assertThat(outcomes()).containsExactly("t rerouted adc assumed");
        assertThat(answer().nonnullTunnel()).singleElement().satisfies(tunnel -> {
            assertThat(tunnel.getHeadEnd()).isEqualTo(TestNetworkBuilder.id('a'));
            assertThat(tunnel.getEstimated()).isEqualTo(estimated);
        });
    }

    @Test
    void itsStandbyMayBeSeenAtAnotherRouter() {
        net.device('a').setTunnelsUnknown(true);
        addTransitTunnel('d', 8, TestNetworkBuilder.standby("spare", "adc", 1));
        addTransitTunnel('b', 7, path("main", "abc", 1));

        assertThat(outcomes()).containsExactly("t standby adc");
    }

    @Test
    void noNewRouteCrossesAnOverloadedRouter() {
        net.tunnel("t", "abc", 1);
        "abc".chars().forEach(router -> net.node((char) router).setOverload(true));
        assertThat(outcomes()).containsExactly("t rerouted adc");

        net.node('d').setOverload(true);
        assertThat(answer().getLostTunnels()).isEqualTo(Uint32.ONE);
    }

    @Test
    void linksWithoutTeCountOnlyIfTheIntactNetworkNeedsThem() {
        net.tunnel("t", "abc", 1).igpOnly("ad", "dc");
        assertThat(answer().getLostTunnels()).isEqualTo(Uint32.ONE);

        net.igpOnly("ab");
        assertThat(outcomes()).containsExactly("t rerouted adc");
        assertThat(answer().nonnullTunnel()).noneMatch(tunnel -> tunnel.getPreempts() || tunnel.getEstimated());
        assertThat(answer().getWarning()).singleElement().asString().contains("advertise no bandwidth");
    }

    @Test
    void aRouteThatNoRouterTellsIsGuessedOverTeLinks() {
        net.link("ab", link -> link.setTeMetric(Uint32.TEN)).igpOnly("ad")
            .tunnel("t", 'a', 'c', path("main", "a", 1));
        assertThat(answer().getHitTunnels()).isEqualTo(Uint32.ONE);
    }

    @Test
    void teClassesAreWarnedOf() {
        net.tunnel("t", "abc", 1).teClasses("ad", 10, 1, 0, 0, 10, 1, 0, 0);
        assertThat(answer().getWarning()).singleElement().asString().contains("by TE class, not by priority");
    }

    private void addTransitTunnel(final char router, final int index, final PathBuilder path) {
        net.tunnel("t", router, 'c', path).edit(router, "t", tunnel -> tunnel.setSource(TestNetworkBuilder.address("a"))
            .setRole(router == 'c' ? TunnelState.Role.Tail : TunnelState.Role.Transit)
            .setTunnelId(new TunnelIdBuilder().setIndex(Uint32.valueOf(index)).build()));
    }

    private List<String> outcomes() {
        return answer().nonnullTunnel().stream().map(tunnel -> tunnel.getName() + " " + tunnel.getOutcome().getName()
            + " " + TestNetworkBuilder.spell(tunnel.getRoute())
            + (tunnel.getOutcomeAssumed() == null ? "" : " assumed")).toList();
    }

    private WhatIfOutput answer() {
        return WhatIfAnalysis.analyze(net.snapshot(), Set.of(),
            new WhatIfInputBuilder().setNode(Set.of(new NodeName("b"))).build());
    }
}
