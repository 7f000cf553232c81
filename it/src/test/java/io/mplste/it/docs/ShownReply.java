/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import io.mplste.it.docs.MarkdownPage.CodeBlock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A reply that the tutorial shows. JSON must have the same content as the real reply. Text must have the same lines,
 * except for times, the padding of tables, the columns that vary from run to run, and what a line of three dots leaves
 * out.
 */
public record ShownReply(CodeBlock block) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<String> VARYING_COLUMNS =
        Set.of("Port", "Last answer", "Poll ms", "Time", "Rate", "Available", "On primary");
    private static final Pattern TABLE_RULE = Pattern.compile("-[-+]*");
    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z");
    private static final String OMISSION = "...";

    public static boolean isReply(final CodeBlock block) {
        return "text".equals(block.language()) || "json".equals(block.language());
    }

    public void assertMatches(final String actual) throws IOException {
        if ("json".equals(block.language())) {
            assertThat(JSON.readTree(actual)).isEqualTo(JSON.readTree(block.text()));
        } else {
            assertLinesMatch(comparableLines(block.text()).stream()
                .map(line -> OMISSION.equals(line) ? ">> any lines >>" : Pattern.quote(line)).toList(),
                comparableLines(actual), () -> "The real reply is:\n" + actual);
        }
    }

    private static List<String> comparableLines(final String text) {
        final var lines = new ArrayList<String>();
        var header = List.<String>of();
        for (var line : TIME.matcher(text).replaceAll("TIME").lines().map(String::strip)
                .filter(line -> !line.isEmpty()).toList()) {
            if (TABLE_RULE.matcher(line).matches()) {
                header = cells(lines.get(lines.size() - 1));
            } else {
                lines.add(withoutVaryingCells(cells(line), header));
            }
        }
        return lines;
    }

    private static String withoutVaryingCells(final List<String> row, final List<String> header) {
        final var kept = new ArrayList<>(row);
        if (row.size() == header.size()) {
            for (int column = 0; column < row.size(); column++) {
                if (VARYING_COLUMNS.contains(header.get(column))) {
                    kept.set(column, "*");
                }
            }
        }
        return String.join("|", kept);
    }

    private static List<String> cells(final String line) {
        return Splitter.on('|').trimResults().splitToList(line);
    }
}
