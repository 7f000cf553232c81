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
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.AdminGroupBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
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
    void endsGoByHostNameSystemIdOrOwnAddress() {
        square.node('a').setName("ams").setSystemId("1920.0000.200a");
        square.node('b').setName("d");
        square.node('d').setInterfaceAddress(Set.of(IetfInetUtil.ipAddressFor("2001:db8::4")));
        assertThat(routes(square, input().setSource(new NodeName("ams")))).containsExactly("abd");
        assertThat(routes(square, input().setSource(new NodeName("1920.0000.200A"))
            .setDestination(new NodeName("2001:DB8:0::4")))).containsExactly("abd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"twin", "198.51.100.1"})
    void whatSeveralNodesAdvertiseFindsNone(final String name) {
        List.of('b', 'c').forEach(router -> square.node(router).setName("twin")
            .setInterfaceAddress(Set.of(IetfInetUtil.ipAddressFor("198.51.100.1"))));
        final var why = compute(square, input().setDestination(new NodeName(name))).getNoPath();
        assertThat(why.getReason()).isEqualTo(Reason.UnknownDestination);
        assertThat(why.getMessage()).contains("ambiguous", "192.0.2.2, 192.0.2.3");
        assertRefused(input().setAvoidNode(Set.of(new NodeName(name))), "ambiguous");
    }

    @Test
    void overloadNamesTheRouter() {
        square.node('b').setOverload(true);
        assertThat(compute(square, input().setWaypoint(List.of(new NodeName("b")))).getNoPath().getMessage())
            .startsWith("The waypoint 192.0.2.2 sets the overload bit");
        square.node('c').setOverload(true);
        assertThat(compute(square, input()).getNoPath().getMessage()).endsWith("overload bit, such as 192.0.2.2");
    }

    @Test
    void linksWithoutTeCountOnlyWhereTeLinksDoNotJoinTheEnds() {
        square.igpOnly("ab");
        assertThat(routes(square, input())).containsExactly("acd");
        assertThat(compute(square, input()).getWarning()).isNull();
        assertThat(routes(square, input().setMetric(PathMetric.Igp))).containsExactly("abd");
        assertWarning(input().setAvoidLink(Set.of("cd")), "With metric igp they count too");
        square.igpOnly("cd");
        assertThat(routes(square, input())).containsExactly("abd");
        assertWarning(input(), "TE links alone do not join");
    }

    @Test
    void unknownBandwidthIsNotZero() {
        square.withoutBandwidth("ab");
        final var input = input().setBandwidth(Uint64.valueOf(11 * TestNetworkBuilder.G));
        assertThat(compute(square, input).getNoPath().getMaxBandwidth().longValue())
            .isEqualTo(10 * TestNetworkBuilder.G);
        assertWarning(input, "advertise no bandwidth were not used: the one from 192.0.2.1 to 192.0.2.2, and 1 more");

        final var why = compute(square.capacity("ac", 0, 0), input).getNoPath();
        assertThat(why.getReason()).isEqualTo(Reason.Bandwidth);
        assertThat(why.getMessage()).contains("advertise no bandwidth");
        assertThat(why.getMaxBandwidth()).isNull();
        assertThat(compute(square.capacity("bd", 0, 0), input).getNoPath().getMaxBandwidth()).isEqualTo(Uint64.ZERO);
    }

    @Test
    void guessedMetricsAndUnknownDelaysAreWarnedOf() {
        assertWarning(input().setMetric(PathMetric.Igp), "cost their TE metric");
        List.of("ac", "cd").forEach(id -> square.direction(id).setDelay(Uint32.TEN));
        assertWarning(input().setMetric(PathMetric.Delay), "advertise no delay were not used");

        square.igpOnly("ab", "bd", "ac", "cd").direction("ab").setIgpMetric(null).setInferred(true);
        square.direction("ba").setIgpMetric(Uint32.TWO);
        assertThat(compute(square, input().setMetric(PathMetric.Igp)).nonnullPath().get(0).getCost().intValue())
            .isEqualTo(3);
        assertWarning(input().setMetric(PathMetric.Igp), "metric of their reverse direction");
    }

    @Test
    void teClassesAreNotPriorities() {
        List.of("ab", "ac").forEach(id -> square.teClasses(id, 10, 1, 0, 0, 10, 1, 0, 0));
        final var input = input().setBandwidth(Uint64.valueOf(1_000_000));
        assertThat(compute(square, input).getNoPath().getReason()).isEqualTo(Reason.Bandwidth);
        assertWarning(input, "te-class");
        assertWarning(input(), "te-class");
        final var output = compute(square, input.setTeClass(Uint8.ONE));
        assertThat(output.nonnullPath().get(0).getAvailableBandwidth().longValue()).isEqualTo(TestNetworkBuilder.G);
        assertThat(output.getWarning()).isNull();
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
        assertRefused(input().setExcludeBit(Set.of(Uint32.MAX_VALUE)), "exclude-bit must lie between 0 and 4095");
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

    private void assertWarning(final ComputePathInputBuilder input, final String words) {
        assertThat(compute(square, input).getWarning()).singleElement().asString().contains(words);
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
