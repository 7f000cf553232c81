/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.rate;

import java.time.Duration;
import java.util.Objects;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TrafficCounters;
import org.opendaylight.yangtools.yang.common.Uint64;

/**
 * The rates of counters that a router updates only every few minutes: the mean between the last two updates that were
 * seen. Between two polls such counters seem to stand still, and then to jump.
 *
 * @param unchangedFor for how long the counters have not been seen to move
 * @param lastGap the time between the two readings that showed the last update; zero if none has been seen
 * @param idleTimeout after how long without an update the traffic is taken to have stopped
 */
record PeriodicRates(TrafficRates rates, Duration unchangedFor, Duration lastGap, Duration idleTimeout) {
    /** How often Junos and SR OS gather the counters unless they are told otherwise. */
    private static final Duration DEFAULT_PERIOD = Duration.ofMinutes(5);
    private static final Duration DEFAULT_IDLE_TIMEOUT = DEFAULT_PERIOD.multipliedBy(2).plusMinutes(1);
    private static final TrafficRates IDLE = new TrafficRates(Uint64.ZERO, Uint64.ZERO);

    static final PeriodicRates UNKNOWN = new PeriodicRates(TrafficRates.UNKNOWN, Duration.ZERO, Duration.ZERO,
        DEFAULT_IDLE_TIMEOUT);

    PeriodicRates next(final TrafficCounters before, final TrafficCounters after, final Duration gap) {
        final var span = unchangedFor.plus(gap);
        if (Objects.equals(before.getOctets(), after.getOctets())
                && Objects.equals(before.getPackets(), after.getPackets())) {
            if (span.compareTo(idleTimeout) <= 0) {
                return new PeriodicRates(rates, span, lastGap, idleTimeout);
            }
            // Counters that have never left 0 may well not be gathered at all
            return new PeriodicRates(Uint64.ZERO.equals(after.getOctets()) ? TrafficRates.UNKNOWN : IDLE, span,
                Duration.ZERO, idleTimeout);
        }
        if (lastGap.isZero()) {
            // When the update before this one came is not known, unless the polls are slower than the updates
            return new PeriodicRates(gap.compareTo(DEFAULT_PERIOD) < 0 ? TrafficRates.UNKNOWN
                : TrafficRates.between(before, after, gap, null), Duration.ZERO, gap, DEFAULT_IDLE_TIMEOUT);
        }
        final var period = period(span, gap);
        return new PeriodicRates(TrafficRates.between(before, after, period, null), Duration.ZERO, gap,
            period.multipliedBy(2));
    }

    /** Each update came at some time between two polls. The usual period is taken where it explains both. */
    private Duration period(final Duration span, final Duration gap) {
        final boolean polledOften = !unchangedFor.isZero() && gap.plus(lastGap).compareTo(DEFAULT_PERIOD) <= 0;
        final var usual = DEFAULT_PERIOD.multipliedBy(span.minus(gap).dividedBy(DEFAULT_PERIOD) + 1);
        return polledOften && usual.compareTo(span.plus(lastGap)) < 0 ? usual : span;
    }
}
