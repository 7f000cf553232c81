/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import static io.mplste.te.graph.TestNetworkBuilder.path;
import static io.mplste.te.graph.TestNetworkBuilder.pinned;
import static io.mplste.te.graph.TestNetworkBuilder.standby;
import static io.mplste.te.placement.TestIntent.asking;
import static io.mplste.te.placement.TestIntent.nodes;
import static io.mplste.te.placement.TestIntent.order;
import static io.mplste.te.placement.TestIntent.primary;
import static io.mplste.te.placement.TestIntent.spare;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import io.mplste.te.graph.TestNetworkBuilder;
import io.mplste.te.tunnel.TunnelName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

class TunnelPlacerTest {
    private final TestNetworkBuilder net = new TestNetworkBuilder("ab1 bd1 ac2 cd2");
    private final Map<TunnelName, TunnelPlacement> standing = new HashMap<>();

    @Test
    void tunnelsOfOneChangeDoNotOverbookTogether() {
        assertThat(place(order("x", primary(6)), order("y", primary(6)), order("z", primary(6))))
            .containsExactly("x abd", "y acd", "z NO_ROUTE");
    }

    @Test
    void routesHoldTheirBandwidthUntilTheyAreSignalled() {
        assertThat(place(order("x", primary(6)))).containsExactly("x abd");
        assertThat(place(order("y", primary(6)))).containsExactly("y acd");
        assertThat(place(order("x", primary(6)), order("y", primary(6)))).containsExactly("x abd", "y acd");
    }

    @Test
    void aTedThatLagsBehindSignallingIsCorrected() {
        net.tunnel("other", "abd", 6).capacity("ab", 10, 10).capacity("bd", 10, 10)
            .link("ab", link -> link.setMaxReservableBandwidth(Uint64.valueOf(10 * TestNetworkBuilder.G)));
        assertThat(place(order("x", primary(6)))).containsExactly("x acd");
    }

    @Test
    void noTunnelIsSplitAmongTheMembersOfABundle() {
        net.capacity("ab", 20, 10).capacity("bd", 20, 20);
        assertThat(place(order("x", primary(6)), order("y", primary(6)), order("z", primary(6))))
            .containsExactly("x abd", "y abd", "z acd");
    }

