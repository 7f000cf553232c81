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

import com.google.common.util.concurrent.Futures;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Routine polls of a large network: their time, CPU and memory, with failing routers among them, and with traps. */
record SweepBenchmark(int size) implements Benchmark {
    private static final int TUNNELS = 10;
    private static final int RULES = 12;
    private static final int SICK_EVERY = 10;
    private static final int TRAPS = 200;
    private static final int SCRAPERS = 8;

    /** A sweep's wall time and the controller's CPU time, in seconds. */
    private record Sweep(double seconds, double cpu) {
    }

    @Override
    public void run(final MeasuredController measured, final Consumer<BenchmarkResult> results)
            throws IOException, InterruptedException {
        try (var lab = Lab.start(BenchmarkTopologies.ring(size, TUNNELS, RULES))) {
            final var routers = lab.routers();
            final var first = sweep(measured, routers, routers);
            final var steady = medianSweep(measured, routers, routers);
            final double heap = measured.heap();
            final var cells = typicalCells(measured, routers);
            final long total = routers.stream().mapToLong(router -> cells.get(router.spec().mibs().form()).count())
                .sum();
            final var work = BenchmarkResult.text("%,d routers of %,d cells", size, total / size);
            results.accept(BenchmarkResult.against("First sweep, " + work,
                BenchmarkResult.text("%.1f s", first.seconds), "", "60 s", first.seconds <= 60));
            results.accept(BenchmarkResult.against("Later sweeps",
                BenchmarkResult.text("%.1f s, %.0f MiB live", steady.seconds, heap),
                "", "60 s, 2 GiB heap", steady.seconds <= 60));

            final double theirs = exporterCpu(measured, lab, cells);
            results.accept(BenchmarkResult.against("CPU for each cell",
                BenchmarkResult.text("%.1f µs", steady.cpu * 1e6 / total),
                BenchmarkResult.text("snmp_exporter: %.1f µs", theirs * 1e6 / total), "no more", steady.cpu <= theirs));
            results.accept(traps(measured, lab));
            // The JIT is still gaining, so what is compared with later sweeps is measured afresh
            final var warm = medianSweep(measured, routers, routers);
            results.accept(withFailingRouters(measured, routers, warm));

            measured.clear();
            compareWithATenth(measured, warm, heap, results);
        }
    }

    private static Sweep sweep(final MeasuredController measured, final List<LabRouter> routers,
            final List<LabRouter> awaited) {
        final double cpu = measured.cpuSeconds();
        return new Sweep(measured.awaitSweep(measured.startSweep(routers), awaited), measured.cpuSeconds() - cpu);
    }

    private static Sweep medianSweep(final MeasuredController measured, final List<LabRouter> routers,
            final List<LabRouter> awaited) {
        return Stream.generate(() -> sweep(measured, routers, awaited)).limit(3)
            .sorted(Comparator.comparingDouble(Sweep::seconds)).toList().get(1);
    }

    /** The cells of one router of each form that is not a TED source. The sources' extra work is not credited. */
    private static Map<Form, PolledCells> typicalCells(final MeasuredController measured,
            final List<LabRouter> routers) {
        return Stream.of(Form.values())
            .collect(Collectors.toMap(form -> form, form -> measured.cells(typical(measured, routers,
            form))));
    }

    private static LabRouter typical(final MeasuredController measured, final List<LabRouter> routers,
            final Form form) {
        return routers.stream().filter(router -> router.spec().mibs().form() == form && !measured.restconf()
            .get("mplste-devices:devices/device=" + router.name() + "/status").path("ted-source").asBoolean())
            .findFirst().orElseThrow();
    }

    private static double exporterCpu(final MeasuredController measured, final Lab lab,
            final Map<Form, PolledCells> cells) throws IOException, InterruptedException {
        final var pool = Executors.newFixedThreadPool(SCRAPERS);
        try (var exporter = new SnmpExporter(cells, List.of(SnmpExporter.DEFAULT_REPETITIONS))) {
            final double before = exporter.cpuSeconds();
            for (var scrape : pool.invokeAll(lab.routers().stream().<Callable<Long>>map(router ->
                    () -> exporter.scrape(router, SnmpExporter.DEFAULT_REPETITIONS).lines().count()).toList())) {
                assertThat(Futures.getUnchecked(scrape)).isGreaterThan(cells.get(Form.RFC).count() / 2);
            }
            final double cpu = exporter.cpuSeconds() - before;

            // Only with the clock stopped can the two sides see the same counters
            lab.pause();
            measured.awaitSweep(measured.startSweep(lab.routers()), lab.routers());
            for (var form : Form.values()) {
                final var router = typical(measured, lab.routers(), form);
                SnmpExporter.assertSameAnswers(exporter.scrape(router, SnmpExporter.DEFAULT_REPETITIONS),
                    measured.cells(router));
            }
            lab.resume();
            return cpu;
        } finally {
            pool.shutdownNow();
        }
    }

