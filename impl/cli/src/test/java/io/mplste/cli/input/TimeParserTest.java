/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.cli.CommandFailedException;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeParserTest {
    private static final Instant NOW = Instant.parse("2027-01-08T23:00:00Z");

    @ParameterizedTest
    @CsvSource({"500ms,PT0.5S", "30s,PT30S", "90m,PT1H30M", "1h30m,PT1H30M", "2d1s,PT48H1S"})
    void readsDurations(final String text, final Duration expected) {
        assertThat(TimeParser.duration("--duration", text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"now,2027-01-08T23:00:00Z", "+2h,2027-01-09T01:00:00Z", "2027-01-09T01:00Z,2027-01-09T01:00:00Z",
        "2027-01-09 02:00:30+01:00,2027-01-09T01:00:30Z"})
    void readsTimes(final String text, final Instant expected) {
        assertThat(TimeParser.time("--start", text, NOW)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-01-09T01:00", "2027-02-30T01:00Z", "01:00", "2h", "+2", "+", "+1.5h", "+1M", ""})
    void refusesWhatCouldMeanSeveralTimesOrNone(final String text) {
        assertThatThrownBy(() -> TimeParser.time("--start", text, NOW)).isInstanceOf(CommandFailedException.class)
            .hasMessageStartingWith("--start '");
    }
}
