/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.HostsFile;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A device's host name moves while another router answers at the address that it leaves. */
@ExtendWith(SharedController.class)
class MovedHostIT {
    private static final String HOST = "edge.test";
    private static final String DEVICE = "mplste-devices:devices/device=edge";
    private static final String CHANGE = """
        {"input":{"device":[{"name":"edge","tunnel":[{"name":"new","destination":"192.0.2.9"}],
         "ftn-rule":[{"name":"voice","protocol":17,"tunnel":"new"}],
         "ftn-map":[{"interface":"ge0","rule":["voice"]}]}]}}""";

    private final ControllerProcess controller;
    private final RestconfClient restconf;
    private Lab first;
    private Lab second;

    MovedHostIT(final ControllerProcess controller) {
        this.controller = controller;
        restconf = controller.restconf();
    }

    @BeforeEach
    void start() throws IOException {
        first = Lab.start(Topology.builtIn("pair").with("pe1", "host: 127.0.8.1"));
        final int port = first.router("pe1").port();
        second = Lab.start(Topology.builtIn("pair").with("pe1", "host: 127.0.8.2").with("pe2", "host: 127.0.8.2"),
            port);
        HostsFile.point(controller, HOST, "127.0.8.1");
        restconf.setCommunity("moving", "private");
        restconf.put(DEVICE, """
            {"device":[{"name":"edge","host":"HOST","port":PORT,"credentials":"moving","poll-interval":86400}]}"""
            .replace("HOST", HOST).replace("PORT", Integer.toString(port)));
        assertThat(restconf.poll("edge").path("state").asText()).isEqualTo("reachable");
    }

    @AfterEach
    void stop() throws IOException {
        restconf.delete(DEVICE);
        restconf.delete("mplste-intent:intent");
        restconf.delete("mplste-ownership:ownership");
        HostsFile.clear(controller);
        first.close();
        second.close();
    }

    @Test
    void theNextPollReadsTheNewAddress() {
        second.router("pe1").inject("missing TE-MIB");
        assertThat(tunnels()).isNotEmpty();

        HostsFile.point(controller, HOST, "127.0.8.2");

        assertThat(restconf.poll("edge").path("state").asText()).isEqualTo("reachable");
        assertThat(tunnels()).isEmpty();
    }

    @Test
    void aChangeGoesToTheNewAddressThoughNoPollHasSeenIt() {
        HostsFile.point(controller, HOST, "127.0.8.2");

        assertThat(apply().status()).isEqualTo(200);

        assertThat(first.router("pe1").setCount()).isZero();
        assertThat(second.router("pe1").ftnOrder("ge0")).containsExactly("voice");
    }

    @Test
    void aChangeEndsWhenTheNameMovesUnderIt() {
        first.router("pe1").afterEachSet(() -> HostsFile.point(controller, HOST, "127.0.8.2"));

        assertThat(apply().text()).contains("The host name has moved from 127.0.8.1 to 127.0.8.2");

        assertThat(first.router("pe1").ftnOrder("ge0")).isEmpty();
        assertThat(second.router("pe1").setCount()).isZero();
    }

    private List<String> tunnels() {
        return restconf.get("mplste-mibs:mibs/device=edge").findValuesAsText("teTunnelName");
    }

    private RestconfClient.Reply apply() {
        return restconf.send("POST", "operations/mplste-intent:apply", CHANGE);
    }
}
