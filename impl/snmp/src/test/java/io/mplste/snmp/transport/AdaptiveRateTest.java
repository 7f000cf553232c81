/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Polls of 81 requests, four at a time, in simulated time. */
class AdaptiveRateTest {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
    private static final long ROUND_TRIP = SECOND / 1000;
    private static final Duration TIMEOUT = Duration.ofSeconds(2);
    private static final int REQUESTS = 81;
    private static final int IN_FLIGHT = 4;

    private record Event(long at, long order, Runnable action) {
    }

    private record Cost(double timeouts, double seconds) {
    }

    /** A client, and the way to its agent: a token bucket unless the rate is 0, and loss by chance. */
    private static final class Path {
        private final Queue<Event> events =
            new PriorityQueue<>(Comparator.comparingLong(Event::at).thenComparingLong(Event::order));
        private final AdaptiveRate learnt = new AdaptiveRate(TIMEOUT, () -> { });
        private final SplittableRandom dice = new SplittableRandom(1);
        private final int burst;
        private int rate;
        private double loss;
        private boolean obeys = true;
        private double tokens;
        private long now;
        private long order;
        private long lastSent;
        private int unsent;
        private int timeouts;

        Path(final int rate, final int burst, final double loss) {
            this.rate = rate;
            this.burst = burst;
            this.loss = loss;
        }

        /** The mean cost of some polls. */
        Cost poll(final int polls) {
            long busy = 0;
            timeouts = 0;
            for (int i = 0; i < polls; i++) {
                now += 60 * SECOND;
                busy -= now;
                unsent = REQUESTS;
                IntStream.range(0, IN_FLIGHT).forEach(slot -> sendNext());
                while (!events.isEmpty()) {
                    now = events.element().at;
                    events.remove().action.run();
                }
                busy += now;
            }
            return new Cost((double) timeouts / polls, (double) busy / SECOND / polls);
        }

        private void sendNext() {
            if (unsent-- > 0) {
                send();
            }
        }

        private void send() {
            if (obeys && now < lastSent + learnt.gap()) {
                at(lastSent + learnt.gap(), this::send);
                return;
            }
            tokens = Math.min(burst, tokens + (double) (now - lastSent) / SECOND * rate);
            lastSent = now;
            final boolean admitted = rate == 0 || tokens >= 1;
            tokens -= rate > 0 && admitted ? 1 : 0;
            final var sample = learnt.onSent(now);
            if (admitted && dice.nextDouble() >= loss) {
                at(now + ROUND_TRIP, () -> {
                    learnt.onOutcome(sample, AdaptiveRate.Outcome.ANSWERED);
                    sendNext();
                });
            } else {
                at(now + TIMEOUT.toNanos(), () -> {
                    timeouts++;
                    learnt.onOutcome(sample, AdaptiveRate.Outcome.LOST);
                    send();
                });
            }
        }

        private void at(final long time, final Runnable action) {
            events.add(new Event(time, order++, action));
        }
    }

    @ParameterizedTest
    @CsvSource({"200, 10", "50, 5", "30, 3", "20, 2", "10, 1", "5, 2"})
    void aPolicersRateIsFoundAndRemembered(final int rate, final int burst) {
        final var path = new Path(rate, burst, 0);

        assertThat(path.poll(1).timeouts).isLessThan(20);
        path.poll(5);
        final var settled = path.poll(50);

        assertThat(settled.timeouts).isLessThan(1.5);
        assertThat(settled.seconds).isLessThan(2.0 * REQUESTS / rate);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.05, 0.1, 0.2, 0.4})
    void lossByChanceCostsLittleMoreThanItsTimeOuts(final double loss) {
        final var unpaced = new Path(0, 0, loss);
        unpaced.obeys = false;

        assertThat(new Path(0, 0, loss).poll(200).seconds).isLessThan(1.25 * unpaced.poll(200).seconds);
    }

    @Test
    void fullSpeedReturnsOnceThePolicerIsGone() {
        final var path = new Path(20, 2, 0);
        path.poll(3);
        assertThat(path.learnt.gap()).isPositive();

        path.rate = 0;
        path.poll(60);

        assertThat(path.learnt.gap()).isZero();
    }

    @Test
    void aPolicerIsFoundSoonAfterLossThatWasNoPolicers() {
        final var path = new Path(0, 2, 0.2);
        path.poll(10);

        path.loss = 0;
        path.rate = 20;
        path.poll(3);

        assertThat(path.poll(10).timeouts).isLessThan(3);
    }
}
