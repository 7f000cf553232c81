/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.math.LongMath;
import io.mplste.mib.dialect.DeviceReadResult;
import io.mplste.mib.dialect.DeviceStateReader;
import io.mplste.mib.read.RecordedAgent;
import io.mplste.mib.read.TestMibs;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TeLinkState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Component;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.EncodingType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Starts from the example in section 8 of the bundle draft, to which it adds bandwidths and interface names. */
class TeLinkReaderTest {
    private static final long GIGA = 1_000_000_000;
    private static final String DRAFT = "LINK-BUNDLING-MIB::";
    private static final String STD = "TE-LINK-STD-MIB::";

    private enum Form { DRAFT, RFC }

    private final RecordedAgent agent = new RecordedAgent("SNMPv2-MIB::sysUpTime.0|67|100");

    @ParameterizedTest
    @EnumSource(Form.class)
    void theBundleSumsItsWorkingComponentsAndInheritsFromItsLinks(final Form form) {
        example(form);
        final var bundle = link(25);
        assertThat(bundle.getKind()).isEqualTo(TeLinkState.Kind.Bundle);
        assertThat(bundle.getMember()).containsExactlyInAnyOrder("if20", "if21");
        assertThat(bundle.getSrlg()).containsExactlyInAnyOrder(Uint32.valueOf(10), Uint32.valueOf(50));
        assertThat(bundle.getTeMetric()).isEqualTo(Uint32.valueOf(5));
        assertThat(bundle.getAdminGroups()).isEqualTo(Uint32.valueOf(3));
        assertThat(bundle.getLinkId()).isEqualTo(form == Form.DRAFT ? new Ipv4Address("192.1.1.1") : null);
        assertThat(bundle.getSwitchingCapability()).isEqualTo(SwitchingCapability.Lsc);
        assertThat(unreserved(bundle)).containsExactly(30L, 28L, 26L, 24L, 22L, 20L, 18L, 16L);
        assertThat(PriorityBandwidthLists.maxLsp(bundle, 0)).isEqualTo(Uint64.valueOf(20 * GIGA));
        assertThat(PriorityBandwidthLists.maxLsp(bundle, 7)).isEqualTo(Uint64.valueOf(13 * GIGA));
        assertThat(bundle.getMaxReservableBandwidth()).isEqualTo(Uint64.valueOf(30 * GIGA));
        assertThat(bundle.getCapacity()).isEqualTo(Uint64.valueOf(30 * GIGA));
        assertThat(Iterables.getOnlyElement(bundle.nonnullDescriptor().values()).getEncoding())
            .isEqualTo(EncodingType.Lambda);
        assertThat(bundle.getMismatch()).isNull();
        assertThat(bundle.getDifference()).isNull();

        final var member = link(20);
        assertThat(member.getBundle()).isEqualTo("if25");
        assertThat(counted(member)).isEqualTo(Map.of("if40", true, "if43", false));
        assertThat(unreserved(member)).containsExactly(10L, 9L, 8L, 7L, 6L, 5L, 4L, 3L);
        assertThat(member.getSrlg()).containsExactlyInAnyOrder(Uint32.TEN);
    }

