/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.input;

import com.google.common.base.CharMatcher;
import io.mplste.cli.CommandFailedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits text into rows as a spreadsheet saves them, and skips the empty ones. */
public record CsvReader(String text, char delimiter) {
    private static final int MAX_TITLE_ROWS = 100;
    /** No name is longer, and Unicode normalization takes quadratic time on a long run of combining marks. */
    private static final int MAX_NORMALIZED_LENGTH = 1024;
    private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.is((char) 0x200B));

    /** A reader for each delimiter. The right one is that which finds a header. */
    public static List<CsvReader> candidates(final String text) {
        return Stream.of(',', ';', '\t', '|').map(delimiter -> new CsvReader(text, delimiter)).toList();
    }

    /** The rows among which the header must be, as far as the text is CSV. */
    public List<CsvRow> top() {
        final var rows = new ArrayList<CsvRow>();
        read(MAX_TITLE_ROWS, rows::add);
        return rows;
    }

    /** Hands over the rows below a header one by one, so that the caller can stop at its limit. */
    public void forEachBelow(final CsvRow header, final Consumer<CsvRow> action) {
        read(Integer.MAX_VALUE, row -> {
            // Joined exports repeat the header
            if (row.line() > header.line() && !row.cells().equals(header.cells())) {
                action.accept(row);
            }
        }).ifPresent(line -> {
            throw new CommandFailedException("Line " + line + ": a quotation mark is not closed.");
        });
    }

    /** Returns the line at which the text stopped being CSV, if it did. */
    private OptionalLong read(final int limit, final Consumer<CsvRow> action) {
        final var format = CSVFormat.EXCEL.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true)
            .setTrailingData(true).setLenientEof(false).build();
        long line = 1;
        int count = 0;
        try (var parser = CSVParser.parse(text, format)) {
            for (var records = parser.iterator(); count < limit && records.hasNext();) {
                final var cells = new ArrayList<>(records.next().stream().map(CsvReader::clean).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    action.accept(new CsvRow(line, cells));
                    count++;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
            return OptionalLong.empty();
        } catch (IOException | UncheckedIOException e) {
            return OptionalLong.of(line);
        }
    }

    private static String clean(final String cell) {
        final var trimmed = PADDING.trimFrom(cell);
        return trimmed.length() > MAX_NORMALIZED_LENGTH ? trimmed : Normalizer.normalize(trimmed, Normalizer.Form.NFC);
    }
}
