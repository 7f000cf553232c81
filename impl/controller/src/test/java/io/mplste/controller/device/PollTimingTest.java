/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PollTimingTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        steady                       | 60   | 0   | false | 0.9 | 60
        spread after the first poll  | 60   | 0   | true  | 1   | 30
        first failure                | 60   | 1   | false | 0   | 60
        third failure, with jitter   | 60   | 3   | false | 0.5 | 264
        back-off ends at 5 minutes   | 60   | 999 | false | 0   | 300
        a long interval is kept      | 3600 | 4   | false | 0   | 3600
        """)
    void pauses(final String title, final long interval, final int failures, final boolean first, final double chance,
            final long seconds) {
        assertThat(PollTiming.pause(Duration.ofSeconds(interval), failures, first, chance)).as(title)
            .isEqualTo(Duration.ofSeconds(seconds));
    }
}
