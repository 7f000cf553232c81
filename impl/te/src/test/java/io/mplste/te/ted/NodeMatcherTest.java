/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.spi.DeviceIdentity;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;

class NodeMatcherTest {
    private static final String B = "192.0.2.2";
    private static final String C = "192.0.2.3";
    private static final String C_ADDRESS = "198.51.100.3";
    private static final String VRF = "203.0.113.77";

    private final NodeMatcher matcher = new NodeMatcher(List.of(new NodeBuilder().setId(B),
        new NodeBuilder().setId(C).setRouterAddress(IetfInetUtil.ipAddressFor(C_ADDRESS))));

    @Test
    void anIdThatTheTedLacksGivesWayToTheSourceOfTheTunnels() {
        assertThat(matcher.match(Map.of("b", heading(VRF, B, "10.9.9.9"), "c", heading(VRF, C_ADDRESS))))
            .isEqualTo(Map.of(B, "b", C, "c"));
    }

    @Test
    void tunnelsThatEndAtARouterTellItsNodeAndThoseThatCrossItDoNot() {
        assertThat(matcher.match(Map.of("c", DeviceIdentity.detected(VRF, List.of(tunnel(TunnelState.Role.Tail, B))),
            "x", DeviceIdentity.detected(VRF, List.of(tunnel(TunnelState.Role.Transit, B))))))
            .isEqualTo(Map.of(C, "c"));
    }

    @Test
    void sourcesAtSeveralNodesTellNothing() {
        assertThat(matcher.match(Map.of("b", heading(VRF, B, C)))).isEmpty();
    }

    @Test
    void anIdThatTheTedKnowsCountsUnlessItIsAnothers() {
        assertThat(matcher.match(Map.of("b", heading(C, B)))).isEqualTo(Map.of(C, "b"));
        assertThat(matcher.match(Map.of("b", heading(C, B), "c", heading(C)))).isEqualTo(Map.of(B, "b", C, "c"));
    }

    @Test
    void theSettingWinsOverWhatAnotherDeviceShows() {
        assertThat(matcher.match(Map.of("a", heading(B, B), "b", DeviceIdentity.ofConfigured(B))))
            .isEqualTo(Map.of(B, "b"));
    }

    @Test
    void aSystemIdFindsItsNodeWhateverThatIsCalled() {
        final var isis = new NodeMatcher(List.of(new NodeBuilder().setId(B).setSystemId("0000.0000.000b"),
            new NodeBuilder().setId("0000.0000.000c"), new NodeBuilder().setId(VRF)));
        assertThat(isis.match(Map.of("b", heading(VRF).withSystemId("0000.0000.000b"),
            "c", DeviceIdentity.UNKNOWN.withSystemId("0000.0000.000c"))))
            .isEqualTo(Map.of(B, "b", "0000.0000.000c", "c"));
    }

    @Test
    void theNodeThatDoesTrafficEngineeringWinsOverThatOfAVrf() {
        final var withVrf = new NodeMatcher(List.of(new NodeBuilder().setId(VRF),
            new NodeBuilder().setId(C).setRouterAddress(IetfInetUtil.ipAddressFor(C))));
        assertThat(withVrf.match(Map.of("c", heading(VRF, C)))).isEqualTo(Map.of(C, "c"));
    }

    private static DeviceIdentity heading(final String routerId, final String... sources) {
        return DeviceIdentity.detected(routerId,
            Stream.of(sources).map(source -> tunnel(TunnelState.Role.Head, source)).toList());
    }

    private static Tunnel tunnel(final TunnelState.Role role, final String source) {
        return new TunnelBuilder().setName(source).setRole(role).setSource(IetfInetUtil.ipAddressFor(source))
            .setDestination(IetfInetUtil.ipAddressFor(C)).build();
    }
}
