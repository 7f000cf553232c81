/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.cluster.ControllerCluster;
import io.mplste.common.concurrent.ListenerList;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.southbound.SnmpStack;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** What all devices share. */
record PollScheduler(SnmpStack southbound, OperationalStore store, ControllerCluster cluster, ExecutorService workers,
        ScheduledExecutorService timer, PollLimiter limiter, ListenerList<DeviceListener> listeners) implements AutoCloseable {
    /** Bounds the memory of half-read tables, yet leaves room for the healthy beside many slow devices. */
    private static final int MAX_POLLS_AT_ONCE = 256;
    /** Together these let each core start at least 26 polls a second, however far away the routers are. */
    private static final int YOUNG_POLLS_PER_CORE = 4;
    private static final Duration YOUTH = Duration.ofMillis(150);
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    PollScheduler(final SnmpStack southbound, final OperationalStore store, final ControllerCluster cluster) {
        this(southbound, store, cluster, NamedExecutors.timer("mplste-schedule"));
    }

    private PollScheduler(final SnmpStack southbound, final OperationalStore store, final ControllerCluster cluster,
            final ScheduledExecutorService timer) {
        this(southbound, store, cluster, NamedExecutors.pool("mplste-poll", CORES), timer,
            new PollLimiter(MAX_POLLS_AT_ONCE, YOUNG_POLLS_PER_CORE * CORES,
                task -> timer.schedule(task, YOUTH.toMillis(), TimeUnit.MILLISECONDS)),
            new ListenerList<>());
    }

    @Override
    public void close() {
        timer.shutdownNow();
        workers.shutdownNow();
    }
}
