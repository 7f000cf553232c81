/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.concurrent;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Makes named executors with bounded queues. Past the bound they throw {@link RejectedExecutionException}. */
public final class NamedExecutors {
    /** Room for a few tasks per device in the largest inventory. */
    private static final int QUEUE_LIMIT = 100_000;

    private NamedExecutors() {
    }

    public static ExecutorService serial(final String name) {
        return pool(name, 1);
    }

    public static ExecutorService pool(final String name, final int size) {
        return new ThreadPoolExecutor(size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(QUEUE_LIMIT),
            threads(name));
    }

    /** A timer with one thread, so its tasks must be short. */
    public static ScheduledExecutorService timer(final String name) {
        final var timer = new ScheduledThreadPoolExecutor(1, threads(name));
        timer.setRemoveOnCancelPolicy(true);
        return timer;
    }

    private static ThreadFactory threads(final String name) {
        return new ThreadFactoryBuilder().setNameFormat(name + "-%d").setDaemon(true).build();
    }
}
