/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PollLimiterTest {
    private final Queue<Runnable> startupTimers = new ArrayDeque<>();
    private final PollLimiter limiter = new PollLimiter(3, 2, startupTimers::add);
    private final List<CompletableFuture<Void>> started = new ArrayList<>();

    @BeforeEach
    void askForTenPolls() {
        for (int poll = 0; poll < 10; poll++) {
            limiter.run(() -> {
                final var result = new CompletableFuture<Void>();
                started.add(result);
                return result;
            }, Runnable::run);
        }
    }

    @Test
    void pollsPastTheirStartupTimeMakeRoomUpToTheLimit() {
        assertThat(started).hasSize(2);

        startupTimers.remove().run();
        assertThat(started).hasSize(3);
        startupTimers.remove().run();
        assertThat(started).hasSize(3);

        started.get(0).complete(null);
        assertThat(started).hasSize(4);
    }

    @Test
    void failedPollMakesRoomOnlyOnce() {
        started.get(0).completeExceptionally(new IllegalStateException());
        assertThat(started).hasSize(3);

        startupTimers.remove().run();
        assertThat(started).hasSize(3);
    }
}
