/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.LabRouter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The controller under measurement, with a 2 GiB heap, and what can be seen of its process from outside. */
final class MeasuredController implements AutoCloseable {
    static final Duration TIMEOUT = Duration.ofMinutes(20);

    private static final int DAY = 86_400;

    private final ControllerProcess controller;

    private int sweeps;

    private MeasuredController(final ControllerProcess controller) {
        this.controller = controller;
    }

    static MeasuredController start() throws IOException {
        final var measured = new MeasuredController(ControllerProcess.install("benchmark")
            .start("-Xmx2g " + System.getProperty("mplste.jvm", "")));
        measured.restconf().setCommunity("lab", "private");
        return measured;
    }

    RestconfClient restconf() {
        return controller.restconf();
    }

    int trapPort() {
        return controller.trapPort();
    }

    /** Adds a router that is polled once now, and after that only on request. */
    void add(final LabRouter router, final String... settings) {
        restconf().addDevice(router.name(), router.port(), "lab",
            Stream.concat(Stream.of(settings), Stream.of("\"poll-interval\":" + DAY)).toArray(String[]::new));
        restconf().poll(router.name());
    }

    /** Makes these routers the inventory. */
    void manage(final List<LabRouter> routers, final int pollInterval) {
        restconf().put("mplste-devices:devices", routers.stream().map(router -> BenchmarkResult.text(
                "{\"name\":\"%s\",\"host\":\"127.0.0.1\",\"port\":%d,\"credentials\":\"lab\",\"poll-interval\":%d}",
                router.name(), router.port(), pollInterval))
            .collect(Collectors.joining(",", "{\"devices\":{\"device\":[", "]}}")));
    }

    /** Starts one routine poll of every router: a device is polled as soon as its interval changes. */
    Instant startSweep(final List<LabRouter> routers) {
        final var start = Instant.now();
        manage(routers, DAY - ++sweeps);
        return start;
    }

    /** Waits for a sweep to have read these routers, and returns the seconds from its start to the last of them. */
    double awaitSweep(final Instant start, final List<LabRouter> routers) {
        // Asking the controller would slow it down, so first wait for the routers to be left alone
        final var requests = new AtomicLong(-1);
        final var names = routers.stream().map(LabRouter::name).collect(Collectors.toSet());
        final var ends = await().atMost(TIMEOUT).pollInterval(Duration.ofSeconds(1)).until(() -> {
            final long now = routers.stream().mapToLong(LabRouter::requestCount).sum();
            return requests.getAndSet(now) == now ? readSince(start, names) : List.<Instant>of();
        }, read -> read.size() == names.size());
        return Duration.between(start, Collections.max(ends)).toMillis() / 1e3;
    }

    private List<Instant> readSince(final Instant start, final Set<String> names) {
        return RestconfClient.entries(restconf().get("mplste-devices:devices?content=nonconfig").path("device"))
            .filter(device -> names.contains(device.path("name").asText()) && device.path("status").has("last-success"))
            .map(device -> {
                assertThat(device.path("status").findValuesAsText("state")).as("%s", device).doesNotContain("failed");
                return OffsetDateTime.parse(device.at("/status/last-success").asText()).toInstant();
            })
            .filter(end -> end.isAfter(start)).toList();
    }

    /** The MIB tables that the controller has read from a router. */
    PolledCells cells(final LabRouter router) {
        return PolledCells.of(restconf().get("mplste-mibs:mibs/device=" + router.name()), router);
    }

    double cpuSeconds() {
        return ProcessRunner.cpuSeconds(controller.pid());
    }

    /** The MiB of live objects, after a full collection. */
    double heap() throws IOException, InterruptedException {
        final var total = ProcessRunner.run(List.of(Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
            Long.toString(controller.pid()), "GC.class_histogram")).strip();
        return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) / (double) (1 << 20);
    }

    long threads() throws IOException {
        return entriesIn("task");
    }

    /** The open files, sockets among them. */
    long descriptors() throws IOException {
        return entriesIn("fd");
    }

    @SuppressFBWarnings(value = "DMI_HARDCODED_ABSOLUTE_FILENAME", justification = "Linux keeps it there")
    private long entriesIn(final String folder) throws IOException {
        try (var entries = Files.list(Path.of("/proc", Long.toString(controller.pid()), folder))) {
            return entries.count();
        }
    }

    void clear() {
        for (var tree : List.of("mplste-devices:devices", "mplste-intent:intent", "mplste-ownership:ownership")) {
            restconf().delete(tree);
        }
        await().atMost(TIMEOUT).pollInterval(Duration.ofSeconds(1))
            .until(() -> restconf().get("mplste-network:network?depth=2").isEmpty());
    }

    @Override
    public void close() {
        controller.close();
    }
}
