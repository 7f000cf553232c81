/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.trap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrapRateLimiterTest {
    @Test
    void refusesPastTheLimitUntilTheNextSecond() {
        final var clock = new AtomicLong();
        final var allowance = new TrapRateLimiter(2, clock::get);

        assertThat(Stream.generate(allowance::tryAcquire).limit(3)).containsExactly(true, true, false);
        clock.set(999_999_999);
        assertThat(allowance.tryAcquire()).isFalse();
        clock.incrementAndGet();
        assertThat(allowance.tryAcquire()).isTrue();
    }
}
