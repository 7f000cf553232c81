/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.rate;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** The last reading under each key, and the value derived from it and the reading before. */
final class ReadingHistory<R, V> {
    /** Over a shorter interval, jitter in the reading time would dominate the result. */
    private static final Duration MIN_INTERVAL = Duration.ofSeconds(1);

    /** Computes a value from the previous one and the last two readings. */
    @FunctionalInterface
    interface Update<R, V> {
        V next(V value, R before, R after, Duration elapsed);
    }

    private record Sample<R, V>(Instant at, R reading, V value) {
    }

    private final V unknown;
    private Map<Object, Sample<R, V>> earlier = Map.of();
    private Map<Object, Sample<R, V>> latest = new HashMap<>();

    ReadingHistory(final V unknown) {
        this.unknown = unknown;
    }

    /** Starts the readings of a new poll. Keys that the poll does not report are forgotten. */
    void startPoll() {
        earlier = latest;
        latest = new HashMap<>();
    }

    V update(final Object key, final Instant at, final R reading, final Update<R, V> update) {
        var sample = earlier.get(key);
        if (sample == null || at.isBefore(sample.at)) {
            sample = new Sample<>(at, reading, unknown);
        } else if (!at.isBefore(sample.at.plus(MIN_INTERVAL))) {
            sample = new Sample<>(at, reading, update.next(sample.value, sample.reading, reading,
                Duration.between(sample.at, at)));
        }
        latest.put(key, sample);
        return sample.value;
    }
}
