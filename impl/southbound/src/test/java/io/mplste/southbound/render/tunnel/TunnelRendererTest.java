/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import static io.mplste.southbound.fixture.TestIntents.address;
import static io.mplste.southbound.fixture.TestIntents.rule;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import io.mplste.mib.dialect.ModelText;
import io.mplste.southbound.fixture.ManagedRouter;
import io.mplste.southbound.fixture.OtherManager;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemProblem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroup;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.HopKey;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathProperty;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** The expected cells are in the numbers and units of RFC 3970 and RFC 3812, as the lab's own tables show them. */
class TunnelRendererTest {
    private static final String ENDS = ".3221225985.3221225986";

    @Test
    void rfc3970GetsATunnelWithItsPathsAndEveryKindOfHop() throws IOException {
        try (var pe1 = router(true)) {
            pe1.lab().inject("writable-hop-type");

            pe1.write(group("red", 31), full());

            assertThat(cells(pe1, "teAdminGroup%s.32", "Name")).containsExactly("red");
            assertThat(cells(pe1, "teTunnel%s.16777219", "Name", "SourceAddress", "DestinationAddress", "RowStatus"))
                .containsExactly("t", "0xc0000201", "0xc0000202", "1");
            assertThat(cells(pe1, "tePath%s.16777219.1", "Name", "Type", "Bandwidth", "SetupPriority", "HoldPriority",
                "IncludeAny", "Exclude", "Properties", "OperStatus"))
                .containsExactly("main", "2", "2001", "3", "2", "1", "2147483652", "0x88", "5");
            assertThat(cells(pe1, "tePathType.16777219.%s", "2", "3")).containsExactly("3", "4");
            final var list = pe1.lab().get("tePathConfiguredRoute.16777219.3");
            assertThat(cells(pe1, "tePathHopAddrType." + list + ".%s", "1", "2", "3", "4"))
                .containsExactly("1", "2", "3", "4");
            assertThat(cells(pe1, "tePathHopAddress." + list + ".%s", "1", "2", "3", "4"))
                .containsExactly("0x0a000002", "0x20010db8000000000000000000000001", "0xfa56ea00", "0x00000007");
            assertThat(cells(pe1, "tePathHopType." + list + ".%s", "1", "2")).containsExactly("1", "2");
        }
    }

