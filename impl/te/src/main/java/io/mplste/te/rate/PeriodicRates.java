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
 * seen. Between two polls such counters seem to stand still, and then to leap.
 *
 * @param still for how long the counters have not been seen to move
 * @param lastGap the time between the two readings that showed the last update; zero if none has been seen
 * @param patience after how long without an update the traffic has stopped
 */
record PeriodicRates(Rates rates, Duration still, Duration lastGap, Duration patience) {
    /** How often Junos and SR OS gather the counters unless they are told otherwise. */
    private static final Duration USUAL_PERIOD = Duration.ofMinutes(5);
    private static final Duration USUAL_PATIENCE = USUAL_PERIOD.multipliedBy(2).plusMinutes(1);
    private static final Rates IDLE = new Rates(Uint64.ZERO, Uint64.ZERO);

    static final PeriodicRates UNKNOWN = new PeriodicRates(Rates.UNKNOWN, Duration.ZERO, Duration.ZERO, USUAL_PATIENCE);

    PeriodicRates next(final TrafficCounters before, final TrafficCounters after, final Duration gap) {
        final var span = still.plus(gap);
        if (Objects.equals(before.getOctets(), after.getOctets())
                && Objects.equals(before.getPackets(), after.getPackets())) {
            if (span.compareTo(patience) <= 0) {
                return new PeriodicRates(rates, span, lastGap, patience);
            }
            // Counters that have never left 0 may well not be gathered at all
            return new PeriodicRates(Uint64.ZERO.equals(after.getOctets()) ? Rates.UNKNOWN : IDLE, span, Duration.ZERO,
                patience);
        }
        if (lastGap.isZero()) {
            // When the update before this one came is not known, unless the polls are slower than the updates
            return new PeriodicRates(gap.compareTo(USUAL_PERIOD) < 0 ? Rates.UNKNOWN
                : Rates.between(before, after, gap, null), Duration.ZERO, gap, USUAL_PATIENCE);
        }
        final var period = period(span, gap);
        return new PeriodicRates(Rates.between(before, after, period, null), Duration.ZERO, gap,
            period.multipliedBy(2));
    }

    /** Each update came at some time between two polls. The usual period is taken where it explains both. */
    private Duration period(final Duration span, final Duration gap) {
        final boolean closelyWatched = !still.isZero() && gap.plus(lastGap).compareTo(USUAL_PERIOD) <= 0;
        final var usual = USUAL_PERIOD.multipliedBy(span.minus(gap).dividedBy(USUAL_PERIOD) + 1);
        return closelyWatched && usual.compareTo(span.plus(lastGap)) < 0 ? usual : span;
    }
}
