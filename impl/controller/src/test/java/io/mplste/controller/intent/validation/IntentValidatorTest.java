/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import static io.mplste.southbound.fixture.TestIntents.address;
import static io.mplste.southbound.fixture.TestIntents.binding;
import static io.mplste.southbound.fixture.TestIntents.map;
import static io.mplste.southbound.fixture.TestIntents.pseudowire;
import static io.mplste.southbound.fixture.TestIntents.rule;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.spi.IntentItems;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6Address;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.ftn.rule.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.ComputeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ExpMode;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.DestinationRangeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.SourceRangeBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

class IntentValidatorTest {
    /** A router that has been read, and has nothing. */
    private static final DeviceFacts BARE = DeviceFacts.of(new DeviceBuilder().setName("pe1").build(), 32);

    static Stream<Arguments> invalid() {
        return Stream.of(
            refused("source-range has min 192.0.2.200 above max 192.0.2.100", sources("192.0.2.200", "192.0.2.100")),
            refused("mixes the address families", sources("2001:db8::1", "2001:db8::2")),
            refused("needs both min and max", someRule().setSourceRange(
                new SourceRangeBuilder().setMin(address("192.0.2.1")).build()).build()),
            refused("both destination and destination-range", someRule().setDestinationRange(
                new DestinationRangeBuilder().setMin(address("192.0.2.1")).setMax(address("192.0.2.2")).build())
                .build()),
            refused("exactly one of", someRule().setDrop(true).build()),
            refused("exactly one of", someRule().setTunnel(null).setDrop(false).build()),
            refused("needs index, instance", someRule().setTunnel(null)
                .setTunnelId(new TunnelIdBuilder().setIndex(Uint32.ONE).build()).build()),
            refused("both exp and dscp", someRule().setExp(Uint8.ONE).setDscp(Uint8.ONE).build()),
            refused("it has 256 octets", rule("é".repeat(128))),
            refused("no FTN rule 'b'", rule("a"), map("*", "a", "b")),
            refused("it has 34 octets", tunnel("é".repeat(17))),
            refused("more than one primary", tunnel("t", path("a"), path("b").setType(PathType.Primary))),
            refused("setup priority 6 is better than hold priority 7",
                tunnel("t", path("p").setSetupPriority(Uint8.valueOf(6)).setHoldPriority(Uint8.valueOf(7)))),
            refused("bandwidth of at most", tunnel("t", path("p").setBandwidth(Uint64.MAX_VALUE))),
            refused("hop '1': it needs either", tunnel("t", path("p")
                .setHop(BindingMap.of(new HopBuilder().setIndex(Uint32.ONE).build())))),
            refused("both hop and compute", tunnel("t", path("p").setCompute(new ComputeBuilder().build())
                .setHop(BindingMap.of(new HopBuilder().setIndex(Uint32.ONE).setAsNumber(Uint32.TEN).build())))),
            refused("diversity is for a standby", tunnel("t", path("p")
                .setCompute(new ComputeBuilder().setDiversity(Compute.Diversity.Link).build()))),
            refused("waypoint has 9 entries, and the limit is 8", computed(new ComputeBuilder().setWaypoint(nodes(9)))),
            refused("avoid-node has 257 entries", computed(new ComputeBuilder().setAvoidNode(Set.copyOf(nodes(257))))),
            refused("exclude-bit must lie between 0 and 4095, not 4096",
                computed(new ComputeBuilder().setExcludeBit(Set.of(Uint32.valueOf(4096))))),
            refused("group 10 is in both",
                computed(new ComputeBuilder().setIncludeAllBit(Set.of(Uint32.TEN)).setExcludeBit(Set.of(Uint32.TEN)))),
            refused("'p0' is in both waypoint and avoid-node",
                computed(new ComputeBuilder().setWaypoint(nodes(1)).setAvoidNode(Set.copyOf(nodes(2))))),
            refused("take 3 hops, and max-hops is 2",
                computed(new ComputeBuilder().setWaypoint(nodes(2)).setMaxHops(Uint16.TWO))),
            refused("from psc-1 to psc-4, not lsc",
                computed(new ComputeBuilder().setSwitchingCapability(SwitchingCapability.Lsc))),
            refused("names bit 3 too", group("gold", 3), group("silver", 3)),
            refused("same peer, id and type", pseudowire("a", 7).build(), pseudowire("b", 7).build()),
            refused("has a zone", pseudowire("a", 7).setPeer(new IpAddress(new Ipv6Address("fe80::1%eth0"))).build()),
            refused("excludes tunnel", binding("a", "t").setInterface(new ItemName("ge0")).build()),
            refused("exp needs exp-mode", binding("a").setExp(Uint8.ONE).setExpMode(ExpMode.OuterTunnel).build()),
            refused("mismatch in te-metric: {a=1, b=2}", bundle("x", "a", "b"),
                link("a").setTeMetric(Uint32.ONE).build(), link("b").setTeMetric(Uint32.TWO).build()),
            refused("belongs to", bundle("x", "a"), bundle("y", "a")),
            refused("is a bundle itself", bundle("x", "x")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void invalid(final String cause, final List<DataObject> items) {
        assertThat(refusal(List.of(), items, DeviceFacts.UNKNOWN).orElseThrow()).startsWith("Device 'pe1', ")
            .contains(cause);
    }

    @Test
    void whatLiesJustInsideTheRulesIsAccepted() {
        assertThat(refusal(List.of(), List.of(sources("192.0.2.100", "192.0.2.200"), map("*", "r"),
            tunnel("x".repeat(32), path("p").setSetupPriority(Uint8.TWO).setHoldPriority(Uint8.TWO),
                path("s").setType(PathType.Standby)
                    .setCompute(new ComputeBuilder().setDiversity(Compute.Diversity.Srlg).build())),
            computed(new ComputeBuilder().setWaypoint(nodes(8)).setMaxHops(Uint16.valueOf(9))
                .setExcludeBit(Set.of(Uint32.valueOf(4095))).setSwitchingCapability(SwitchingCapability.Psc4)),
            group("gold", 3), bundle("x", "a", "b"), link("a").setAdminGroups(Uint32.valueOf(8)).build(),
            link("b").setAdminGroup(Set.of(new ItemName("gold"))).build()), DeviceFacts.UNKNOWN)).isEmpty();
    }

    @Test
    void onlyNewReferencesAreHeldAgainstARouterThatWasRead() {
        final List<DataObject> dangling = List.of(rule("a"));

        assertThat(refusal(List.of(), dangling, DeviceFacts.UNKNOWN)).isEmpty();
        assertThat(refusal(List.of(), dangling, BARE).orElseThrow()).contains("there is no tunnel 'to-pe2'");
        assertThat(refusal(dangling, List.of(rule("a"), tunnel("other")), BARE)).isEmpty();
        assertThat(refusal(List.of(rule("a"), tunnel("to-pe2")), dangling, DeviceFacts.UNKNOWN).orElseThrow())
            .contains("still uses the tunnel 'to-pe2'");
    }

    @Test
    void onlyNewNamesAreHeldAgainstTheTed() {
        final var empty = new NetworkSnapshot(new TeGraph(new TedBuilder().build()), List.of());
        final var before = IntentItems.toIntent(List.of(computed(new ComputeBuilder().setWaypoint(nodes(1)))));
        final var after = IntentItems.toIntent(List.of(computed(new ComputeBuilder().setWaypoint(nodes(2))
            .setAvoidNode(Set.of(new NodeName("x"))).setAvoidLink(Set.of("y")))));

        assertThat(new IntentValidator().checkAgainstTed("pe1", before, after, () -> empty).refusal().orElseThrow())
            .contains("waypoint: The TED has no node 'p1'", "no node 'x'", "no link 'y'").doesNotContain("p0");
        assertThat(new IntentValidator().checkAgainstTed("pe1", after, after, () -> empty).refusal()).isEmpty();
    }

    @Test
    void longTunnelNamesNeedARouterWithoutTeMib() {
        final List<DataObject> items = List.of(tunnel("x".repeat(33)));

        assertThat(refusal(List.of(), items, BARE)).isPresent();
        assertThat(refusal(List.of(), items, DeviceFacts.of(new DeviceBuilder().setName("pe1").build(), 255)))
            .isEmpty();
        assertThat(refusal(items, items, DeviceFacts.UNKNOWN)).isEmpty();
    }

    @Test
    void theSizeIsLimitedAndSoIsTheMessage() {
        final var rules = IntStream.rangeClosed(0, IntentValidator.MAX_ITEMS).<DataObject>mapToObj(i -> rule("r" + i))
            .toList();

        assertThat(refusal(List.of(), rules, BARE))
            .contains("Device 'pe1': the intent has 20001 items, and the limit is 20000");
        assertThat(refusal(List.of(), rules.subList(1, rules.size()), BARE).orElseThrow()).endsWith("; and 19990 more");
    }

    private static Optional<String> refusal(final List<DataObject> before, final List<DataObject> after,
            final DeviceFacts router) {
        return new IntentValidator().check("pe1", IntentItems.toIntent(before), IntentItems.toIntent(after), router)
            .refusal();
    }

    private static Arguments refused(final String cause, final DataObject... items) {
        return Arguments.of(cause, List.of(items));
    }

    private static FtnRuleBuilder someRule() {
        return rule("r", "203.0.113.0/24");
    }

    private static DataObject sources(final String min, final String max) {
        return someRule().setSourceRange(new SourceRangeBuilder().setMin(address(min)).setMax(address(max)).build())
            .build();
    }

    private static Tunnel tunnel(final String name, final PathBuilder... paths) {
        return new TunnelBuilder().setName(new ItemName(name)).setDestination(address("192.0.2.2"))
            .setPath(Stream.of(paths).map(PathBuilder::build).collect(BindingMap.toMap())).build();
    }

    private static DataObject computed(final ComputeBuilder constraints) {
        return tunnel("t", path("p").setCompute(constraints.build()));
    }

    private static List<NodeName> nodes(final int count) {
        return IntStream.range(0, count).mapToObj(number -> new NodeName("p" + number)).toList();
    }

    private static PathBuilder path(final String name) {
        return new PathBuilder().setName(new ItemName(name));
    }

    private static DataObject group(final String name, final int bit) {
        return new AdminGroupBuilder().setName(new ItemName(name)).setBit(Uint8.valueOf(bit)).build();
    }

    private static TeLinkBuilder link(final String name) {
        return new TeLinkBuilder().setName(new ItemName(name));
    }

    private static DataObject bundle(final String name, final String... members) {
        return link(name).setMember(Stream.of(members).map(ItemName::new).collect(Collectors.toSet())).build();
    }
}
