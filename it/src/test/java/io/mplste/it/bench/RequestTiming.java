/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import io.mplste.lab.LabRouter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;

/** How long some work on a router took, and how many requests the router got for it. */
record RequestTiming(double seconds, long requests) {
    /** What is timed. */
    interface Work {
        void run() throws IOException, InterruptedException;
    }

    static RequestTiming of(final LabRouter router, final Work work) throws IOException, InterruptedException {
        final long before = router.requestCount();
        final long start = System.nanoTime();
        work.run();
        return new RequestTiming((System.nanoTime() - start) / 1e9, router.requestCount() - before);
    }

    static RequestTiming median(final int runs, final LabRouter router, final Work work)
            throws IOException, InterruptedException {
        final var timings = new ArrayList<RequestTiming>();
        for (int run = 0; run < runs; run++) {
            timings.add(of(router, work));
        }
        timings.sort(Comparator.comparingDouble(RequestTiming::seconds));
        return timings.get(runs / 2);
    }

    @Override
    public String toString() {
        return BenchmarkResult.text("%.2f s, %,d requests", seconds, requests);
    }
}