    private static BenchmarkResult withFailingRouters(final MeasuredController measured, final List<LabRouter> routers,
            final Sweep allHealthy) {
        final var healthy = new ArrayList<LabRouter>();
        for (int i = 0; i < routers.size(); i++) {
            if (i % SICK_EVERY == SICK_EVERY / 2) {
                routers.get(i).inject(i / SICK_EVERY % 2 == 0 ? "silent" : "delay 1500");
            } else {
                healthy.add(routers.get(i));
            }
        }
        // One sweep only: in later ones the controller knows who is dead
        final double seconds = sweep(measured, routers, healthy).seconds;
        return BenchmarkResult.against("The healthy routers, when 5% have just died and 5% answer after 1.5 s",
            BenchmarkResult.text("%.1f s", seconds), BenchmarkResult.text("all healthy: %.1f s", allHealthy.seconds),
                "at most 10% longer", seconds <= 1.1 * allHealthy.seconds);
    }

    /** Takes ports down and up during sweeps, and times each linkDown or linkUp until RESTCONF shows it. */
    private static BenchmarkResult traps(final MeasuredController measured, final Lab lab) {
        lab.sendTrapsTo(measured.trapPort());
        final var routers = lab.routers();
        final var latencies = new ArrayList<Double>();
        while (latencies.size() < TRAPS) {
            final var start = measured.startSweep(routers);
            final var before = routers.stream().map(LabRouter::requestCount).toList();
            while (latencies.size() < TRAPS
                    && IntStream.range(0, routers.size())
                        .anyMatch(i -> routers.get(i).requestCount() == before.get(i))) {
                latencies.add(timeTrap(measured, routers.get(latencies.size() * 7 % routers.size())));
            }
            measured.awaitSweep(start, routers);
        }
        Collections.sort(latencies);
        final double percentile = latencies.get(TRAPS * 99 / 100 - 1);
        return BenchmarkResult.against("Trap to readable state during sweeps, " + TRAPS + " traps",
            BenchmarkResult.text("median %.2f s, 99%% within %.2f s", latencies.get(TRAPS / 2), percentile), "",
                "99% within 1 s", percentile <= 1);
    }

    private static double timeTrap(final MeasuredController measured, final LabRouter router) {
        final var cell = "ifAdminStatus." + router.ifIndex("ge1");
        final boolean wasUp = "1".equals(router.get(cell));
        router.set(cell + (wasUp ? "=2" : "=1"));
        final long sent = System.nanoTime();
        await().atMost(MeasuredController.TIMEOUT).pollInSameThread().pollInterval(Duration.ofMillis(20))
            .until(() -> measured.restconf()
            .get("mplste-network:network/device=" + router.name() + "/interface=ge1/oper-status").asText(),
            (wasUp ? "down" : "up")::equals);
        return (System.nanoTime() - sent) / 1e9;
    }

    private void compareWithATenth(final MeasuredController measured, final Sweep whole, final double wholeHeap,
            final Consumer<BenchmarkResult> results) throws IOException, InterruptedException {
        final double idle = measured.heap();
        try (var lab = Lab.start(BenchmarkTopologies.ring(size / 10, TUNNELS, RULES))) {
            sweep(measured, lab.routers(), lab.routers());
            final var tenth = medianSweep(measured, lab.routers(), lab.routers());
            final var sizes = BenchmarkResult.text(" %,d and %,d routers", size / 10, size);
            results.accept(FtnBenchmark.growth("Sweep of" + sizes, "s", tenth.seconds, whole.seconds));
            results.accept(FtnBenchmark.growth("Heap for" + sizes, "MiB", measured.heap() - idle, wholeHeap - idle));
        }
    }
}
