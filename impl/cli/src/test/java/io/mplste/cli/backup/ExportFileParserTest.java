/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.cli.CommandFailedException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yangtools.yang.common.Uint32;

class ExportFileParserTest {
    private static final String EXPORT = """
        {
          "mplste-backup:output": {
            "format": 1,
            "content": "AQID"
          }
        }""";

    @ParameterizedTest
    @ValueSource(strings = {EXPORT, "{\"input\":{\"content\":\"AQ\\nID\",\"format\":\"1\",\"remark\":[]}}",
        "{\"mplste-backup:input\":{\"mplste-backup:format\":1,\"mplste-backup:content\":\"AQID\"}}"})
    void readsTheReplyOfExportAndTheInputOfImport(final String text) {
        final var input = ExportFileParser.parse(text);

        assertThat(input.getFormat()).isEqualTo(Uint32.ONE);
        assertThat(input.getContent()).containsExactly(1, 2, 3);
    }

    @Test
    void aFileThatIsCutAnywhereIsCalledTruncated() {
        IntStream.range(1, EXPORT.length()).forEach(length ->
            assertThatThrownBy(() -> ExportFileParser.parse(EXPORT.substring(0, length)))
                .isInstanceOf(CommandFailedException.class)
                .hasMessageContaining("truncated"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ``                                   | is empty
        name,host                            | no export
        []                                   | no export
        {}                                   | no export
        {"mplste-intent:intent":{}}          | no export
        {"output":{}}{"output":{}}           | no export
        {"output":{"format":1,"format":1}}   | twice
        {"output":{"C:\\users":1}}           | no export
        {"output":{"format":1},}             | no export
        {"output":{"format":-1}}             | whole number
        {"output":{"content":"A*"}}          | Base64
        {"output":{"content":["AQID"]}}      | no export
        """)
    void namesWhatIsWrong(final String text, final String cause) {
        assertThatThrownBy(() -> ExportFileParser.parse(text)).isInstanceOf(CommandFailedException.class)
            .hasMessageContaining(cause);
    }
}
