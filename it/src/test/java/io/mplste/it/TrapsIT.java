/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.ScopedPDU;
import org.snmp4j.Snmp;
import org.snmp4j.UserTarget;
import org.snmp4j.asn1.BER;
import org.snmp4j.mp.MPv3;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.security.AuthSHA;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.USM;
import org.snmp4j.security.UsmUser;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** Traps as routers send them by default. Polls are a day apart, so whatever is learnt came by a trap. */
@ExtendWith(SharedController.class)
class TrapsIT {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final String COMMUNITY = "only-for-traps";
    private static final String DAILY = "\"poll-interval\":86400";
    private static final String TRAP_CREDENTIALS = "\"trap-credentials\":\"traps\"";
    private static final OID CISCO_PW_NOTIFICATIONS = new OID("1.3.6.1.4.1.9.10.106.2");

    private final ControllerProcess controller;
    private final RestconfClient restconf;
    private Lab lab;

    TrapsIT(final ControllerProcess controller) {
        this.controller = controller;
        restconf = controller.restconf();
    }

    @BeforeEach
    void startLab() throws IOException {
        lab = Lab.start(Topology.builtIn("pair"));
        restconf.setCommunity("lab", "private");
        restconf.setCommunity("traps", COMMUNITY);
    }

    @AfterEach
    void stopLab() throws IOException {
        restconf.delete("mplste-devices:devices");
        await().atMost(TIMEOUT).until(() -> restconf.get("mplste-network:network").isEmpty());
        lab.close();
    }

    @Test
    void aDroppedSenderIsNamedUntilTheSettingsAcceptIt() throws IOException {
        final var source = "\"trap-source\":[\"127.0.7.1\"]";
        add("pe2", DAILY);
        send("127.0.7.1", version1(SnmpConstants.snmpTraps, PDUv1.COLDSTART, 0));
        awaitDropped("127.0.7.1", 1, "trap-source");

        add("pe2", DAILY, source);
        send("127.0.7.1", version1(SnmpConstants.snmpTraps, PDUv1.COLDSTART, 0));
        awaitDropped("127.0.7.1", 2, "trap-credentials");

        add("pe2", DAILY, source, TRAP_CREDENTIALS);
        add("pe2-again", DAILY, source, TRAP_CREDENTIALS, "\"retries\":5");
        assertThat(pseudowireState("pe2")).isEqualTo("up");
        lab.failLink("pe1-pe2");
        send("127.0.7.1", version1(CISCO_PW_NOTIFICATIONS, PDUv1.ENTERPRISE_SPECIFIC, 1));

        for (var name : List.of("pe2", "pe2-again")) {
            await().atMost(TIMEOUT).untilAsserted(() -> assertThat(pseudowireState(name)).isNotEqualTo("up"));
        }
        assertThat(receiver().toString() + Files.readString(controller.log())).doesNotContain(COMMUNITY);
    }

    @Test
    void malformedDatagramsCostOneLineOfLog() throws IOException {
        final var cutShort = HexFormat.of().parseHex("301d020101040170a715020101020100020100300a300806032b0601040561");

        for (int i = 0; i < 50; i++) {
            send("127.0.7.2", cutShort);
        }

        awaitDropped("127.0.7.2", 50, "not a well-formed");
        assertThat(Files.readAllLines(controller.log())).noneMatch(line -> line.contains("Failed to handle a datagram"))
            .filteredOn(line -> line.contains("127.0.7.2")).hasSize(1);
    }

    @Test
    void informsAreAddressedToTheInstallationsOwnEngineOrTheFirstReleases() throws IOException {
        restconf.call("mplste-devices:set-credentials", """
            {"name":"informs","user":"notify","auth-protocol":"sha","auth-password":"auth-password"}""");
        add("pe2", DAILY, "\"trap-credentials\":\"informs\"");
        final var own = Files.readString(controller.home().resolve("etc/mplste.engine-id")).strip();
        assertThat(receiver().path("engine-id").asText()).isEqualTo(own);

        final var protocols = new SecurityProtocols(SecurityProtocols.SecurityProtocolSet.any);
        final var usm = new USM(protocols, new OctetString("router"), 1);
        usm.addUser(new UsmUser(new OctetString("notify"), AuthSHA.ID, new OctetString("auth-password"), null, null));
        final var address = new UdpAddress(InetAddress.getLoopbackAddress(), controller.trapPort());
        try (var snmp = new Snmp(new MessageDispatcherImpl(),
                new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/0")))) {
            snmp.getMessageDispatcher().addMessageProcessingModel(new MPv3(usm));
            snmp.listen();
            assertThat(HexFormat.of().formatHex(snmp.discoverAuthoritativeEngineID(address, TIMEOUT.toMillis())))
                .isEqualTo(own);
            for (var engineId : List.of(own, "80000000046d706c737465")) {
                final var inform = new ScopedPDU();
                inform.setType(PDU.INFORM);
                inform.add(new VariableBinding(SnmpConstants.snmpTrapOID, SnmpConstants.linkUp));
                final var target = new UserTarget<>(address, new OctetString("notify"),
                    HexFormat.of().parseHex(engineId), SecurityLevel.AUTH_NOPRIV);
                target.setTimeout(TIMEOUT.toMillis());

                assertThat(snmp.send(inform, target).getResponse().getType()).as(engineId).isEqualTo(PDU.RESPONSE);
            }
        }
    }

    private void add(final String name, final String... settings) {
        restconf.addDevice(name, lab.router("pe2").port(), "lab", settings);
        restconf.poll(name);
    }

    private String pseudowireState(final String device) {
        final var all = restconf.get("mplste-network:network/device=" + device).path("pseudowire");
        return RestconfClient.entry(all, "name", "cust-a").required("oper-status").asText();
    }

    private JsonNode receiver() {
        return restconf.get("mplste-devices:devices/trap-receiver=member-1");
    }

    private void awaitDropped(final String address, final int count, final String reason) {
        await().atMost(TIMEOUT).untilAsserted(() -> {
            final var sender = RestconfClient.entry(receiver().path("dropped-sender"), "address", address);
            assertThat(sender.path("count").asInt()).isEqualTo(count);
            assertThat(sender.path("reason").asText()).contains(reason);
            assertThat(Files.readAllLines(controller.log()))
                .anyMatch(line -> line.contains("from " + address) && line.contains(reason));
        });
    }

    private void send(final String source, final byte[] datagram) throws IOException {
        try (var socket = new DatagramSocket(0, InetAddress.getByName(source))) {
            socket.send(new DatagramPacket(datagram, datagram.length, InetAddress.getLoopbackAddress(),
                controller.trapPort()));
        }
    }

    private static byte[] version1(final OID enterprise, final int generic, final int specific) throws IOException {
        final var trap = new PDUv1();
        trap.setType(PDU.V1TRAP);
        trap.setEnterprise(enterprise);
        trap.setGenericTrap(generic);
        trap.setSpecificTrap(specific);
        final var version = new Integer32(SnmpConstants.version1);
        final var community = new OctetString(COMMUNITY);
        final var out = new ByteArrayOutputStream();
        BER.encodeHeader(out, BER.SEQUENCE, version.getBERLength() + community.getBERLength() + trap.getBERLength());
        version.encodeBER(out);
        community.encodeBER(out);
        trap.encodeBER(out);
        return out.toByteArray();
    }
}
