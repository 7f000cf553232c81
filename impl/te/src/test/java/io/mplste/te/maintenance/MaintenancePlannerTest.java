/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.mplste.te.failure.WhatIfAnalysis;
import io.mplste.te.graph.TestNetworkBuilder;
import io.mplste.te.path.PathComputation;
import io.mplste.te.placement.TestIntent;
import io.mplste.te.placement.TunnelPlacer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ComponentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.input.MemberBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

class MaintenancePlannerTest {
    /** Three ways from a to d, of 10 Gbit/s and growing cost. */
    private final DrainedTestNetwork net = new DrainedTestNetwork("ab1 bd1 ac2 cd2 ae3 ed3");

    @Test
    void pathsMoveOffAsPreviewedAndReturnToTheRoutesThatTheyHad() {
        net.tunnel("x", 6, "acd").tunnel("y", 4, "acd").tunnel("z", 5, "abd").window("w", 1, 2, links("dc"));
        assertThat(describe("w")).containsExactly("scheduled", "x acd aed", "y acd abd");
        assertThat(net.status("w").getDrainedLink()).containsExactly("cd", "dc");

        assertThat(net.settleAt(0)).containsExactly("x acd", "y acd", "z abd");
        assertThat(net.settleAt(1)).containsExactly("x aed", "y abd", "z abd");
        assertThat(describe("w")).containsExactly("drained", "x acd aed", "y acd abd");
        assertThat(net.settleAt(2)).containsExactly("x acd", "y acd", "z abd");
        assertThat(describe("w")).containsExactly("ended");
        assertThat(net.detours).isEmpty();
    }

    @Test
    void searchesAvoidWhatIsDrainedButMayStartOrEndAtARouter() {
        net.window("w", 0, 1, nodes("abd").setLink(Set.of("cd")));
        assertThat(TestNetworkBuilder.spell(computePath().nonnullPath().get(0))).isEqualTo("aed");
        net.window("v", 0, 1, nodes("e"));
        assertThat(computePath().getNoPath().getReason()).isEqualTo(NoPath.Reason.Maintenance);
    }

    @Test
    void placementKeepsWhatRunsAndPutsNothingNewOnADrainedLink() {
        net.tunnel("x", 1, "abd").intent(TestIntent.order("y", TestIntent.primary(1))).window("w", 0, 1, links("ab"));
        assertThat(new TunnelPlacer(net.snapshot(), Map.of()).place(net.routed()))
            .map(placed -> DrainedTestNetwork.spell(placed.paths().get("main").hops())).containsExactly("abd", "acd");
    }

    @Test
    void aPathThatCouldOnlyPreemptIsStrandedUntilThereIsRoom() {
        net.tunnel("x", 6, "abd").tunnel("y", 6, "acd").tunnel("z", 6, "aed").tunnel("theirs", 1, "abd")
            .intent(TestIntent.order("x", TestIntent.primary(6).setSetupPriority(Uint8.ZERO)))
            .window("w", 0, 2, nodes("b"));
        net.notRouted.add("theirs");
        assertThat(net.settleAt(0)).contains("x abd");
        assertThat(describe("w")).containsExactly("drained", "theirs not-routed", "x no-route");
        assertThat(net.status("w").nonnullStranded().get(0).getReason()).endsWith("would be lost");

        net.routes.remove("z");
        assertThat(net.settleAt(1)).contains("x aed");
    }

    @Test
    void aTunnelThatEndsAtADrainedRouterStays() {
        net.tunnel("x", 1, "abd").window("w", 0, 1, nodes("d"));
        assertThat(net.settleAt(0)).containsExactly("x abd");
        assertThat(describe("w")).containsExactly("drained", "x endpoint");
    }

    @Test
    void aPrimaryStaysRatherThanShareTheRouteOfItsStandby() {
        net.down.add("ae");
        net.tunnel("x", 1, "abd", "acd").window("w", 0, 2, links("ab"));
        assertThat(net.settleAt(0)).containsExactly("x abd acd");
        assertThat(net.status("w").nonnullStranded().get(0).getReason()).contains("diverse", "over path spare");
    }

