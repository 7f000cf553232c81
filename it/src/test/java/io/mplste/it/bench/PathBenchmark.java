/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ImmutableMap;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.peer.PathTimings;
import io.mplste.it.peer.SweepTimings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Times paths beside JGraphT, and the failure sweep, with JMH. These run in a JVM of their own, not the controller. */
final class PathBenchmark implements Benchmark {
    private static final Map<String, String> PEERS = ImmutableMap.of(
        "peerBothWaysMasked", "bidirectional, masked", "peerBothWaysWeighted", "bidirectional, reweighted",
        "peerOneWayMasked", "one-way, masked");

    @Override
    public void run(final MeasuredController measured, final Consumer<BenchmarkResult> results)
            throws IOException, InterruptedException {
        final var shared = System.getProperty("mplste.shared");
        final var scores = measure(shared == null ? List.of("-p", "network=" + PathTimings.GENERATED, "PathTimings")
            : List.of("-jvmArgsAppend", "-Dmplste.shared=" + shared));
        if (shared == null) {
            reportPaths(scores, PathTimings.GENERATED, results);
            results.accept(BenchmarkResult.reported("Paths and failures on Kdl", "not run: needs -Dmplste.shared", ""));
        } else {
            reportPaths(scores, PathTimings.KDL, results);
            reportPaths(scores, PathTimings.GENERATED, results);
            reportSweep(scores, results);
        }
    }

    private static void reportPaths(final JsonNode scores, final String network,
            final Consumer<BenchmarkResult> results) {
        final ToDoubleFunction<String> micros = method -> metric(scores, method, network).path("score").asDouble();
        final var peer = PEERS.keySet().stream().min(Comparator.comparingDouble(micros)).orElseThrow();
        final double ratio = micros.applyAsDouble(peer) / micros.applyAsDouble("search");
        final boolean kdl = PathTimings.KDL.equals(network);
        final var where = kdl ? "Kdl (754 routers)" : "10,000 routers";
        results.accept(BenchmarkResult.against("Constrained path, " + where,
            BenchmarkResult.text("%.1f µs, %.1f times as fast", micros.applyAsDouble("search"), ratio),
            BenchmarkResult.text("JGraphT %.0f µs (%s)", micros.applyAsDouble(peer), PEERS.get(peer)), "5 times",
            ratio >= 5));
        final double whole = micros.applyAsDouble("answer");
        final var work = "The whole answer of compute-path, " + where;
        final var ours = BenchmarkResult.text("%.0f µs", whole);
        results.accept(kdl ? BenchmarkResult.against(work, ours, "", "1 ms", whole < 1000)
            : BenchmarkResult.reported(work, ours, ""));
    }

    private static void reportSweep(final JsonNode scores, final Consumer<BenchmarkResult> results) {
        final var sweeps = metric(scores, "sweep", "").path("rawData").path(0);
        final var seconds = RestconfClient.entries(sweeps).mapToDouble(JsonNode::asDouble).summaryStatistics();
        results.accept(BenchmarkResult.against(BenchmarkResult.text("Single-failure sweep, Kdl with %,d tunnels",
            SweepTimings.TUNNELS),
            BenchmarkResult.text("%.1f s the first time, %.1f s at best", sweeps.path(0).asDouble(), seconds.getMin()),
            "", "5 s", seconds.getMax() < 5));
    }

    /** Generates JMH's harness here, so that the build neither compiles nor lints it. */
    private static JsonNode measure(final List<String> options) throws IOException, InterruptedException {
        final var folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "jmh");
        final var classPath = System.getProperty("java.class.path");
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", classPath, "-d", folder.toString(),
                "-processor", "org.openjdk.jmh.generators.BenchmarkProcessor", PathTimings.class.getName(),
                SweepTimings.class.getName()) != 0) {
            throw new IOException("JMH's harness did not compile");
        }
        final var scores = folder.resolve("scores.json");
        ProcessRunner.run(Stream.concat(Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp", folder + File.pathSeparator + classPath, "org.openjdk.jmh.Main", "-foe", "true", "-rf", "json",
            "-rff", scores.toString()), options.stream()).toList());
        return new ObjectMapper().readTree(scores.toFile());
    }

    private static JsonNode metric(final JsonNode scores, final String method, final String network) {
        return RestconfClient.entries(scores).filter(score -> score.path("benchmark").asText().endsWith("." + method)
            && network.equals(score.path("params").path("network").asText())).findFirst().orElseThrow()
            .path("primaryMetric");
    }
}
