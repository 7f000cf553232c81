/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The commands that optimise, drain and explain, over ssh. Expected values come from the demo's topology file: pe1 has
 * two links of 10G, with 7G reserved on that to p1 and 4G on that to p4. The fullest link is pe4's to p6, with 8G.
 */
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlanningShellIT {
    /** A tunnel whose cheapest route fills the link from pe1 to p1. */
    private static final String FILLER = """
        {"device": [{"name": "pe1", "tunnel": [{"name": "filler", "destination": "192.0.2.11",
          "path": [{"name": "main", "bandwidth": "3G", "compute": {"max-delay": "5ms"}}]}]}]}""";

    private ControllerProcess controller;
    private Lab lab;
    private KarafShell ssh;

    @BeforeAll
    void importTheLab(final ControllerProcess shared) throws IOException {
        controller = shared;
        lab = Lab.start(Topology.demo());
        ssh = KarafShell.to(controller.sshPort());
        ssh.awaitCommands();
        ssh.ok("mplste:set-credentials lab", "private\n");
        ssh.ok("mplste:import-devices --credentials lab", lab.routers().stream()
            .map(router -> router.name() + ",127.0.0.1," + router.port())
            .collect(Collectors.joining("\n", "name,host,port\n", "")));
        pollAll();
    }

    @AfterEach
    void removeWhatWasAdded() {
        controller.restconf().delete("mplste-planning:maintenance");
        if (!controller.restconf().get("mplste-intent:intent/device=pe1/tunnel=filler").isEmpty()) {
            ssh.ok("mplste:apply", "{\"device\": [{\"name\": \"pe1\", \"replace\": true}]}");
            pollAll();
        }
    }

    @AfterAll
    void stop() throws IOException {
        ssh.close();
        lab.close();
    }

    @Test
    void dryRunShowsItsEffectBeforeTheSets() {
        final var dryRun = ssh.ok("mplste:apply --dry-run", FILLER);

        assertThat(dryRun.row("pe1", "filler")).endsWith("main", "3G", "-", "pe1 > p1");
        assertThat(dryRun.row("pe1", "p1")).contains("7G", "10G", "70.00%", "100.00%");
        assertThat(dryRun.out()).startsWith("Dry run: nothing was sent or stored.\n")
            .containsSubsequence("Route afterwards", "\npe1: ", "OID");
        assertThat(ssh.ok("mplste:apply --dry-run", FILLER.replace("3G", "11G").replaceFirst(", \"compute.*?}", ""))
            .row("tunnel-cannot-come-up")).contains("pe1", "filler");
    }

    @Test
    void whatIfShowsTheLinksWhoseLoadChanges() {
        final var result = ssh.ok("mplste:what-if --srlg 11");

        assertThat(result.row("pe1", "p1")).contains("7G", "lost");
        assertThat(result.row("pe1", "p4")).contains("4G", "40.00%");
        assertThat(result.rows()).noneMatch(row -> row.containsAll(List.of("pe6", "p4")));
    }

    @Test
    void placesPlannedDemandsAndNamesWhatDoesNotFit() {
        final var result = ssh.ok("mplste:optimize --movable none --unit Gbps --stdin",
            "from;to;bw\npe1;p4;0,5\npe1;pe2;9\n");

        assertThat(result.out()).startsWith("Planned demands: 2, with 9.5G in all.");
        assertThat(result.row("pe1 to p4")).endsWith("500M", "pe1 > p4");
        assertThat(result.row("pe1 to pe2", "9G").get(2)).contains("pe1 > p1", "pe1 > p4");
        assertThat(ssh.ok("mplste:optimize --json " + Path.of("../examples/demands.csv").toAbsolutePath())
            .json().path("route")).filteredOn(route -> !route.has("device")).hasSize(30);
    }

    @Test
    void advisesAndThenCommitsThePlanThatWasShown() {
        addFiller();
        assertThat(ssh.ok("mplste:optimize --max-moves 0 --load measured").out()).contains("No tunnel moves.");
        assertThat(ssh.ok("mplste:optimize --all").out()).contains("Advice: hops to configure");

        final var options = "mplste:optimize --movable routed --target '80%' --time-limit 10s ";
        final var plan = ssh.ok(options);
        assertThat(plan.out()).contains("from 100.00% to 80.00% with 1 path moved");
        assertThat(plan.row("1", "pe1", "filler")).endsWith("3G", "pe1 > p1", "pe1 > p4 > p1");
        assertThat(ssh.run(options + "--commit --plan-id other").status()).isOne();

        assertThat(ssh.ok(options + "--comment relief --signalling-timeout 1m --step-interval 0s "
            + plan.out().substring(plan.out().indexOf("--commit")).strip()).out()).contains("Committed");
        awaitRoute("pe1 > p4 > p1");
    }

    @Test
    void windowIsPreviewedStartedEndedAndRemoved() throws IOException {
        addFiller();
        final var preview = ssh.ok("mplste:add-maintenance --srlg 11 --member p1:xe-p2.1 --start +2h --duration 1h30m "
            + "--description 'New fibre' later");
        assertThat(preview.out()).contains("State: scheduled");
        assertThat(preview.row("pe1", "filler")).endsWith("pe1 > p1", "pe1 > p4 > p1", "no");
        assertThat(preview.row("pe1", "to-pe5")).contains("not-routed");
        assertThat(ssh.ok("mplste:maintenance").row("later")).contains("SRLG 11, member p1:xe-p2.1", "New fibre");
        assertThat(ssh.run("mplste:add-maintenance --srlg 12 --end +1h later").out()).contains("already named");
        try (var terminal = ssh.terminal()) {
            terminal.type("mplste:remove-maintenance la\t", "ter");
            terminal.type("\r", "Removed later.");
        }

        ssh.ok("mplste:add-maintenance --srlg 11 --end 2999-01-01T00:00+01:00 tonight");
        awaitRoute("pe1 > p4 > p1");
        assertThat(ssh.ok("mplste:maintenance --json tonight").json().at("/window/0/end").asText())
            .isEqualTo("2998-12-31T23:00:00Z");
        ssh.ok("mplste:end-maintenance tonight");
        awaitRoute("pe1 > p1");
        ssh.ok("mplste:remove-maintenance tonight");
        assertThat(ssh.ok("mplste:maintenance").out()).isEqualTo("No maintenance windows.\n");
    }

    @Test
    void diagnosesATunnelThatLeftItsPrimaryPath() {
        assertThat(ssh.ok("mplste:diagnose pe1 to-pe2").out()).contains("up on its primary path");
        lab.failLink("p2-p3");
        try {
            pollAll();
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
                final var result = ssh.ok("mplste:diagnose pe1 to-pe2");
                assertThat(result.out()).contains("off its primary path", "Last route: pe1 > p1 > p2 > p3 > pe2",
                    "A route that would work: pe1 > ");
                assertThat(result.row("missing-hop")).contains("north");
            });
            assertThat(ssh.ok("mplste:diagnose --json pe1 to-pe2").json().path("state").asText())
                .isEqualTo("off-primary");
        } finally {
            lab.restoreLink("p2-p3");
            pollAll();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
        "optimize --time-limit 6m|from 1ms to 5m", "optimize --unit M|need a file", "optimize --stdin|neither a list",
        "optimize --movable all --commit|commit", "diagnose pe1 nothing|nothing", "maintenance none|is named 'none'",
        "add-maintenance --duration 1h w|at least one", "add-maintenance --node p1 w|either --end or --duration",
        "add-maintenance --node p1 --start +2h --end +1h w|not after its start", "end-maintenance none|none",
        "add-maintenance --node p1 --start 2020-01-01T00:00Z --duration 1h w|in the past"})
    void failsWithAStatusAndTheCause(final String command, final String cause) {
        final var result = ssh.run("mplste:" + command);

        assertThat(result.status()).isOne();
        assertThat(result.out()).contains(cause);
    }

    @Test
    void viewerLooksButMovesNothing() throws IOException {
        controller.configure("users.properties", "planner", "planner-password,viewer,ssh");
        try (var viewer = KarafShell.to("127.0.0.1", controller.sshPort(), "planner", "planner-password")) {
            viewer.ok("mplste:maintenance");
            viewer.ok("mplste:diagnose pe1 to-pe2");
            for (var command : List.of("optimize", "add-maintenance w", "end-maintenance w", "remove-maintenance w")) {
                assertThat(viewer.run("mplste:" + command).out()).as(command)
                    .containsAnyOf("Command not found", "Insufficient credentials");
            }
        }
    }

    private void addFiller() {
        ssh.ok("mplste:apply", FILLER);
        pollAll();
        awaitRoute("pe1 > p1");
    }

    private void awaitRoute(final String route) {
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() ->
            assertThat(ssh.ok("mplste:diagnose pe1 filler").out()).contains("Route: " + route + "\n"));
    }

    private void pollAll() {
        lab.routers().forEach(router ->
            controller.restconf().call("mplste-devices:poll", "{\"device\": \"" + router.name() + "\"}"));
    }
}