    @Test
    void aPrimaryAndItsStandbyMoveOneAfterTheOther() {
        final var wide = new DrainedTestNetwork("ab1 bd1 ac2 cd2 ae3 ed3 af4 fd4").tunnel("x", 6, "abd", "acd");
        wide.window("w", 0, 1, nodes("bc"));
        wide.round();
        assertThat(wide.routes.get("x")).containsExactly("abd", "afd");
        assertThat(wide.settleAt(0)).containsExactly("x aed afd");
        assertThat(wide.settleAt(1)).containsExactly("x abd acd");
    }

    @Test
    void withOneWayLeftThePrimaryTakesIt() {
        net.tunnel("x", 1, "abd", "acd").window("w", 0, 1, nodes("bc"));
        assertThat(net.settleAt(0)).containsExactly("x aed acd");
        assertThat(net.settleAt(1)).containsExactly("x abd acd");
    }

    @Test
    void aStandbyThatMovedOnlyToStayDiverseReturnsWithItsPrimary() {
        final var trap = new DrainedTestNetwork("ab1 bc1 cd1 ac3 bd3 ae1 ed1").tunnel("x", 1, "aed", "abcd");
        trap.window("w", 0, 30, nodes("e"));
        assertThat(trap.settleAt(0)).containsAnyOf("x abd acd", "x acd abd");
        assertThat(trap.settleAt(29)).containsAnyOf("x abd acd", "x acd abd");
        assertThat(trap.settleAt(30)).containsExactly("x aed abcd");
    }

    @Test
    void onlyAsManyLeaveABundleAsMustAndTheMemberNeverCountsTwice() {
        net.edit = bundle(20, true);
        net.tunnel("x", 6, "abd").tunnel("y", 5, "abd").tunnel("z", 4, "abd").window("w", 1, 4, member());
        assertThat(describe("w")).containsExactly("scheduled", "x abd acd");
        assertThat(net.settleAt(1)).containsExactly("x acd", "y abd", "z abd");
        assertThat(computePath(2).nonnullPath().get(0).getLink()).doesNotContain("ab");
        assertThat(WhatIfAnalysis.analyze(net.snapshot(), net.routed(), member().build()).nonnullTunnel()).isEmpty();

        // The TED shows first that the member is down, and then its router does
        net.edit = bundle(10, true);
        assertThat(net.settleAt(2)).containsExactly("x acd", "y abd", "z abd");
        net.edit = bundle(10, false);
        assertThat(net.settleAt(3)).containsExactly("x acd", "y abd", "z abd");
        assertThat(net.settleAt(4)).containsExactly("x acd", "y abd", "z abd");
        assertThat(describe("w")).containsExactly("restoring", "x abd acd");
        net.edit = bundle(20, true);
        assertThat(net.settleAt(5)).containsExactly("x abd", "y abd", "z abd");
    }

    @Test
    void aTedThatStillCountsAPathThatHasLeftDrivesOutNoOther() {
        net.edit = bundle(20, true);
        net.tunnel("x", 6, "abd").tunnel("y", 5, "abd").tunnel("z", 4, "abd").window("w", 0, 1, member());
        net.round();
        net.edit = bundle(20, true).andThen(builder -> builder.capacity("ab", 14, 10));
        assertThat(net.settleAt(0)).containsExactly("x acd", "y abd", "z abd");
        assertThat(describe("w")).containsExactly("drained", "x abd acd");
    }

    @Test
    void aLaggingTedDrivesOutNoPathOnABundleThatCameUpDuringEarlierMoves() {
        net.down.add("ab");
        net.tunnel("early", 1, "acd").window("v", 0, 1, new WhatIfInputBuilder().setLink(Set.of("ac")));
        assertThat(net.settleAt(0)).containsExactly("early aed");
        net.down.clear();
        net.edit = bundle(20, true);
        net.tunnel("x", 6, "abd").tunnel("y", 5, "abd").tunnel("z", 4, "abd").window("w", 0, 1, member());
        net.round();
        net.edit = bundle(20, true).andThen(builder -> builder.capacity("ab", 14, 10));
        assertThat(net.settleAt(0)).contains("x aed", "y abd", "z abd");
        assertThat(describe("w")).containsExactly("drained", "x abd aed");
    }

