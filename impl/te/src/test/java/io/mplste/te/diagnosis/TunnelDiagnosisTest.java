/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import static io.mplste.te.graph.TestNetworkBuilder.G;
import static io.mplste.te.graph.TestNetworkBuilder.address;
import static io.mplste.te.graph.TestNetworkBuilder.path;
import static io.mplste.te.graph.TestNetworkBuilder.pinned;
import static io.mplste.te.graph.TestNetworkBuilder.spell;
import static io.mplste.te.graph.TestNetworkBuilder.standby;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TestNetworkBuilder;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.AdminGroupBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.excluded.hops.ExcludedHopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.ConfiguredRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.PathOptionBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutput.State;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.Cause;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Tunnel t leads from a to c, over b at cost 2 or over d at cost 4. Each link has 10G. */
class TunnelDiagnosisTest {
    private static final String SQUARE = "ab1 bc1 ad2 dc2";
    private static final Instant START = Instant.parse("2027-01-01T00:00:00Z");

    private Optional<TunnelHistory> history = Optional.empty();
    private Instant now = START;

    @Test
    void tunnelThatIsUpHasItsRouteAndNoCause() {
        final var reply = diagnose(square().tunnel("t", "abc", 10));

        assertThat(reply.getState()).isEqualTo(State.Up);
        assertThat(reply.getLastRoute().getRouter()).containsExactly("a", "b", "c");
        assertThat(reply.nonnullCause()).isEmpty();
        assertThat(reply.getWorkingRoute()).isNull();
        assertThat(reply.getSince()).isNull();
    }

    @Test
    void lostLinkIsNamedFromTheRememberedRoute() {
        read(with(square(), strict("abc", 1)));

        final var reply = diagnose(with(square().without("bc", "cb"), down(strict("abc", 1))));

        assertThat(causes(reply)).containsExactly("missing-hop bc");
        assertThat(message(reply)).contains("from b to c (10.99.98.1)");
        assertThat(reply.getLastRoute().getLink()).containsExactly("ab", "bc");
        assertThat(spell(reply.getWorkingRoute())).isEqualTo("adc");
        assertThat(reply.getWorkingRoute().nonnullHop()).extracting(RouteHop::getAddress)
            .containsExactly(address("da"), address("cd"));
        assertThat(reply.getSince().getValue()).isEqualTo("2027-01-01T00:01:00Z");
    }

    @Test
    void lostRouterStandsForItsLinks() {
        read(with(square(), strict("abc", 1)));

        final var reply = diagnose(with(new TestNetworkBuilder("ad2 dc2"), down(strict("abc", 1))));

        assertThat(reply.nonnullCause()).extracting(Cause::getNode).containsExactly("192.0.2.2");
        assertThat(message(reply)).startsWith("b (192.0.2.2)");
    }

    @Test
    void withoutHistoryTheHopIsNamed() {
        final var reply = diagnose(with(square().without("bc", "cb"), down(strict("abc", 1))));

        assertThat(causes(reply)).containsExactly("missing-hop");
        assertThat(message(reply)).isEqualTo("The TED has no link from b to its hop 10.99.98.1");
        assertThat(reply.getLastRoute()).isNull();
    }

    @Test
    void lostLinkIsNoCauseWhileTheHeadEndHasAnotherWay() {
        read(square().tunnel("t", "abc", 1));

        assertThat(causes(diagnose(with(square().without("bc", "cb"), down(path("main", "abc", 1))))))
            .containsExactly("unexplained");
    }

    @Test
    void lostLinkComesBeforeWhatStopsTheDetour() {
        read(square().tunnel("t", "abc", 6));

        final var reply = diagnose(with(square().without("bc", "cb").capacity("dc", 4, 4),
            down(path("main", "abc", 6))));

        assertThat(causes(reply)).containsExactly("missing-hop bc", "bandwidth dc 2G");
        assertThat(reply.getWorkingRoute()).isNull();
    }

    @Test
    void oldRouteIsNoCauseOnceTheHopsHaveChanged() {
        read(with(square(), strict("abc", 6)));

        assertThat(causes(diagnose(with(square().without("bc", "cb").capacity("ad", 5, 5), down(strict("adc", 6))))))
            .containsExactly("bandwidth ad 1G");
    }

