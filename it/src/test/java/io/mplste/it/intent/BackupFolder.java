/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The kinds of backup in docs/guide/backup.md, kept in one folder together with the SETs that built the routers. */
record BackupFolder(Path folder) {
    static final String KEY = "etc/mplste.key";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String DEVICES = "mplste-devices:devices";
    /** Devices come last, so that nothing is reconciled against half a backup. */
    private static final List<String> TREES = List.of("mplste-ownership:ownership", IntentFixture.INTENT, DEVICES);

    /** The trees in an export. */
    static JsonNode contentOf(final String export) throws IOException {
        final var gzip = JSON.readTree(export).path("mplste-backup:output").path("content").binaryValue();
        try (var in = new GZIPInputStream(new ByteArrayInputStream(gzip))) {
            return JSON.readTree(in);
        }
    }

    /** The same export, with the ports that the routers have now. */
    static String withPorts(final String export, final Lab lab) throws IOException {
        final var gzip = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(gzip)) {
            JSON.writeValue(out, withPorts(contentOf(export), lab));
        }
        final var file = JSON.readTree(export);
        ((ObjectNode) file.path("mplste-backup:output")).put("content", gzip.toByteArray());
        return file.toString();
    }

    private static JsonNode withPorts(final JsonNode trees, final Lab lab) {
        trees.path(DEVICES).path("device")
            .forEach(device -> ((ObjectNode) device).put("port", lab.router(device.path("name").asText()).port()));
        return trees;
    }

    /** What {@code mplste:export} wrote. The folders from before that command have none. */
    Path exportFile() {
        return folder.resolve("export.json").toAbsolutePath();
    }

    /** Gives an installation the key with which the credentials were stored. */
    void unpackKey(final ControllerProcess controller) throws IOException, InterruptedException {
        tar("-xzf", controller, KEY);
    }

    void archive(final ControllerProcess stopped) throws IOException, InterruptedException {
        tar("-czSf", stopped, "segmented-journal", "snapshots", KEY);
    }

    void unpack(final ControllerProcess unstarted) throws IOException, InterruptedException {
        tar("-xzf", unstarted);
    }

    void export(final RestconfClient restconf) throws IOException {
        for (var tree : TREES) {
            write(fileOf(tree), restconf.send("GET", "data/" + tree + "?content=config", "").json());
        }
    }

    /** Puts the exported trees back, with the ports that the routers have now. */
    void restore(final RestconfClient restconf, final Lab lab) throws IOException {
        for (var tree : TREES) {
            restconf.put(tree, withPorts(JSON.readTree(fileOf(tree).toFile()), lab).toString());
        }
    }

    JsonNode intent() throws IOException {
        return JSON.readTree(fileOf(IntentFixture.INTENT).toFile()).path(IntentFixture.INTENT);
    }

    void recordRouters(final Lab lab) throws IOException {
        write(folder.resolve("sets.json"), JSON.valueToTree(
            new TreeMap<>(Maps.transformValues(Maps.uniqueIndex(lab.routers(), LabRouter::name), LabRouter::sets))));
    }

    void replayRouters(final Lab lab) throws IOException {
        final var sets = JSON.readTree(folder.resolve("sets.json").toFile());
        lab.routers().forEach(router -> sets.path(router.name())
            .forEach(set -> router.set(RestconfClient.entries(set).map(JsonNode::asText).toArray(String[]::new))));
    }

    private Path fileOf(final String tree) {
        return folder.resolve(tree.substring(tree.indexOf(':') + 1) + ".json");
    }

    private void write(final Path file, final JsonNode content) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(file, content + "\n");
    }

    private void tar(final String mode, final ControllerProcess controller, final String... members)
            throws IOException, InterruptedException {
        final var archive = Files.createDirectories(folder).resolve("datastore.tar.gz").toAbsolutePath();
        final var command = Lists.newArrayList("tar", mode, archive.toString(), "-C", controller.home().toString());
        command.addAll(List.of(members));
        final var process = new ProcessBuilder(command).redirectErrorStream(true).start();
        final var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
