/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** How the polls of one device have gone. */
record PollHistory(long polls, long failures, Optional<Instant> lastAttempt, Optional<Instant> lastSuccess,
        Duration duration) {
    static final PollHistory NONE = new PollHistory(0, 0, Optional.empty(), Optional.empty(), Duration.ZERO);

    PollHistory succeeded(final Duration took) {
        final var now = Optional.of(Instant.now());
        return new PollHistory(polls + 1, failures, now, now, took);
    }

    PollHistory failed() {
        return new PollHistory(polls + 1, failures + 1, Optional.of(Instant.now()), lastSuccess, duration);
    }
}
