/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.base.Splitter;
import io.mplste.it.harness.Restconf;
import io.mplste.it.harness.Ssh;
import io.mplste.lab.Lab;
import io.mplste.lab.demo.Installation;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The kar, in an OpenDaylight that was built without mplste. */
@Tag("external")
class PluginIT {
    private final Installation.Ports ports = Installation.Ports.free();
    private final Restconf restconf = MainJob.restconf(ports);

    @Test
    void installsRunsLeavesNothingBehindAndKeepsTheIntent() throws IOException {
        try (var karaf = plainKaraf(); var lab = Lab.start(Topology.builtIn("pair"))) {
            final var pid = karaf.start("-XX:TieredStopAtLevel=1 -Duser.home=" + karaf.home()).pid();
            await().atMost(MainJob.PATIENCE).pollInterval(Duration.ofSeconds(1))
                .ignoreException(UncheckedIOException.class)
                .until(() -> restconf.send("GET", "operations", "").status() == 200);
            assertThat(restconf.send("GET", "operations", "").text()).doesNotContain("mplste");
            final var before = Host.listeners(pid);

            shell("kar:install " + Host.built("features/odl-mplste/target", "*.kar").toUri());
            MainJob.awaitPlugin(restconf);
            MainJob.run(restconf, lab.router("pe1"));
            shell("mplste:ftn pe1");
            assertThat(threadsOfThePlugin(pid)).isNotEmpty();
            assertThat(Host.listeners(pid)).contains("udp 127.0.0.1:" + ports.traps());
            final var sets = lab.router("pe1").setCount();

            shell("feature:uninstall odl-mplste");
            await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofSeconds(2)).untilAsserted(() -> {
                assertThat(threadsOfThePlugin(pid)).isEmpty();
                assertThat(Host.listeners(pid)).containsExactlyInAnyOrderElementsOf(before);
            });

            shell("feature:install odl-mplste");
            MainJob.awaitPlugin(restconf);
            assertThat(restconf.statusWithoutLogin("/rests/yang-library-version")).isEqualTo(401);
            assertThat(restconf.poll("pe1").path("state").asText()).isEqualTo("reachable");
            assertThat(restconf.get(MainJob.INTENT).path("ftn-rule").findValuesAsText("name")).containsExactly("voice");
            assertThat(restconf.call("mplste-intent:check-sync", "{}").path("in-sync").asBoolean()).isTrue();
            assertThat(lab.router("pe1").setCount()).isEqualTo(sets);
        }
    }

    private Installation plainKaraf() throws IOException {
        final var plain = Host.root().resolve("it/plain-karaf/target/assembly");
        assertThat(plain.resolve("system/io/mplste")).doesNotExist();
        final var karaf = Installation.of(plain, Path.of("target", "controllers", "plain"), ports);
        // A stock Karaf listens on every address, and can empty a settings file as it starts
        Files.writeString(karaf.home().resolve("etc/org.ops4j.pax.web.cfg"),
            "org.ops4j.pax.web.listening.addresses = 127.0.0.1\norg.osgi.service.http.port = " + ports.http() + "\n");
        karaf.configure("org.apache.karaf.shell.cfg", "sshHost", "127.0.0.1");
        karaf.configure("custom.properties", "felix.fileinstall.enableConfigSave", false);
        // As docs/operations.md tells
        karaf.configure("org.opendaylight.netconf.yanglib.cfg", "urlProvider.cardinality.minimum", 1);
        karaf.configure("org.opendaylight.restconf.server.mdsal.MdsalRestconfServer.cfg",
            "localRpcs.cardinality.minimum", 3);
        return karaf;
    }

    private void shell(final String command) throws IOException {
        try (var ssh = Ssh.to(ports.ssh())) {
            ssh.ok(command);
        }
    }

    /** Threads that bear its name or run its code. */
    private static List<String> threadsOfThePlugin(final long pid) throws IOException {
        return Splitter.on("\n\n").splitToStream(Host.threadDump(pid))
            .filter(thread -> thread.startsWith("\"mplste") || thread.contains("io.mplste")
                || thread.contains("snmp4j"))
            .toList();
    }
}
