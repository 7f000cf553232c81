/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.transport;

import io.mplste.snmp.Limits;
import java.time.Duration;

/** How many times a request is sent, and how long each attempt waits. */
public record RetryPolicy(int attempts, Duration timeout) {
    public static RetryPolicy forRead(final Limits limits) {
        return new RetryPolicy(limits.retries() + 1, limits.timeout());
    }

    public static RetryPolicy forWrite(final Limits limits) {
        return new RetryPolicy(1, limits.timeout().multipliedBy(limits.retries() + 1L));
    }

    public static RetryPolicy forProbe(final Limits limits) {
        return new RetryPolicy(1, limits.timeout());
    }
}
