/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Up-times and counters that wrap or start again, and interfaces that move. The lab's clock is moved by hand. */
@ExtendWith(SharedController.class)
class CounterFaultsIT {
    // What to-pe2 carries in ten seconds: half of the 1 Gbit/s that it reserves
    private static final double BITS = 5e9;

    /** A rate as reported, and the bounds that the times of its two polls allow. */
    private record Rate(JsonNode reported, double least, double most) {
        void assertRight() {
            assertThat(reported.asDouble()).isBetween(least, most);
        }
    }

    /** Polls before and after an event and ten seconds of the lab's time. */
    private static Rate rateAcross(final FaultyRouter router, final Runnable event) {
        // A reading counts only if it is a second newer than the one before
        final var gap = await().pollDelay(Duration.ofMillis(1100)).atMost(Duration.ofMinutes(1));
        final long start = gap.until(System::nanoTime, time -> true);
        router.poll();
        final long idleFrom = System.nanoTime();
        event.run();
        router.lab().advance(Duration.ofSeconds(10));
        final long idleTo = gap.until(System::nanoTime, time -> true);
        router.poll();
        final long end = System.nanoTime();
        return new Rate(router.entry("tunnel", "to-pe2").at("/traffic/bit-rate"), BITS * 1e9 / (end - start),
            BITS * 1e9 / (idleTo - idleFrom));
    }

    @Test
    void aWrapOfTheUpTimeIsNoReboot(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "form: draft")) {
            router.lab().pause();
            router.agent().inject("uptime-wrap 5");
            rateAcross(router.add(), () -> { }).assertRight();
            assertThat(router.network().path("up-time").asLong()).isEqualTo(500);

            router.agent().reboot();
            router.poll();
            await().atMost(Duration.ofMinutes(1)).until(router::restarts, count -> count > 0);
            assertThat(router.restarts()).isOne();
        }
    }

    @Test
    void aCounter32WrapsIntoTheRightRate(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, """
                faults: [missing teTunnelOctets, missing teTunnelPackets, missing mplsTunnelPerfTable]
                """)) {
            router.lab().pause();
            router.agent().inject("counters-at 4294967000");
            assertThat(router.add().entry("tunnel", "to-pe2").at("/traffic/counter-bits").asInt()).isEqualTo(32);
            rateAcross(router, () -> { }).assertRight();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"discontinuity", "counters-at 0"})
    void anIntervalWithAResetHasNoRate(final String fault, final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "form: draft")) {
            router.lab().pause();
            router.lab().advance(Duration.ofMinutes(1));
            assertThat(rateAcross(router.add(), () -> router.agent().inject(fault)).reported.isMissingNode()).isTrue();
            rateAcross(router, () -> { }).assertRight();
        }
    }

    @Test
    void renumberedInterfacesKeepTheirNames(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, """
                {faults: [renumber], ftn-rules: [{name: all, tunnel: to-pe2}], ftn-maps: {ge0: [all]}}
                """).add()) {
            router.agent().reboot();
            assertThat(router.poll().entry("interface", "ge0").path("if-index").asLong()).isEqualTo(2);
            assertThat(router.network().path("ftn-map").findValuesAsText("interface")).containsExactly("ge0");
        }
    }
}
