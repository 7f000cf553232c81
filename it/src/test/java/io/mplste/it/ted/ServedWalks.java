/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.MoreFiles;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.recordings.SnmprecFile;
import io.mplste.lab.walk.WalkFileReader;
import io.mplste.lab.walk.WalkLab;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Walks that are served on loopback and polled, each as a device that is named after its file. */
final class ServedWalks implements AutoCloseable {
    static final Path FOLDER = SnmprecFile.folder("walks");

    private final RestconfClient restconf;
    private final WalkLab lab;

    ServedWalks(final RestconfClient restconf, final Path... files) throws IOException {
        this.restconf = restconf;
        lab = WalkLab.start(WalkFileReader.read(List.of(files), false), 0);
        restconf.setCommunity("walks", "public");
        for (var router : lab.routers()) {
            final var name = MoreFiles.getNameWithoutExtension(router.walk().file());
            restconf.addDevice(name, router.port(), "walks", "\"timeout\":30000", "\"poll-interval\":86400");
            restconf.poll(name);
        }
    }

    static Path recorded(final String name) {
        return FOLDER.resolve(name + ".snmprec");
    }

    /** For each entry of a list, its values for these leaves. A dash stands for none, and commas join several. */
    static List<String> rows(final JsonNode list, final String... leaves) {
        return RestconfClient.entries(list).map(entry -> Stream.of(leaves).map(entry::path)
            .map(leaf -> leaf.isArray() ? RestconfClient.entries(leaf).map(JsonNode::asText)
                .collect(Collectors.joining(",")) : leaf.asText("-"))
            .collect(Collectors.joining(" "))).toList();
    }

    JsonNode ted() {
        return restconf.get("mplste-ted:ted");
    }

    /** The warnings of all of a device's MIB modules. */
    List<String> warnings(final String device) {
        return restconf.get("mplste-devices:devices/device=" + device + "/status").path("mib").findValues("warning")
            .stream().flatMap(RestconfClient::entries).map(JsonNode::asText).toList();
    }

    /** Each constraint is a JSON member of the input. */
    JsonNode computePath(final String source, final String destination, final String... constraints) {
        return restconf.call("mplste-paths:compute-path", "{\"source\":\"%s\",\"destination\":\"%s\"%s}".formatted(
            source, destination, Stream.of(constraints).map(","::concat).collect(Collectors.joining())));
    }

    @Override
    public void close() throws IOException {
        try (lab) {
            restconf.delete("mplste-devices:devices");
            await().atMost(Duration.ofMinutes(1)).until(() -> ted().path("node").isEmpty());
        }
    }
}
