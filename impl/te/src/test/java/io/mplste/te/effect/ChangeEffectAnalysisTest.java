/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.effect;

import static io.mplste.te.graph.TestNetworkBuilder.G;
import static io.mplste.te.graph.TestNetworkBuilder.address;
import static io.mplste.te.graph.TestNetworkBuilder.spell;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TestNetworkBuilder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.Effect;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TedRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Tunnels lead from a to c, over b at cost 2 or over d at cost 4. Each link has 10G. */
class ChangeEffectAnalysisTest {
    private final TestNetworkBuilder network = new TestNetworkBuilder("ab1 bc1 ad2 dc2");

    @Test
    void tunnelsOfOneChangeCompeteByPriority() {
        final var effect = effect(tunnel("t1", free("p", 6)), tunnel("t2", free("p", 7).setSetupPriority(Uint8.ONE)),
            tunnel("t3", free("p", 5)));

        assertThat(routes(effect)).containsExactly("t1/p - adc?", "t2/p - abc?", "t3/p - -");
        assertThat(links(effect)).containsExactly("ab 0 7", "bc 0 7", "ad 0 6", "dc 0 6");
        assertThat(findings(effect)).containsExactly("tunnel-cannot-come-up t3");
        assertThat(effect.nonnullFinding().get(0).getMessage()).contains("from a to d", "needs 1000000000 bit/s more");
    }

    @Test
    void pathThatGrowsGivesItsOwnBandwidthBackFirst() {
        network.tunnel("t", "abc", 6);

        final var effect = effect(tunnel("t", strict("main", "abc", 9)));

        assertThat(routes(effect)).containsExactly("t/main abc abc");
        assertThat(links(effect)).containsExactly("ab 6 9", "bc 6 9");
        assertThat(findings(effect)).isEmpty();
    }

    @Test
    void removedTunnelMakesRoomForANewOne() {
        network.tunnel("old", "abc", 8).tunnel("other", "ab", 1);

        final var effect = effect(Set.of("old", "new"), tunnel("new", strict("p", "abc", 5)));

        assertThat(routes(effect)).containsExactly("new/p - abc", "old/main abc -");
        assertThat(links(effect)).containsExactly("ab 9 6", "bc 8 5");
    }

    @Test
    void secondaryReservesOnlyWhenNoOtherPathIsUp() {
        final var spare = strict("spare", "adc", 2).setType(PathType.Secondary);

        assertThat(links(effect(tunnel("t", strict("p", "abc", 1), spare)))).containsExactly("ab 0 1", "bc 0 1");
        final var failing = effect(tunnel("t", strict("p", "abc", 11), spare));
        assertThat(routes(failing)).containsExactly("t/p - -", "t/spare - adc");
        assertThat(links(failing)).containsExactly("ad 0 2", "dc 0 2");
        assertThat(findings(failing)).isEmpty();
    }

    @Test
    void standbyInThePrimarysRiskGroupIsFound() {
        network.srlg(5, "bc", "dc");

        assertThat(findings(effect(tunnel("t", strict("p", "abc", 1),
            strict("spare", "adc", 1).setType(PathType.Standby))))).containsExactly("standby-shares-srlg t");
    }

    @Test
    void preemptionIsTold() {
        network.tunnel("bulk", "ab", 8);

        final var effect = effect(tunnel("t", strict("p", "abc", 3).setSetupPriority(Uint8.ONE)));

        assertThat(findings(effect)).containsExactly("tunnel-preempts t");
        assertThat(links(effect)).containsExactly("ab 8 11", "bc 0 3");
    }

    @Test
    void withoutATedThereIsAWarningAndNoFinding() {
        network.without("ab", "ba", "bc", "cb", "ad", "da", "dc", "cd");

        final var effect = effect(tunnel("t", free("p", 1)));

        assertThat(routes(effect)).containsExactly("t/p - -");
        assertThat(findings(effect)).isEmpty();
        assertThat(effect.getWarning()).containsExactly("Routes from a are unknown. The TED has no current link of a");
    }

    @Test
    void tedThatLacksARouteWhichIsUpProvesNothing() {
        network.tunnel("t", "aec", 1);

        final var effect = effect(tunnel("t", strict("main", "aec", 2)));

        assertThat(findings(effect)).isEmpty();
        assertThat(effect.getWarning()).hasSize(1);
    }

    private Effect effect(final Tunnel... tunnels) {
        return effect(Stream.of(tunnels).map(tunnel -> tunnel.getName().getValue()).collect(Collectors.toSet()),
            tunnels);
    }

    private Effect effect(final Set<String> written, final Tunnel... tunnels) {
        return ChangeEffectAnalysis.analyze(network.snapshot(), List.of(new PlannedEdit(
            new DeviceBuilder().setName("a").build(),
            new DeviceBuilder().setName("a").setTunnel(BindingMap.of(tunnels)).build(), written, Optional.empty())));
    }

    private static Tunnel tunnel(final String name, final PathBuilder... paths) {
        return new TunnelBuilder().setName(new ItemName(name)).setDestination(address("c"))
            .setPath(Stream.of(paths).map(PathBuilder::build).collect(BindingMap.toMap())).build();
    }

    private static PathBuilder free(final String name, final long gigabits) {
        return new PathBuilder().setName(new ItemName(name)).setBandwidth(Uint64.valueOf(gigabits * G));
    }

    private static PathBuilder strict(final String name, final String route, final long gigabits) {
        final var hops = TestNetworkBuilder.hops(route);
        return free(name, gigabits).setHop(IntStream.range(0, hops.size())
            .mapToObj(index -> new HopBuilder(hops.get(index)).setIndex(Uint32.valueOf(index)).build())
            .collect(BindingMap.toMap()));
    }

    /** A question mark stands for an estimate. */
    private static List<String> routes(final Effect effect) {
        return effect.nonnullRoute().stream().map(route -> route.getTunnel() + "/" + route.getPath() + " "
            + spellOrDash(route.getBefore()) + " " + spellOrDash(route.getAfter())
            + (OptionalLeaves.isTrue(route.getEstimated()) ? "?" : "")).toList();
    }

    private static String spellOrDash(final TedRoute route) {
        return route == null ? "-" : spell(route);
    }

    private static List<String> links(final Effect effect) {
        return effect.nonnullLink().stream().map(link -> link.getId() + " "
            + link.requireReservedBefore().longValue() / G + " " + link.requireReservedAfter().longValue() / G)
            .toList();
    }

    private static List<String> findings(final Effect effect) {
        return effect.nonnullFinding().stream().map(found -> found.getKind().getName() + " " + found.getSubject())
            .toList();
    }
}
