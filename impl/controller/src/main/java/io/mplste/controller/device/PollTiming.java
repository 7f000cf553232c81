/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.collect.Comparators;
import java.time.Duration;

/** When a device is polled next. */
final class PollTiming {
    private static final Duration MAX_BACKOFF = Duration.ofMinutes(5);
    private static final int MAX_DOUBLINGS = 16;
    private static final double JITTER = 0.2;

    private PollTiming() {
    }

    /**
     * The time from the start of a poll to the start of the next.
     *
     * @param failures how many polls in a row went unanswered
     * @param first whether it was the first poll; devices that were added together then drift apart
     * @param chance a random number from 0 to 1
     */
    static Duration pause(final Duration interval, final int failures, final boolean first, final double chance) {
        if (failures == 0) {
            return first ? scale(interval, 1 - chance / 2) : interval;
        }
        final var backoff = interval.multipliedBy(1L << Math.min(failures - 1, MAX_DOUBLINGS));
        return scale(Comparators.min(backoff, Comparators.max(interval, MAX_BACKOFF)), 1 + JITTER * chance);
    }

    private static Duration scale(final Duration duration, final double factor) {
        return Duration.ofMillis(Math.round(duration.toMillis() * factor));
    }
}
