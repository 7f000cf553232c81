/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import io.mplste.southbound.fixture.ManagedRouter;
import io.mplste.southbound.fixture.TestIntents;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemProblem;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.te.link.intent.ComponentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionRole;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Builds the bundle of the draft's section 8 on a lab router that has only its interfaces. */
class TeLinkRendererTest {
    private static final String BARE = """
        routers:
          - name: r1
            if-indexes: {bundle-r2: 25, te-r2.1: 20, te-r2.2: 21, xe-r2.1: 40, xe-r2.1p: 43, xe-r2.2: 44, xe-r2.2p: 48}
          - {name: r2, id: 192.1.1.1}
        links:
          - {ends: [r1, r2], unnumbered: true, protected: true, members: 2, configured: false}
        """;

    private static final TeLink BUNDLE = bundle("te-r2.1", "te-r2.2").build();
    private static final TeLink FIRST = member(1, 10).build();
    private static final TeLink SECOND = member(2, 50).build();

    @ParameterizedTest
    @EnumSource(Form.class)
    void theExampleIsBuiltOnceAndRemovedWithoutTrace(final Form form) throws IOException {
        try (var router = bare(form)) {
            final var before = router.lab().configuration();
            router.write(BUNDLE, FIRST, SECOND);
            final var lab = router.lab();
            assertThat(lab.walk("teLinkMetric")).containsEntry("teLinkMetric.20", "5")
                .containsEntry("teLinkMetric.21", "5").containsKey("teLinkMetric.25");
            assertThat(lab.get("teLinkResourceClass.21")).isEqualTo("3");
            assertThat(indexes(lab, "ifStackStatus")).contains("25.20", "25.21", "20.40", "20.43", "21.44", "21.48");
            assertThat(indexes(lab, form.pick("srlgRowStatus", "teLinkSrlgRowStatus")))
                .containsExactlyInAnyOrder("20.10", "21.50", "25.10", "25.50");
            assertThat(lab.get("componentLinkPreferredProtection.43")).isEqualTo("2");
            assertThat(lab.get("componentLinkPreferredProtection.44")).isEqualTo("1");

            assertThat(router.write(BUNDLE, FIRST, SECOND)).isEmpty();
            router.write();
            assertThat(lab.configuration()).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void anEditTouchesOnlyWhatChanged(final Form form) throws IOException {
        try (var router = bare(form)) {
            router.write(BUNDLE, FIRST, SECOND);
            final var numbered = member(1, 11).setLocalAddress(TestIntents.address("2001:db8::1"))
                .setRemoteAddress(TestIntents.address("2001:db8::2")).build();
            assertThat(router.write(BUNDLE, numbered, SECOND).stream().flatMap(List::stream))
                .isNotEmpty().allMatch(cell -> cell.matches("(teLink|srlg)\\w+\\.20[.=].*"));
            assertThat(router.lab().get(form.pick("teLinkIpAddrType.20", "teLinkAddressType.20"))).isEqualTo("2");

            router.write(BUNDLE, FIRST, SECOND);
            assertThat(router.lab().get("teLinkRemoteIpAddr.20")).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void componentsMoveBetweenLinks(final Form form) throws IOException {
        try (var router = bare(form)) {
            router.write(BUNDLE, FIRST, SECOND);
            router.write(BUNDLE, new TeLinkBuilder(FIRST).setComponent(SECOND.getComponent()).build(),
                new TeLinkBuilder(SECOND).setComponent(FIRST.getComponent()).build());
            assertThat(indexes(router.lab(), "ifStackStatus")).contains("20.44", "20.48", "21.40", "21.43")
                .doesNotContain("20.40", "21.44");
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void capabilityAndBandwidthGoWhereTheFormKeepsThem(final Form form) throws IOException {
        try (var router = bare(form)) {
            router.write(member(1, 10).setSwitchingCapability(SwitchingCapability.Lsc)
                .setComponent(BindingMap.of(new ComponentBuilder().setName(new ItemName("xe-r2.1"))
                    .setMaxReservableBandwidth(Uint64.valueOf(4_000_000_000L)).build()))
                .build());
            final var lab = router.lab();
            assertThat(lab.get(form.pick("teLinkMuxCapability.20", "teLinkDescrSwitchingCapability.20.100")))
                .isEqualTo("150");
            assertThat(
                lab.get(form.pick("componentLinkMuxCapability.40", "componentLinkDescrSwitchingCapability.40.100")))
                .isEqualTo("150");
            // 4e6 kbit/s, and 4e9 as a float, whose octets happen to be letters
            assertThat(lab.get(form.pick("componentLinkMaxReservBandwidth.40.100", "componentLinkMaxResBandwidth.40")))
                .isEqualTo(form.pick("4000000", "Onk("));
        }
    }

    @Test
    void theDraftTakesTheOspfLinkIdAndFollowsRenumberedInterfaces() throws IOException {
        try (var router = bare(Form.DRAFT)) {
            final var link = member(1, 10).setLinkId(new Ipv4Address("192.1.1.1")).setLinkType(LinkType.MultiAccess)
                .build();
            router.write(link);
            assertThat(router.lab().get("teLinkOspfLinkId.20")).isEqualTo("192.1.1.1");
            assertThat(router.lab().get("teLinkOspfLinkType.20")).isEqualTo("2");

            router.lab().inject("renumber");
            router.lab().reboot();
            assertThat(router.lab().ifIndex("te-r2.1")).isNotEqualTo(20);
            assertThat(router.write(link)).isEmpty();
            router.write();
            assertThat(router.lab().walk("teLinkMetric")).isEmpty();
        }
    }

    @Test
    void layersThatTheRouterHasStackedAlreadyAreUsedAndLeft() throws IOException {
        try (var router = bare(Form.RFC)) {
            router.lab().set("ifStackStatus.25.20=4", "ifStackStatus.20.40=4");
            final var before = router.lab().configuration();
            router.write(BUNDLE, FIRST, SECOND);
            router.write();
            assertThat(router.lab().configuration()).isEqualTo(before);
        }
    }

    static Stream<Arguments> refusals() {
        final Supplier<DescriptorBuilder> descriptor = () -> new DescriptorBuilder().setId(Uint32.TWO);
        return Stream.of(
            Arguments.of(Form.RFC, member(1, 10).setLinkType(LinkType.PointToPoint), "has no 'link-type'"),
            Arguments.of(Form.RFC, member(1, 10).setDescriptor(
                BindingMap.of(descriptor.get().setLowestPriority(Uint8.ONE).build())), "has no 'lowest-priority'"),
            Arguments.of(Form.DRAFT, member(1, 10).setDescriptor(
                BindingMap.of(descriptor.get().setMtu(Uint32.TEN).build())), "has no 'mtu'"),
            Arguments.of(Form.DRAFT, member(1, 10).setDescriptor(
                BindingMap.of(descriptor.get().setMaxReservableBandwidth(Uint64.MAX_VALUE).build())), "cannot hold"),
            Arguments.of(Form.DRAFT, member(1, 10).setSwitchingCapability(SwitchingCapability.Pbb), "'pbb'"),
            Arguments.of(Form.DRAFT, member(9, 10), "no interface 'te-r2.9'"),
            Arguments.of(Form.RFC, bundle("te-r2.1"), "'te-r2.1' is no TE link"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void whatCannotBeWrittenIsRefusedBeforeAnySet(final Form form, final TeLinkBuilder link, final String reason)
            throws IOException {
        try (var router = bare(form)) {
            assertThat(router.problem(link.build()).reason()).contains(reason);
            assertThat(router.lab().setCount()).isZero();
        }
    }

    @Test
    void membersThatMismatchAreRefusedWhoeverMadeThem() throws IOException {
        try (var router = bare(Form.DRAFT)) {
            router.lab().set("teLinkRowStatus.21=4", "teLinkMetric.21=6", "teLinkResourceClass.21=3");
            assertThat(router.problem(BUNDLE, FIRST).reason())
                .isEqualTo("Its members mismatch in te-metric: {te-r2.1=5, te-r2.2=6}");
            assertThat(indexes(router.lab(), "ifStackStatus")).doesNotContain("25.20", "25.21");

            router.lab().set("teLinkMetric.21=5");
            router.write(BUNDLE, FIRST);
            assertThat(router.problem(member(1, 10).setAdminGroups(Uint32.ONE).build(), BUNDLE).reason())
                .startsWith("The members of 'bundle-r2' mismatch in admin-groups");
            assertThat(router.lab().get("teLinkResourceClass.20")).isEqualTo("3");
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aForeignBundleIsLeftAloneUntilItIsAdopted(final Form form) throws IOException {
        try (var router = new ManagedRouter(Topology.builtIn("bundle-example").withForm(form))) {
            assertThat(router.problem(FIRST).cause()).isEqualTo(ItemProblem.Cause.CONFLICT);
            assertThat(router.problem(member(1, 10).setName(new ItemName("te0")).build()).reason())
                .contains("lies below 'te-r2.1'");

            final var adoption = router.adopt(id -> id.kind() == ItemKind.TeLink);
            assertThat(adoption.refused()).isEmpty();
            assertThat(adoption.items().keySet()).map(IntentItemId::name).containsExactly("bundle-r2", "te-r2.1",
                "te-r2.2");
            router.write(adoption.items().values().toArray(DataObject[]::new));
            assertThat(router.lab().setCount()).isZero();

            router.write();
            assertThat(router.lab().walk("teLinkMetric")).isEmpty();
            assertThat(router.lab().walk("componentLinkRowStatus")).isEmpty();
        }
    }

    private static ManagedRouter bare(final Form form) throws IOException {
        return new ManagedRouter(Topology.parse(BARE).withForm(form));
    }

    private static TeLinkBuilder bundle(final String... members) {
        return new TeLinkBuilder().setName(new ItemName("bundle-r2"))
            .setMember(Stream.of(members).map(ItemName::new).collect(Collectors.toSet()));
    }

    private static TeLinkBuilder member(final int number, final int srlg) {
        return new TeLinkBuilder().setName(new ItemName("te-r2." + number)).setTeMetric(Uint32.valueOf(5))
            .setAdminGroups(Uint32.valueOf(3)).setSrlg(Set.of(Uint32.valueOf(srlg)))
            .setComponent(BindingMap.of(new ComponentBuilder().setName(new ItemName("xe-r2." + number)).build(),
                new ComponentBuilder().setName(new ItemName("xe-r2." + number + 'p'))
                    .setPreferredRole(ProtectionRole.Secondary).build()));
    }

    private static List<String> indexes(final LabRouter router, final String column) {
        return router.walk(column).keySet().stream().map(cell -> cell.substring(column.length() + 1)).toList();
    }
}