    @Test
    void aPathWaitsADayForALinkThatIsNotBack() {
        net.tunnel("x", 1, "abd").window("w", 0, 2, links("bd"));
        net.settleAt(0);
        net.down.add("bd");
        assertThat(net.settleAt(1)).containsExactly("x acd");
        assertThat(describe("w")).containsExactly("drained", "x abd acd");
        assertThat(net.status("w").getWarning()).containsExactly("The TED has no link 'bd'");
        net.settleAt(2);
        net.settleAt(25);
        assertThat(describe("w")).containsExactly("restoring", "x abd acd");
        net.settleAt(27);
        assertThat(describe("w")).containsExactly("ended");
    }

    @Test
    void aLinkThatComesBackWithAnotherIdIsStillDrained() {
        net.window("w", 0, 1, links("bd"));
        final var named = net.windows.remove(0);
        net.windows.add(new MaintenanceWindow("w", named.start(), named.end(), named.named(),
            named.linkEnds(net.snapshot().graph())));
        net.edit = builder -> builder.link("bd", link -> link.setId(link.getId() + "-2"));
        assertThat(net.status("w").getDrainedLink()).containsExactly("bd-2", "db-2");
    }

    @Test
    void overlappingWindowsKeepTheFirstRoute() {
        net.tunnel("x", 1, "abd").window("first", 1, 3, links("ab"));
        net.window("second", 2, 5, links("ac"));
        net.window("third", 2, 4, links("bd"));
        assertThat(describe("second")).containsExactly("scheduled", "x abd aed");
        assertThat(net.settleAt(1)).containsExactly("x acd");
        assertThat(net.settleAt(2)).containsExactly("x aed");
        assertThat(net.settleAt(3)).containsExactly("x aed");
        assertThat(describe("first")).containsExactly("ended");
        assertThat(net.settleAt(4)).containsExactly("x abd");
    }

    @Test
    void editingOrDeletingAWindowReturnsPathsAndOneLeavesRoomForTheNext() {
        net.tunnel("x", 6, "abd").tunnel("y", 6, "acd").window("first", 0, 3, links("ac"));
        net.settleAt(0);
        net.window("first", 0, 3, links("ab"));
        assertThat(net.settleAt(1)).containsExactly("x aed", "y acd");
        net.windows.clear();
        assertThat(net.settleAt(2)).containsExactly("x abd", "y acd");
    }

    @Test
    void aRouteThatIsChosenAnewStandsUnlessAFailureForcedIt() {
        net.tunnel("x", 1, "abd").tunnel("y", 1, "abd").window("w", 0, 3, links("ab"));
        net.settleAt(0);
        net.routes.put("x", List.of("aed"));
        net.settleAt(1);
        net.down.add("cd");
        net.routes.put("y", List.of("aed"));
        net.settleAt(2);
        assertThat(net.settleAt(3)).containsExactly("x aed", "y abd");
    }

    @Test
    void aPathWhoseIntentIsGoneOrRulesOutItsRouteDoesNotReturn() {
        net.tunnel("x", 1, "abd").tunnel("y", 1, "abd").tunnel("z", 1, "abd").window("w", 0, 1, links("ab"));
        net.settleAt(0);
        net.notRouted.add("x");
        net.intent(TestIntent.order("y", TestIntent.asking(TestIntent.primary(1),
            compute -> compute.setAvoidNode(Set.of(new NodeName("b")))))).tunnel("z", 2, "acd");
        assertThat(net.settleAt(1)).containsExactly("x acd", "y acd", "z abd");
        assertThat(net.detours).isEmpty();
    }

    @Test
    void windowsClashOnlyIfTheyOverlapAndDoMoreHarmTogether() {
        net.tunnel("x", 6, "abd").tunnel("y", 6, "acd").window("w", 1, 3, links("ab"));
        net.window("strands", 2, 4, links("cd"));
        net.window("isolates", 1, 2, links("bd"));
        net.window("same", 1, 2, links("ba"));
        net.window("later", 3, 4, links("ab"));
        assertThat(net.status("w").nonnullClash()).map(clash -> clash.getWindow() + ": " + clash.getReason())
            .containsExactlyInAnyOrder("strands: Together they strand path main of tunnel y on a",
                "isolates: Together they disconnect a from b", "same: Both drain the link a to b");
    }

