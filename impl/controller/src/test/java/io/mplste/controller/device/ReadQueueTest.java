/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ReadQueueTest {
    private final List<ReadScope> started = new ArrayList<>();
    private final List<CompletableFuture<String>> running = new ArrayList<>();
    private final ReadQueue<String> queue = new ReadQueue<>(scope -> {
        started.add(scope);
        running.add(new CompletableFuture<>());
        return running.get(running.size() - 1);
    }, Runnable::run);

    @Test
    void requestsDuringAReadShareTheNextOne() {
        final var first = queue.submit(ReadScope.ROUTINE);
        final var second = queue.submit(ReadScope.ROUTINE);
        final var third = queue.submit(ReadScope.WITH_TED);

        running.get(0).complete("old");
        assertThat(second).isNotDone();
        running.get(1).complete("new");

        assertThat(List.of(first.join(), second.join(), third.join())).containsExactly("old", "new", "new");
        assertThat(started).containsExactly(ReadScope.ROUTINE, ReadScope.WITH_TED);
    }

    @Test
    void readsOfSomeStateCannotStarveAPoll() {
        final var some = ReadScope.of(StateKind.TUNNELS);
        queue.submit(some);
        queue.submit(ReadScope.ROUTINE);
        queue.submit(some);

        running.get(0).completeExceptionally(new IllegalStateException());
        running.get(1).complete("");

        assertThat(started).containsExactly(some, ReadScope.ROUTINE, some);
    }
}
