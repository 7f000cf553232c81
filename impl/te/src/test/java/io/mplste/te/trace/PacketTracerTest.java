/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.te.graph.TestNetworkBuilder;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMap;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMapBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.InterfaceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.LspBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.ftn.map.RuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.DestinationPortBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.DestinationRangeBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;

class PacketTracerTest {
    private final TestNetworkBuilder net = new TestNetworkBuilder("ab1 bd1 ac2 cd2").tunnel("t", "abd", 1);

    @BeforeEach
    void addRules() {
        net.device('a')
            .setInterface(BindingMap.of(new InterfaceBuilder().setName("ge1").build()))
            .setLsp(BindingMap.of(new LspBuilder().setName("l").setNextHop(TestNetworkBuilder.address("ca"))
                .setOutLabel(Uint32.valueOf(16)).build()))
            .setFtnRule(BindingMap.of(
                rule(1, "0.0.0.0/0").setActive(false).setTunnel("t").build(),
                rule(2, "203.0.113.0/25").setProtocol(Uint8.valueOf(17)).setTunnel("t").setDestinationPort(
                    new DestinationPortBuilder().setMin(Uint16.valueOf(50)).setMax(Uint16.valueOf(60)).build()).build(),
                rule(3, "203.0.113.0/24").setAction(FtnRule.Action.Drop).build(),
                rule(4, "2001:db8::/32").setLsp("l").build(),
                new FtnRuleBuilder().setIndex(Uint32.valueOf(5)).setDangling(true).setDestinationRange(
                    new DestinationRangeBuilder().setMin(IetfInetUtil.ipAddressFor("203.0.113.200"))
                        .setMax(IetfInetUtil.ipAddressFor("203.0.114.9")).build()).build()))
            .setFtnMap(BindingMap.of(map("ge0", 1, 2, 3), map("*", 5, 4)));
        net.device('c').setLsp(BindingMap.of(new LspBuilder().setName("on").setInLabel(Uint32.valueOf(16))
            .setNextHop(TestNetworkBuilder.address("dc")).setOutLabel(Uint32.valueOf(17)).build()));
    }

    @ParameterizedTest
    @CsvSource({
        "ge0, 203.0.113.127, 50, tunnel, 2, abd",
        "ge0, 203.0.113.0, 60, tunnel, 2, abd",
        "ge0, 203.0.113.128, 50, drop, 3,",
        "ge0, 203.0.113.1, 61, drop, 3,",
        "ge0, 203.0.113.200, 1, drop, 3,",
        "ge1, 203.0.113.200, 1, dangling, 5,",
        "ge0, 203.0.114.9, 1, dangling, 5,",
        "ge0, 203.0.114.10, 1, no-match, ,",
        "ge0, 2001:db8:ffff::1, 1, lsp, 4, acd",
        "ge0, ::ffff:203.0.113.1, 50, no-match, ,",
        "*, 203.0.113.1, 50, no-match, ,",
    })
    void theFirstRuleThatMatchesDecides(final String where, final String destination, final int port,
            final String outcome, final Integer rule, final String route) {
        final var output = trace(packet(where, destination).setProtocol(Uint8.valueOf(17))
            .setDestinationPort(Uint16.valueOf(port)));

        assertThat(output.getOutcome().getName()).isEqualTo(outcome);
        assertThat(output.getRule() == null ? null : (Integer) output.getRule().getIndex().intValue()).isEqualTo(rule);
        assertThat(output.getRoute() == null ? null : TestNetworkBuilder.spell(output.getRoute())).isEqualTo(route);
    }

    @Test
    void namesTheRulesThatTheHeaderDoesNotDecide() {
        final var output = trace(packet("ge0", "203.0.113.1"));
        assertThat(output.getOutcome()).isEqualTo(TraceOutput.Outcome.Drop);
        assertThat(output.nonnullUndecidedRule()).map(rule -> rule.getIndex()).containsExactly(Uint32.TWO);
    }

    @Test
    void refusesWhatCannotArrive() {
        assertThatThrownBy(() -> trace(packet("ge9", "203.0.113.1"))).hasMessageContaining("no interface 'ge9'");
        assertThatThrownBy(() -> trace(packet("ge0", "203.0.113.1").setDevice(new NodeName("z"))))
            .hasMessageContaining("No device 'z'");
        assertThatThrownBy(() -> trace(packet("ge0", "203.0.113.1").setSource(IetfInetUtil.ipAddressFor("::1"))))
            .hasMessageContaining("different address families");
    }

    private TraceOutput trace(final TraceInputBuilder packet) {
        return PacketTracer.trace(net.snapshot(), packet.build());
    }

    private static TraceInputBuilder packet(final String where, final String destination) {
        return new TraceInputBuilder().setDevice(new NodeName("a")).setInterface(where)
            .setDestination(IetfInetUtil.ipAddressFor(destination));
    }

    private static FtnRuleBuilder rule(final int index, final String destination) {
        return new FtnRuleBuilder().setIndex(Uint32.valueOf(index))
            .setDestination(IetfInetUtil.ipPrefixFor(destination));
    }

    private static FtnMap map(final String name, final int... rules) {
        return new FtnMapBuilder().setInterface(name).setRule(Arrays.stream(rules)
            .mapToObj(index -> new RuleBuilder().setIndex(Uint32.valueOf(index)).build()).toList()).build();
    }
}
