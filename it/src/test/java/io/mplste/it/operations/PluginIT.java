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
import io.mplste.it.clients.OpenApiDocument;
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.restconf.RestconfChecks;
import io.mplste.lab.Lab;
import io.mplste.lab.demo.ControllerInstallation;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The kar, in an OpenDaylight that was built without mplste. */
@Tag("external")
class PluginIT {
    private final ControllerInstallation.Ports ports = ControllerInstallation.Ports.free();
    private final RestconfClient restconf = SmokeCheck.restconf(ports);

    @Test
    void installsRunsLeavesNothingBehindAndKeepsTheIntent() throws IOException {
        try (var karaf = new PlainKaraf(ports); var lab = Lab.start(Topology.builtIn("pair"))) {
            final var pid = karaf.start();
            assertThat(restconf.send("GET", "operations", "").text()).doesNotContain("mplste");
            final var before = ProcessInspector.listeners(pid);

            karaf.changeFeatures("kar:install " + ProcessInspector.built("features/odl-mplste/target", "*.kar")
                .toUri());
            awaitPlugin();
            SmokeCheck.run(restconf, lab.router("pe1"));
            karaf.shell("mplste:ftn pe1");
            karaf.shell("feature:install odl-restconf-openapi");
            assertOpenApiIsRepaired();
            assertThat(threadsOfThePlugin(pid)).isNotEmpty();
            assertThat(ProcessInspector.listeners(pid)).contains("udp 127.0.0.1:" + ports.traps());
            final var sets = lab.router("pe1").setCount();

            karaf.changeFeatures("feature:uninstall odl-mplste");
            await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofSeconds(2)).untilAsserted(() -> {
                assertThat(threadsOfThePlugin(pid)).isEmpty();
                assertThat(ProcessInspector.listeners(pid)).containsExactlyInAnyOrderElementsOf(before);
            });

            karaf.changeFeatures("feature:install odl-mplste");
            awaitPlugin();
            assertOpenApiIsRepaired();
            assertThat(restconf.poll("pe1").path("state").asText()).isEqualTo("reachable");
            assertThat(restconf.get(SmokeCheck.INTENT).path("ftn-rule").findValuesAsText("name"))
                .containsExactly("voice");
            assertThat(restconf.call("mplste-intent:check-sync", "{}").path("in-sync").asBoolean()).isTrue();
            assertThat(lab.router("pe1").setCount()).isEqualTo(sets);

            final var warnings = karaf.logLinesWith("Install mplste-journal");
            assertThat(warnings).isNotEmpty();
            karaf.installJournal();
            SmokeCheck.awaitPlugin(restconf);
            assertThat(karaf.logLinesWith("recovery applies every entry")).isNotEmpty();
            assertThat(karaf.logLinesWith("Install mplste-journal")).isEqualTo(warnings);
            assertThat(restconf.get(SmokeCheck.INTENT).path("ftn-rule").findValuesAsText("name"))
                .containsExactly("voice");
        }
    }

    private void awaitPlugin() throws IOException {
        SmokeCheck.awaitPlugin(restconf);
        try (var ssh = KarafShell.to(ports.ssh())) {
            ssh.awaitCommands();
        }
        assertThat(restconf.statusWithoutLogin("/rests/yang-library-version")).isEqualTo(401);
        assertThat(restconf.statusWithoutLogin("/mplste/")).isEqualTo(401);
        final var checks = new RestconfChecks(restconf);
        checks.ownModules();
        checks.otherModulesAnswerAsBefore();
    }

    private void assertOpenApiIsRepaired() {
        // The generator's context comes first, and then the web server adds the repair to it
        await().atMost(SmokeCheck.TIMEOUT).pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
            final var document = OpenApiDocument.read(restconf, "single");
            assertThat(document.paths()).contains("/rests/data/mplste-intent:intent");
            assertThat(document.faults()).isEmpty();
        });
        assertThat(restconf.statusWithoutLogin("/openapi/api/v3/single")).isEqualTo(401);
    }

    /** Threads that bear its name or run its code. */
    private static List<String> threadsOfThePlugin(final long pid) throws IOException {
        return Splitter.on("\n\n").splitToStream(ProcessInspector.threadDump(pid))
            .filter(thread -> thread.startsWith("\"mplste") || thread.contains("io.mplste")
                || thread.contains("snmp4j"))
            .toList();
    }
}
