/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.EventStream;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.snmp4j.CommunityTarget;
import org.snmp4j.PDU;
import org.snmp4j.Snmp;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** Polls are a day apart here, so whatever is learnt without the poll RPC came by a trap. */
@ExtendWith(SharedController.class)
class EventsIT {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final ControllerProcess controller;
    private final RestconfClient restconf;
    private Lab lab;

    EventsIT(final ControllerProcess controller) {
        this.controller = controller;
        restconf = controller.restconf();
    }

    @BeforeEach
    void addRouter() throws IOException {
        lab = Lab.start(Topology.builtIn("pair").withAll("notifications: true"));
        restconf.setCommunity("lab", "private");
        restconf.addDevice("pe2", lab.router("pe2").port(), "lab", "\"poll-interval\":86400");
        restconf.poll("pe2");
    }

    @AfterEach
    void removeRouter() throws IOException {
        restconf.delete("mplste-devices:devices");
        restconf.delete("mplste-intent:intent");
        await().atMost(TIMEOUT).until(() -> restconf.get("mplste-network:network").isEmpty()
            && restconf.get("mplste-ted:ted").path("link").isEmpty());
        restconf.delete("mplste-ownership:ownership");
        lab.close();
    }

    @Test
    void trapsBringEachChangeOnceAndAPollRepeatsNone() throws IOException, InterruptedException {
        lab.sendTrapsTo(controller.trapPort());
        try (var events = new EventStream(restconf)) {
            lab.failLink("pe1-pe2");

            await().atMost(TIMEOUT).untilAsserted(() -> {
                assertThat(events.of("tunnel-changed")).contains("pe2 to-pe1 down");
                assertThat(events.of("pseudowire-changed")).contains("pe2 cust-a down");
                assertThat(events.of("bundle-changed")).contains("pe2 bundle-pe1 down");
                assertThat(events.of("ted-link-changed")).isNotEmpty().allMatch(event -> event.endsWith(" removed"));
            });
            restconf.poll("pe2");
            restconf.delete("mplste-devices:devices/device=pe2");
            await().atMost(TIMEOUT).until(() -> events.of("device-changed").equals(List.of("pe2 pe2 removed")));

            assertThat(events.of("tunnel-changed")).containsExactly("pe2 to-pe1 down");
            assertThat(events.of("pseudowire-changed")).doesNotHaveDuplicates();
            assertThat(events.of("bundle-changed")).doesNotHaveDuplicates();
            assertThat(events.of("ted-link-changed")).doesNotHaveDuplicates();
        }
    }

    @Test
    void pollFindsWhatNoTrapTold() {
        lab.failMember("pe1-pe2", 1);
        lab.router("pe2").reboot();
        restconf.poll("pe2");

        assertThat(restconf.get("mplste-events:events").findValuesAsText("detail"))
            .contains("capacity in bit/s changed from 20000000000 to 10000000000", "has restarted");
    }

    @Test
    void driftAndItsRepairAreEvents() throws IOException, InterruptedException {
        restconf.call("mplste-intent:apply", """
            {"device":[{"name":"pe2","ftn-rule":[{"name":"voice","protocol":17,"tunnel":"to-pe1"}]}]}""");
        final var protocol = lab.router("pe2").walk("mplsFTNProtocol").firstKey();
        try (var events = new EventStream(restconf)) {
            lab.router("pe2").set(protocol + "=6");
            restconf.poll("pe2");

            await().atMost(TIMEOUT).untilAsserted(() ->
                assertThat(events.of("drift-changed")).containsExactly("pe2 voice drifted", "pe2 voice repaired"));
        }
    }

    @Test
    void stormCostsFewReadsAndStrangersNone() throws IOException {
        final var router = lab.router("pe2");
        final long idle = settledRequestCount(router);
        final double refused = metric("mplste_traps_total{outcome=\"unauthenticated\"}");
        final double accepted = metric("mplste_traps_total{outcome=\"accepted\"}");

        sendColdStarts("stranger", 10);
        await().atMost(TIMEOUT)
            .until(() -> metric("mplste_traps_total{outcome=\"unauthenticated\"}") == refused + 10);
        assertThat(router.requestCount()).isEqualTo(idle);

        sendColdStarts("private", 1);
        await().atMost(TIMEOUT).until(() -> router.requestCount() > idle);
        final long oneRead = settledRequestCount(router) - idle;
        sendColdStarts("private", 100);
        await().atMost(TIMEOUT).until(() -> metric("mplste_traps_total{outcome=\"accepted\"}") == accepted + 101);

        assertThat(settledRequestCount(router) - idle).isLessThan(20 * oneRead);
    }

    @Test
    void ratesAndHealthAreServedBehindTheLogin() {
        // The lab's tunnel carries half of its 1 Gbit/s; the tolerance is for when a table is read, not how fast
        await().atMost(TIMEOUT).pollInterval(Duration.ofSeconds(2)).untilAsserted(() -> {
            restconf.poll("pe2");
            assertThat(metric("mplste_tunnel_bits_per_second{device=\"pe2\",tunnel=\"to-pe1\"}"))
                .isCloseTo(5e8, withinPercentage(10));
            assertThat(metric("mplste_tunnel_availability_ratio{device=\"pe2\",tunnel=\"to-pe1\"}"))
                .isCloseTo(1, withinPercentage(1));
        });
        assertThat(metric("mplste_device_up{device=\"pe2\"}")).isEqualTo(1);
        assertThat(metric("mplste_snmp_requests_total{device=\"pe2\"}")).isPositive();
        assertThat(restconf.send(restconf.request("/mplste/metrics").setHeader("Authorization", "Basic eDp5").build())
            .status()).isEqualTo(401);
    }

    private static long settledRequestCount(final LabRouter router) {
        final var last = new AtomicLong(-1);
        await().atMost(TIMEOUT).during(Duration.ofSeconds(1))
            .until(() -> last.getAndSet(router.requestCount()) == last.get());
        return last.get();
    }

    private void sendColdStarts(final String community, final int count) throws IOException {
        final var trap = new PDU(PDU.TRAP, List.of(new VariableBinding(SnmpConstants.sysUpTime, new TimeTicks(1)),
            new VariableBinding(SnmpConstants.snmpTrapOID, SnmpConstants.coldStart)));
        final var target = new CommunityTarget<>(
            new UdpAddress(InetAddress.getLoopbackAddress(), controller.trapPort()), new OctetString(community));
        target.setVersion(SnmpConstants.version2c);
        try (var snmp = new Snmp(new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/0")))) {
            for (int i = 0; i < count; i++) {
                snmp.send(trap, target);
            }
        }
    }

    private double metric(final String series) {
        final var reply = restconf.send(restconf.request("/mplste/metrics").build());
        assertThat(reply.status()).isEqualTo(200);
        return reply.text().lines().filter(line -> line.startsWith(series + " "))
            .mapToDouble(line -> Double.parseDouble(line.substring(series.length()))).findFirst().orElse(Double.NaN);
    }
}
