/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.te.graph.TeGraph;
import io.mplste.te.tunnel.TunnelName;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

class TunnelHistoryTrackerTest {
    private static final TunnelName NAME = new TunnelName("pe1", "t");
    private static final Device HEAD_END = new DeviceBuilder().setName("pe1")
        .setReadAt(new DateAndTime("2027-01-01T00:00:00Z"))
        .setTunnel(BindingMap.of(new TunnelBuilder().setName("t").setOperStatus(OperStatus.Up)
            .setPath(BindingMap.of(new PathBuilder().setIndex(Uint32.ONE).build())).build()))
        .build();

    private final AtomicReference<Ted> ted = new AtomicReference<>(new TedBuilder().build());
    private final AtomicInteger graphs = new AtomicInteger();
    private final TunnelHistoryTracker tracker = new TunnelHistoryTracker(ted::get, () -> {
        graphs.incrementAndGet();
        return new TeGraph(ted.get());
    }, name -> Optional.of(HEAD_END));

    @AfterEach
    void stop() {
        tracker.close();
    }

    @Test
    void graphIsBuiltOnlyForANewRouteOrAnotherTopology() {
        for (int poll = 0; poll < 3; poll++) {
            ted.set(new TedBuilder().build());
            tracker.observe("pe1", Optional.of(HEAD_END)).join();
        }
        assertThat(graphs).hasValue(1);

        ted.set(new TedBuilder().setNode(BindingMap.of(new NodeBuilder().setId("192.0.2.1").build())).build());
        tracker.schedule().join();
        assertThat(graphs).hasValue(2);
    }

    @Test
    void historyEndsWithItsTunnelOrDevice() {
        for (var gone : List.of(Optional.of(new DeviceBuilder(HEAD_END).setTunnel(null).build()),
                Optional.<Device>empty())) {
            tracker.observe("pe1", Optional.of(HEAD_END)).join();
            assertThat(tracker.find(NAME)).isPresent();

            tracker.observe("pe1", gone).join();
            assertThat(tracker.find(NAME)).isEmpty();
        }
    }
}
