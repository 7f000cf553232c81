/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.cli.CommandFailedException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yangtools.yang.common.Uint64;

class DelayFormatTest {
    @ParameterizedTest
    @CsvSource({"5ms, 5000, 5ms", "2.5 ms, 2500, 2.5ms", "250us, 250, 0.25ms", "1s, 1000000, 1000ms", "0µs, 0, 0ms"})
    void readsUnitsAndShowsMilliseconds(final String text, final long microseconds, final String shown) {
        assertThat(DelayFormat.parse(text)).isEqualTo(Uint64.valueOf(microseconds));
        assertThat(DelayFormat.format(Uint64.valueOf(microseconds))).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "5m", "-1ms", "0.5us", "ms", ""})
    void refusesWhatIsNoDelay(final String text) {
        assertThatThrownBy(() -> DelayFormat.parse(text)).isInstanceOf(CommandFailedException.class)
            .hasMessageContaining("'" + text + "'");
    }
}
