/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.Lab;
import io.mplste.lab.demo.ControllerInstallation;
import io.mplste.lab.demo.LoopbackPorts;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The archive, as an ordinary user unpacks, runs and then exposes it. 127.0.0.2 stands for the network. Needs root. */
@Tag("external")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DistributionIT {
    private static final String NETWORK = "127.0.0.2";
    private static final String WEB_PASSWORD = "new-for-the-web#1";
    private static final String SHELL_PASSWORD = "new-for-the-shell=2";

    private final ControllerInstallation.Ports ports = ControllerInstallation.Ports.free();
    private final RestconfClient restconf = SmokeCheck.restconf(ports);
    private final int httpsPort = LoopbackPorts.freeTcp();
    private ControllerInstallation installation;
    private Process process;
    private Lab lab;

    @BeforeAll
    void unpackAndStart(@TempDir final Path folder) throws IOException {
        final var home = Files.createDirectory(folder.resolve("any where"));
        ProcessInspector.run("tar", "--extract", "--strip-components=1", "--directory", home.toString(), "--file",
            ProcessInspector.built("karaf/target", "*.tar.gz").toString());
        installation = ControllerInstallation.at(home, ports);
        ProcessInspector.run("chown", "--recursive", "nobody", folder.toString());
        lab = Lab.start(Topology.builtIn("pair"));
        start();
    }

    @AfterAll
    void stop() throws IOException {
        installation.close();
        lab.close();
    }

    @Test
    @Order(1)
    void runsTheMainJobOnLoopbackOnly() throws IOException {
        SmokeCheck.awaitPlugin(restconf);
        SmokeCheck.run(restconf, lab.router("pe1"));

        assertThat(process.info().user()).contains("nobody");
        assertThat(restconf.send(restconf.request("/openapi/api/v3/mplste-paths?revision=2026-12-20").build()).text())
            .contains("compute-path");
        // Besides its listeners, the controller has only the sockets from which it asks routers
        assertThat(ProcessInspector.listeners(process.pid()))
            .contains("tcp 127.0.0.1:" + ports.http(), "tcp 127.0.0.1:" + ports.ssh(), "udp 127.0.0.1:" + ports.traps())
            .filteredOn(listener -> listener.startsWith("tcp")).allMatch(listener -> listener.contains(" 127.0.0.1:"));
        assertThat(Files.getPosixFilePermissions(installation.home().resolve("etc/mplste.key")))
            .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    @Order(2)
    void systemdAcceptsTheUnit(@TempDir final Path folder) throws IOException {
        final var home = Files.createSymbolicLink(folder.resolve("mplste"), installation.home());
        final var unit = Files.writeString(folder.resolve("mplste.service"),
            Files.readString(home.resolve("bin/contrib/mplste.service")).replace("/opt/mplste", home.toString()));

        assertThat(ProcessInspector.run("systemd-analyze", "verify", unit.toString())).doesNotContain("mplste.service");
    }

    @Test
    @Order(3)
    void closesThePortBeforeTheLoginGoes() throws IOException {
        final var path = "/rests/yang-library-version";
        final var statuses = new HashSet<Integer>();
        statuses.add(restconf.statusWithoutLogin(path));

        process.destroy();
        await("the port to close").atMost(SmokeCheck.TIMEOUT).pollInterval(Duration.ofMillis(1)).until(() -> {
            try {
                statuses.add(restconf.statusWithoutLogin(path));
                return false;
            } catch (UncheckedIOException e) {
                return true;
            }
        });
        installation.close();
        start();
        SmokeCheck.awaitPlugin(restconf);

        // A 404 would come from a web server that outlived RESTCONF
        assertThat(statuses).contains(401).doesNotContain(200, 404);
    }

    @Test
    @Order(4)
    void refusesToExposeStockPasswords() throws IOException {
        final var before = ProcessInspector.listeners(process.pid());
        try (var ssh = KarafShell.to(ports.ssh())) {
            ssh.awaitCommands();
            for (var passwords : List.of("admin\n" + SHELL_PASSWORD, WEB_PASSWORD + "\nkaraf")) {
                final var refused = ssh.run(expose(), passwords);
                assertThat(refused.status()).isOne();
                assertThat(refused.out()).contains("stock password", "Nothing was changed");
            }
        }
        assertThat(ProcessInspector.listeners(process.pid())).containsExactlyInAnyOrderElementsOf(before);
        assertThat(restconf.poll("pe1").path("state").asText()).isEqualTo("reachable");
    }

    @Test
    @Order(5)
    void exposesWithTlsAndNewPasswordsForGood() throws IOException {
        try (var ssh = KarafShell.to(ports.ssh())) {
            ssh.ok(expose(), WEB_PASSWORD + "\n" + SHELL_PASSWORD + "\n");
        }
        assertExposed();

        installation.close();
        start();
        assertExposed();
        assertThat(Files.readString(installation.log())).doesNotContain(WEB_PASSWORD, SHELL_PASSWORD);
    }

    private void assertExposed() throws IOException {
        await().atMost(SmokeCheck.TIMEOUT).pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
            assertThat(pollOverTls(WEB_PASSWORD)).contains("\"reachable\"");
            assertThat(ProcessInspector.listeners(process.pid()))
                .contains("udp " + NETWORK + ":" + ports.traps(), "tcp " + NETWORK + ":" + ports.ssh())
                .filteredOn(listener -> listener.startsWith("tcp") && !listener.contains(" 127.0.0.1:"))
                .containsExactlyInAnyOrder("tcp " + NETWORK + ":" + httpsPort, "tcp " + NETWORK + ":" + ports.ssh());
        });
        assertThat(ProcessInspector.listeners(process.pid()))
            .noneMatch(listener -> listener.endsWith(":" + ports.http()));
        assertThat(pollOverTls("admin")).endsWith("401");
        assertThatThrownBy(() -> KarafShell.to(NETWORK, ports.ssh(), "karaf", "karaf").close())
            .hasMessageContaining("authentication");
        try (var ssh = KarafShell.to(NETWORK, ports.ssh(), "karaf", SHELL_PASSWORD)) {
            ssh.awaitCommands();
            assertThat(ssh.ok("mplste:ftn").out()).contains("voice");
        }
    }

    /** The reply and its status, from a client that checks the certificate. */
    private String pollOverTls(final String password) throws IOException {
        return ProcessInspector.run("curl", "--silent", "--show-error", "--noproxy", "*", "--write-out", "%{http_code}",
            "--cacert", installation.home().resolve("etc/mplste-tls.pem").toString(), "--user", "admin:" + password,
            "--json", "{\"input\":{\"device\":\"pe1\"}}",
            "https://" + NETWORK + ":" + httpsPort + "/rests/operations/mplste-devices:poll");
    }

    private String expose() {
        return "mplste:expose --https-port " + httpsPort + " " + NETWORK;
    }

    /** That user has no home, and so no Maven repository. */
    private void start() throws IOException {
        process = installation.start("-XX:TieredStopAtLevel=1", "setpriv", "--reuid=nobody", "--regid=nogroup",
            "--clear-groups", "env", "HOME=/nonexistent");
    }
}
