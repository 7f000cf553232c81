/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.EventStream;
import io.mplste.lab.Lab;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What a poll costs when nothing has changed: writes, as the datastore's change streams report them, and requests. */
final class UnchangedBenchmark implements Benchmark {
    @Override
    public void run(final MeasuredController measured, final Consumer<BenchmarkResult> results)
            throws IOException, InterruptedException {
        try (var lab = Lab.start(BenchmarkTopologies.ring(3, 2, 1000))) {
            lab.pause();
            final var router = lab.router("r0");
            // A LastChanged of 0 says nothing, so change both tables once
            lab.advance(Duration.ofMinutes(1));
            router.set("mplsFTNDescr.1=edited", "mplsFTNMapStorageType.1.0.1=3");
            lab.advance(Duration.ofMinutes(1));
            measured.add(router);

            final var full = RequestTiming.of(router, () -> measured.restconf().poll(router.name()));
            final long writes = writesOfIdlePolls(measured, lab);
            results.accept(BenchmarkResult.against("5 polls in which nothing changed",
                writes + " writes to MIB tables and TED", "", "none", writes == 0));

            lab.advance(Duration.ofMinutes(1));
            final var routine = RequestTiming.of(router,
                () -> measured.awaitSweep(measured.startSweep(List.of(router)), List.of(router)));
            results.accept(BenchmarkResult.against("Routine poll, 1,000 unchanged RFC 3814 rules",
                routine.requests() + " requests",
                "a full poll: " + full.requests(), "fewer", routine.requests() < full.requests()));
        }
    }

    private static long writesOfIdlePolls(final MeasuredController measured, final Lab lab)
            throws IOException, InterruptedException {
        try (var tables = EventStream.ofChanges(measured.restconf(), "/mplste-mibs:mibs");
             var ted = EventStream.ofChanges(measured.restconf(), "/mplste-ted:ted")) {
            final var streams = List.of(tables, ted);
            // A change that must show, before and after, proves that the streams were listening in between
            changeAndAwait(measured, () -> lab.failLink("r1-r2"), streams);
            final long before = tables.count() + ted.count();
            IntStream.range(0, 5).forEach(poll -> measured.restconf().poll("r0"));
            awaitQuiet(streams);
            final long writes = tables.count() + ted.count() - before;
            changeAndAwait(measured, () -> lab.restoreLink("r1-r2"), streams);
            return writes;
        }
    }

    private static void changeAndAwait(final MeasuredController measured, final Runnable change,
            final List<EventStream> streams) {
        final var before = streams.stream().map(EventStream::count).toList();
        change.run();
        measured.restconf().poll("r0");
        await().atMost(Duration.ofMinutes(1))
            .until(() -> IntStream.range(0, streams.size()).allMatch(i -> streams.get(i).count() > before.get(i)));
        awaitQuiet(streams);
    }

    private static void awaitQuiet(final List<EventStream> streams) {
        final var seen = new AtomicLong(-1);
        await().atMost(Duration.ofMinutes(1)).pollInterval(Duration.ofSeconds(1)).until(() -> {
            final long now = streams.stream().mapToLong(EventStream::count).sum();
            return seen.getAndSet(now) == now;
        });
    }
}
