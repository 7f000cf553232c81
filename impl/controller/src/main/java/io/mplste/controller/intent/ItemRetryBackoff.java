/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.Comparators;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemProblem;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Keeps what a router refused from being sent again at every poll. Not thread-safe. */
final class ItemRetryBackoff {
    static final Duration FIRST_DELAY = Duration.ofSeconds(10);
    static final Duration LONGEST_DELAY = Duration.ofMinutes(15);

    private final LongSupplier nanos;
    private final Map<IntentItemId, ItemProblem> held = new HashMap<>();
    private Duration nextDelay = FIRST_DELAY;
    private long dueAt;

    ItemRetryBackoff(final LongSupplier nanos) {
        this.nanos = nanos;
    }

    /** Holds items back until a delay has passed, which doubles each time. */
    void hold(final Map<IntentItemId, ItemProblem> failed) {
        if (!failed.isEmpty()) {
            held.putAll(failed);
            postpone();
        }
    }

    /**
     * Lets items go if their time has come. Those that were only deferred go first and alone, or the refused ones
     * would stand in their way again.
     *
     * @return whether any were let go
     */
    boolean releaseDue() {
        if (held.isEmpty() || nanos.getAsLong() - dueAt < 0) {
            return false;
        }
        if (!held.values().removeIf(problem -> problem.cause() == ItemProblem.Cause.UNAVAILABLE)) {
            held.clear();
        }
        dueAt = nanos.getAsLong() + FIRST_DELAY.toNanos();
        return true;
    }

    Map<IntentItemId, ItemProblem> held() {
        return Map.copyOf(held);
    }

    /** How long until some items are let go; empty if none is held. */
    Optional<Duration> delay() {
        return held.isEmpty() ? Optional.empty()
            : Optional.of(Duration.ofNanos(Math.max(0, dueAt - nanos.getAsLong())));
    }

    /** Starts afresh, since what made the router refuse may have changed. */
    void clear() {
        held.clear();
        nextDelay = FIRST_DELAY;
    }

    private void postpone() {
        dueAt = nanos.getAsLong() + nextDelay.toNanos();
        nextDelay = Comparators.min(nextDelay.multipliedBy(2), LONGEST_DELAY);
    }
}
