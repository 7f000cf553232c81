/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.dashboard;

import static io.mplste.it.dashboard.DashboardBrowser.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.demo.Demo;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The demo on the walks of two Junos routers, in a browser. The expected routes are those of mplsTunnelARHopTable, with
 * each address given to the router whose TE LSA has it.
 */
@Tag("external")
@Tag("reference")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class JunosWalksIT {
    private static final Path WALKS = Path.of(System.getProperty("mplste.shared"), "walks");
    private static final Path OUTPUT = Path.of("target", "demo-walks.txt");
    private static final String FROM_AMX = "fmlsp_modify_2013_08_08 00:48:20.048_alt_amx1_01_to_10_255_3_51";
    private static final String FROM_SIEGFRIED = "Siegfried_to_10_255_0_62";
    private static final List<String> UP =
        List.of("toamx", "froh-wotan", "oedipus-wotan", "wotan-froh", FROM_AMX, FROM_SIEGFRIED);
    private static final List<String> DOWN =
        List.of("oedipus-penelope", "fmlsp_to_10_255_1_55", "fm_froh_to_10_255_1_52", "fm_froh_to_10_255_1_55");

    private Process demo;
    private RestconfClient restconf;
    private DashboardBrowser browser;

    @BeforeAll
    void start() throws IOException {
        demo = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp", System.getProperty("java.class.path"), Demo.class.getName(),
            System.getProperty("mplste.distribution"), "target/demo", "--free-ports",
            WALKS.resolve("junos-m10i-oedipus.snmprec").toString(),
            WALKS.resolve("junos-mx240-froh.snmpwalk").toString())
            .redirectErrorStream(true).redirectOutput(OUTPUT.toFile()).start();
        await().atMost(Duration.ofMinutes(6))
            .until(() -> !demo.isAlive() || Files.readString(OUTPUT).contains("Ctrl-C"));
        final var output = Files.readString(OUTPUT);
        assertThat(output).contains("Ctrl-C").doesNotContain("no TE links");
        final int port = Integer.parseInt(output.replaceFirst("(?s).*?http://127.0.0.1:(\\d+)/.*", "$1"));
        restconf = new RestconfClient(URI.create("http://127.0.0.1:" + port), "admin", "admin");
        browser = new DashboardBrowser(port, "admin", "admin");
    }

    @AfterEach
    void nothingBrokeInThePage() {
        assertThat(browser.errors()).isEmpty();
    }

    @AfterAll
    void stop() {
        demo.descendants().forEach(ProcessHandle::destroyForcibly);
        demo.destroyForcibly();
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void showsTheNetworkAndEachTunnelOnce() throws IOException {
        assertThat(restconf.get("mplste-devices:devices").findValuesAsText("monitor-only"))
            .containsExactly("true", "true");
        browser.open("");
        browser.awaitText(".tile", "Routers 2 all reachable", "Tunnels 10 4 down");
        eventually(() -> assertThat(String.join(" ", browser.nodes("*")))
            .contains("froh", "oedipus", "siegfried", "10.255.1.52", "10.255.1.55"));
        browser.screenshot("junos-overview");

        browser.open("tunnels");
        eventually(() -> assertThat(browser.texts("#tunnels tbody td:first-child"))
            .containsExactlyInAnyOrderElementsOf(Stream.concat(UP.stream(), DOWN.stream()).toList()));
        browser.awaitText("#tunnels tbody tr", "wotan-froh 10.255.1.52 seen at oedipus froh up");
        browser.screenshot("junos-tunnels");

        browser.open("router/oedipus/tunnels");
        eventually(() -> assertThat(browser.texts("#transit tbody tr")).hasSize(5));
        assertThat(browser.texts("#tunnels tbody td:first-child")).containsExactly("oedipus-penelope", "oedipus-wotan");
        browser.screenshot("junos-router");
    }

    /** The router beyond 10.255.1.52 advertises no TE link, so two routes stop short of one of their ends. */
    @ParameterizedTest
    @CsvSource({
        "froh-wotan,    froh → oedipus → segment-10.1.0.5 → 10.255.1.52",
        "toamx,         froh → oedipus → segment-10.1.0.5 → 10.255.1.52",
        "oedipus-wotan, oedipus → segment-10.1.0.5 → 10.255.1.52",
        "wotan-froh,    10.255.1.52 → segment-10.1.0.5 → oedipus → froh",
        FROM_AMX + ",   10.255.1.52 → segment-10.1.0.5 → oedipus → froh",
        FROM_SIEGFRIED + ", siegfried → oedipus",
    })
    void drawsEachTunnelOnItsRecordedRoute(final String tunnel, final String route) throws IOException {
        browser.open("tunnels");
        browser.awaitText("h1", "Tunnels");
        browser.click(tunnel);
        browser.awaitText("h1", tunnel);
        eventually(() -> assertThat(browser.texts(".route ol")).containsExactly(route));
        eventually(() -> assertThat(browser.links(".routed")).hasSize(route.split("→").length - 1));
        browser.screenshot("junos-route-" + tunnel.replaceFirst("_.*", ""));
    }

    @Test
    void whatIfOnTheMiddleRouterNamesEveryTunnelOnce() throws IOException {
        browser.open("what-if?node=oedipus");
        eventually(() -> assertThat(browser.texts("#hit tbody td:first-child a"))
            .containsExactlyInAnyOrderElementsOf(UP));
        browser.awaitText("#hit tbody tr", FROM_SIEGFRIED + " siegfried, seen at oedipus · 10 Mb/s lost");
        browser.screenshot("junos-what-if");
    }
}
