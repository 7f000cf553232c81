/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.lab.LabTunnel;
import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.topology.Form;
import io.mplste.snmp.SnmpException;
import io.mplste.southbound.execute.SentSet;
import io.mplste.southbound.fixture.InterceptedSession;
import io.mplste.southbound.render.tunnel.WatchedTunnel.Route;
import io.mplste.spi.ItemProblem;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.snmp4j.smi.OID;

/** A change of only a path's hops never takes its tunnel down or off the old and the new route. */
class HitlessRouteChangeTest {
    // More hop rows than one SET holds
    private static final int LONG_IN_TE_MIB = 16;
    private static final int LONG = 9;
    private static final OID HOP_ADDRESS = new OID("1.3.6.1.2.1.10.166.3.2.4.1.5");

    static Stream<Arguments> agents() {
        return Stream.of(Arguments.of(true, Form.DRAFT, LONG_IN_TE_MIB, "create-and-go-only"),
            Arguments.of(true, Form.RFC, 2, "create-and-wait-only"),
            Arguments.of(false, Form.DRAFT, 2, ""), Arguments.of(false, Form.RFC, LONG, ""),
            Arguments.of(false, Form.RFC, 2, "create-and-wait-only"),
            Arguments.of(false, Form.DRAFT, LONG, "create-and-go-only"));
    }

