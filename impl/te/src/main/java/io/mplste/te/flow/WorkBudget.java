/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.collect.Comparators;
import java.time.Duration;

/**
 * Bounds a phase by steps, so that its answer does not depend on the machine. A step is about the work of looking at
 * one edge. The deadline, or an interrupt, only cuts the work short.
 */
final class WorkBudget {
    /** What all the phases of one run share. */
    private static final class Meter {
        long deadline;
        long steps;
        long stepsAtNextCheck;
        boolean cutShort;
    }

    private static final long STEPS_BETWEEN_CHECKS = 1_000;
    private static final Duration LONGEST = Duration.ofDays(1);

    private final Meter meter;
    private final long lastStep;

    /** A budget with any number of steps. */
    WorkBudget(final Duration timeLimit) {
        this(new Meter(), Long.MAX_VALUE);
        meter.deadline = System.nanoTime() + Comparators.min(timeLimit, LONGEST).toNanos();
    }

    private WorkBudget(final Meter meter, final long lastStep) {
        this.meter = meter;
        this.lastStep = lastStep;
    }

    /** A part of this budget, which starts now. */
    WorkBudget part(final long steps) {
        return new WorkBudget(meter, Math.min(lastStep, meter.steps + steps));
    }

    void spend(final long steps) {
        meter.steps += steps;
    }

    boolean isSpent() {
        if (meter.steps >= meter.stepsAtNextCheck) {
            checkTime();
        }
        return meter.cutShort || meter.steps >= lastStep;
    }

    void checkTime() {
        meter.stepsAtNextCheck = meter.steps + STEPS_BETWEEN_CHECKS;
        meter.cutShort |= timeLeft().isNegative() || Thread.currentThread().isInterrupted();
    }

    Duration timeLeft() {
        return Duration.ofNanos(meter.deadline - System.nanoTime() - 1);
    }

    boolean wasCutShort() {
        return meter.cutShort;
    }
}
