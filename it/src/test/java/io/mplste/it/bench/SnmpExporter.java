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

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mplste.lab.LabRouter;
import io.mplste.lab.demo.LoopbackPorts;
import io.mplste.lab.smi.SmiSyntax;
import io.mplste.lab.topology.Form;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prometheus's snmp_exporter, set up to fetch the cells that the controller reads. */
final class SnmpExporter implements AutoCloseable {
    static final int DEFAULT_REPETITIONS = 25;

    private final HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final int port = LoopbackPorts.freeTcp();
    private final Process process;

    /** Starts it with one module for each form and each max-repetitions. */
    SnmpExporter(final Map<Form, PolledCells> cells, final List<Integer> repetitions) throws IOException {
        final var modules = new ObjectMapper().createObjectNode();
        cells.forEach((form, ofForm) -> repetitions.forEach(count ->
            describe(modules.putObject(form + "_" + count), ofForm, count)));
        final var file = Files.writeString(Path.of("target", "snmp_exporter.yml"), modules.toString());
        process = new ProcessBuilder("prometheus-snmp-exporter", "--config.file=" + file,
            "--web.listen-address=127.0.0.1:" + port).redirectErrorStream(true)
            .redirectOutput(Path.of("target", "snmp_exporter.log").toFile()).start();
        await("snmp_exporter to start").atMost(Duration.ofMinutes(1)).failFast(() -> !process.isAlive())
            .ignoreException(ConnectException.class).until(() -> !get("/metrics").isEmpty());
    }

    private static void describe(final ObjectNode module, final PolledCells cells, final int repetitions) {
        module.put("max_repetitions", repetitions).putObject("auth").put("community", "private");
        cells.subtrees().forEach(module.putArray("walk")::add);
        cells.scalars().forEach(module.putArray("get")::add);
        final var metrics = module.putArray("metrics");
        // Like its own generator, which makes no metric of an OID
        for (var served : cells.values().keySet()) {
            if (served.column().syntax() == SmiSyntax.POINTER) {
                continue;
            }
            final var indexes = metrics.addObject().put("name", served.column().name()).put("help", "-")
                .put("oid", served.oid().toDottedString()).put("type", typeOf(served.column().syntax()))
                .putArray("indexes");
            for (var part : served.table().parts()) {
                indexes.addObject().put("labelname", "index" + indexes.size()).put("type", typeOf(part.syntax()))
                    .put("fixed_size", part.syntax() == SmiSyntax.OCTETS && !part.hasLengthPrefix() ? 4 : 0);
            }
        }
    }

    private static String typeOf(final SmiSyntax syntax) {
        return syntax.isNumber() ? "gauge" : syntax == SmiSyntax.ADDRESS ? "InetAddressIPv4" : "OctetString";
    }

    String scrape(final LabRouter router, final int repetitions) throws IOException, InterruptedException {
        return get("/snmp?target=127.0.0.1:" + router.port() + "&module=" + router.spec().mibs().form() + "_"
            + repetitions);
    }

    /** Fails unless a scrape has as many cells in each column as the controller, and the same numbers. */
    static void assertSameAnswers(final String scrape, final PolledCells cells) {
        final var samples = scrape.lines().filter(line -> !line.startsWith("#")).collect(Collectors.groupingBy(
            line -> line.split("[{ ]", 2)[0],
            Collectors.mapping(line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1)),
                Collectors.toList())));
        cells.values().forEach((served, ours) -> {
            final var name = served.column().name();
            if (served.column().syntax().isNumber() && ours.get(0).asText().matches("-?\\d+")) {
                assertThat(samples.get(name).stream().sorted().toList()).as(name)
                    .isEqualTo(ours.stream().map(value -> Double.valueOf(value.asText())).sorted().toList());
            } else if (served.column().syntax() != SmiSyntax.POINTER) {
                assertThat(samples.get(name)).as(name).hasSameSizeAs(ours);
            }
        });
    }

    double cpuSeconds() {
        return ProcessRunner.cpuSeconds(process.pid());
    }

    private String get(final String path) throws IOException, InterruptedException {
        final var reply = http.send(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build(),
            HttpResponse.BodyHandlers.ofString());
        assertThat(reply.statusCode()).as("the status of a reply that reads: %.500s", reply.body()).isEqualTo(200);
        return reply.body();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