    @Test
    void freePathBlamesTheRouteThatLacksLeast() {
        assertThat(causes(diagnose(with(square().capacity("ab", 2, 2).capacity("dc", 5, 5),
            down(path("main", "abc", 8)))))).containsExactly("bandwidth dc 3G");
    }

    @Test
    void bundleTakesNoLspLargerThanAMember() {
        assertThat(causes(diagnose(with(square().capacity("ab", 30, 10).capacity("bc", 30, 30),
            down(strict("abc", 12)))))).containsExactly("bandwidth ab 2G");
    }

    @Test
    void affinityIsToldByName() {
        final var network = square().link("bc", link -> link.setAdminGroups(Uint32.valueOf(6)));
        network.device('b').setAdminGroup(BindingMap.of(
            new AdminGroupBuilder().setBit(Uint8.ONE).setName("red").build()));

        final var reply = diagnose(with(network, down(strict("abc", 1).setExclude(Uint32.valueOf(7)))));

        assertThat(causes(reply)).containsExactly("affinity bc");
        assertThat(message(reply)).contains("admin groups red, bit 2, which the path excludes");
        assertThat(spell(reply.getWorkingRoute())).isEqualTo("adc");
    }

    @Test
    void betterPriorityThatCameLaterHasPreempted() {
        read(with(square().tunnel("peer", "ab", 4), strict("abc", 4)));

        final var reply = diagnose(with(square().tunnel("peer", "ab", 4)
            .tunnel("voice", 'a', 'b', priority(path("main", "ab", 3), 2)), down(strict("abc", 4))));

        assertThat(causes(reply)).containsExactly("preempted ab 1G");
        assertThat(message(reply)).endsWith("held by voice of a");
    }

    @Test
    void betterPriorityThatWasAlwaysThereHasNot() {
        read(with(square().tunnel("voice", 'a', 'b', priority(path("main", "ab", 3), 2)), strict("abc", 4)));

        assertThat(causes(diagnose(with(square().tunnel("peer", "ab", 4)
            .tunnel("voice", 'a', 'b', priority(path("main", "ab", 3), 2)), down(strict("abc", 4))))))
            .containsExactly("bandwidth ab 1G");
    }

    @Test
    void ownReservationIsNotBlamedUntilTheTedHasHadTimeToDropIt() {
        read(with(square(), strict("abc", 6)));
        final var lagging = with(square(), strict("abc", 6)).edit('a', "t", tunnel -> tunnel
            .setOperStatus(OperStatus.Down)
            .setPath(BindingMap.of(down(strict("abc", 6)).setIndex(Uint32.ONE).build())));

        assertThat(causes(diagnose(lagging))).containsExactly("unexplained");
        now = now.plusSeconds(600);
        assertThat(causes(diagnose(lagging))).containsExactly("bandwidth ab 2G", "bandwidth bc 2G");
    }

    @Test
    void headEndsTellOfReservationsThatTheTedLacks() {
        final var network = square().tunnel("other", "ab", 7).capacity("ab", 10, 10)
            .link("ab", link -> link.setMaxReservableBandwidth(Uint64.valueOf(10 * G)));

        assertThat(causes(diagnose(with(network, down(strict("abc", 4)))))).containsExactly("bandwidth ab 1G");
    }

    @Test
    void whatTheTedDoesNotKnowIsNotBlamed() {
        final var wanted = down(strict("abc", 5));
        assertThat(List.of(square().withoutBandwidth("ab"), square().teClasses("ab", 0, 5, 0, 0, 0, 0, 0, 0),
            square().capacity("bc", 1, 1).link("bc", link -> link.setStale(true)),
            square().without("bc", "cb").link("ab", link -> link.setStale(true))
                .link("ad", link -> link.setStale(true)),
            square().without("bc", "cb").igpOnly("ab", "ad", "dc"), new TestNetworkBuilder("")))
            .allSatisfy(network -> {
                history = Optional.empty();
                assertThat(causes(diagnose(with(network, wanted)))).containsExactly("unexplained");
            });
    }

