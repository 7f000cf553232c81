/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens what each release stored. The folders under {@code stored/} are never changed: a release adds the one that
 * {@link BackupIT} leaves.
 */
@ExtendWith(SharedController.class)
class StoredConfigurationIT {
    private static final String SECRETS = "mplste-secrets:secrets";
    private static final String AUDIT_LOG = "mplste-intent:audit-log";
    private static final String AAA_KEY = "aaa-encrypt-service-config:aaa-encrypt-service-config/encrypt-key";

    static Stream<BackupFolder> releases() throws IOException, URISyntaxException {
        try (var folders = Files.list(Path.of(requireNonNull(BackupFolder.class.getResource("/stored")).toURI()))) {
            return folders.sorted().map(BackupFolder::new).toList().stream();
        }
    }

    static Stream<BackupFolder> exports() throws IOException, URISyntaxException {
        return releases().filter(backup -> Files.exists(backup.exportFile()));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theTreesAreRestoredOverRestconf(final BackupFolder backup, final RestconfClient restconf) throws IOException {
        try (var fixture = new IntentFixture(restconf, IntentFixture.triangle())) {
            final var original = configurations(fixture);
            backup.replayRouters(fixture.lab());

            backup.restore(restconf, fixture.lab());

            fixture.lab().routers().forEach(router -> restconf.poll(router.name()));
            assertOwnsItsRows(fixture, original);
        }
    }

    @ParameterizedTest
    @MethodSource("exports")
    void anExportIsImportedInTheShell(final BackupFolder backup, final ControllerProcess controller)
            throws IOException, InterruptedException {
        final var restconf = controller.restconf();
        try (var fixture = new IntentFixture(restconf, IntentFixture.triangle());
                var ssh = KarafShell.to(controller.sshPort())) {
            ssh.awaitCommands();
            final var original = configurations(fixture);
            backup.replayRouters(fixture.lab());
            final var export = BackupFolder.withPorts(Files.readString(backup.exportFile()), fixture.lab());

            assertRefused(ssh.run("mplste:import", export), "not empty");
            empty(restconf);
            assertRefused(ssh.run("mplste:import", export), "the key does not fit");
            Files.delete(controller.home().resolve(BackupFolder.KEY));
            assertRefused(ssh.run("mplste:import", export), "mplste.key is missing");
            backup.unpackKey(controller);
            assertRefused(ssh.run("mplste:import", export.substring(0, export.length() / 2)), "truncated");
            assertRefused(ssh.run("mplste:import", export.replace("\"format\":1", "\"format\":9")), "format 9");

            assertThat(ssh.ok("mplste:import", export).out()).contains("3 devices and 1 set of credentials");

            assertImported(fixture, original, export);
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    @Tag("external")
    void theFilesOfTheDatastoreAreOpenedAndCarriedOver(final BackupFolder backup, final ControllerProcess other)
            throws IOException, InterruptedException {
        final String export;
        try (var controller = ControllerProcess.install("stored"); var lab = Lab.start(IntentFixture.triangle())) {
            backup.unpack(controller);
            final var restconf = controller.start().restconf();
            final var fixture = new IntentFixture(restconf, lab);
            final var original = configurations(fixture);
            backup.replayRouters(lab);
            await().atMost(IntentFixture.TIMEOUT).until(() ->
                restconf.get(SECRETS + "/secret=lab").path("sealed").binaryValue()[0] == 2);
            // Once is enough, as it costs a restart
            if (backup.folder().endsWith("0.1.0")) {
                replaceKeyOfAaa(controller);
            }

            // With the credentials in the archive
            lab.routers().forEach(router -> fixture.add(router.name()));
            lab.routers().forEach(router -> fixture.awaitState(router.name(), "in-sync"));
            export = restconf.send("POST", "operations/mplste-backup:export", "").text();
            assertOwnsItsRows(fixture, original);
        }

        try (var fixture = new IntentFixture(other.restconf(), Lab.start(IntentFixture.triangle()))) {
            final var original = configurations(fixture);
            backup.replayRouters(fixture.lab());
            empty(other.restconf());
            backup.unpackKey(other);
            final var moved = BackupFolder.withPorts(export, fixture.lab());

            final var reply =
                other.restconf().send("POST", "operations/mplste-backup:import", moved.replace(":output", ":input"));

            assertThat(reply.status()).as(reply.text()).isEqualTo(200);
            assertImported(fixture, original, moved);
        }
    }

    private static void replaceKeyOfAaa(final ControllerProcess controller) throws IOException {
        final var before = controller.restconf().get(AAA_KEY).asText();
        controller.restconf().put(AAA_KEY, "{\"encrypt-key\":\"another-key-of-AAA\"}");
        // AAA would restart RESTCONF by itself, at a time that nothing tells
        controller.kill();
        assertThat(controller.start().restconf().get(AAA_KEY).asText()).isNotEmpty().isNotEqualTo(before);
    }

    /** Each fixture removes its devices and intent; this removes the rest. */
    private static void empty(final RestconfClient restconf) {
        restconf.delete(SECRETS);
        restconf.delete(AUDIT_LOG);
        restconf.delete("mplste-planning:maintenance");
        await().atMost(IntentFixture.TIMEOUT).until(() -> restconf.get("mplste-detours:detours").isEmpty());
    }

    private static void assertRefused(final KarafShell.Result result, final String cause) {
        assertThat(result.out()).contains(cause);
        assertThat(result.status()).isOne();
    }

    private static void assertImported(final IntentFixture fixture, final List<SortedMap<String, String>> original,
            final String export) throws IOException {
        final var content = BackupFolder.contentOf(export);
        final var log = content.path(AUDIT_LOG);
        assertThat(content.path(SECRETS).path("secret")).isNotEmpty().allSatisfy(secret ->
            assertThat(secret.path("sealed").binaryValue()).startsWith(2).asString().doesNotContain("private"));
        assertThat(fixture.lastAuditRecord())
            .isEqualTo(RestconfClient.entry(log.path("record"), "id", log.path("last-id").asText()));
        for (var router : fixture.lab().routers()) {
            assertThat(fixture.stored(router.name()).path("ftn-map").path(0).path("rule")).map(JsonNode::asText)
                .containsExactly("c", "a", "b");
        }

        assertOwnsItsRows(fixture, original);

        assertThat(fixture.lastAuditRecord().path("id").asLong())
            .isEqualTo(log.path("last-id").asLong() + fixture.lab().routers().size());
    }

    private static void assertOwnsItsRows(final IntentFixture fixture, final List<SortedMap<String, String>> original) {
        assertThat(configurations(fixture)).isNotEqualTo(original);
        for (var router : fixture.lab().routers()) {
            fixture.awaitState(router.name(), "in-sync");
            assertThat(router.setCount()).isZero();
        }
        fixture.lab().routers().forEach(router -> fixture.apply(router.name(), "'replace':true"));
        assertThat(configurations(fixture)).isEqualTo(original);
    }

    private static List<SortedMap<String, String>> configurations(final IntentFixture fixture) {
        return fixture.lab().routers().stream().map(LabRouter::configuration).toList();
    }
}
