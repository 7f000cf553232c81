/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.transport;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Creates the thread pools for work that would stall an event loop. */
public final class WorkerPoolFactory {
    private static final int IDLE_SECONDS = 10;

    private WorkerPoolFactory() {
    }

    /**
     * A pool whose threads exist only while there is work. Its queue needs no bound, since a session has one task at a
     * time and a trap receiver limits its own.
     */
    public static ExecutorService create(final String nameFormat, final int threads) {
        final var pool = new ThreadPoolExecutor(threads, threads, IDLE_SECONDS, TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(), new ThreadFactoryBuilder().setNameFormat(nameFormat).setDaemon(true).build());
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }
}