    @Test
    void emptyTedDoesNotBlameTheLastRoute() {
        read(with(square(), strict("abc", 1)));

        final var reply = diagnose(with(new TestNetworkBuilder(""), down(strict("abc", 1))));

        assertThat(causes(reply)).containsExactly("unexplained");
        assertThat(reply.getLastRoute().getRouter()).containsExactly("a", "b", "c");
    }

    @Test
    void emptyTedIsAFailureIfTheHeadEndsOwnLinkIsDown() {
        read(with(square(), strict("abc", 1)));
        final var cutOff = with(new TestNetworkBuilder(""), down(strict("abc", 1)));
        cutOff.device('a').setTeLink(BindingMap.of(new TeLinkBuilder().setName("te-b").setRemoteAddress(address("ba"))
            .setOperStatus(OperStatus.Down).build()));

        assertThat(causes(diagnose(cutOff))).containsExactly("missing-hop ab");
    }

    @Test
    void linkWithTeClassesIsBlamedOnlyIfNoneHasRoom() {
        assertThat(causes(diagnose(with(square().teClasses("ab", 1, 4, 0, 0, 0, 0, 0, 0), down(strict("abc", 5))))))
            .containsExactly("bandwidth ab 1G");
    }

    @Test
    void tailThatTheTedLacksIsBlamedUnlessItMayLieBeyond() {
        assertThat(causes(diagnose(square().tunnel("t", 'a', 'z', down(path("main", "ab", 1))))))
            .containsExactly("unknown-tail");
        assertThat(causes(diagnose(square().tunnel("t", 'a', 'z', down(loose('b')))))).containsExactly("unexplained");
        assertThat(causes(diagnose(square().tunnel("far", "aby", 1)
            .tunnel("t", 'a', 'z', down(path("main", "ab", 1)))))).containsExactly("unexplained");
        read(square().tunnel("t", "abz", 1));
        assertThat(causes(diagnose(square().tunnel("t", 'a', 'z', down(path("main", "ab", 1))))))
            .containsExactly("unexplained");
    }

    @Test
    void looseAndExcludedHopsAndEveryOptionCount() {
        assertThat(causes(diagnose(with(square().capacity("ab", 0, 0).capacity("bc", 0, 0), down(loose('b'))))))
            .containsExactly("bandwidth ab 1G", "bandwidth bc 1G");
        final var avoiding = down(path("main", "abc", 1))
            .setExcludedHop(List.of(new ExcludedHopBuilder().setAddress(address("b")).build()));
        assertThat(spell(diagnose(with(square(), avoiding)).getWorkingRoute())).isEqualTo("adc");
        assertThat(message(diagnose(with(square().without("dc"), avoiding)))).endsWith("which its hops exclude");
        final var options = down(strict("abc", 1)).setPathOption(Stream.of("abc", "adc")
            .map(route -> new PathOptionBuilder().setHop(TestNetworkBuilder.hops(route)).build()).toList());
        assertThat(causes(diagnose(with(square().capacity("ab", 0, 0), options)))).containsExactly("unexplained");
        assertThat(causes(diagnose(with(square().capacity("ab", 0, 0).capacity("dc", 0, 0), options))))
            .containsExactly("bandwidth ab 1G", "bandwidth dc 1G");
    }

    @Test
    void overloadedRouterIsNamed() {
        final var network = square();
        network.node('b').setOverload(true);

        assertThat(message(diagnose(with(network, down(strict("abc", 1))))))
            .isEqualTo("Its way crosses b, which sets the overload bit");
    }

    @Test
    void shutDownComesBeforeAllElse() {
        final var broken = with(square().without("bc"), down(strict("abc", 1)));

        assertThat(causes(diagnose(broken.edit('a', "t", tunnel -> tunnel.setAdminStatus(AdminStatus.Down)))))
            .containsExactly("shut-down");
        assertThat(causes(diagnose(with(square(), down(strict("abc", 1)).setDisabled(true)))))
            .containsExactly("shut-down");
    }

