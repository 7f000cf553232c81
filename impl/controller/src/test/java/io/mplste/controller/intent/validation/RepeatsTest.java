/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {"ftn-map":[{"interface":"ge0","rule":["a","b","a"]}]}            | The ftn-map 'ge0' has the rule 'a' twice
        {"mplste-intent:rule":["a","\\u0061"]}                            | The request has the rule 'a' twice
        {"device":[{"name":"pe1","ftn-rule":[{"name":"r"},{"name":"r"}]}]} | The device 'pe1' has the ftn-rule 'r' twice
        {"path":[{"hop":[{"index":1},{"index":1}],"name":"p"}]}           | The request has the hop '1' twice
        {"ftn-map":[{"interface":"a","rule":["r"]},{"interface":"b","rule":["r"]}]} |
        {"ftn-rule":[{"name":"a","tunnel":"t"},{"name":"b","tunnel":"t"}],"tunnel":[{"name":"t"}]} |
        {"delete":[{"kind":"tunnel","name":"x"},{"kind":"ftn-rule","name":"x"}]} |
        {"rule":["a","a"                                                  |
        <ftn-map><interface>ge0</interface><rule>a</rule><rule>a</rule></ftn-map> | has the rule 'a' twice
        <device><tunnel><name>t</name></tunnel><tunnel><name>t</name></tunnel></device> | has the tunnel 't' twice
        <ftn-map><interface>ge0</interface><rule>a</rule><rule>b</rule></ftn-map> |
        <ftn-map><rule>a</rule>                                           |
        """)
    void findsWhatIsNamedTwiceInOneList(final String body, final @Nullable String expected) {
        final var bytes = body.getBytes(StandardCharsets.UTF_8);

        final var found = body.startsWith("<") ? Repeats.inXml(bytes) : Repeats.inJson(bytes);

        if (expected == null) {
            assertThat(found).isEmpty();
        } else {
            assertThat(found.orElseThrow()).endsWith(expected);
        }
    }

    @Test
    void deepNestingIsLeftToTheParser() {
        assertThat(Repeats.inJson("{\"a\":".repeat(100_000).getBytes(StandardCharsets.UTF_8))).isEmpty();
        assertThat(Repeats.inXml("<a>".repeat(100_000).getBytes(StandardCharsets.UTF_8))).isEmpty();
    }
}