    @Test
    void onRandomNetworksThePreviewHoldsAndAllPathsReturn() {
        final var random = new Random(16);
        final var ways = List.of("abd", "acd", "aed", "abcd", "aced", "abced", "afd", "afed", "aefd", "acbd");
        final var names = List.of("ab", "bd", "ac", "cd", "ae", "ed", "bc", "ce", "af", "fd", "fe");
        int moves = 0;
        for (int run = 0; run < 150; run++) {
            final var mesh = new DrainedTestNetwork(names.stream().map(link -> link + (1 + random.nextInt(5)))
                .collect(Collectors.joining(" ")));
            for (int tunnel = 0; tunnel < 12; tunnel++) {
                final var name = "t" + tunnel;
                mesh.tunnel(name, 1 + random.nextInt(5), ways.get(random.nextInt(ways.size())));
                if (mesh.mostReserved() > 10) {
                    mesh.routes.remove(name);
                }
            }
            mesh.window("w", 1, 2, links(names.get(random.nextInt(names.size())), names.get(random.nextInt(3) * 2)));
            final var before = mesh.settleAt(0);
            final var previewed = describe(mesh.status("w"));
            mesh.settleAt(1);
            assertThat(Iterables.skip(describe(mesh.status("w")), 1))
                .containsExactlyElementsOf(Iterables.skip(previewed, 1));
            moves += mesh.status("w").nonnullMove().size();
            assertThat(mesh.settleAt(2)).isEqualTo(before);
        }
        assertThat(moves).isGreaterThan(100);
    }

    private List<String> describe(final String window) {
        return describe(net.status(window));
    }

    private static List<String> describe(final Status status) {
        return Stream.of(Stream.of(status.getState().getName()),
            status.nonnullMove().stream().map(move -> move.getName() + " " + TestNetworkBuilder.spell(move.getFrom())
                + " " + TestNetworkBuilder.spell(move.getTo())),
            status.nonnullStranded().stream().map(path -> path.getName() + " " + path.getCause().getName()))
            .flatMap(lines -> lines).toList();
    }

    private ComputePathOutput computePath() {
        return computePath(0);
    }

    private ComputePathOutput computePath(final long gigabits) {
        return PathComputation.computePath(net.snapshot(), new ComputePathInputBuilder().setSource(new NodeName("a"))
            .setDestination(new NodeName("d")).setBandwidth(Uint64.valueOf(gigabits * TestNetworkBuilder.G)).build());
    }

    /** Makes ab a bundle of two members of 10 Gbit/s, with what the TED and router a say of it. */
    private static Consumer<TestNetworkBuilder> bundle(final long advertised, final boolean firstIsUp) {
        return builder -> builder.capacity("ab", advertised, 10).capacity("bd", 40, 40)
            .link("ab", link -> link.setMaxReservableBandwidth(Uint64.valueOf(advertised * TestNetworkBuilder.G)))
            .device('a').setTeLink(BindingMap.of(new TeLinkBuilder().setName("bundle")
                .setLocalAddress(TestNetworkBuilder.address("ab")).setComponent(Stream.of("x1", "x2").map(name -> {
                    final boolean up = firstIsUp || "x2".equals(name);
                    return new ComponentBuilder().setName(name).setCounted(up)
                        .setOperStatus(up ? OperStatus.Up : OperStatus.Down)
                        .setMaxReservableBandwidth(Uint64.valueOf(10 * TestNetworkBuilder.G)).build();
                }).collect(BindingMap.toMap())).build()));
    }

    private static WhatIfInputBuilder member() {
        return new WhatIfInputBuilder()
            .setMember(BindingMap.of(new MemberBuilder().setDevice("a").setName("x1").build()));
    }

    private static WhatIfInputBuilder links(final String... ids) {
        return new WhatIfInputBuilder().setLink(Set.copyOf(List.of(ids)));
    }

    private static WhatIfInputBuilder nodes(final String routers) {
        return new WhatIfInputBuilder().setNode(Set.copyOf(TestIntent.nodes(routers)));
    }
}