    @ParameterizedTest
    @MethodSource("agents")
    void aSetThatIsRefusedOrLostAnywhereDisturbsNothing(final boolean teMib, final Form form, final int length,
            final String fault) throws IOException {
        try (var tunnel = new WatchedTunnel(teMib, form, length)) {
            final var router = tunnel.router();
            final int sets = countSets(tunnel, fault);

            for (int failing = 1; failing <= sets; failing++) {
                for (boolean delivered : List.of(true, false)) {
                    final int lost = failing;
                    router.use(new InterceptedSession(router.longTimeoutSession(), (number, send) -> number != lost
                        ? send.get() : (delivered ? send.get() : CompletableFuture.<Void>completedFuture(null))
                            .thenCompose(done -> InterceptedSession.unanswered())));
                    moveAndRollBack(tunnel);
                }
                router.use(router.longTimeoutSession());
                final var before = router.lab().configuration();
                router.lab().inject("refuse-set " + failing);
                final var move = tunnel.moveTo(Route.NEW);
                final boolean moved = move.apply().problems().isEmpty();
                final var leftovers = move.rollback();
                router.lab().heal(FaultKind.REFUSE_SET);

                tunnel.assertUndisturbed();
                assertThat(leftovers.isEmpty()).isEqualTo(before.equals(router.lab().configuration()));
                assertThat(moved || leftovers.isEmpty()).as("a refused move is rolled back").isTrue();
                router.write(tunnel.intent(Route.OLD));
                tunnel.assertOn(Route.OLD);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("agents")
    void aCrashAfterAnySetLeavesAWholeRouteAndIsCleanedUp(final boolean teMib, final Form form, final int length,
            final String fault) throws IOException {
        try (var tunnel = new WatchedTunnel(teMib, form, length)) {
            final var router = tunnel.router();
            final int sets = countSets(tunnel, fault);

            for (int fatal = 1; fatal <= sets; fatal++) {
                for (var next : List.of(Route.NEW, Route.OLD)) {
                    router.use(InterceptedSession.killedAt(router.longTimeoutSession(), fatal, true));
                    final var move = tunnel.moveTo(Route.NEW);
                    assertThatThrownBy(() -> {
                        move.apply();
                        move.rollback();
                    }).isInstanceOf(InterceptedSession.ProcessKilled.class);
                    router.use(router.longTimeoutSession());

                    router.write(tunnel.intent(next));
                    tunnel.assertOn(next);
                    router.write(tunnel.intent(Route.OLD));
                }
            }
        }
    }

    @Test
    void anAgentThatLocksAListInUseKeepsTheOldRouteUntilTheTunnelIsDown() throws IOException {
        try (var tunnel = new WatchedTunnel(false, Form.RFC, 2)) {
            final var router = tunnel.router();
            // mplsTunnelHopRowStatus of the first hop
            final var firstHop = new OID("1.3.6.1.2.1.10.166.3.2.4.1.14.1.1.1");
            router.use(InterceptedSession.refusing(router.longTimeoutSession(), binding ->
                firstHop.equals(binding.getOid()) && router.lab().walk("mplsTunnelHopTableIndex").containsValue("1")));

            assertThat(router.problem(tunnel.intent(Route.NEW)).reason())
                .contains("inconsistentValue", "mplsTunnelHopRowStatus.1.1.1");
            tunnel.assertUndisturbed();
            assertThat(router.lab().tunnel("t").route()).containsExactly("pe1-a1", "a1-pe2");

            router.lab().set("mplsTunnelAdminStatus.1.0.3221225985.3325256706=2");
            router.write(tunnel.intent(Route.NEW));
            assertThat(router.lab().tunnel("t").route()).containsExactly("pe1-b1", "b1-pe2");
        }
    }

    @Test
    void anAgentThatCreatesOneRowPerSetStillSwitchesInOne() throws IOException {
        try (var tunnel = new WatchedTunnel(false, Form.RFC, 2)) {
            final var router = tunnel.router();
            router.use(InterceptedSession.refusingSets(router.longTimeoutSession(), set -> set.stream()
                .filter(binding -> binding.getOid().startsWith(HOP_ADDRESS)).skip(1).findFirst()));

            moveAndRollBack(tunnel);
        }
    }

    @Test
    void aListThatAnotherManagersTunnelSharesIsNotChanged() throws IOException {
        try (var tunnel = new WatchedTunnel(false, Form.RFC, 2)) {
            final var lab = tunnel.router().lab();
            lab.set(Stream.of("RowStatus%s=4", "Name%s=theirs", "HopTableIndex%s=1")
                .map(cell -> "mplsTunnel" + cell.formatted(".9.0.3221225985.3325256706")).toArray(String[]::new));

            assertThat(tunnel.router().problem(tunnel.intent(Route.NEW)).cause()).isEqualTo(ItemProblem.Cause.CONFLICT);

            assertThat(lab.tunnel("theirs")).isEqualTo(new LabTunnel("theirs", 1, List.of("pe1-a1", "a1-pe2")));
        }
    }

    @Test
    void aDryRunShowsTheSetsOfAStagedChange() throws IOException, SnmpException {
        try (var tunnel = new WatchedTunnel(false, Form.RFC, LONG)) {
            final var planned = tunnel.router().dryRun(tunnel.intent(Route.NEW));

            final var move = tunnel.moveTo(Route.NEW);
            move.apply();

            assertThat(move.sentSets()).hasSizeGreaterThan(2).extracting(SentSet::request).isEqualTo(planned);
        }
    }

    /** The SETs of a move and its rollback, once the controller has learnt what the agent refuses. */
    private static int countSets(final WatchedTunnel tunnel, final String fault) {
        if (!fault.isEmpty()) {
            tunnel.router().lab().inject(fault);
            moveAndRollBack(tunnel);
        }
        return moveAndRollBack(tunnel);
    }

    /** Gives the number of SETs that both took. */
    private static int moveAndRollBack(final WatchedTunnel tunnel) {
        final var before = tunnel.router().lab().configuration();
        final var move = tunnel.moveTo(Route.NEW);
        assertThat(move.apply().problems()).isEmpty();
        tunnel.assertOn(Route.NEW);
        assertThat(move.rollback()).isEmpty();
        tunnel.assertOn(Route.OLD);
        assertThat(tunnel.router().lab().configuration()).isEqualTo(before);
        return move.sentSets().size();
    }
}
