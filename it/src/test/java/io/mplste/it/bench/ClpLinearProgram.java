/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Multimaps;
import io.mplste.it.peer.TrafficNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The least utilisation of the fullest link if demands may be split, by COIN-OR's Clp. */
record ClpLinearProgram(double utilization, double seconds) {
    private static final Pattern OPTIMUM = Pattern.compile("Optimal objective (\\S+)");
    /** Bandwidth is written in Gbit/s, which keeps the solver's numbers near 1. */
    private static final double UNIT = 1e9;

    static ClpLinearProgram solve(final TrafficNetwork network) throws IOException, InterruptedException {
        final var file = Files.createTempFile(Path.of("target"), "traffic", ".lp");
        Files.writeString(file, write(network));
        final long start = System.nanoTime();
        final var output = ProcessRunner.run(List.of("clp", file.toString(), "-solve"));
        final double seconds = (System.nanoTime() - start) / 1e9;
        Files.delete(file);
        final var optimum = OPTIMUM.matcher(output);
        assertThat(optimum.find()).as("Clp found the optimum, and printed: %s", output).isTrue();
        return new ClpLinearProgram(Double.parseDouble(optimum.group(1)), seconds);
    }

    /** In the LP file format, with one variable for what each source sends over each arc. */
    private static String write(final TrafficNetwork network) {
        final int routers = network.nodes().size();
        final var received = new long[routers][routers];
        network.demands().forEach(demand -> received[demand.from()][demand.to()] += demand.bandwidth());
        final var text = new StringBuilder("Minimize\n fullest: u\nSubject To\n");
        for (var arc : network.arcs()) {
            IntStream.range(0, routers).forEach(source -> text.append(" + ").append(variable(source, arc)));
            text.append(BenchmarkResult.text(" - %.9f u <= 0%n", arc.capacity() / UNIT));
        }
        final var arriving = Multimaps.index(network.arcs(), TrafficNetwork.Arc::to);
        for (int source = 0; source < routers; source++) {
            for (int router = 0; router < routers; router++) {
                if (router != source) {
                    for (var arc : arriving.get(router)) {
                        text.append(" + ").append(variable(source, arc))
                            .append(" - ").append(variable(source, network.reverse(arc)));
                    }
                    text.append(BenchmarkResult.text(" = %.9f%n", received[source][router] / UNIT));
                }
            }
        }
        return text.append("End\n").toString();
    }

    private static String variable(final int source, final TrafficNetwork.Arc arc) {
        return "x" + source + "_" + arc.number();
    }
}
