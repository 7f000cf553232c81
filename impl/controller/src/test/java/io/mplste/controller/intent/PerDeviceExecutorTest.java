/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.api.ServiceException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PerDeviceExecutorTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final PerDeviceExecutor executor = new PerDeviceExecutor();
    private final CompletableFuture<Boolean> gate = new CompletableFuture<>();

    @AfterEach
    void stop() {
        gate.complete(true);
        executor.close();
    }

    @Test
    void workWaitsForEachOfItsDevicesAndForNoOther() {
        final var order = new CopyOnWriteArrayList<String>();
        executor.execute(List.of("a"), () -> gate.join() && order.add("a"));
        executor.submitRequest(List.of("b", "a"), () -> order.add("both"));
        final var last = executor.execute(List.of("b"), () -> order.add("b"));

        assertThat(executor.execute(List.of("c"), () -> order.add("c"))).succeedsWithin(TIMEOUT);
        gate.complete(true);

        assertThat(last).succeedsWithin(TIMEOUT);
        assertThat(order).containsExactly("c", "a", "both", "b");
    }

    @Test
    void workThatFailsReleasesItsDevice() {
        final var failed = executor.submitRequest(List.of("a"), () -> Integer.parseInt("none"));

        assertThat(executor.submitRequest(List.of("a"), () -> 1)).succeedsWithin(TIMEOUT).isEqualTo(1);
        assertThat(failed).failsWithin(TIMEOUT);
    }

    @Test
    void tooManyRequestsForOneDeviceAreRefusedUntilSomeHaveEnded() {
        final var waiting = IntStream.range(0, PerDeviceExecutor.MAX_WAITING_REQUESTS)
            .mapToObj(i -> executor.submitRequest(List.of("a"), gate::join)).toList();

        assertThatThrownBy(executor.submitRequest(List.of("b", "a"), () -> true)::join)
            .hasCauseInstanceOf(ServiceException.class);
        gate.complete(true);

        assertThat(waiting.get(0)).succeedsWithin(TIMEOUT);
        assertThat(executor.submitRequest(List.of("a"), () -> true)).succeedsWithin(TIMEOUT);
    }
}