    @Test
    void tunnelOnItsStandbyIsToldWhyThePrimaryIsDown() {
        final var carrying = standby("spare", "adc", 1).setStatus(PathState.Status.Operational);
        read(with(square(), strict("abc", 1), standby("spare", "adc", 1)));

        final var reply = diagnose(with(square().without("bc", "cb"), down(strict("abc", 1)), carrying));

        assertThat(reply.getState()).isEqualTo(State.OffPrimary);
        assertThat(causes(reply)).containsExactly("missing-hop bc");
        assertThat(reply.getSince().getValue()).isEqualTo("2027-01-01T00:01:00Z");
        // As on Junos, which lists only the path in use
        assertThat(causes(diagnose(with(square().without("bc", "cb"), carrying)
            .edit('a', "t", tunnel -> tunnel.setUnlistedPaths(Uint32.ONE))))).containsExactly("missing-hop bc");
        // A primary that is up again holds the room that the TED shows as taken
        assertThat(causes(diagnose(with(square(), strict("abc", 9).setStatus(PathState.Status.Ready), carrying))))
            .containsExactly("unexplained");
    }

    @Test
    void routersTimerIsCountedBackFromTheReadThatGaveIt() {
        final var network = with(square(), down(strict("abc", 1)))
            .edit('a', "t", tunnel -> tunnel.setTimeInState(Uint32.valueOf(360_000)));
        read(network);

        assertThat(diagnose(network).getSince().getValue()).isEqualTo("2026-12-31T23:00:00Z");
    }

    @Test
    void tunnelThatStartsElsewhereIsRefused() {
        final var network = square().tunnel("t", "abc", 1).edit('a', "t",
            tunnel -> tunnel.setRole(TunnelState.Role.Transit).setSource(address("d")));

        assertThatThrownBy(() -> diagnose(network)).isInstanceOf(InvalidRequestException.class)
            .hasMessageEndingWith("ask its head end, 192.0.2.4");
    }

    private static TestNetworkBuilder square() {
        return new TestNetworkBuilder(SQUARE);
    }

    private static TestNetworkBuilder with(final TestNetworkBuilder network, final PathBuilder... paths) {
        return network.tunnel("t", 'a', 'c', paths);
    }

    private static PathBuilder strict(final String route, final long gigabits) {
        return pinned(path("main", route, gigabits));
    }

    private static PathBuilder loose(final char router) {
        return path("main", "abc", 1).setConfiguredRoute(new ConfiguredRouteBuilder()
            .setHop(List.of(new HopBuilder().setAddress(address("" + router)).setLoose(true).build())).build());
    }

    private static PathBuilder priority(final PathBuilder path, final int priority) {
        return path.setSetupPriority(Uint8.valueOf(priority)).setHoldPriority(Uint8.valueOf(priority));
    }

    private static PathBuilder down(final PathBuilder path) {
        return path.setStatus(PathState.Status.Down).setRecordedRoute(null);
    }

    /** One poll. The next is a minute later. */
    private NetworkSnapshot read(final TestNetworkBuilder builder) {
        builder.device('a').setReadAt(new DateAndTime(now.toString()));
        final var network = builder.snapshot();
        final var device = network.requireDevice("a");
        final var tunnel = TunnelStateReader.named(device, "t").orElseThrow();
        final var next = history.map(known -> known.after(tunnel, now)).orElse(TunnelHistory.first(tunnel, now));
        history = Optional.of(next.needsLocating(true)
            ? next.located(HeadEnd.of(network, new TunnelResolver(network), device)) : next);
        now = now.plusSeconds(60);
        return network;
    }

    private DiagnoseTunnelOutput diagnose(final TestNetworkBuilder builder) {
        final var network = read(builder);
        return TunnelDiagnosis.diagnose(network, new TunnelName("a", "t"), history, Optional.empty());
    }

    private static List<String> causes(final DiagnoseTunnelOutput reply) {
        return reply.nonnullCause().stream().map(cause -> Stream.of(cause.getKind().getName(), cause.getLink(),
                cause.getShortfall() == null ? null : cause.requireShortfall().longValue() / G + "G")
            .filter(Objects::nonNull).collect(Collectors.joining(" "))).toList();
    }

    private static String message(final DiagnoseTunnelOutput reply) {
        return reply.nonnullCause().get(0).getMessage();
    }
}
