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

import io.mplste.te.graph.TestNetworkBuilder;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.placement.TestIntent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** "ab 4/10 0/0" says that link ab had 4 of 10 Gbit/s reserved, and is lost. */
class LinkLoadForecastTest {
    private final TestNetworkBuilder net = new TestNetworkBuilder("ab1 bd1 ac2 cd2 ae3 ed3");
    private final List<PlacementRequest> controllerRouted = new ArrayList<>();

    @Test
    void aReroutedTunnelTakesItsBandwidthAlong() {
        net.tunnel("t", "abd", 4).tunnel("stays", "bd", 1).tunnel("there", "cd", 2).withoutBandwidth("ed");

        final var output = failing("ab");

        assertThat(changes(output))
            .containsExactly("cd 2/10 6/10", "ac 0/10 4/10", "bd 5/10 1/10", "ab 4/10 0/0", "ba 0/10 0/0");
        assertThat(output.nonnullLinkLoad()).hasSize(10);
        final var fullest = output.nonnullLinkLoad().get(0);
        assertThat(List.of(fullest.getSource(), fullest.getDestination())).containsExactly("c", "d");
        assertThat(List.of(fullest.getUtilizationBefore(), fullest.getUtilizationAfter()))
            .map(share -> share.getValue().doubleValue()).containsExactly(0.2, 0.6);
        assertThat(output.nonnullLinkLoad().get(9).getUtilizationAfter()).isNull();
    }

    @Test
    void aPinnedTunnelReservesNothingAfterwards() {
        net.tunnel("t", 'a', 'd', pinned(path("main", "abd", 4)));
        assertThat(changes(failing("ab"))).containsExactly("bd 4/10 0/10", "ab 4/10 0/0", "ba 0/10 0/0");
    }

    @Test
    void aPreemptedTunnelMovesOn() {
        net.tunnel("weak", "acd", 8)
            .tunnel("urgent", 'a', 'd', path("main", "abd", 4).setSetupPriority(Uint8.ONE).setHoldPriority(Uint8.ONE));
        assertThat(changes(failing("ab"))).containsExactly("ae 0/10 8/10", "ed 0/10 8/10", "ac 8/10 4/10",
            "cd 8/10 4/10", "bd 4/10 0/10", "ab 4/10 0/0", "ba 0/10 0/0");
    }

    @Test
    void aHeadEndSignalsThePrimaryAgainBesideTheStandby() {
        net.tunnel("t", 'a', 'd', path("main", "abd", 4), standby("spare", "acd", 3));
        assertThat(changes(failing("ab")))
            .containsExactly("ac 3/10 7/10", "cd 3/10 7/10", "bd 4/10 0/10", "ab 4/10 0/0", "ba 0/10 0/0");
    }

    @Test
    void theControllerKeepsTheTwoDiverse() {
        net.tunnel("t", 'a', 'd', pinned(path("main", "abd", 4)), pinned(standby("spare", "acd", 3)));
        controllerRouted.add(TestIntent.order("t", TestIntent.primary(4), TestIntent.spare(3, Compute.Diversity.Link)));
        assertThat(changes(failing("ab")))
            .containsExactly("ae 0/10 4/10", "ed 0/10 4/10", "bd 4/10 0/10", "ab 4/10 0/0", "ba 0/10 0/0");
        assertThat(changes(failing("ac")))
            .containsExactly("ae 0/10 3/10", "ed 0/10 3/10", "cd 3/10 0/10", "ac 3/10 0/0", "ca 0/10 0/0");

        net.capacity("ae", 0, 0);
        assertThat(changes(failing("ab"))).as("a primary gives up diversity").contains("ac 3/10 7/10");
        assertThat(changes(failing("ac"))).as("a standby stays down")
            .containsExactly("cd 3/10 0/10", "ac 3/10 0/0", "ca 0/10 0/0");
    }

    @Test
    void aSecondaryComesUpOnTheHopsThatItHas() {
        net.tunnel("t", 'a', 'd', pinned(path("main", "abd", 4)),
            pinned(path("spare", "aed", 3)).setType(PathType.Secondary).setStatus(PathState.Status.Down));
        controllerRouted.add(TestIntent.order("t", TestIntent.primary(4).setCompute(null),
            TestIntent.spare(3, Compute.Diversity.Link).setType(PathType.Secondary)));
        assertThat(changes(failing("ab"))).startsWith("ae 0/10 3/10", "ed 0/10 3/10");
    }

    @Test
    void whatUnknownTunnelsHoldStaysAndALaggingTedIsCorrected() {
        net.tunnel("t", "abd", 4).tunnel("stays", "bd", 1).capacity("bd", 10, 10).capacity("cd", 5, 5)
            .link("cd", link -> link.setMaxReservableBandwidth(Uint64.valueOf(10 * TestNetworkBuilder.G)));
        assertThat(changes(failing("ab"))).contains("cd 5/10 9/10", "bd 5/10 1/10");
    }

    @Test
    void aGuessedRouteReleasesNoMoreThanIsUnexplained() {
        net.tunnel("known", "bd", 1).tunnel("guessed", 'a', 'd', path("main", "acd", 4))
            .edit('a', "guessed", tunnel -> tunnel.setPath(BindingMap.of(
                path("main", "acd", 4).setIndex(Uint32.ONE).setRecordedRoute(null).build())));
        assertThat(changes(failing("ab"))).noneMatch(change -> change.startsWith("bd"));
    }

    /** The links whose figures change, in the order of the reply. */
    static List<String> changes(final WhatIfOutput output) {
        return output.nonnullLinkLoad().stream()
            .filter(load -> !load.getReservedBefore().equals(load.getReservedAfter())
                || !load.getReservableBefore().equals(load.getReservableAfter()))
            .map(load -> load.getId() + " " + share(load.getReservedBefore(), load.getReservableBefore()) + " "
                + share(load.getReservedAfter(), load.getReservableAfter()))
            .toList();
    }

    private static String share(final Uint64 reserved, final Uint64 reservable) {
        return reserved.longValue() / TestNetworkBuilder.G + "/" + reservable.longValue() / TestNetworkBuilder.G;
    }

    private WhatIfOutput failing(final String link) {
        return WhatIfAnalysis.analyze(net.snapshot(), controllerRouted,
            new WhatIfInputBuilder().setLink(Set.of(link)).build());
    }
}
