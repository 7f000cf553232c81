/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;

class ItemRetryBackoffTest {
    private static final IntentItemId FIRST = new IntentItemId(ItemKind.FtnRule, "first");
    private static final IntentItemId SECOND = new IntentItemId(ItemKind.FtnRule, "second");
    private static final ItemProblem REFUSED = new ItemProblem(ItemProblem.Cause.REFUSED, "commitFailed");

    private final AtomicLong nanos = new AtomicLong(Long.MAX_VALUE - 5);
    private final ItemRetryBackoff retries = new ItemRetryBackoff(nanos::get);

    @Test
    void theDelayDoublesUpToAQuarterOfAnHour() {
        final var delays = new ArrayList<Long>();
        for (int i = 0; i < 9; i++) {
            retries.hold(Map.of(FIRST, REFUSED));
            final var delay = retries.delay().orElseThrow();
            delays.add(delay.toSeconds());
            nanos.addAndGet(delay.toNanos() - 1);
            assertThat(retries.releaseDue()).isFalse();
            nanos.incrementAndGet();
            assertThat(retries.releaseDue()).isTrue();
            assertThat(retries.held()).isEmpty();
        }

        assertThat(delays).containsExactly(10L, 20L, 40L, 80L, 160L, 320L, 640L, 900L, 900L);
        retries.clear();
        retries.hold(Map.of(FIRST, REFUSED));
        assertThat(retries.delay()).contains(Duration.ofSeconds(10));
    }

    @Test
    void deferredItemsAreRetriedBeforeRefusedOnes() {
        retries.hold(Map.of(FIRST, REFUSED, SECOND, new ItemProblem(ItemProblem.Cause.UNAVAILABLE, "Put off")));

        nanos.addAndGet(retries.delay().orElseThrow().toNanos());
        retries.releaseDue();
        assertThat(retries.held()).containsOnlyKeys(FIRST);

        nanos.addAndGet(retries.delay().orElseThrow().toNanos());
        retries.releaseDue();
        assertThat(retries.delay()).isEmpty();
    }
}
