/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.LsaVersion;
import io.mplste.spi.TeAdvertisement;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;

class TedReportCodecTest {
    @Test
    void aReportReachesTheLeaderWhole() {
        final var system = "1920.0000.2001";
        final var link = new LinkBuilder().setId("link").setSource(system).setDestination("1920.0000.2002")
            .setDelay(Uint32.TEN).setLoss(Decimal64.valueOf("0.000003")).build();
        final var node = new NodeBuilder().setId(system).setSystemId(system).setName("pe1").setOverload(true)
            .setInterfaceAddress(Set.of(IetfInetUtil.ipAddressFor("2001:db8::1"))).build();
        final var ted = new DeviceTed.Builder().addRouter("level-1", system, true)
            .add(new TeAdvertisement(new TeAdvertisement.Id("level-1", system, "0"), new LsaVersion(-5, 0, false),
                IetfInetUtil.ipAddressFor("192.0.2.1"), List.of(link), false, List.of(node)))
            .build();
        final var report = new TedReport("pe1", new DeviceIdentity("192.0.2.1", false, List.of("192.0.2.9"), system),
            TedReport.Outcome.READ, ted);

        final var codec = TedReportCodec.of(new InMemoryBroker().serializer());
        assertThat(codec.decode(codec.encode(report))).isEqualTo(report);
    }
}
