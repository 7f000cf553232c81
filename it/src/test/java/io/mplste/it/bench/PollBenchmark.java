/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** A full poll of one large router, 20 ms away, beside snmp_exporter and snmpbulkwalk. */
final class PollBenchmark implements Benchmark {
    private static final List<Integer> REPETITIONS = List.of(SnmpExporter.DEFAULT_REPETITIONS, 50, 100);
    private static final int WARM_UP = 20;

    /** A peer's timing at one max-repetitions. */
    private record Tuned(int repetitions, RequestTiming timing) {
    }

    @Override
    public void run(final MeasuredController measured, final Consumer<BenchmarkResult> results)
            throws IOException, InterruptedException {
        try (var lab = Lab.start(BenchmarkTopologies.ring(3, 60, 100))) {
            lab.pause();
            final var router = lab.router("r0");
            router.inject("reply-cap 1472");
            measured.add(router);
            final RequestTiming.Work poll = () -> measured.restconf().poll(router.name());
            RequestTiming.median(WARM_UP, router, poll);
            router.inject("delay 20");
            final var ours = RequestTiming.median(5, router, poll);
            final int inFlight = router.mostInFlight();
            final var cells = measured.cells(router);

            final var exporter = new ArrayList<Tuned>();
            final var bulkWalk = new ArrayList<Tuned>();
            try (var peer = new SnmpExporter(Map.of(Form.RFC, cells), REPETITIONS)) {
                for (int count : REPETITIONS) {
                    final var scrape = new AtomicReference<String>();
                    exporter.add(new Tuned(count,
                        RequestTiming.median(3, router, () -> scrape.set(peer.scrape(router, count)))));
                    SnmpExporter.assertSameAnswers(scrape.get(), cells);
                    bulkWalk.add(new Tuned(count, RequestTiming.of(router, () -> bulkWalk(router, cells, count))));
                }
            }

            final var atDefaults = exporter.get(0).timing;
            results.accept(BenchmarkResult.against(BenchmarkResult.text("Full poll, %,d cells, 20 ms", cells.count()),
                ours.toString(), compared("snmp_exporter at its defaults", atDefaults, ours), "4 times as fast",
                atDefaults.seconds() >= 4 * ours.seconds()));
            results.accept(best("snmp_exporter", exporter, ours));
            results.accept(best("snmpbulkwalk", bulkWalk, ours));
            results.accept(BenchmarkResult.against("Most requests in flight", Integer.toString(inFlight), "", "4",
                inFlight <= 4));

            measured.add(router, "\"max-in-flight\":1");
            final var serial = RequestTiming.median(3, router, poll);
            results.accept(BenchmarkResult.reported("The same poll, one request in flight", serial.toString(),
                compared("snmp_exporter at its defaults", atDefaults, serial)));
        }
    }

    private static BenchmarkResult best(final String peer, final List<Tuned> runs, final RequestTiming ours) {
        final var best = Collections.min(runs, Comparator.comparingDouble(run -> run.timing.seconds()));
        return BenchmarkResult.reported("The same poll", ours.toString(),
            compared(peer + " at its best, max-repetitions " + best.repetitions, best.timing, ours));
    }

    static String compared(final String peer, final RequestTiming theirs, final RequestTiming ours) {
        return BenchmarkResult.text("%s: %s (%.1f times as long)", peer, theirs, theirs.seconds() / ours.seconds());
    }

    private static void bulkWalk(final LabRouter router, final PolledCells cells, final int repetitions)
            throws IOException, InterruptedException {
        final var output = new StringBuilder(ProcessRunner.netSnmp("snmpget", List.of(), router, cells.scalars()));
        for (var subtree : cells.subtrees()) {
            output.append(ProcessRunner.netSnmp("snmpbulkwalk", List.of("-Cr" + repetitions), router,
                List.of(subtree)));
        }
        assertThat(output.toString().lines().filter(line -> line.startsWith(".1.3.") && !line.contains("No more var"))
            .count()).isEqualTo(cells.count());
    }
}
