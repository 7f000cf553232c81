/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.transport;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the rate of requests that a policer in front of the agent lets through. Times are nanoseconds. Confined to the
 * event loop.
 *
 * <p>Requests go at full speed until losses cluster. They are then spaced out widely, and the gap narrows while none is
 * lost. Loss that slowing down does not cure is not a policer's, so full speed returns, and such loss is tolerated
 * for an hour.
 */
public final class AdaptiveRate {
    private static final long INITIAL_GAP = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long MAX_GAP = TimeUnit.MILLISECONDS.toNanos(400);
    /** A gap below this is as good as none. */
    private static final long MIN_GAP = TimeUnit.MICROSECONDS.toNanos(500);
    /** A policer lets a request through if it has passed none for this long. */
    private static final long REFILL_TIME = TimeUnit.MILLISECONDS.toNanos(500);
    /** For how long loss is tolerated once slowing down has failed to cure it. */
    private static final long GIVE_UP_TIME = TimeUnit.HOURS.toNanos(1);
    private static final int ANSWERS_PER_STEP = 8;
    /** The factor by which the gap narrows after each run of answers. */
    private static final double SPEED_UP_FACTOR = 0.8;
    /** A policer that drops this fraction may go on dropping much until the gap has widened several times. */
    private static final double HEAVY_LOSS = 0.35;
    /** For how many timeouts a rate must hold before a faster one that failed is tried again. */
    private static final int INITIAL_HOLD_DOWN = 5;
    private static final int MAX_HOLD_DOWN = 160;

    enum Outcome { ANSWERED, LOST, UNKNOWN }

    /** One datagram that was sent. */
    static final class Sample {
        private final long sentAt;
        private final long gap;
        private @Nullable Outcome outcome;

        private Sample(final long sentAt, final long gap) {
            this.sentAt = sentAt;
            this.gap = gap;
        }
    }

    /** Outcomes are evaluated in the order of sending, since an answer is known at once and a loss much later. */
    private final Deque<Sample> pending = new ArrayDeque<>();
    private final long timeout;
    private final Runnable onPolicerSuspected;
    private volatile long gap;
    /** The last gap that proved too narrow; 0 if none did. */
    private long tooNarrowGap;
    /** How many losses in a row no policer can have caused. */
    private int unexplainedLosses;
    private int holdDown;
    private boolean spedUp;
    private long answersAtGap;
    /** One bit for each of the latest outcomes, set for a loss. */
    private long losses;
    private int samplesAtFullSpeed;
    private double lossAtFullSpeed;
    private long samplesWhileSlow;
    private long lostWhileSlow;
    private OptionalLong lastPassed = OptionalLong.empty();
    private OptionalLong gaveUpAt = OptionalLong.empty();

    /** The action runs when a policer is suspected, unless that has proved wrong within the hour. */
    public AdaptiveRate(final Duration timeout, final Runnable onPolicerSuspected) {
        this.onPolicerSuspected = onPolicerSuspected;
        this.timeout = timeout.toNanos();
    }

    /** The time to leave between requests; 0 at full speed. Thread-safe. */
    public long gap() {
        return gap;
    }

    Sample onSent(final long now) {
        final var sample = new Sample(now, gap);
        pending.add(sample);
        return sample;
    }

    /** Only the first outcome of a sample counts. */
    void onOutcome(final Sample sample, final Outcome outcome) {
        if (sample.outcome == null) {
            sample.outcome = outcome;
        }
        while (!pending.isEmpty() && pending.element().outcome != null) {
            evaluate(pending.remove());
        }
    }

