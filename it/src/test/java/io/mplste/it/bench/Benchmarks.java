/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;

/** Runs the benchmarks that are named, or all but the soak, and prints their table in Markdown. */
public final class Benchmarks {
    private Benchmarks() {
    }

    @SuppressWarnings("checkstyle:regexpSinglelineJava")
    public static void main(final String[] args) throws IOException, InterruptedException {
        final var all = new LinkedHashMap<String, Benchmark>();
        all.put("poll", new PollBenchmark());
        all.put("unchanged", new UnchangedBenchmark());
        all.put("ftn", new FtnBenchmark(Integer.getInteger("rules", 1000)));
        all.put("paths", new PathBenchmark());
        all.put("optimize", new OptimizeBenchmark());
        all.put("sweep", new SweepBenchmark(Integer.getInteger("routers", 1000)));
        final var names = args.length > 0 ? List.of(args) : List.copyOf(all.keySet());
        all.put("soak", new SoakBenchmark(Duration.ofMinutes(Integer.getInteger("minutes", 20))));
        if (!all.keySet().containsAll(names)) {
            System.err.println("Choose among " + all.keySet());
            System.exit(2);
        }

        System.out.println(BenchmarkResult.text("%d cores, %s %s, Java %s%n",
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"), System.getProperty("os.arch"), Runtime.version()));
        System.out.println(BenchmarkResult.HEADING);
        try (var measured = MeasuredController.start()) {
            for (var name : names) {
                all.get(name).run(measured, result -> System.out.println(result.line()));
                measured.clear();
            }
        }
    }
}