    @Test
    void ownReservationsDoNotCountAgainstGrowth() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "abd", 4))).tunnel("y", 'a', 'd', pinned(path("main", "abd", 4)));
        assertThat(place(order("x", primary(5)), order("y", primary(5)))).containsExactly("x abd", "y abd");
        assertThat(place(order("x", primary(5)), order("y", primary(6)))).containsExactly("y acd", "x abd");
    }

    @Test
    void aFeasibleRouteIsKeptUntilANewOneIsAskedFor() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "acd", 10)));
        assertThat(place(order("x", primary(10)))).containsExactly("x acd");
        final var placer = new TunnelPlacer(net.snapshot(), standing);
        assertThat(show(placer.placeFromScratch(order("x", primary(10))), order("x", primary(10)))).isEqualTo("x abd");
    }

    @Test
    void aRouteIsReplacedWhenItsLinkGoesOrIsRuledOut() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "abd", 1)).setStatus(PathState.Status.Down))
            .tunnel("y", 'a', 'd', pinned(path("main", "abd", 1))).link("ab", link -> link.setAdminGroups(Uint32.ONE));
        assertThat(place(order("y", primary(1).setExclude(Uint32.ONE)))).containsExactly("y acd");
        net.without("bd");
        assertThat(place(order("x", primary(1)))).containsExactly("x acd");
    }

    @Test
    void withNoOtherRouteThePathKeepsItsHops() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "abd", 1)).setStatus(PathState.Status.Down))
            .without("bd").capacity("ac", 0, 0);
        assertThat(place(order("x", primary(1)))).containsExactly("x abd DEGRADED");
    }

    @Test
    void moreBandwidthThanFitsIsNotWrittenOntoTheOldRoute() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "abd", 1)));
        assertThat(place(order("x", primary(11)))).containsExactly("x NO_ROUTE");
    }

    @Test
    void anEmptyTedMovesNothing() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "acd", 1)))
            .without("ab", "ba", "bd", "db", "ac", "ca", "cd", "dc");
        assertThat(place(order("x", primary(1)), order("y", primary(1)))).containsExactly("x acd", "y WAITING");
    }

    @Test
    void aPartialTedMovesNothingThatIsUp() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "acd", 1))).without("cd", "dc");
        assertThat(place(order("x", primary(1)))).containsExactly("x acd");
    }

    @Test
    void aStaleTedMovesNothing() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "abd", 1)).setStatus(PathState.Status.Down))
            .capacity("bd", 0, 0).link("bd", link -> link.setStale(true));
        assertThat(place(order("x", primary(1)))).containsExactly("x abd");
        List.of("ab", "ac", "cd").forEach(id -> net.link(id, link -> link.setStale(true)));
        assertThat(place(order("x", primary(1)), order("y", primary(1))))
            .containsExactly("x abd DEGRADED", "y WAITING");
    }

    @Test
    void aPairIsPlacedTogetherEvenWithUnequalDemands() {
        final var trap = new TestNetworkBuilder("ab1 bc1 cd1 ac3 bd3").capacity("bd", 2, 2);
        final var request = order("x", primary(5), spare(1, Compute.Diversity.Node));
        assertThat(show(new TunnelPlacer(trap.snapshot(), Map.of()).place(List.of(request)).get(0), request))
            .isEqualTo("x acd abd");
    }

    @Test
    void aNewTunnelWithoutADiverseStandbyIsNotPlaced() {
        net.srlg(7, "ab", "cd");
        assertThat(place(order("x", primary(1), spare(1, Compute.Diversity.Srlg)),
            order("y", primary(1), spare(1, Compute.Diversity.Link)))).containsExactly("x NO_ROUTE", "y abd acd");
    }

    @Test
    void theStandbyThatCarriesTheTrafficStaysWhileThePrimaryMoves() {
        final var wide = new TestNetworkBuilder("ab1 bd1 ac2 cd2 ae3 ed3").without("bd").tunnel("x", 'a', 'd',
            pinned(path("main", "abd", 1)).setStatus(PathState.Status.Down),
            pinned(standby("spare", "acd", 1)).setStatus(PathState.Status.Operational));
        final var request = order("x", primary(1), spare(1, Compute.Diversity.Link));
        assertThat(show(new TunnelPlacer(wide.snapshot(), Map.of()).place(List.of(request)).get(0), request))
            .isEqualTo("x aed acd");
    }

    @Test
    void aStandbyAvoidsAPrimaryThatTheHeadEndRoutes() {
        net.tunnel("x", 'a', 'd', path("main", "acd", 1));
        assertThat(place(order("x", primary(1).setCompute(null), spare(1, Compute.Diversity.Link))))
            .containsExactly("x abd");
    }

    @Test
    void aTunnelLeavesAnOverloadedRouterOnlyIfItCan() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "abd", 1))).capacity("ac", 0, 0);
        "abd".chars().forEach(router -> net.node((char) router).setOverload(true));
        assertThat(place(order("x", primary(1)), order("y", primary(1))))
            .containsExactly("x abd DEGRADED", "y NO_ROUTE");
        assertThat(reason("x")).contains("overload bit");
        net.capacity("ac", 10, 10);
        assertThat(place(order("x", primary(1)))).containsExactly("x acd");
    }

    @Test
    void aStandbyAvoidsAPrimaryThatIsPinnedThroughAnOverloadedRouter() {
        net.tunnel("x", 'a', 'd', path("main", "acd", 1)).node('c').setOverload(true);
        assertThat(place(order("x", primary(1).setCompute(null), spare(1, Compute.Diversity.Link))))
            .containsExactly("x abd");
    }

    @Test
    void linksWithoutTeAreNeverUsed() {
        net.igpOnly("ab").capacity("bd", 20, 20);
        assertThat(place(order("x", primary(0)), order("y", primary(11)),
            order("z", primary(0), spare(0, Compute.Diversity.Link))))
            .containsExactly("y NO_ROUTE", "x acd", "z NO_ROUTE");
        net.direction("dc").setIgpOnly(true);
        assertThat(place(order("x", primary(0)))).containsExactly("x acd DEGRADED");
        assertThat(List.of("x", "y", "z")).map(this::reason).allMatch(why -> why.contains("without TE attributes"));
    }

    @Test
    void aPathThatIsUpStaysWhenTheTedLacksTheTeAttributesOfALink() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "acd", 1))).igpOnly("cd");
        assertThat(place(order("x", primary(1)))).containsExactly("x acd");
    }

    @Test
    void theReasonTellsOfTeClassesAndUnknownBandwidth() {
        net.teClasses("ab", 10, 1, 0, 0, 10, 1, 0, 0).withoutBandwidth("ac");
        assertThat(place(order("x", primary(1)))).containsExactly("x NO_ROUTE");
        assertThat(reason("x")).contains("advertise no bandwidth", "by TE class, not by priority");
    }

    @Test
    void aGrownDelayMovesAPathThatIsUpIfItCan() {
        delays(100, "ab", "bd", "ac", "cd").tunnel("x", 'a', 'd', pinned(path("main", "abd", 1)));
        final var request = order("x", asking(primary(1), compute -> compute.setMaxDelay(Uint64.valueOf(250))));
        delays(150, "bd");
        assertThat(place(request)).containsExactly("x abd");
        delays(151, "bd", "cd");
        assertThat(place(request)).containsExactly("x abd DEGRADED");
        assertThat(reason("x")).contains("more than 250 microseconds; the least possible is 251");
        standing.clear();
        assertThat(place(request)).as("after a restart").containsExactly("x abd DEGRADED");
        delays(100, "cd");
        assertThat(place(request)).containsExactly("x acd");
    }

    @Test
    void anEditThatNoRouteMeetsIsNotTakenForTheOldDemand() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "abd", 1)));
        assertThat(place(order("x", primary(1)))).containsExactly("x abd");
        assertThat(place(order("x", avoiding("bc")))).containsExactly("x NO_ROUTE");
        assertThat(place(order("x", avoiding("bc")))).containsExactly("x NO_ROUTE");
        assertThat(reason("x")).contains("a node that is to be avoided");
        net.without("ab", "ac");
        assertThat(place(order("x", avoiding("b")))).containsExactly("x WAITING");
        assertThat(place(order("x", primary(1)))).containsExactly("x abd");
    }

    @Test
    void onStaleLinksAnEditMovesOnlyARouteThatBreaksIt() {
        net.tunnel("x", 'a', 'd', pinned(path("main", "abd", 1))).link("bd", link -> link.setStale(true));
        assertThat(place(order("x", primary(1)))).containsExactly("x abd");
        assertThat(place(order("x", avoiding("c")))).containsExactly("x abd");
        assertThat(place(order("x", avoiding("b")))).containsExactly("x acd");
    }

    @Test
    void whatIsAvoidedMayLeaveTheTed() {
        final var request = order("x", asking(avoiding("e"), compute -> compute.setAvoidLink(Set.of("ae", "ab"))));
        assertThat(place(request)).containsExactly("x acd");
        assertThat(show(new TunnelPlacer(net.snapshot(), standing).placeFromScratch(request), request))
            .isEqualTo("x acd");
    }

    @Test
    void anAmbiguousNameAvoidsEveryRouterThatHasIt() {
        net.node('b').setName("twin");
        net.node('c').setName("twin");
        assertThat(place(order("x", asking(primary(1), compute -> compute.setAvoidNode(Set.of(new NodeName("twin")))))))
            .containsExactly("x NO_ROUTE");
    }

    @Test
    void aLostWaypointHoldsUpOnlyItsOwnPath() {
        final var request = order("x", primary(1),
            asking(spare(1, Compute.Diversity.Link), compute -> compute.setWaypoint(nodes("e"))));
        final var before = new TunnelPlacer(new TestNetworkBuilder("ab1 bd1 ac2 cd2 ae3 ed3").snapshot(), standing);
        standing.put(request.name(), before.place(List.of(request)).get(0));
        net.without("bd");
        assertThat(place(request)).containsExactly("x acd aed DEGRADED");
        assertThat(reason("x")).isEqualTo("Path spare: The TED has no node 'e'");
    }

    @Test
    void aStandbyIsDiverseFromAPrimaryThatStaysForWantOfARoute() {
        delays(100, "ab", "bd", "ac", "cd").tunnel("x", 'a', 'd', pinned(path("main", "abd", 1)));
        assertThat(place(order("x", asking(primary(1), compute -> compute.setMaxDelay(Uint64.TEN)),
            spare(1, Compute.Diversity.Link)))).containsExactly("x abd acd DEGRADED");
    }

    @Test
    void theReasonTellsAStandbysOwnConstraintFromItsDiversity() {
        final var spare = spare(1, Compute.Diversity.Link);
        place(order("x", avoiding("c"), asking(spare, compute -> compute.setAvoidNode(Set.copyOf(nodes("c"))))),
            order("y", primary(1), asking(spare, compute -> compute.setMaxHops(Uint16.ONE))));
        assertThat(reason("x")).startsWith("Path spare: ").contains("link-diverse from path main");
        assertThat(reason("y")).startsWith("Path spare: ").contains("limit of 1 on hops");
    }

    private TestNetworkBuilder delays(final int microseconds, final String... links) {
        List.of(links).forEach(id -> net.link(id, link -> link.setDelay(Uint32.valueOf(microseconds))));
        return net;
    }

    private static PathBuilder avoiding(final String routers) {
        return asking(primary(1), compute -> compute.setAvoidNode(Set.copyOf(nodes(routers))));
    }

    private String reason(final String tunnel) {
        return standing.get(new TunnelName("a", tunnel)).problem().orElseThrow().reason();
    }

    private List<String> place(final PlacementRequest... requests) {
        final var byName = Maps.uniqueIndex(List.of(requests), PlacementRequest::name);
        final var placed = new TunnelPlacer(net.snapshot(), standing).place(List.of(requests));
        placed.forEach(placement -> standing.put(placement.tunnel(), placement));
        return placed.stream().map(placement -> show(placement, byName.get(placement.tunnel()))).toList();
    }

    /** The tunnel's name, the routes that intent gets, and any problem. */
    private static String show(final TunnelPlacement placement, final PlacementRequest request) {
        final var words = new StringJoiner(" ").add(placement.tunnel().name());
        for (var path : placement.applyTo(request.tunnel()).nonnullPath().values()) {
            if (!path.nonnullHop().isEmpty()) {
                words.add(path.nonnullHop().values().stream().map(hop -> Character.toString(
                        Integer.parseInt(Splitter.on('.').splitToList(hop.getAddress().stringValue()).get(1))))
                    .collect(Collectors.joining("", "a", "")));
            }
        }
        placement.problem().ifPresent(problem -> words.add(problem.kind().name()));
        return words.toString();
    }
}
