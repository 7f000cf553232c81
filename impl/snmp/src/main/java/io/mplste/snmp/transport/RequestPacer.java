/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.transport;

import io.mplste.snmp.Limits;
import io.netty.channel.EventLoop;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Spaces out the datagrams to one agent, as the configured ceiling and its policer demand. Confined to the loop. */
final class RequestPacer {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
    /** Makes up for timers that fire a millisecond late, which would otherwise cap the rate at 1,000 a second. */
    private static final long SLACK = TimeUnit.MILLISECONDS.toNanos(2);

    /** Each exchange is queued at most once, so the cap on requests in flight bounds this. */
    private final Deque<BooleanSupplier> waiting = new ArrayDeque<>();
    private final AdaptiveRate adaptiveRate;
    private final EventLoop loop;
    private final long minGap;
    private long lastSentAt = System.nanoTime() - 2 * SECOND;
    private boolean timerSet;

    RequestPacer(final Limits limits, final AdaptiveRate adaptiveRate, final EventLoop loop) {
        this.adaptiveRate = adaptiveRate;
        this.loop = loop;
        minGap = limits.maxRate() == 0 ? 0 : (SECOND + SLACK) / limits.maxRate();
    }

    /** Calls a sender as soon as the rate allows. The sender returns whether it sent a datagram. */
    void submit(final BooleanSupplier sender) {
        waiting.add(sender);
        release();
    }

    /** The requests per second to which a policer holds the agent, if that is below the ceiling. Thread-safe. */
    OptionalInt policedRate() {
        final long gap = adaptiveRate.gap();
        return gap > minGap ? OptionalInt.of((int) (SECOND / gap)) : OptionalInt.empty();
    }

    private void release() {
        while (!timerSet && !waiting.isEmpty()) {
            final long now = System.nanoTime();
            final long due = lastSentAt + Math.max(minGap, adaptiveRate.gap());
            if (due - now > 0) {
                timerSet = true;
                loop.schedule(() -> {
                    timerSet = false;
                    release();
                }, due - now, TimeUnit.NANOSECONDS);
            } else if (waiting.remove().getAsBoolean()) {
                lastSentAt = now - Math.min(SLACK, now - due);
            }
        }
    }
}
