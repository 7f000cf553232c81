/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Iterables;
import io.mplste.it.peer.TrafficNetwork;
import io.mplste.it.peer.TrafficOptimization;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Optimises REPETITA's networks, each in a fresh JVM with a heap of 2 GiB, beside sequential CSPF and Clp. */
public final class OptimizeBenchmark implements Benchmark {
    /**
     * A network, and what is asked on it.
     *
     * @param withProgram false if it is compared with the optimiser's own bound, being too large for the program
     */
    private record Target(String network, boolean withProgram, int percent, OptionalInt seconds) {
    }

    private static final List<Target> TARGETS = List.of(
        new Target("AttMpls", true, 1, OptionalInt.empty()), new Target("Geant2012", true, 1, OptionalInt.of(1)),
        new Target("Uunet", true, 1, OptionalInt.empty()), new Target("rf3967", true, 1, OptionalInt.of(5)),
        new Target("rf1239", false, 2, OptionalInt.of(30)));

    OptimizeBenchmark() {
    }

    /** The fresh JVM. Its last line has the results for the network that is named, in JSON. */
    @SuppressWarnings("checkstyle:regexpSinglelineJava")
    public static void main(final String[] args) throws IOException {
        final var network = TrafficNetwork.read(args[0]);
        System.out.println(new ObjectMapper().writeValueAsString(
            List.of(TrafficOptimization.ofDemands(network), TrafficOptimization.ofMoves(network))));
    }

    @Override
    public void run(final MeasuredController measured, final Consumer<BenchmarkResult> results)
            throws IOException, InterruptedException {
        final var shared = System.getProperty("mplste.shared");
        if (shared == null) {
            results.accept(BenchmarkResult.reported("Optimising", "not run: needs -Dmplste.shared", ""));
            return;
        }
        for (var target : TARGETS) {
            final var output = ProcessRunner.run(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx2g",
                "-Dmplste.shared=" + shared, "-cp", System.getProperty("java.class.path"),
                OptimizeBenchmark.class.getName(), target.network));
            final var runs =
                new ObjectMapper().readValue(Iterables.getLast(output.lines().toList()), TrafficOptimization[].class);
            results.accept(compare(target, runs[0]));
            results.accept(BenchmarkResult.reported("The same, from the routes of sequential CSPF",
                BenchmarkResult.text("%.4f with %,d moves, in %.2f s", runs[1].utilization(), runs[1].moves(),
                    runs[1].seconds()), ""));
        }
    }

    private static BenchmarkResult compare(final Target target, final TrafficOptimization ours)
            throws IOException, InterruptedException {
        final var network = TrafficNetwork.read(target.network);
        var peers = BenchmarkResult.text("sequential CSPF %.4f", ours.sequential());
        double reference = ours.lowerBound();
        if (target.withProgram) {
            final var program = ClpLinearProgram.solve(network);
            reference = program.utilization();
            assertThat(ours.lowerBound()).as("the bound").isLessThan(reference + 1e-6);
            peers += BenchmarkResult.text(", Clp %.4f in %.2f s", reference, program.seconds());
        }
        final double percent = 100 * (ours.utilization() / reference - 1);
        return BenchmarkResult.against(
            BenchmarkResult.text("Fullest link on %s, with %,d demands", target.network, network.demands().size()),
            BenchmarkResult.text("%.4f (%.2f%% above) in %.2f s, bound %.4f", ours.utilization(), percent,
                ours.seconds(), ours.lowerBound()), peers,
            target.percent + "% above the " + (target.withProgram ? "program" : "bound")
                + (target.seconds.isPresent() ? ", " + target.seconds.orElseThrow() + " s" : ""),
            percent <= target.percent && ours.seconds() <= target.seconds.orElse(Integer.MAX_VALUE));
    }
}
