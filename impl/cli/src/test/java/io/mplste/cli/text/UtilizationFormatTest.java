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

class UtilizationFormatTest {
    @ParameterizedTest
    @CsvSource({"80%,80.00%", "0.8,80.00%", ".9003,90.03%", "1,100.00%", "0,0.00%", "0.25%,0.25%"})
    void takesAShareOrAPercentage(final String text, final String shown) {
        assertThat(UtilizationFormat.format(UtilizationFormat.parse("--target", text))).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"80", "101%", "1.5", "0.12345", "-1", "%", ""})
    void refusesTheRest(final String text) {
        assertThatThrownBy(() -> UtilizationFormat.parse("--target", text)).isInstanceOf(CommandFailedException.class);
    }
}
