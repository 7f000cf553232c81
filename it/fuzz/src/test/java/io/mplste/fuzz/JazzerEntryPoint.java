/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import com.google.common.base.Suppliers;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.function.Supplier;

/** What Jazzer calls. The system property {@value #PROPERTY} names the target. */
public final class JazzerEntryPoint {
    static final String PROPERTY = "mplste.fuzz.target";

    /** Processor time, to which a busy machine adds nothing. */
    private static final Duration LIMIT = Duration.ofSeconds(5);
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    /** Made on first use, as Jazzer instruments only the classes that are loaded after it has started. */
    private static final Supplier<FuzzTarget> TARGET =
        Suppliers.memoize(() -> TargetEntry.named(System.getProperty(PROPERTY)).factory().get());

    private JazzerEntryPoint() {
    }

    public static void main(final String[] args) throws IOException, InterruptedException {
        // Jazzer would read every class that this names, in search of types to hook. The class loader has read it
        System.setProperty("java.class.path", "");
        Jazzer.main(args);
    }

    /** Loads the parser's classes, so that no input is blamed for the time that this takes. */
    public static void fuzzerInitialize() {
        TARGET.get().seeds().forEach(TARGET.get()::accepts);
    }

    public static void fuzzerTestOneInput(final byte[] input) {
        final long start = THREADS.getCurrentThreadCpuTime();
        TARGET.get().accepts(input);
        final var used = Duration.ofNanos(THREADS.getCurrentThreadCpuTime() - start);
        if (used.compareTo(LIMIT) > 0) {
            throw new AssertionError("One input took " + used.toSeconds() + " s of processor time");
        }
    }
}
