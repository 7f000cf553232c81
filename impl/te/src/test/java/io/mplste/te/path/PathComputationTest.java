/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.TestNetworkBuilder;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.AdminGroupBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.Descriptor;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.descriptor.MaxLspBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

class PathComputationTest {
    private static final String TRAP = "ab1 bc1 cd1 ac3 bd3";

    private final TestNetworkBuilder square = new TestNetworkBuilder("ab1 bd1 ac2 cd2");

    @ParameterizedTest
    @EnumSource(Diversity.class)
    void solvesATrap(final Diversity diversity) {
        assertThat(routes(new TestNetworkBuilder(TRAP), input().setDiversity(diversity)))
            .containsExactlyInAnyOrder("abd", "acd");
    }

    @Test
    void excludePassesALinkWithNoGroup() {
        square.link("ab", link -> link.setAdminGroups(Uint32.TWO));
        assertThat(routes(square, input().setExclude(Uint32.TWO))).containsExactly("acd");
    }

    @Test
    void aBundleTakesNoLspLargerThanItsLargestMember() {
        square.capacity("ab", 30, 10).capacity("bd", 40, 40).capacity("ac", 8, 8);
        final var why = compute(square, input().setBandwidth(Uint64.valueOf(12 * TestNetworkBuilder.G))).getNoPath();
        assertThat(why.getReason()).isEqualTo(Reason.Bandwidth);
        assertThat(why.getMaxBandwidth().longValue()).isEqualTo(10 * TestNetworkBuilder.G);
    }

    @Test
    void theLargestBandwidthThatCanBeWrittenFitsNowhere() {
        assertThat(compute(square, input().setBandwidth(Uint64.MAX_VALUE)).getNoPath().getReason())
            .isEqualTo(Reason.Bandwidth);
    }

    @Test
    void theLimitIsThatOfTheCapabilityAskedFor() {
        square.link("ab", link -> link.setDescriptor(BindingMap.of(descriptor(1, SwitchingCapability.Psc1, 1),
            descriptor(2, SwitchingCapability.Tdm, 10))));
        final var input = input().setBandwidth(Uint64.valueOf(2 * TestNetworkBuilder.G));
        assertThat(routes(square, input)).containsExactly("abd");
        assertThat(routes(square, input.setSwitchingCapability(SwitchingCapability.Psc1))).containsExactly("acd");
    }

    @Test
    void groupNamesAreThoseOfTheHeadEndFirst() {
        square.link("ab", link -> link.setAdminGroups(Uint32.valueOf(1L << 31)));
        name('b', "red", 31);
        final var input = input().setExcludeGroup(Set.of("red"));
        assertThat(routes(square, input)).containsExactly("acd");
        name('c', "red", 4);
        assertRefused(input, "different bits");
        name('a', "red", 4);
        assertThat(routes(square, input)).containsExactly("abd");
    }

    @Test
    void endsGoByIdDeviceOrAddress() {
        assertThat(routes(square, input().setSource(new NodeName("192.0.2.1"))
            .setDestination(new NodeName(TestNetworkBuilder.address("dc").stringValue())))).containsExactly("abd");
    }

    @Test
    void saysWhatIsUnknown() {
        final var stranger = new NodeName("z");
        assertThat(compute(new TestNetworkBuilder(""), input()).getNoPath().getReason()).isEqualTo(Reason.EmptyTed);
        assertThat(compute(square, input().setSource(stranger)).getNoPath().getReason())
            .isEqualTo(Reason.UnknownSource);
        assertThat(compute(square, input().setDestination(stranger)).getNoPath().getReason())
            .isEqualTo(Reason.UnknownDestination);
        assertThat(compute(square, input().setWaypoint(List.of(stranger))).getNoPath().getReason())
            .isEqualTo(Reason.UnknownWaypoint);
    }

    @Test
    void refusesWhatItCannotMean() {
        assertRefused(input().setK(Uint16.valueOf(101)), "between 1 and 100");
        assertRefused(input().setK(Uint16.ZERO), "between 1 and 100");
        assertRefused(input().setTimeLimit(Uint32.valueOf(30_001)), "between 1 and 30000");
        assertRefused(input().setK(Uint16.TWO).setDiversity(Diversity.Link), "either k or diversity");
        assertRefused(input().setWaypoint(Collections.nCopies(9, new NodeName("b"))), "at most 8");
        assertRefused(input().setDestination(new NodeName("192.0.2.1")), "stands twice");
        assertRefused(input().setDestination(null), "needs a source and a destination");
        assertRefused(input().setAvoidLink(Set.of("typo")), "no link 'typo'");
        assertRefused(input().setAvoidNode(Set.of(new NodeName("typo"))), "no node 'typo'");
        assertRefused(input().setIncludeAnyGroup(Set.of("typo")), "named 'typo'");
    }

    @Test
    void aSearchThatMeetsItsLimitClaimsNoProof() {
        final var graph = new TestNetworkBuilder("ab1 bd1 ac1 cd1 ae5 ed5 af6 fd6").srlg(1, "ab", "ac").snapshot()
            .graph();
        final var query = PathQuery.between(0, 3, edge -> true);
        final IntFunction<PathSearchResult> within = steps -> DiversePairSearch.find(
            new PathSearch(graph, new SearchBudget(Duration.ofHours(1), steps)), query, query, Diversity.Srlg);

        assertThat(within.apply(0)).isEqualTo(new PathSearchResult(List.of(), false));
        assertThat(within.apply(2).routes()).hasSize(2);
        assertThat(within.apply(2).proven()).isFalse();
        assertThat(within.apply(1000).proven()).isTrue();
        assertThat(KShortestPaths.find(new PathSearch(graph, new SearchBudget(Duration.ofSeconds(-1), 1000)), query, 2))
            .isEqualTo(new PathSearchResult(List.of(), false));
    }

    private void name(final char router, final String name, final int bit) {
        square.device(router)
            .setAdminGroup(BindingMap.of(new AdminGroupBuilder().setName(name).setBit(Uint8.valueOf(bit)).build()));
    }

    private void assertRefused(final ComputePathInputBuilder input, final String message) {
        assertThatThrownBy(() -> compute(square, input)).isInstanceOf(InvalidRequestException.class)
            .hasMessageContaining(message);
    }

    private static Descriptor descriptor(final int id, final SwitchingCapability capability, final long gigabits) {
        return new DescriptorBuilder().setId(Uint32.valueOf(id)).setSwitchingCapability(capability)
            .setMaxLsp(BindingMap.of(new MaxLspBuilder().setPriority(Uint8.valueOf(7))
                .setBandwidth(Uint64.valueOf(gigabits * TestNetworkBuilder.G)).build()))
            .build();
    }

    private static ComputePathInputBuilder input() {
        return new ComputePathInputBuilder().setSource(new NodeName("a")).setDestination(new NodeName("d"));
    }

    private static ComputePathOutput compute(final TestNetworkBuilder network, final ComputePathInputBuilder input) {
        return PathComputation.computePath(network.snapshot(), input.build());
    }

    private static List<String> routes(final TestNetworkBuilder network, final ComputePathInputBuilder input) {
        return compute(network, input).nonnullPath().stream().map(TestNetworkBuilder::spell).toList();
    }
}