    private void evaluate(final Sample sample) {
        final boolean lost = sample.outcome == Outcome.LOST;
        final boolean refilled = lastPassed.isEmpty() || sample.sentAt - lastPassed.orElseThrow() > REFILL_TIME;
        if (sample.outcome == Outcome.ANSWERED) {
            lastPassed = OptionalLong.of(sample.sentAt);
        }
        // The agent is dead, or ignores a kind of request. Going slowly through those would only add to their cost
        unexplainedLosses = lost && refilled && gap > 0 ? unexplainedLosses + 1 : 0;
        if (unexplainedLosses >= 3) {
            giveUp(sample.sentAt);
        }
        // What was sent at another rate says nothing of this one
        if (refilled || sample.outcome == Outcome.UNKNOWN || sample.gap != gap) {
            return;
        }
        losses = losses << 1 | (lost ? 1 : 0);
        if (gap == 0) {
            samplesAtFullSpeed = Math.min(Long.SIZE, samplesAtFullSpeed + 1);
            if (lost && suggestsPolicer(sample.sentAt)) {
                startPacing(sample.sentAt);
            }
            return;
        }
        samplesWhileSlow++;
        if (lost) {
            lostWhileSlow++;
            onLossWhileSlow(sample.sentAt);
        } else {
            answersAtGap++;
            speedUpIfProven();
        }
    }

    private boolean suggestsPolicer(final long now) {
        if (hasGivenUp(now)) {
            // Far more must be lost than was while slow. A few samples of that must not rule a policer out
            final long needed = 8 + 48 * lostWhileSlow / Math.max(1, samplesWhileSlow);
            return lostOfLast(32) >= (samplesWhileSlow < 24 ? Math.min(24, needed) : needed);
        }
        // With few requests in flight, a policer's losses come regularly instead of together
        return lostOfLast(8) >= 4 || lostOfLast(64) >= 8;
    }

    private boolean hasGivenUp(final long now) {
        return gaveUpAt.isPresent() && now - gaveUpAt.orElseThrow() < GIVE_UP_TIME;
    }

    private void startPacing(final long now) {
        if (!hasGivenUp(now)) {
            onPolicerSuspected.run();
            samplesWhileSlow = 0;
            lostWhileSlow = 0;
        }
        gaveUpAt = OptionalLong.empty();
        lossAtFullSpeed = (double) lostOfLast(Long.SIZE) / samplesAtFullSpeed;
        losses = 0;
        answersAtGap = 0;
        tooNarrowGap = 0;
        holdDown = 0;
        // Short timeouts cost little, so the gap must be short too
        gap = Math.max(MIN_GAP, Math.min(INITIAL_GAP, timeout / 10));
    }

    private void onLossWhileSlow(final long now) {
        // A lone loss is chance: a rate that is too high soon loses another. A rate that has held may lose more
        final boolean held = answersAtGap >= 32;
        final boolean tooFast = held ? lostOfLast(32) > 2 : lostOfLast(24) > 1;
        final boolean noBetter = lostWhileSlow >= 3 && lostWhileSlow > samplesWhileSlow * lossAtFullSpeed / 2;
        final boolean costlierThanLoss = tooFast && gap * 2 > lossAtFullSpeed * timeout;
        if (tooFast && gap == MAX_GAP || lossAtFullSpeed < HEAVY_LOSS && (noBetter || costlierThanLoss)) {
            giveUp(now);
        } else if (tooFast) {
            losses = 0;
            answersAtGap = 0;
            // Each attempt to go faster that fails makes the next one later
            holdDown = spedUp ? Math.min(MAX_HOLD_DOWN, Math.max(INITIAL_HOLD_DOWN, holdDown * 2)) : INITIAL_HOLD_DOWN;
            spedUp = false;
            tooNarrowGap = gap;
            gap = Math.min(MAX_GAP, gap * 2);
        }
    }

    private void speedUpIfProven() {
        final long next = (long) (gap * SPEED_UP_FACTOR);
        final boolean risky = next * SPEED_UP_FACTOR < tooNarrowGap;
        if (answersAtGap < ANSWERS_PER_STEP || risky && answersAtGap * gap < holdDown * timeout) {
            return;
        }
        answersAtGap = 0;
        if (gap < tooNarrowGap) {
            tooNarrowGap = 0;
        }
        gap = next;
        spedUp = true;
        if (gap < MIN_GAP) {
            fullSpeed();
        }
    }

    private void giveUp(final long now) {
        gaveUpAt = OptionalLong.of(now);
        fullSpeed();
    }

    private void fullSpeed() {
        gap = 0;
        samplesAtFullSpeed = 0;
        losses = 0;
    }

    private int lostOfLast(final int count) {
        return Long.bitCount(losses << Long.SIZE - count);
    }
}
