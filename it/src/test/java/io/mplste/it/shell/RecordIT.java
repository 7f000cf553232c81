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

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSortedSet;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.demo.LoopbackPorts;
import io.mplste.lab.topology.Topology;
import io.mplste.lab.walk.WalkFileReader;
import io.mplste.lab.walk.WalkLab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Records a router through the shell and RESTCONF, and adds the recording as another device. */
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RecordIT {
    private final RestconfClient restconf;
    private final Lab lab;
    private final KarafShell ssh;

    @TempDir
    private Path folder;

    RecordIT(final ControllerProcess controller) throws IOException {
        restconf = controller.restconf();
        lab = Lab.start(Topology.demo());
        ssh = KarafShell.to(controller.sshPort());
    }

    @BeforeAll
    void addARouter() {
        lab.pause();
        restconf.setCommunity("lab", "private");
        restconf.addDevice("pe1", lab.router("pe1").port(), "lab", "\"poll-interval\":86400");
        restconf.poll("pe1");
        await().atMost(Duration.ofMinutes(1)).until(() -> ssh.run("mplste:devices").status() == 0);
    }

    @AfterAll
    void stop() throws IOException {
        ssh.close();
        lab.close();
    }

    @Test
    void whatAScriptGetsReplaysToTheSameState() throws IOException {
        final var text = ssh.ok("mplste:record pe1").out();
        assertThat(text.lines().findFirst().orElseThrow()).startsWith("# ").contains("names and addresses");
        assertThat(text).doesNotContain("private");

        final var file = Files.writeString(folder.resolve("pe1.snmprec"), text);
        try (var replay = WalkLab.start(WalkFileReader.read(List.of(file), false), 0)) {
            restconf.addDevice("replay", replay.routers().get(0).port(), "lab", "\"poll-interval\":86400");
            restconf.poll("replay");
            assertThat(state("replay").path("tunnel").findValuesAsText("name")).contains("to-pe2");
            assertThat(state("replay")).isEqualTo(state("pe1"));
            restconf.delete("mplste-devices:devices/device=replay");
        }
    }

    @Test
    void writesAFileForItsOwnerAloneAndReplacesNone() throws IOException {
        final var file = folder.resolve("report.snmprec");
        assertThat(ssh.ok("mplste:record --without TE-MIB pe1 " + file).out())
            .contains("values to " + file, "names and addresses");
        assertThat(Files.readString(file)).contains("1.3.6.1.2.1.1.5.0|4|pe1")
            .doesNotContain("\n1.3.6.1.2.1.122.1.2.");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo("rw-------");
        assertThat(ssh.run("mplste:record pe1 " + file).out()).contains("exists already");
        assertThat(ssh.run("mplste:record pe1 " + folder.resolve("absent/x")).out()).contains("has no folder");
    }

    @Test
    void terminalGetsAFileNamedAfterTheRouter() throws IOException {
        try (var terminal = ssh.terminal()) {
            terminal.type("mplste:record pe1\r", "names and addresses");
            assertThat(terminal.screen()).containsPattern("/pe1-\\d{8}T\\d{6}Z\\.snmprec");
        }
    }

    @Test
    void saysWhyThereIsNoRecording() {
        restconf.addDevice("silent", LoopbackPorts.freeUdp(), "lab", "\"timeout\":50", "\"retries\":0");
        restconf.addDevice("locked", LoopbackPorts.freeUdp(), "missing");
        Map.of("silent", "cannot be read", "locked", "misconfigured", "nobody", "No device is named").forEach(
            (device, cause) -> {
                final var reply = restconf.send("POST", "operations/mplste-recording:record",
                    "{\"input\":{\"device\":\"" + device + "\"}}");
                assertThat(reply.status()).isGreaterThanOrEqualTo(400);
                assertThat(reply.text()).contains(cause);
            });
    }

    @Test
    void makesOneRecordingAtATime() {
        restconf.addDevice("slow", LoopbackPorts.freeUdp(), "lab", "\"timeout\":60000");
        final var replies = Stream.generate(() -> CompletableFuture.supplyAsync(() -> restconf.send("POST",
                "operations/mplste-recording:record", "{\"input\":{\"device\":\"slow\"}}").text(),
            task -> new Thread(task).start())).limit(2).toList();
        assertThat(replies.get(0).applyToEither(replies.get(1), text -> text).join()).contains("Another recording");
        restconf.delete("mplste-devices:devices/device=slow");
        replies.forEach(CompletableFuture::join);
        assertThat(ssh.ok("mplste:record pe1").out()).contains("|4|pe1");
    }

    /** Without what depends on when and how often it was read. */
    private JsonNode state(final String device) {
        final var state = (ObjectNode) restconf.get("mplste-network:network/device=" + device);
        state.remove(List.of("name", "read-at"));
        for (var leaf : List.of("bit-rate", "packet-rate", "availability", "on-primary")) {
            state.findParents(leaf).forEach(parent -> ((ObjectNode) parent).remove(leaf));
        }
        return unordered(state);
    }

    /** RESTCONF gives the entries of a list in any order. */
    private static JsonNode unordered(final JsonNode node) {
        if (node instanceof ObjectNode object) {
            final var sorted = object.objectNode();
            ImmutableSortedSet.copyOf(node.fieldNames()).forEach(name -> sorted.set(name, unordered(node.get(name))));
            return sorted;
        }
        return node instanceof ArrayNode array ? array.arrayNode().addAll(RestconfClient.entries(node)
            .map(RecordIT::unordered).sorted(Comparator.comparing(JsonNode::toString)).toList()) : node;
    }
}
