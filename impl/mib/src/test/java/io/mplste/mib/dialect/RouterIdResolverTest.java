/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.mib.read.TestMibs;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;

class RouterIdResolverTest {
    private static final String TUNNEL = """
        TE-MIB::teTunnelSourceAddressType.16777216|2|1
        TE-MIB::teTunnelSourceAddress.16777216|4x|c0000207
        """;

    @Test
    void theOspfRouterIdComesFirst() {
        assertThat(routerId(TUNNEL + "OSPF-MIB::ospfRouterId.0|64|192.0.2.1")).isEqualTo("192.0.2.1");
    }

    @Test
    void withoutOneItIsTheSourceThatAllTunnelsShare() {
        assertThat(routerId(TUNNEL + "OSPF-MIB::ospfRouterId.0|64|0.0.0.0")).isEqualTo("192.0.2.7");
        assertThat(routerId(TUNNEL + TUNNEL.replace("216", "217").replace("0207", "0208"))).isNull();
    }

    private static @Nullable String routerId(final String cells) {
        return DeviceStateReader.read(TestMibs.snapshot(cells)).state().getRouterId();
    }
}
