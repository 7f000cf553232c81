/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.time.Duration;

/** How many times a request is sent, and how long each attempt waits. */
record Patience(int attempts, Duration timeout) {
    static Patience forRead(final Limits limits) {
        return new Patience(limits.retries() + 1, limits.timeout());
    }

    static Patience forWrite(final Limits limits) {
        return new Patience(1, limits.timeout().multipliedBy(limits.retries() + 1L));
    }

    static Patience forProbe(final Limits limits) {
        return new Patience(1, limits.timeout());
    }
}
