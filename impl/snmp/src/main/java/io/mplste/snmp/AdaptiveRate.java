/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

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
 * lost. Loss that slowing down does not cure is not a policer's, so full speed returns, and such loss is put up with
 * for an hour.
 */
final class AdaptiveRate {
    private static final long FIRST_GAP = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long WIDEST_GAP = TimeUnit.MILLISECONDS.toNanos(400);
    /** A gap below this is as good as none. */
    private static final long NARROWEST_GAP = TimeUnit.MICROSECONDS.toNanos(500);
    /** A policer lets a request through if it has passed none for this long. */
    private static final long REST = TimeUnit.MILLISECONDS.toNanos(500);
    private static final int ANSWERS_PER_STEP = 8;
    private static final double STEP = 0.8;
    /** A policer that drops this share may go on dropping much until the gap has widened several times. */
    private static final double HEAVY_LOSS = 0.35;
    /** For how many time-outs' worth of requests a rate must hold before one that failed is approached again. */
    private static final int FIRST_CAUTION = 5;
    private static final int GREATEST_CAUTION = 160;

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

    /** Outcomes are judged in the order of sending, since an answer is known at once and a loss much later. */
    private final Deque<Sample> unjudged = new ArrayDeque<>();
    private final long timeout;
    private final Runnable onSuspicion;
    private volatile long gap;
    /** The last gap that proved too narrow; 0 if none did. */
    private long tooNarrow;
    /** How many losses in a row no policer can have caused. */
    private int unexplained;
    private int caution;
    private boolean spedUp;
    private long answersAtGap;
    /** One bit for each of the latest outcomes, set for a loss. */
    private long losses;
    private int judgedAtFullSpeed;
    private double lossAtFullSpeed;
    private long judgedWhileSlow;
    private long lostWhileSlow;
    private OptionalLong lastPassed = OptionalLong.empty();
    private OptionalLong gaveUpAt = OptionalLong.empty();

    /** The action runs when a policer is suspected, unless that has proved wrong within the hour. */
    AdaptiveRate(final Duration timeout, final Runnable onSuspicion) {
        this.onSuspicion = onSuspicion;
        this.timeout = timeout.toNanos();
    }

    /** The time to leave between requests; 0 at full speed. Any thread may ask. */
    long gap() {
        return gap;
    }

    Sample onSent(final long now) {
        final var sample = new Sample(now, gap);
        unjudged.add(sample);
        return sample;
    }

    /** Only the first outcome of a sample counts. */
    void onOutcome(final Sample sample, final Outcome outcome) {
        if (sample.outcome == null) {
            sample.outcome = outcome;
        }
        while (!unjudged.isEmpty() && unjudged.element().outcome != null) {
            judge(unjudged.remove());
        }
    }

    private void judge(final Sample sample) {
        final boolean lost = sample.outcome == Outcome.LOST;
        final boolean rested = lastPassed.isEmpty() || sample.sentAt - lastPassed.orElseThrow() > REST;
        if (sample.outcome == Outcome.ANSWERED) {
            lastPassed = OptionalLong.of(sample.sentAt);
        }
        // The agent is dead, or ignores a kind of request. Going slowly through those would only add to their cost
        unexplained = lost && rested && gap > 0 ? unexplained + 1 : 0;
        if (unexplained >= 3) {
            giveUp(sample.sentAt);
        }
        // What was sent at another rate says nothing of this one
        if (rested || sample.outcome == Outcome.UNKNOWN || sample.gap != gap) {
            return;
        }
        losses = losses << 1 | (lost ? 1 : 0);
        if (gap == 0) {
            judgedAtFullSpeed = Math.min(Long.SIZE, judgedAtFullSpeed + 1);
            if (lost && suggestsPolicer(sample.sentAt)) {
                begin(sample.sentAt);
            }
            return;
        }
        judgedWhileSlow++;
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
            final long needed = 8 + 48 * lostWhileSlow / Math.max(1, judgedWhileSlow);
            return lostOfLast(32) >= (judgedWhileSlow < 24 ? Math.min(24, needed) : needed);
        }
        // With few requests in flight, a policer's losses come regularly instead of together
        return lostOfLast(8) >= 4 || lostOfLast(64) >= 8;
    }

    private boolean hasGivenUp(final long now) {
        return gaveUpAt.isPresent() && now - gaveUpAt.orElseThrow() < ReplyBudget.MEMORY.toNanos();
    }

    private void begin(final long now) {
        if (!hasGivenUp(now)) {
            onSuspicion.run();
            judgedWhileSlow = 0;
            lostWhileSlow = 0;
        }
        gaveUpAt = OptionalLong.empty();
        lossAtFullSpeed = (double) lostOfLast(Long.SIZE) / judgedAtFullSpeed;
        losses = 0;
        answersAtGap = 0;
        tooNarrow = 0;
        caution = 0;
        // Where time-outs are short they cost little, and so must the cure
        gap = Math.max(NARROWEST_GAP, Math.min(FIRST_GAP, timeout / 10));
    }

    private void onLossWhileSlow(final long now) {
        // A lone loss is chance: a rate that is too high soon loses another. One that has held needs more to condemn it
        final boolean held = answersAtGap >= 32;
        final boolean tooFast = held ? lostOfLast(32) > 2 : lostOfLast(24) > 1;
        final boolean noBetter = lostWhileSlow >= 3 && lostWhileSlow > judgedWhileSlow * lossAtFullSpeed / 2;
        final boolean dearerThanLoss = tooFast && gap * 2 > lossAtFullSpeed * timeout;
        if (tooFast && gap == WIDEST_GAP || lossAtFullSpeed < HEAVY_LOSS && (noBetter || dearerThanLoss)) {
            giveUp(now);
        } else if (tooFast) {
            losses = 0;
            answersAtGap = 0;
            // Each attempt to go faster that fails makes the next one later
            caution = spedUp ? Math.min(GREATEST_CAUTION, Math.max(FIRST_CAUTION, caution * 2)) : FIRST_CAUTION;
            spedUp = false;
            tooNarrow = gap;
            gap = Math.min(WIDEST_GAP, gap * 2);
        }
    }

    private void speedUpIfProven() {
        final long next = (long) (gap * STEP);
        final boolean risky = next * STEP < tooNarrow;
        if (answersAtGap < ANSWERS_PER_STEP || risky && answersAtGap * gap < caution * timeout) {
            return;
        }
        answersAtGap = 0;
        if (gap < tooNarrow) {
            tooNarrow = 0;
        }
        gap = next;
        spedUp = true;
        if (gap < NARROWEST_GAP) {
            fullSpeed();
        }
    }

    private void giveUp(final long now) {
        gaveUpAt = OptionalLong.of(now);
        fullSpeed();
    }

    private void fullSpeed() {
        gap = 0;
        judgedAtFullSpeed = 0;
        losses = 0;
    }

    private int lostOfLast(final int count) {
        return Long.bitCount(losses << Long.SIZE - count);
    }
}
