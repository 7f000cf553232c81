/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;

/**
 * The timeout, retries and load limits of a session.
 *
 * @param timeout how long one attempt waits
 * @param retries how often a read is sent again; a SET is sent once, and waits as long as all attempts together
 * @param maxInFlight the most requests that await the agent's answer at one time
 * @param maxRows the most rows that one walk accepts
 * @param maxRate the most datagrams that are sent in a second, retries included; 0 for no such limit
 */
public record Limits(Duration timeout, int retries, int maxInFlight, int maxRows, int maxRate) {
    public static final Limits DEFAULT = new Limits(Duration.ofSeconds(2), 2, 4, 100_000);

    private static final long MAX_BYTES_PER_ROW = 1024;
    private static final long MIN_BYTE_LIMIT = 1 << 20;

    public Limits {
        checkArgument(timeout.toMillis() >= 1, "The time-out must be 1 ms or more");
        checkArgument(retries >= 0, "The number of retries must not be negative");
        checkArgument(maxInFlight >= 1, "At least one request must be allowed in flight");
        checkArgument(maxRows >= 1, "The row limit must be 1 or more");
        checkArgument(maxRate >= 0, "The request rate must not be negative");
    }

    /** Limits without a ceiling on the rate. */
    public Limits(final Duration timeout, final int retries, final int maxInFlight, final int maxRows) {
        this(timeout, retries, maxInFlight, maxRows, 0);
    }

    /** The most bytes that one walk accepts, which bounds the memory that a table of huge cells can take. */
    public long maxTableBytes() {
        return Math.max(MIN_BYTE_LIMIT, maxRows * MAX_BYTES_PER_ROW);
    }

    public Limits withTimeout(final Duration value) {
        return new Limits(value, retries, maxInFlight, maxRows, maxRate);
    }

    public Limits withRetries(final int value) {
        return new Limits(timeout, value, maxInFlight, maxRows, maxRate);
    }

    public Limits withMaxInFlight(final int value) {
        return new Limits(timeout, retries, value, maxRows, maxRate);
    }

    public Limits withMaxRows(final int value) {
        return new Limits(timeout, retries, maxInFlight, value, maxRate);
    }

    public Limits withMaxRate(final int value) {
        return new Limits(timeout, retries, maxInFlight, maxRows, value);
    }
}
