/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.shell;

import static io.mplste.it.harness.RestconfClient.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.collect.Iterables;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command over ssh, against the demo's network. Expected values come from its topology file. */
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ShellIT {
    private static final List<String> ROUTERS = List.of("pe1", "pe2", "pe3", "p1");
    private static final String CHANGE = """
        {"device": [{"name": "pe3",
          "tunnel": [{"name": "new", "destination": "192.0.2.1", "path": [{"name": "main", "bandwidth": "250M"}]}],
          "ftn-rule": [{"name": "voice", "destination": "203.0.113.0/24", "protocol": 17, "tunnel": "to-pe2"}],
          "ftn-map": [{"interface": "ge0", "rule": ["voice"]}]}]}""";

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
        final var sheet = ROUTERS.stream()
            .map(name -> name + ";127.0.0.1;" + lab.router(name).port() + ";report;Zürich\r\n")
            .collect(Collectors.joining("", "Routers;;\r\n;;\r\nName;IP Address;PORT;On drift;Site\r\n", ""));
        final var imported = ssh.run("mplste:import-devices --credentials lab",
            sheet.getBytes(StandardCharsets.UTF_16));
        assertThat(imported)
            .isEqualTo(new KarafShell.Result(0, "4 added, 0 updated, 0 unchanged.\nIgnored columns: Site\n"));
        ROUTERS.forEach(name -> ssh.ok("mplste:poll " + name));
    }

    @AfterAll
    void stop() throws IOException {
        ssh.close();
        lab.close();
    }

    @Test
    void showsWhatWasRead() {
        assertThat(ssh.ok("mplste:devices").row("pe2", "127.0.0.1")).contains("lab", "reachable");
        assertThat(ssh.ok("mplste:devices pe1").row("TE-MIB")).contains("ok");
        assertThat(ssh.ok("mplste:bundles p1").row("p1", "bundle-p2"))
            .startsWith("p1", "bundle-p2", "bundle", "up", "30G").contains("101, 102");
        assertThat(ssh.ok("mplste:ted --priority 0 pe1").row("pe1", "p1"))
            .startsWith("pe1", "p1", "10", "10G", "10G", "10G");
        assertThat(ssh.ok("mplste:ted --nodes").row("192.0.2.11")).contains("p1");
        assertThat(ssh.ok("mplste:tunnels").row("pe2", "to-pe3")).contains("192.0.2.3", "up", "3G");
        assertThat(ssh.ok("mplste:tunnels pe1 to-pe2").row("south")).contains("standby", "4G");
        assertThat(ssh.ok("mplste:ftn pe1").row("pe1", "ge1", "1"))
            .contains("video", "to 198.51.100.0/25 protocol 17 port 5004-5005", "tunnel to-pe4");
        assertThat(ssh.ok("mplste:pseudowires").row("pe1", "cust-b", "200")).contains("192.0.2.4", "tunnel to-pe4");
        assertThat(ssh.ok("mplste:mib pe1").row("TE-MIB", "teTunnelTable")).endsWith("3");
        assertThat(ssh.ok("mplste:mib --column name pe1 teAdminGroupTable").row("3")).containsExactly("3", "long-haul");
        assertThat(ssh.ok("mplste:mib pe1 TE-MIB").row("teConfiguredTunnels")).endsWith("3");
    }

    @ParameterizedTest
    @CsvSource({"devices,device,host", "credentials,credentials,version", "bundles p1,device,te-link",
        "ted,link,te-metric", "tunnels,device,tunnel", "ftn,device,ftn-map", "pseudowires,device,pseudowire",
        "path pe1 pe2,path,cost", "what-if --node p1,tunnel,outcome", "what-if,failure,kind"})
    void printsJson(final String command, final String list, final String member) {
        final var json = ssh.ok("mplste:" + command.replaceFirst("^\\S+", "$0 --json")).json();

        assertThat(json.path(list).findValues(member)).isNotEmpty();
    }

    @Test
    void failureIsJsonToo() {
        final var result = ssh.run("mplste:tunnels --json nobody");

        assertThat(result.status()).isOne();
        assertThat(result.json().at("/error/0/error-message").asText()).startsWith("No device is named 'nobody'");
    }

    @Test
    void rawTableInJsonIsWhatRestconfGives() {
        assertThat(ssh.ok("mplste:mib --json pe1 teAdminGroupTable").json()).containsExactlyInAnyOrderElementsOf(
            controller.restconf().get("mplste-mibs:mibs/device=pe1/mplste-te-mib:TE-MIB").path("teAdminGroupEntry"));
    }

    @Test
    void answersAboutPathsFailuresAndPackets() {
        assertThat(ssh.ok("mplste:path --bandwidth 250M pe1 pe2").row("40", "4"))
            .endsWith("pe1 > p1 > 192.0.2.12 > 192.0.2.13 > pe2");
        assertThat(ssh.ok("mplste:path --exclude gold pe1 pe2").row("54")).isNotEmpty();
        assertThat(ssh.ok("mplste:path --exclude 0x1 pe1 pe2").row("54")).isNotEmpty();
        assertThat(ssh.ok("mplste:path --exclude-bit 0 pe1 pe2").row("54")).isNotEmpty();
        assertThat(ssh.ok("mplste:path --metric delay --max-delay 7.5ms pe1 pe2").row("7300")).contains("7.3ms");
        assertThat(ssh.ok("mplste:path --json --diverse node pe1 pe2").json().path("path")).hasSize(2);
        assertThat(ssh.ok("mplste:what-if --node 192.0.2.12").row("pe1", "to-pe2")).contains("4G", "standby", "south");
        assertThat(ssh.ok("mplste:what-if --member p1:xe-p2.1").out()).contains(" hit, 0 lost");
        assertThat(ssh.ok("mplste:trace --protocol udp --port 5004 pe1 ge1 198.51.100.7").row("tunnel"))
            .contains("video", "to-pe4");
        assertThat(ssh.ok("mplste:trace pe1 ge1 203.0.113.1").out()).contains("no-match");
    }

    @Test
    void auditFailsOnAFindingAndEventsTellWhatHappened() {
        assertThat(ssh.ok("mplste:audit pe1").out()).isEqualTo("Nothing was found.\n");
        lab.failLink("pe4-p6");
        lab.failLink("pe4-p3");
        try {
            ssh.ok("mplste:poll pe1");
            final var audit = ssh.run("mplste:audit pe1");

            assertThat(audit.status()).isOne();
            assertThat(audit.row("pseudowire-tunnel-down")).contains("cust-b");
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() ->
                assertThat(ssh.ok("mplste:events --subject tunnel pe1").rows())
                    .anyMatch(row -> row.containsAll(List.of("to-pe4", "down"))));
            assertThat(ssh.ok("mplste:events --json --last 1").json().path("event")).hasSize(1);
        } finally {
            lab.restoreLink("pe4-p6");
            lab.restoreLink("pe4-p3");
            ROUTERS.forEach(name -> ssh.ok("mplste:poll " + name));
        }
    }

    @Test
    void appliesAFileAfterADryRunAndFindsDrift(@TempDir final Path folder) throws IOException {
        final var router = lab.router("pe3");
        final var file = Files.writeString(folder.resolve("change.json"), CHANGE);

        assertThat(ssh.ok("mplste:apply --dry-run " + file).out()).contains("Dry run", "mplsFTNRowStatus");
        assertThat(router.setCount()).isZero();

        assertThat(ssh.ok("mplste:apply --comment 'for voice'", CHANGE).out()).startsWith("Applied.");
        assertThat(router.ftnOrder("ge0")).containsExactly("voice");
        assertThat(router.walk("tePathBandwidth")).containsValue("250000");
        assertThat(ssh.ok("mplste:check-sync").row("pe3")).contains("yes");

        router.set(Iterables.getOnlyElement(router.walk("mplsFTNProtocol").keySet()) + "=6");
        final var drifted = ssh.run("mplste:check-sync pe3");
        assertThat(drifted.status()).isOne();
        assertThat(drifted.row("pe3", "ftn-rule", "voice")).contains("17", "6");
        assertThat(ssh.run("mplste:check-sync --json").json().path("in-sync").asText()).isEqualTo("false");

        ssh.ok("mplste:apply", "{\"device\": [{\"name\": \"pe3\", \"replace\": true}]}");
        assertThat(router.ftnOrder("ge0")).isEmpty();
    }

    @Test
    void addsAndRemovesADeviceWithSnmpV3() {
        ssh.ok("mplste:set-credentials --user lab --auth sha-256 --priv aes-128 v3",
            "lab-auth-secret\nlab-priv-secret");
        // A name that the shell could take for a number
        ssh.ok("mplste:add-device --monitor-only --port " + lab.router("pe5").port() + " 007 127.0.0.1 v3");

        assertThat(ssh.ok("mplste:poll 007").out()).isEqualTo("007: reachable\n");
        assertThat(ssh.ok("mplste:credentials").row("v3"))
            .containsExactly("v3", "v3", "lab", "sha-256", "aes-128", "-", "1");
        assertThat(ssh.run("mplste:remove-credentials v3").out()).contains("used by");

        ssh.ok("mplste:add-device --update --timeout 50 --retries 0 007 127.0.0.1 v3");
        lab.router("pe5").inject("silent");
        assertThat(ssh.run("mplste:poll 007")).extracting(KarafShell.Result::status).isEqualTo(1);
        assertThat(controller.restconf().get("mplste-devices:devices/device=007").path("monitor-only").asBoolean())
            .isTrue();

        ssh.ok("mplste:set-credentials --user old --auth md5 --priv des old", "old-auth-secret\nold-priv-secret");
        ssh.ok("mplste:add-device --update --trap-source 127.0.7.1 --trap-source 127.0.7.2 --trap-credentials old "
            + "--max-request-rate 500 --source-address 127.0.7.3 --router-id 192.0.2.77 007 127.0.0.1 v3");
        assertThat(controller.restconf().get("mplste-devices:devices/device=007").toString())
            .contains("127.0.7.1", "127.0.7.2", "127.0.7.3", "192.0.2.77", "\"max-request-rate\":500");
        ssh.run("mplste:poll 007");
        assertThat(ssh.ok("mplste:devices").out()).contains("Warning, 007: The credentials 'old' use weak");

        ssh.ok("mplste:remove-device 007");
        ssh.ok("mplste:remove-credentials old");
        ssh.ok("mplste:remove-credentials v3");
        assertThat(ssh.ok("mplste:devices").out()).doesNotContain("| v3");
    }

    @Test
    void importsNothingOfAFileWithABadRow() {
        final var result = ssh.run("mplste:import-devices --credentials lab",
            "name,host,port\ngood,127.0.0.1," + lab.router("p2").port() + "\n\nbad,127.0.0.1,70000\n");

        assertThat(result.status()).isOne();
        assertThat(result.out()).contains("Line 4: port '70000'");
        assertThat(entry(controller.restconf().get("mplste-devices:devices").path("device"), "name", "good")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
        "poll nobody|No device is named", "tunnels nobody|No device is named", "tunnels pe1 none|no tunnel named",
        "remove-device pe1 nobody|No device is named", "add-device pe1 127.0.0.1 lab|already named",
        "path --bandwidth 400G pe1 pe2|The most that fits is", "path --bandwidth fast pe1 pe2|is not a bandwidth",
        "ted --json --priority 8|greater than 7", "bundles --json --priority 8|greater than 7",
        "ted --priority 8|greater than 7", "mib pe1 noTable|has no rows in a table", "apply /no/such/file|has no file",
        "apply|is empty", "set-credentials empty|No community was given", "trace pe1 ge1 nowhere|is not an IPv4"})
    void failsWithAStatusAndTheCause(final String command, final String cause) {
        final var result = ssh.run("mplste:" + command);

        assertThat(result.status()).isOne();
        assertThat(result.out()).contains(cause);
    }

    @Test
    void terminalCompletesNamesAndKeepsSecretsOutOfSightAndHistory() throws IOException {
        try (var terminal = ssh.terminal()) {
            terminal.type("mplste:pseudow\t", "ires");
            terminal.type("pe\t", "pe3");
            terminal.type("1\r", "cust-b");
            terminal.type("mplste:mib pe1 teAdminG\t", "roupTable");
            terminal.type("\r", "long-haul");
            terminal.type("mplste:tunnels pe2 to-pe\t", "to-pe3");
            terminal.type("1\r", "north");
            terminal.type("mplste:path --help\r", "--diverse");
            terminal.type("mplste:set-credentials typed\r", "Enter the community");
            terminal.type("hush-hush\r", "Stored the credentials");
            terminal.type("history\r", "set-credentials typed");

            assertThat(terminal.screen()).doesNotContain("hush-hush");
        }
        assertThat(Files.readString(controller.home().resolve("data/history.txt"))).contains("set-credentials typed")
            .doesNotContain("hush-hush");
        assertThat(Files.readString(controller.log())).doesNotContain("hush-hush");
        ssh.ok("mplste:remove-credentials typed");
    }

    @Test
    void viewerReadsButNeitherWritesNorSeesSecrets() throws IOException {
        controller.configure("users.properties", "guest", "guest-password,viewer,ssh");
        try (var guest = KarafShell.to("127.0.0.1", controller.sshPort(), "guest", "guest-password")) {
            final var path = guest.ok("mplste:path pe1 pe2");
            assertThat(path.out()).startsWith("Cost");

            for (var command : List.of("mplste:apply", "mplste:remove-device pe1", "mplste:import-devices",
                    "mplste:add-device more 127.0.0.1 lab", "mplste:set-credentials lab", "mplste:discover",
                    "mplste:remove-credentials lab", "mplste:set-login --role admin guest", "mplste:expose 127.0.0.1",
                    "cat etc/mplste.key", "grep karaf etc/users.properties", "config:list", "log:display")) {
                final var refused = guest.run(command);
                assertThat(refused.status()).as(command).isOne();
                assertThat(refused.out()).as(command).containsAnyOf("Command not found", "Insufficient credentials");
            }
        }
    }
}