    @Test
    void aComponentThatIsDownCountsForNothingUntilItsProtectorTakesOver() {
        example(Form.DRAFT);
        agent.put("IF-MIB::ifOperStatus.40|2|2");
        assertThat(unreserved(link(20)).get(0)).isEqualTo(0);
        assertThat(PriorityBandwidthLists.maxLsp(link(20), 0)).isEqualTo(Uint64.ZERO);
        assertThat(unreserved(link(25)).get(0)).isEqualTo(20);

        agent.put(DRAFT + "componentLinkCurrentProtection.43|2|1");
        assertThat(unreserved(link(25)).get(0)).isEqualTo(60);
        assertThat(PriorityBandwidthLists.maxLsp(link(25), 0)).isEqualTo(Uint64.valueOf(40 * GIGA));
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "IF-MIB::ifOperStatus.21|2|2", "IF-MIB::ifStackStatus.21.44|2|2", DRAFT + "componentLinkRowStatus.44|2|2"
    })
    void whatIsOutOfServiceGivesTheBundleNothing(final String cell) {
        example(Form.DRAFT);
        agent.put(cell);
        assertThat(unreserved(link(25)).get(0)).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', value = {
        "teLinkMetric.21|66|6; te-metric; if20: 5, if21: 6",
        "teLinkResourceClass.21|66|4294967295; admin-groups; if20: 3, if21: 4294967295",
        "teLinkOspfLinkType.21|2|2; link-type; if20: point-to-point, if21: multi-access",
        "teLinkOspfLinkId.21|64|192.1.1.2; link-id; if20: 192.1.1.1, if21: 192.1.1.2",
        "componentLinkMuxCapability.48|2|100; switching-capability; if40: lsc, if43: lsc, if44: lsc, if48: tdm"
    })
    void membersThatDisagreeAreNamed(final String cell, final String attribute, final String detail) {
        example(Form.DRAFT);
        agent.put(DRAFT + cell);
        final var mismatch = Iterables.getOnlyElement(link(25).nonnullMismatch().values());
        assertThat(mismatch.getAttribute().getName()).isEqualTo(attribute);
        assertThat(mismatch.getDetail()).isEqualTo(detail);
    }

    @Test
    void theRoutersOwnFigureStandsBesideTheComputedOne() {
        example(Form.DRAFT);
        agent.put(DRAFT + "teLinkUnreservedBandwidth.25.1|66|30000000")
            .put(DRAFT + "teLinkUnreservedBandwidth.25.8|66|99000000");
        final var bundle = link(25);
        assertThat(unreserved(bundle).get(7)).isEqualTo(16);
        assertThat(PriorityBandwidthLists.unreserved(bundle.getReported(), 7)).isEqualTo(Uint64.valueOf(99 * GIGA));
        assertThat(Iterables.getOnlyElement(bundle.nonnullDifference().values()).getDetail())
            .isEqualTo("priority 7: computed 16000000000, reported 99000000000");
    }

    @Test
    void linksWithoutComponentFiguresGiveTheirOwn() {
        example(Form.DRAFT);
        agent.remove(DRAFT + "componentLinkBandwidthTable").put(DRAFT + "teLinkUnreservedBandwidth.20.1|66|4000000000")
            .put(DRAFT + "teLinkUnreservedBandwidth.21.1|66|3000000000");
        assertThat(PriorityBandwidthLists.unreserved(link(20), 0)).isEqualTo(Uint64.valueOf(4000 * GIGA));
        assertThat(PriorityBandwidthLists.unreserved(link(25), 0)).isEqualTo(Uint64.valueOf(7000 * GIGA));
        assertThat(PriorityBandwidthLists.unreserved(link(25), 1)).isNull();
    }

    @Test
    void aStackWithLoopsSharedPortsAndAbsentInterfacesCountsEachPortOnce() {
        example(Form.DRAFT);
        stack(20, 25, 20, 44, 77);
        assertThat(unreserved(link(25)).get(0)).isEqualTo(30);
        assertThat(read().warnings().get("IF-MIB"))
            .containsExactly("ifStackTable puts ifIndex 77 below if20, but there is no such interface");
    }

    @Test
    void aFloatThatIsNoBandwidthIsLeftOutWithAWarning() {
        example(Form.RFC);
        agent.put(STD + "componentLinkMaxResBandwidth.44|4x|7fc00000");
        assertThat(link(25).getMaxReservableBandwidth()).isEqualTo(Uint64.valueOf(10 * GIGA));
        assertThat(read().warnings().get("TE-LINK-STD-MIB"))
            .containsExactly("ifIndex 44: 0x7fc00000 is no bandwidth, and is left out");
    }

    @Test
    void aDraftAgentThatCountsPrioritiesFromZeroIsUnderstood() {
        port(20, 200, 1);
        agent.put(DRAFT + "teLinkRowStatus.20|2|1").put(DRAFT + "teLinkUnreservedBandwidth.20.0|66|2")
            .put(DRAFT + "teLinkUnreservedBandwidth.20.7|66|1");
        assertThat(PriorityBandwidthLists.unreserved(link(20), 0)).isEqualTo(Uint64.valueOf(2000));
        assertThat(PriorityBandwidthLists.unreserved(link(20), 7)).isEqualTo(Uint64.valueOf(1000));
        assertThat(read().warnings().get("LINK-BUNDLING-MIB")).hasSize(1);
    }

    @Test
    void aLagHasTheCapacityOfItsLivePorts() {
        port(1, 161, 300);
        IntStream.of(2, 3, 4).forEach(ifIndex -> port(ifIndex, 6, 100));
        stack(1, 2, 3, 4);
        agent.put("IF-MIB::ifOperStatus.4|2|2");
        assertThat(link(1).getKind()).isEqualTo(TeLinkState.Kind.Lag);
        assertThat(counted(link(1))).isEqualTo(Map.of("if2", true, "if3", true, "if4", false));
        assertThat(link(1).getCapacity()).isEqualTo(Uint64.valueOf(200 * GIGA));
    }

    private void example(final Form form) {
        final var module = form == Form.DRAFT ? DRAFT : STD;
        IntStream.of(25, 20, 21).forEach(ifIndex -> port(ifIndex, 200, 0));
        agent.put(module + "teLinkRowStatus.25|2|1");
        stack(0, 25);
        stack(25, 20, 21);
        stack(20, 40, 43);
        stack(21, 44, 48);
        Map.of(20, 10, 21, 50).forEach((ifIndex, srlg) -> {
            // The example never activates these two rows
            agent.put(module + "teLinkRowStatus." + ifIndex + "|2|2").put(module + "teLinkMetric." + ifIndex + "|66|5")
                .put(module + "teLinkResourceClass." + ifIndex + "|66|3");
            if (form == Form.DRAFT) {
                agent.put(DRAFT + "teLinkOspfLinkId." + ifIndex + "|64x|c0010101")
                    .put(DRAFT + "teLinkOspfLinkType." + ifIndex + "|2|1")
                    .put(DRAFT + "srlgRowStatus." + ifIndex + '.' + srlg + "|2|1");
            } else {
                agent.put(STD + "teLinkSrlgRowStatus." + ifIndex + '.' + srlg + "|2|1");
            }
        });
        component(form, 40, 1, 10);
        component(form, 43, 2, 40);
        component(form, 44, 1, 20);
        component(form, 48, 2, 80);
    }

    /** A lambda that has 1 Gbit/s less free at each worse priority. */
    private void component(final Form form, final int ifIndex, final int role, final int gigabits) {
        port(ifIndex, 196, gigabits);
        final BiConsumer<String, String> cell = (column, rest) ->
            agent.put((form == Form.DRAFT ? DRAFT : STD) + "componentLink" + column + '.' + ifIndex + rest);
        cell.accept("PreferredProtection", "|2|" + role);
        cell.accept("RowStatus", "|2|1");
        if (form == Form.DRAFT) {
            cell.accept("MuxCapability", "|2|150");
            cell.accept("EncodingType", ".1|2|8");
            cell.accept("MaxReservBandwidth", ".1|66|" + gigabits * 1_000_000);
        } else {
            cell.accept("DescrSwitchingCapability", ".1|2|150");
            cell.accept("DescrEncodingType", ".1|2|8");
            cell.accept("MaxResBandwidth", asFloat(gigabits));
        }
        for (int priority = 0; priority < 8; priority++) {
            final int free = gigabits - priority;
            if (form == Form.DRAFT) {
                cell.accept("UnreservedBandwidth", "." + (priority + 1) + "|66|" + free * 1_000_000);
                cell.accept("MaximumLspBandwidth", "." + (priority + 1) + "|66|" + free * 1_000_000);
            } else {
                cell.accept("BandwidthUnreserved", "." + priority + asFloat(free));
                cell.accept("DescrMaxLspBandwidthPrio" + priority, ".1" + asFloat(free));
            }
        }
    }

    private static String asFloat(final int gigabits) {
        return "|4x|" + HexFormat.of().toHexDigits(Float.floatToIntBits(gigabits * GIGA));
    }

    private void port(final int ifIndex, final int type, final int gigabits) {
        agent.put("IF-MIB::ifDescr." + ifIndex + "|4|if" + ifIndex).put("IF-MIB::ifType." + ifIndex + "|2|" + type)
            .put("IF-MIB::ifOperStatus." + ifIndex + "|2|1")
            .put("IF-MIB::ifHighSpeed." + ifIndex + "|66|" + gigabits * 1000);
    }

    private void stack(final int higher, final int... lowers) {
        IntStream.of(lowers).forEach(lower -> agent.put("IF-MIB::ifStackStatus." + higher + '.' + lower + "|2|1"));
    }

    private DeviceReadResult read() {
        return DeviceStateReader.read(TestMibs.read(agent));
    }

    private TeLink link(final int ifIndex) {
        return read().state().nonnullTeLink().get(new TeLinkKey("if" + ifIndex));
    }

    private static Map<String, Boolean> counted(final TeLink link) {
        return link.nonnullComponent().values().stream()
            .collect(Collectors.toMap(Component::getName, Component::getCounted));
    }

    /** In Gbit/s, by priority. */
    private static List<Long> unreserved(final TeLink link) {
        return IntStream.range(0, 8).mapToObj(priority -> PriorityBandwidthLists.unreserved(link, priority).longValue())
            .map(bits -> LongMath.divide(bits, GIGA, RoundingMode.UNNECESSARY)).toList();
    }
}