    @Test
    void rfc3812GetsAnInstanceForEachPath() throws IOException {
        try (var pe1 = router(false)) {
            pe1.write(group("red", 31), group("gold", 0), full());

            assertThat(cells(pe1, "mplsTunnel%s.3.0" + ENDS, "Name", "Descr", "SetupPrio", "HoldingPrio",
                "IncludeAnyAffinity", "ExcludeAnyAffinity", "SessionAttributes", "OperStatus"))
                .containsExactly("t", "main", "3", "2", "1", "2147483652", "0x88", "1");
            assertThat(cells(pe1, "mplsTunnelInstancePriority.3.%s" + ENDS, "0", "65535", "65534"))
                .containsExactly("2", "1", "0");
            assertThat(cells(pe1, "mplsTunnelResourcePointer.3.%s" + ENDS, "0", "65535"))
                .containsExactly("1.3.6.1.2.1.10.166.3.2.6.1.2.3", "0.0");
            assertThat(cells(pe1, "mplsTunnelResource%s.3", "MaxRate", "MeanRate")).containsExactly("2001", "2001");
            final var list = pe1.lab().get("mplsTunnelHopTableIndex.3.65534" + ENDS);
            assertThat(cells(pe1, "mplsTunnelHop%s", "Type." + list + ".1.1", "IpPrefixLen." + list + ".1.2",
                "AsNumber." + list + ".1.3", "IpAddr." + list + ".1.4", "AddrUnnum." + list + ".1.4"))
                .containsExactly("2", "128", "0xfa56ea00", "0xc0000202", "0x00000007");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSameIntentSendsNothingAndRemovingItLeavesNothing(final boolean teMib) throws IOException {
        try (var pe1 = router(teMib)) {
            pe1.lab().inject("writable-hop-type");
            final var untouched = pe1.lab().configuration();
            final var items = new DataObject[] {group("red", 31), simple(1000, "10.0.0.2"),
                rule("r", "10.1.0.0/16").setTunnel(new ItemName("t")).build()};
            pe1.write(items);

            assertThat(pe1.write(items)).isEmpty();
            pe1.write();
            assertThat(pe1.lab().configuration()).isEqualTo(untouched);
        }
    }

    @Test
    void aNewRouteIsBuiltBeforeThePathSwitchesAndTheOldOneGoesLast() throws IOException {
        try (var pe1 = router(true)) {
            pe1.write(simple(1000, "10.0.0.2"));

            assertThat(pe1.write(simple(1000, "192.0.2.2"))).satisfiesExactly(
                build -> assertThat(build).contains("tePathHopRowStatus.2.1=4", "tePathHopAddress.2.1=0xc0000202"),
                move -> assertThat(move).containsExactly("tePathConfiguredRoute.16777219.1=2"),
                drop -> assertThat(drop).containsExactly("tePathHopRowStatus.1.1=6"));
            assertThat(pe1.write(simple(5000, "192.0.2.2"))).containsExactly(List.of("tePathBandwidth.16777219.1=5"));
        }
    }

    @Test
    void rfc3812TakesOnlyTheChangedInstanceOutOfService() throws IOException {
        try (var pe1 = router(false)) {
            pe1.write(tunnel(path("main", "10.0.0.2"), path("spare").setType(PathType.Standby)));

            final var sets = pe1.write(tunnel(path("main", "192.0.2.2").setSetupPriority(Uint8.ONE),
                path("spare").setType(PathType.Standby)));

            assertThat(sets.get(0)).contains("mplsTunnelHopRowStatus.2.1.1=4");
            assertThat(sets.subList(1, sets.size())).containsExactly(List.of("mplsTunnelRowStatus.3.0" + ENDS + "=2"),
                List.of("mplsTunnelSetupPrio.3.0" + ENDS + "=1", "mplsTunnelHopTableIndex.3.0" + ENDS + "=2"),
                List.of("mplsTunnelRowStatus.3.0" + ENDS + "=1"), List.of("mplsTunnelHopRowStatus.1.1.1=6"));
        }
    }

    @Test
    void rfc3812ExchangesTheHopsOfAnAdoptedPathWithinTheirOption() throws IOException {
        try (var pe1 = router(false)) {
            pe1.lab().set("mplsTunnelHopRowStatus.5.7.1=4", "mplsTunnelHopIpAddr.5.7.1=0xc0000202",
                "mplsTunnelHopType.5.7.1=1", "mplsTunnelHopRowStatus.5.7.2=5");
            pe1.lab().set(Stream.of("RowStatus%s=4", "Name%s=t", "Descr%s=main", "SignallingProto%s=2",
                    "SetupPrio%s=7", "HopTableIndex%s=5", "PathInUse%s=7")
                .map(cell -> "mplsTunnel" + cell.formatted(".9.0" + ENDS)).toArray(String[]::new));
            assertThat(pe1.adopt(id -> "t".equals(id.name())).refused().values()).extracting(ItemProblem::reason)
                .containsExactly("mplsTunnelHopTable row 5.7.2 is not active");
            pe1.lab().set("mplsTunnelHopRowStatus.5.7.2=6");
            assertThat(pe1.adopt(id -> "t".equals(id.name())).refused()).isEmpty();

            assertThat(pe1.write(simple(0, "10.0.0.2"))).singleElement(InstanceOfAssertFactories.LIST)
                .contains("mplsTunnelHopRowStatus.5.7.2=4", "mplsTunnelHopRowStatus.5.7.1=6");
            assertThat(pe1.write(simple(0, "192.0.2.2"))).singleElement(InstanceOfAssertFactories.LIST)
                .contains("mplsTunnelHopRowStatus.5.7.1=4", "mplsTunnelHopRowStatus.5.7.2=6");
            assertThat(pe1.lab().tunnel("t").transitions()).isOne();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rulesFollowATunnelToItsNewDestination(final boolean teMib) throws IOException {
        try (var pe1 = router(teMib)) {
            final var rule = rule("r", "10.1.0.0/16").setTunnel(new ItemName("t")).build();
            pe1.write(tunnel(), rule);

            pe1.write(new TunnelBuilder(tunnel()).setDestination(address("192.0.2.9")).build(), rule);

            assertThat(pe1.lab().walk("mplsFTNActionPointer").values()).singleElement().asString()
                .endsWith(".0.3221225985.3221225993");
            assertThat(pe1.lab().walk("mplsTunnelName").entrySet()).filteredOn(cell -> "t".equals(cell.getValue()))
                .singleElement().matches(cell -> cell.getKey().endsWith(".3221225993"));
        }
    }

    @Test
    void aLooseHopThatTheAgentWillNotTakeIsReportedAndNeverUsedAsStrict() throws IOException {
        try (var pe1 = router(true)) {
            pe1.write(simple(0, "10.0.0.2"));
            final var loose = tunnel(path("main").setHop(hops(hop("10.0.0.2").setLoose(true))));

            for (int attempt = 0; attempt < 2; attempt++) {
                assertThat(pe1.problem(loose).reason()).contains("tePathHopType.2.1", "loose", "notWritable");
            }

            assertThat(pe1.lab().get("tePathConfiguredRoute.16777219.1")).isEqualTo("1");
            pe1.write(simple(0, "10.0.0.2"));
            assertThat(pe1.lab().configuration().keySet()).filteredOn(cell -> cell.startsWith("tePathHopAddress."))
                .containsExactly("tePathHopAddress.1.1");
        }
    }

    @Test
    void aHopThatAnotherManagerAddsIsDriftAndStaysTheirs() throws IOException {
        try (var pe1 = router(true)) {
            final var tunnel = simple(0, "10.0.0.2");
            pe1.write(tunnel);
            pe1.lab().set("tePathHopRowStatus.1.2=4", "tePathHopAddrType.1.2=1", "tePathHopAddress.1.2=0x0a090909");

            assertThat(pe1.check(tunnel).items().get(IntentItems.idOf(tunnel)).state()).isEqualTo(ItemState.Drifted);
            pe1.write(tunnel);
            assertThat(pe1.lab().get("tePathConfiguredRoute.16777219.1")).isEqualTo("2");
            assertThat(pe1.lab().get("tePathHopAddress.1.2")).isEqualTo("0x0a090909");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aForeignTunnelIsAConflictUntilItIsAdopted(final boolean teMib) throws IOException {
        final var settings = "{te-mib: " + teMib + ", tunnels: [{name: t, to: pe2,"
            + " paths: [{name: a, route: [10.0.0.2], bandwidth: 1M}, {name: b, exclude: [gold]}]}]}";
        try (var pe1 = new ManagedRouter(Topology.builtIn("pair").with("pe1", settings))) {
            assertThat(pe1.problem(tunnel()).cause()).isEqualTo(ItemProblem.Cause.CONFLICT);

            final var adoption = pe1.adopt(id -> id.kind() == ItemKind.Tunnel || id.kind() == ItemKind.AdminGroup);
            final var items = adoption.items().values().toArray(DataObject[]::new);

            assertThat(adoption.refused()).isEmpty();
            assertThat(ModelText.leaves(items[items.length - 1])).contains("destination=192.0.2.2",
                "{bandwidth=1000000 hold-priority=7 hop=[{address=10.0.0.2 index=1}] name=a", "type=primary",
                "{bandwidth=0 exclude=1 hold-priority=7 name=b", "type=standby");
            pe1.write(items);
            assertThat(pe1.lab().setCount()).isZero();
            pe1.write();
            assertThat(pe1.lab().configuration().keySet())
                .noneMatch(cell -> cell.matches("(teAdminGroup|teTunnel|tePath|mplsTunnel(Name|Hop|Resource)).*"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 600})
    void signalledInstancesCostNoOutageAndLeaveNothingBehind(final int lingerSeconds) throws IOException {
        try (var pe1 = new ManagedRouter(
                Topology.builtIn("pair").with("pe1", "{te-mib: false, linger: " + lingerSeconds + "}"))) {
            final var untouched = pe1.lab().configuration();
            final var protectedTunnel = tunnel(path("main", "10.0.0.2").setBandwidth(Uint64.valueOf(1000)),
                path("spare", "192.0.2.2").setType(PathType.Standby));

            assertThat(pe1.write(simple(1000, "10.0.0.2"))).flatMap(set -> set)
                .noneMatch(cell -> cell.matches(".*RowStatus.*=[26]"));
            pe1.lab().resignal();
            assertThat(pe1.write(simple(1000, "10.0.0.2"))).isEmpty();
            assertThat(pe1.write(protectedTunnel)).flatMap(set -> set)
                .noneMatch(cell -> cell.matches(".*RowStatus.*=[26]"));
            assertThat(pe1.lab().walk("mplsTunnelName").values()).filteredOn("t"::equals).hasSizeGreaterThan(3);
            pe1.write(simple(5000, "192.0.2.2"));
            pe1.write();
            assertThat(pe1.lab().configuration()).isEqualTo(untouched);
            pe1.write(protectedTunnel);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {ENDS, ".0.3221225986"})
    void adoptionOwnsTheConfiguredInstanceAndOutlastsItsLsps(final String ends) throws IOException {
        try (var pe1 = router(false)) {
            final var untouched = pe1.lab().configuration();
            pe1.lab().set("mplsTunnelHopRowStatus.5.1.1=4", "mplsTunnelHopAddrType.5.1.1=1",
                "mplsTunnelHopIpAddr.5.1.1=0xc0000202", "mplsTunnelHopType.5.1.1=1",
                "mplsTunnelHopEntryPathComp.5.1.1=1");
            pe1.lab().set(Stream.of("RowStatus%s=4", "Name%s=t", "SignallingProto%s=2", "HopTableIndex%s=5")
                .map(cell -> "mplsTunnel" + cell.formatted(".9.0" + ends)).toArray(String[]::new));
            assertThat(pe1.lab().get("mplsTunnelPrimaryInstance.9.0" + ends)).isNotEqualTo("0");

            final var adoption = pe1.adopt(id -> "t".equals(id.name()));
            assertThat(adoption.refused()).isEmpty();
            pe1.lab().resignal();
            assertThat(pe1.write(adoption.items().values().toArray(DataObject[]::new))).isEmpty();
            pe1.write();
            assertThat(pe1.lab().configuration()).isEqualTo(untouched);
        }
    }

    @Test
    void aTunnelStaysWhileAnotherManagersRulePointsAtItsLsp() throws IOException {
        try (var pe1 = router(false)) {
            pe1.write(tunnel());
            new OtherManager(pe1.lab(), Form.DRAFT).addRule(77, "theirs", "t");
            pe1.lab().set("mplsFTNRowStatus.77=2");
            pe1.lab().set("mplsFTNActionPointer.77=1.3.6.1.2.1.10.166.3.2.2.1.5.3."
                + pe1.lab().get("mplsTunnelPrimaryInstance.3.0" + ENDS) + ENDS);

            assertThat(pe1.converge().items().get(IntentItems.idOf(tunnel())).problem().orElseThrow().cause())
                .isEqualTo(ItemProblem.Cause.CONFLICT);
            assertThat(pe1.lab().get("mplsTunnelName.3.0" + ENDS)).isEqualTo("t");
        }
    }

    @Test
    void aTunnelThatPassesThroughDoesNotBlockItsName() throws IOException {
        try (var pe1 = router(false)) {
            pe1.lab().set("mplsTunnelRowStatus.9.1.7.8=4", "mplsTunnelName.9.1.7.8=t", "mplsTunnelRole.9.1.7.8=2");

            pe1.write(tunnel());

            assertThat(cells(pe1, "mplsTunnelName.%s", "9.1.7.8", "3.0" + ENDS)).containsExactly("t", "t");
        }
    }

    @Test
    void whatRfc3812CannotSayIsRefusedBeforeAnySet() throws IOException {
        try (var pe1 = router(false)) {
            assertThat(pe1.problem(tunnel(path("main").setProperty(Set.of(PathProperty.Protected)))).reason())
                .isEqualTo("MPLS-TE-STD-MIB has no path property 'protected'");
            assertThat(pe1.problem(new TunnelBuilder(tunnel()).setDestination(address("2001:db8::2")).build()).reason())
                .isEqualTo("MPLS-TE-STD-MIB takes only an IPv4 address as a tunnel's destination");
            assertThat(pe1.problem(tunnel(path("main").setExcludeGroup(Set.of(new ItemName("blue"))))).reason())
                .isEqualTo("The router has no admin groups named 'blue'");
            assertThat(pe1.lab().setCount()).isZero();
        }
    }

    @Test
    void adminGroupsMoveAndSwapAlthoughTheirNamesAreUnique() throws IOException {
        try (var pe1 = router(true)) {
            pe1.write(group("a", 4), group("b", 5));
            pe1.write(group("a", 5), group("b", 4));
            pe1.write(group("a", 6), group("b", 7), group("c", 5));

            assertThat(pe1.lab().walk("teAdminGroupName")).isEqualTo(Map.of("teAdminGroupName.1", "gold",
                "teAdminGroupName.2", "silver", "teAdminGroupName.6", "c", "teAdminGroupName.7", "a",
                "teAdminGroupName.8", "b"));
            assertThat(pe1.problem(group("mine", 0)).cause()).isEqualTo(ItemProblem.Cause.CONFLICT);
        }
    }

    private static ManagedRouter router(final boolean teMib) throws IOException {
        return new ManagedRouter(Topology.builtIn("pair").with("pe1", "{te-mib: " + teMib + "}"));
    }

    private static Tunnel full() {
        return tunnel(
            path("main").setBandwidth(Uint64.valueOf(2_000_001))
                .setSetupPriority(Uint8.valueOf(3)).setHoldPriority(Uint8.TWO)
                .setIncludeAnyGroup(Set.of(new ItemName("gold")))
                .setExclude(Uint32.valueOf(4)).setExcludeGroup(Set.of(new ItemName("red")))
                .setProperty(Set.of(PathProperty.RecordRoute, PathProperty.FastReroute)),
            path("spare").setType(PathType.Standby),
            path("last").setType(PathType.Secondary).setHop(hops(hop("10.0.0.2").setLoose(true), hop("2001:db8::1"),
                new HopBuilder().setAsNumber(Uint32.valueOf(4_200_000_000L)),
                hop("192.0.2.2").setInterfaceId(Uint32.valueOf(7)))));
    }

    private static Tunnel simple(final long bandwidth, final String hop) {
        return tunnel(path("main", hop).setBandwidth(Uint64.valueOf(bandwidth)));
    }

    private static Tunnel tunnel(final PathBuilder... paths) {
        return new TunnelBuilder().setName(new ItemName("t")).setDestination(address("192.0.2.2"))
            .setPath(Stream.of(paths).map(PathBuilder::build).collect(BindingMap.toMap())).build();
    }

    private static PathBuilder path(final String name, final String... route) {
        return new PathBuilder().setName(new ItemName(name))
            .setHop(hops(Stream.of(route).map(TunnelRendererTest::hop).toArray(HopBuilder[]::new)));
    }

    private static HopBuilder hop(final String at) {
        return new HopBuilder().setAddress(address(at));
    }

    private static Map<HopKey, Hop> hops(final HopBuilder... hops) {
        return IntStream.range(0, hops.length).mapToObj(i -> hops[i].setIndex(Uint32.valueOf(10 * i)).build())
            .collect(BindingMap.toMap());
    }

    private static AdminGroup group(final String name, final int bit) {
        return new AdminGroupBuilder().setName(new ItemName(name)).setBit(Uint8.valueOf(bit)).build();
    }

    private static List<String> cells(final ManagedRouter router, final String pattern, final String... parts) {
        return Stream.of(parts).map(part -> router.lab().get(pattern.replace("%s", part))).toList();
    }
}
