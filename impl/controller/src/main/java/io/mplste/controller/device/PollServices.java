/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.controller.cluster.Cluster;
import io.mplste.controller.store.OperationalStore;
import io.mplste.controller.support.Listeners;
import io.mplste.controller.support.Workers;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** What all devices share. */
record PollServices(Southbound southbound, OperationalStore store, Cluster cluster, ExecutorService workers,
        ScheduledExecutorService timer, PollGate gate, Listeners<DeviceListener> listeners) implements AutoCloseable {
    /** Bounds the memory of half-read tables, yet leaves room for the healthy beside many slow devices. */
    private static final int MAX_POLLS_AT_ONCE = 256;
    /** Together these let each core start at least 26 polls a second, however far away the routers are. */
    private static final int YOUNG_POLLS_PER_CORE = 4;
    private static final Duration YOUTH = Duration.ofMillis(150);
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    PollServices(final Southbound southbound, final OperationalStore store, final Cluster cluster) {
        this(southbound, store, cluster, Workers.timer("mplste-schedule"));
    }

    private PollServices(final Southbound southbound, final OperationalStore store, final Cluster cluster,
            final ScheduledExecutorService timer) {
        this(southbound, store, cluster, Workers.pool("mplste-poll", CORES), timer,
            new PollGate(MAX_POLLS_AT_ONCE, YOUNG_POLLS_PER_CORE * CORES,
                task -> timer.schedule(task, YOUTH.toMillis(), TimeUnit.MILLISECONDS)),
            new Listeners<>());
    }

    @Override
    public void close() {
        timer.shutdownNow();
        workers.shutdownNow();
    }
}
