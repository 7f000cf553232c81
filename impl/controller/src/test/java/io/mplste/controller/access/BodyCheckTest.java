/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyCheckTest {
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
        final var found = check(ListRule.OF_INTENT, true, body);

        if (expected == null) {
            assertThat(found).isEmpty();
        } else {
            assertThat(found.orElseThrow()).endsWith(expected);
        }
    }

    @Test
    void deepNestingIsLeftToTheParser() {
        assertThat(check(ListRule.OF_INTENT, false, "{\"a\":".repeat(100_000))).isEmpty();
        assertThat(check(ListRule.OF_INTENT, false, "<a>".repeat(100_000))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"device\":[{\"name\":\"r\",\"port\":1}]}", "<device><name>r</name></device>"})
    void namesMissingLeavesUnlessTheRequestMerges(final String body) {
        assertThat(check(ListRule.OF_DEVICES, false, body)).contains("The device 'r' has no credentials and no host");
        assertThat(check(ListRule.OF_DEVICES, true, body)).isEmpty();
    }

    @Test
    void aListMayBeFullButNoLonger() {
        assertThat(check(ListRule.OF_DEVICES, true, roots(64))).isEmpty();
        assertThat(check(ListRule.OF_DEVICES, true, roots(65)).orElseThrow()).contains("limit of 64", "mib-root");
    }

    private static String roots(final int count) {
        return IntStream.range(0, count).mapToObj(number -> "{\"name\":\"" + number + "\"}")
            .collect(Collectors.joining(",", "{\"mib-root\":[", "]}"));
    }

    private static Optional<String> check(final Map<String, ListRule> rules, final boolean merges, final String body) {
        final var check = new BodyCheck(rules, merges);
        final var bytes = body.getBytes(StandardCharsets.UTF_8);
        return body.startsWith("<") ? check.ofXml(bytes) : check.ofJson(bytes);
    }
}
