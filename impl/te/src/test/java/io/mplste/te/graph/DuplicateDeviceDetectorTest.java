/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.te.audit.NetworkAudit;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.InterfaceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.AuditInputBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

class DuplicateDeviceDetectorTest {
    private final TestNetworkBuilder net = new TestNetworkBuilder("ab1 bc1").tunnel("t", "abc", 1);
    private final DeviceBuilder original = net.device('a').setSystemName("pe1").setSystemDescription("Acme")
        .setUpTime(Uint32.valueOf(4_294_967_000L)).setReadAt(new DateAndTime("2027-01-01T00:00:00Z"))
        .setInterface(BindingMap.of(new InterfaceBuilder().setName("ge0").setIfIndex(Uint32.ONE).build()));

    @Test
    void aRouterWithTwoNamesIsThereOnceAndFoundByBoth() {
        // An hour later, and the up time has wrapped
        final var network = with(copy -> copy.setUpTime(Uint32.valueOf(359_704))
            .setReadAt(new DateAndTime("2027-01-01T01:00:00Z")));

        assertThat(network.devices()).map(Device::getName).containsExactly("a");
        assertThat(network.requireDevice("copy").getName()).isEqualTo("a");
        assertThat(network.node("copy")).isPresent().isEqualTo(network.node("a"));
        assertThat(findings(network, null)).containsExactly("duplicate-device a copy");
        assertThat(findings(network, "copy")).containsExactly("duplicate-device a copy");
    }

    @Test
    void theNameThatStillAnswersStandsForTheRouter() {
        original.setStale(true);
        final var network = with(copy -> copy.setStale(false).setRouterId("203.0.113.77"));

        assertThat(network.devices()).map(Device::getName).containsExactly("copy");
        assertThat(network.nodeOf(network.requireDevice("copy"))).isEqualTo(network.node(TestNetworkBuilder.id('a')));
        assertThat(network.isStale()).isFalse();
    }

    @Test
    void aTunnelStandsInForTheRouterIdOrTheSystemName() {
        assertThat(with(copy -> copy.setRouterId(null)).devices()).hasSize(1);
        assertThat(with(copy -> copy.setSystemName(null)).devices()).hasSize(1);
        assertThat(with(copy -> copy.setSystemName(null).setRouterId(null)).devices()).hasSize(2);
    }

    @Test
    void aTunnelOfWhichOnlyTheNameAndDestinationAreKnownDoesNot() {
        original.setRouterId(null)
            .setTunnel(BindingMap.of(new TunnelBuilder().setName("t").setDestination(TestNetworkBuilder.address("c"))
                .build()));
        assertThat(with(copy -> copy).devices()).hasSize(2);
    }

    static List<UnaryOperator<DeviceBuilder>> differences() {
        return List.of(copy -> copy.setSystemName("pe2"), copy -> copy.setSystemDescription("Other"),
            copy -> copy.setUpTime(Uint32.valueOf(360_000)), copy -> copy.setTunnel(null),
            copy -> copy.setTunnel(BindingMap.of(new TunnelBuilder().setName("t")
                .setSource(TestNetworkBuilder.address("b")).setDestination(TestNetworkBuilder.address("c")).build())),
            copy -> copy.setPseudowire(BindingMap.of(new PseudowireBuilder().setIndex(Uint32.ONE).build())),
            copy -> copy.setInterface(BindingMap.of(new InterfaceBuilder().setName("xe0").setIfIndex(Uint32.ONE)
                .build())));
    }

    @ParameterizedTest
    @MethodSource("differences")
    void routersThatDifferStayApartAndTheirSharedIdIsNamed(final UnaryOperator<DeviceBuilder> difference) {
        final var network = with(difference);

        assertThat(network.devices()).hasSize(2);
        assertThat(findings(network, null))
            .containsExactly("duplicate-device a 192.0.2.1", "duplicate-device copy 192.0.2.1");
    }

    private NetworkSnapshot with(final UnaryOperator<DeviceBuilder> edit) {
        return new NetworkSnapshot(net.snapshot().graph(),
            List.of(edit.apply(new DeviceBuilder(original.build()).withKey(new DeviceKey("copy"))).build(),
                original.build()));
    }

    private static List<String> findings(final NetworkSnapshot network, final String device) {
        return NetworkAudit.audit(network, new AuditInputBuilder().setDevice(device).build()).nonnullFinding().stream()
            .map(found -> found.getKind().getName() + " " + found.getDevice() + " " + found.getSubject()).toList();
    }
}
