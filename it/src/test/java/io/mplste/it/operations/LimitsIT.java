/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.RateLimiter;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Tries each limit at ten times its value, under a heap cap. After each, the controller must still serve. */
@Tag("external")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LimitsIT {
    private static final int MAX_DEVICES = 10_000;
    private static final int MAX_ITEMS = 20_000;
    private static final int MAX_TRAPS_PER_SECOND = 2000;
    private static final int MAX_REQUEST_MIB = 32;
    private static final int MAX_FILE_MIB = 16;
    private static final String ABSENT = "data/mplste-intent:intent/device=absent";

    private ControllerProcess controller;
    private RestconfClient restconf;
    private Lab lab;

    @BeforeAll
    void start() throws IOException {
        controller = ControllerProcess.install("limits")
            .start("-XX:TieredStopAtLevel=1 -Xmx1g -XX:+ExitOnOutOfMemoryError");
        restconf = controller.restconf();
        lab = Lab.start(Topology.builtIn("pair"));
        SmokeCheck.awaitPlugin(restconf);
        SmokeCheck.run(restconf, lab.router("pe1"));
    }

    @AfterEach
    void stillServes() throws IOException {
        assertThat(restconf.poll("pe1").path("state").asText()).isEqualTo("reachable");
        assertThat(restconf.call("mplste-intent:check-sync", "{}").path("in-sync").asBoolean()).isTrue();
        assertThat(Files.readString(controller.log())).doesNotContain("OutOfMemoryError");
    }

    @AfterAll
    void stop() throws IOException {
        controller.close();
        lab.close();
    }

    @Test
    void devices() {
        final var reply = restconf.send("PATCH", "data/mplste-devices:devices", IntStream.range(0, 10 * MAX_DEVICES)
            .mapToObj(number -> "{\"name\":\"r" + number + "\",\"host\":\"127.0.0.1\",\"credentials\":\"none\"}")
            .collect(Collectors.joining(",", "{\"mplste-devices:devices\":{\"device\":[", "]}}")));

        assertRefused(reply, MAX_DEVICES);
        assertThat(restconf.get("mplste-devices:devices").path("device")).hasSize(1);
    }

    @Test
    void intent() {
        final var devices = IntStream.range(0, 10 * MAX_ITEMS)
            .mapToObj(number -> "{\"name\":\"r" + number + "\",\"tunnel\":\"to-pe2\"}")
            .collect(Collectors.joining(",", "{\"device\":[{\"name\":\"pe1\",\"ftn-rule\":[", "]}]}"));

        assertRefused(restconf.send("PUT", "data/" + SmokeCheck.INTENT, devices), MAX_ITEMS);
        assertRefused(restconf.send("POST", "operations/mplste-intent:apply", "{\"input\":" + devices + "}"),
            MAX_ITEMS);
    }

    @Test
    void intentOfAllDevices() {
        final var rules = IntStream.range(0, MAX_ITEMS)
            .mapToObj(number -> "{\"name\":\"r" + number + "\",\"drop\":true}").collect(Collectors.joining(","));
        final IntFunction<RestconfClient.Reply> fill = number -> restconf.send("PUT", ABSENT + number,
            "{\"device\":[{\"name\":\"absent" + number + "\",\"ftn-rule\":[" + rules + "]}]}");

        IntStream.range(0, 9).forEach(number -> assertThat(fill.apply(number).status()).isEqualTo(201));
        assertRefused(fill.apply(9), 10 * MAX_ITEMS);
        IntStream.range(0, 9).forEach(number -> restconf.send("DELETE", ABSENT + number, ""));
    }

    @Test
    void rowsOfATable() {
        lab.router("pe2").inject("endless teAdminGroupTable");
        restconf.addDevice("pe2", lab.router("pe2").port(), "lab", "\"poll-interval\":3600");
        restconf.poll("pe2");

        assertThat(restconf.get("mplste-devices:devices/device=pe2/status/mib=TE-MIB").path("reason").asText())
            .contains("teAdminGroupTable").containsPattern("100,?000");
        restconf.delete("mplste-devices:devices/device=pe2");
    }

    @Test
    void requestSize(@TempDir final Path folder) throws IOException {
        final var body = folder.resolve("body");
        try (var file = new RandomAccessFile(body.toFile(), "rw")) {
            file.setLength(10L * MAX_REQUEST_MIB << 20);
        }
        for (var framing : List.of("Expect: 100-continue", "Transfer-Encoding: chunked")) {
            assertThat(ProcessInspector.run("curl", "--silent", "--noproxy", "*", "--write-out", "%{http_code}",
                "--user", "admin:admin", "--header", "Content-Type: application/json", "--header", framing,
                "--upload-file",
                body.toString(), "http://127.0.0.1:" + controller.httpPort() + "/rests/data/" + SmokeCheck.INTENT))
                .contains("limit of 32 MiB").endsWith("413");
        }
    }

    @Test
    void fileSize(@TempDir final Path folder) throws IOException {
        final var sheet = folder.resolve("devices.csv");
        try (var file = new RandomAccessFile(sheet.toFile(), "rw"); var ssh = KarafShell.to(controller.sshPort())) {
            file.setLength(10L * MAX_FILE_MIB << 20);

            assertThat(ssh.run("mplste:import-devices " + sheet).out()).contains("limit of 16 MiB");
        }
    }

    @Test
    void trapRate() throws IOException {
        // An SNMPv2c linkDown with the lab's community
        final var trap = HexFormat.of().parseHex("3041020101040770726976617465a7330201010201000201003028"
            + "300d06082b06010201010300430101" + "3017060a2b06010603010104010006092b0601060301010503");
        final var pace = RateLimiter.create(10.0 * MAX_TRAPS_PER_SECOND);
        try (var socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            final var packet = new DatagramPacket(trap, trap.length, socket.getLocalAddress(), controller.trapPort());
            for (int sent = 0; sent < 3 * 10 * MAX_TRAPS_PER_SECOND; sent++) {
                pace.acquire();
                socket.send(packet);
            }
        }

        assertThat(restconf.send(restconf.request("/mplste/metrics").build()).text())
            .containsPattern("\"accepted\"\\} [1-9]").containsPattern("\"overloaded\"\\} [1-9]");
    }

    private static void assertRefused(final RestconfClient.Reply reply, final int limit) {
        assertThat(reply.status()).isGreaterThanOrEqualTo(400);
        assertThat(reply.text().length()).as("the length of the reply").isLessThan(10_000);
        assertThat(reply.text().replace(",", "")).containsPattern("\\b" + limit + "\\b");
    }
}
