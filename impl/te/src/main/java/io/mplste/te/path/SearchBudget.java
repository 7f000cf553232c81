/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import java.io.Serial;
import java.time.Duration;

/** Bounds the time and, by counting steps, the memory of one request's searches. */
public final class SearchBudget {
    /** Ends a search that has used up its budget. */
    public static final class ExhaustedException extends Exception {
        @Serial
        private static final long serialVersionUID = 1L;
    }

    private final long deadline;
    private long stepsLeft;

    /** A step tries one candidate path, and keeps at most that one. */
    public SearchBudget(final Duration time, final long steps) {
        deadline = System.nanoTime() + time.toNanos();
        stepsLeft = steps;
    }

    void step() throws ExhaustedException {
        if (--stepsLeft < 0) {
            throw new ExhaustedException();
        }
        checkTime();
    }

    void checkTime() throws ExhaustedException {
        if (System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted()) {
            throw new ExhaustedException();
        }
    }
}
