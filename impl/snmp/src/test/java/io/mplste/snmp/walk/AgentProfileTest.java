/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.walk;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import io.mplste.snmp.TestMib;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class AgentProfileTest {
    private final AtomicLong now = new AtomicLong();
    private final AgentProfile profile = new AgentProfile(new Ticker() {
        @Override
        public long read() {
            return now.get();
        }
    });
    private final TableProfile table = profile.table(TestMib.columns(1, 2));

    @Test
    void cutsAreTriedAgainAfterAnHour() {
        profile.onDropped(table, true, 100);
        profile.onTooBig(table, 1000);
        now.set(TimeUnit.MINUTES.toNanos(59));
        assertThat(profile.supportsBulk()).isFalse();
        assertThat(profile.replyBytes(table)).isEqualTo(500);

        now.set(TimeUnit.MINUTES.toNanos(61));

        assertThat(profile.supportsBulk()).isTrue();
        assertThat(profile.replyBytes(table)).isEqualTo(1300);
    }

    @Test
    void oneSlowTableDoesNotShrinkTheOthersBelowWhatHasWorked() {
        profile.onAnswered(true, 1200);

        profile.onDropped(table, true, 1200);

        assertThat(profile.replyBytes(table)).isEqualTo(300);
        assertThat(profile.replyBytes(profile.table(TestMib.columns(2, 2)))).isEqualTo(1200);
    }
}
