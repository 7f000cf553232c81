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

import io.mplste.controller.store.RpcFailure;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TurnsTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Turns turns = new Turns();
    private final CompletableFuture<Boolean> gate = new CompletableFuture<>();

    @AfterEach
    void stop() {
        gate.complete(true);
        turns.close();
    }

    @Test
    void workWaitsForEachOfItsDevicesAndForNoOther() {
        final var order = new CopyOnWriteArrayList<String>();
        turns.take(List.of("a"), () -> gate.join() && order.add("a"));
        turns.request(List.of("b", "a"), () -> order.add("both"));
        final var last = turns.take(List.of("b"), () -> order.add("b"));

        assertThat(turns.take(List.of("c"), () -> order.add("c"))).succeedsWithin(PATIENCE);
        gate.complete(true);

        assertThat(last).succeedsWithin(PATIENCE);
        assertThat(order).containsExactly("c", "a", "both", "b");
    }

    @Test
    void workThatFailsGivesUpItsTurn() {
        final var failed = turns.request(List.of("a"), () -> Integer.parseInt("none"));

        assertThat(turns.request(List.of("a"), () -> 1)).succeedsWithin(PATIENCE).isEqualTo(1);
        assertThat(failed).failsWithin(PATIENCE);
    }

    @Test
    void tooManyRequestsForOneDeviceAreRefusedUntilSomeHaveEnded() {
        final var waiting = IntStream.range(0, Turns.MAX_WAITING_REQUESTS)
            .mapToObj(i -> turns.request(List.of("a"), gate::join)).toList();

        assertThatThrownBy(turns.request(List.of("b", "a"), () -> true)::join).hasCauseInstanceOf(RpcFailure.class);
        gate.complete(true);

        assertThat(waiting.get(0)).succeedsWithin(PATIENCE);
        assertThat(turns.request(List.of("a"), () -> true)).succeedsWithin(PATIENCE);
    }
}
