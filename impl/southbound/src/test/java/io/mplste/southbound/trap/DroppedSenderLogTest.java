/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.trap;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.net.InetAddresses;
import io.mplste.snmp.DroppedSender;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DroppedSenderLogTest {
    private final List<String> lines = new ArrayList<>();
    private final DroppedSenderLog log = new DroppedSenderLog(lines::add);

    @Test
    void aSenderIsNamedOnceAnHourForEachReason() {
        for (int second = 0; second < 3000; second++) {
            report(second, 1, 1, second < 100 ? "No device" : "Wrong community");
        }
        assertThat(lines).containsExactly("0.0.0.1 (1 so far). No device", "0.0.0.1 (1 so far). Wrong community");

        report(3800, 1, 1, "Wrong community");
        assertThat(lines).hasSize(3);
    }

    @Test
    void everNewSendersCostTenLinesAMinute() {
        for (int second = 0; second < 180; second++) {
            report(second, second * 100, 100, "No device");
        }

        assertThat(lines).hasSize(30);
    }

    @Test
    void aSenderThatHasStoppedIsNotNamedAgain() {
        final var senders = List.of(new DroppedSender(InetAddresses.fromInteger(1), "No device", 1, Instant.EPOCH));

        log.report(senders, Instant.EPOCH);
        log.report(senders, Instant.EPOCH.plus(Duration.ofHours(2)));

        assertThat(lines).hasSize(1);
    }

    private void report(final int second, final int first, final int count, final String reason) {
        final var now = Instant.ofEpochSecond(second);
        log.report(IntStream.range(first, first + count)
            .mapToObj(address -> new DroppedSender(InetAddresses.fromInteger(address), reason, 1, now)).toList(), now);
    }
}
