/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import static org.awaitility.Awaitility.await;

import io.mplste.lab.Lab;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A long run with failures, reboots, edits of intent and devices that come and go, to show that nothing piles up. */
record SoakBenchmark(Duration length) implements Benchmark {
    private static final int ROUTERS = 100;
    private static final int POLL_INTERVAL = 10;
    private static final Duration PACE = Duration.ofMillis(250);

    /** What the controller holds while it is left alone. */
    private record Usage(double heap, long threads, long descriptors) {
        @Override
        public String toString() {
            return BenchmarkResult.text("%.0f MiB, %d threads, %d open files", heap, threads, descriptors);
        }
    }

    @Override
    public void run(final MeasuredController measured, final Consumer<BenchmarkResult> results)
            throws IOException, InterruptedException {
        try (var lab = Lab.start(BenchmarkTopologies.ring(ROUTERS, 10, 12).withAll("notifications: true"))) {
            lab.sendTrapsTo(measured.trapPort());
            measured.manage(lab.routers(), POLL_INTERVAL);
            final var steps = new AtomicInteger();
            final var usages = new ArrayList<Usage>();
            for (int quarter = 0; quarter < 4; quarter++) {
                final var end = Instant.now().plus(length.dividedBy(4));
                await().forever().pollInSameThread().pollInterval(PACE).until(() -> {
                    churn(measured, lab, steps.getAndIncrement());
                    return Instant.now().isAfter(end);
                });
                usages.add(new Usage(measured.heap(), measured.threads(), measured.descriptors()));
            }
            // The first quarter fills the bounded logs and the caches
            final var early = usages.get(1);
            final var late = usages.get(3);
            results.accept(BenchmarkResult.against(
                BenchmarkResult.text("%d minutes of churn on %d routers, %,d changes", length.toMinutes(), ROUTERS,
                    steps.get()),
                "at each quarter: " + usages.stream().map(Usage::toString).collect(Collectors.joining("; ")), "",
                "the end within 10% of half-time", late.heap <= 1.1 * early.heap && late.threads <= 1.1 * early.threads
                    && late.descriptors <= 1.1 * early.descriptors));
        }
    }

    private static void churn(final MeasuredController measured, final Lab lab, final int step) {
        final int round = step / 5;
        final var link = lab.links().get(round * 13 % ROUTERS);
        final var router = lab.routers().get(round * 7 % ROUTERS);
        switch (step % 5) {
            case 0 -> lab.failLink(link);
            case 1 -> lab.routers().get(round * 11 % ROUTERS).reboot();
            case 2 -> measured.restconf().put("mplste-intent:intent/device=" + router.name(), """
                {"device":[{"name":"%s","ftn-rule":[{"name":"churn","destination":"%s/24","tunnel":"t0"}],
                 "ftn-map":[{"interface":"ge1","rule":["churn"]}]}]}"""
                .formatted(router.name(), BenchmarkTopologies.prefix(round % 1000)));
            case 3 -> lab.restoreLink(link);
            default -> {
                final var replaced = lab.routers().get(round * 17 % ROUTERS);
                measured.restconf().delete("mplste-devices:devices/device=" + replaced.name());
                measured.restconf().addDevice(replaced.name(), replaced.port(), "lab",
                    "\"poll-interval\":" + POLL_INTERVAL);
            }
        }
    }
}
