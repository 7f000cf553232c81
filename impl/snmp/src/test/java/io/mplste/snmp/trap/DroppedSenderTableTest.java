/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.trap;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.net.InetAddresses;
import io.mplste.snmp.DroppedSender;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class DroppedSenderTableTest {
    private Instant now = Instant.EPOCH;
    private final DroppedSenderTable table = new DroppedSenderTable(() -> now);

    @Test
    void keepsTheLatestHundred() {
        for (int i = 1; i <= 1000; i++) {
            table.add(InetAddresses.fromInteger(i), DropReason.UNKNOWN_ADDRESS);
            table.add(InetAddresses.fromInteger(0), DropReason.WRONG_COMMUNITY);
        }

        assertThat(table.list()).hasSize(100)
            .startsWith(new DroppedSender(InetAddresses.fromInteger(902), DropReason.UNKNOWN_ADDRESS.text(), 1, now))
            .endsWith(new DroppedSender(InetAddresses.fromInteger(0), DropReason.WRONG_COMMUNITY.text(), 1000, now));
    }

    @Test
    void forgetsAfterADay() {
        table.add(InetAddresses.fromInteger(1), DropReason.UNREADABLE);
        now = now.plus(Duration.ofHours(23));
        assertThat(table.list()).hasSize(1);

        now = now.plus(Duration.ofHours(2));
        assertThat(table.list()).isEmpty();
    }
}
