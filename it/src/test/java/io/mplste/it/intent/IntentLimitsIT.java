/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Stopwatch;
import io.mplste.it.harness.Controller;
import io.mplste.lab.topology.Form;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The size of intent, at and beyond its limits, under a heap cap. */
@Tag("external")
class IntentLimitsIT {
    private static final Logger LOG = LoggerFactory.getLogger(IntentLimitsIT.class);
    private static final int MAX_ITEMS = 20_000;
    private static final int MAX_DEVICES_AT_THE_LIMIT = 9;

    @Test
    void tooMuchIntentIsRefusedAndTheControllerKeepsServing() throws IOException {
        try (var controller = Controller.install("intent-limits").start("-Xmx1g -XX:TieredStopAtLevel=1");
                var bench = Bench.pair(controller.restconf(), Form.DRAFT)) {
            final var router = bench.add("pe1");
            final var tenfold = rules(10 * MAX_ITEMS);

            final var clock = Stopwatch.createStarted();
            assertThat(bench.tryPut("pe1", tenfold).text()).contains("limit is");
            LOG.warn("A plain write of ten times the limit was refused after {}", clock);
            clock.reset().start();
            final var applied = bench.tryApply("pe1", tenfold);
            LOG.warn("An apply of ten times the limit was refused after {}", clock);
            assertThat(applied.status()).isEqualTo(400);
            assertThat(Bench.message(applied)).contains("200000 items, and the limit is 20000");
            assertThat(bench.stored("pe1").isMissingNode()).isTrue();

            for (int i = 0; i < MAX_DEVICES_AT_THE_LIMIT; i++) {
                bench.put("absent-" + i, rules(MAX_ITEMS));
            }
            assertThat(bench.tryPut("absent-last", rules(MAX_ITEMS)).text()).contains("the limit is 200000");

            bench.apply("pe1", Bench.rules("to-pe2", "a"));
            assertThat(router.ftnOrder("ge0")).containsExactly("a");
        }
    }

    private static String rules(final int count) {
        return IntStream.range(0, count).mapToObj(i -> "{'name':'r" + i + "','drop':true}")
            .collect(Collectors.joining(",", "'ftn-rule':[", "]"));
    }
}
