/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import io.mplste.cli.CommandFailedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** An inventory as a spreadsheet saves it. The header is the first row that has a name and a host column. */
final class InventoryCsv {
    /** The most devices in one file, which is the most that the inventory holds. */
    static final int MAX_ROWS = 10_000;

    private static final int MAX_TITLE_ROWS = 100;
    /** No name is longer, and Unicode normalization takes quadratic time on a long run of combining marks. */
    private static final int MAX_NORMALIZED_LENGTH = 1024;
    private static final String DELIMITERS = ",;\t|";
    private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.is((char) 0x200B));

    /** A row that is not empty, and the line on which it starts. */
    record Row(long line, List<String> cells) {
    }

    private final Row header;
    private final Map<DeviceField, Integer> columns;
    private final List<Row> rows;

    private InventoryCsv(final Row header, final List<Row> below) {
        this.header = header;
        columns = columns(header);
        // Joined exports repeat the header
        rows = below.stream().filter(row -> !row.cells.equals(header.cells)).toList();
    }

    static InventoryCsv parse(final String text) {
        for (var delimiter : DELIMITERS.toCharArray()) {
            final var top = new ArrayList<Row>();
            read(text, delimiter, MAX_TITLE_ROWS, top);
            final var at = Iterables.indexOf(top, InventoryCsv::isHeader);
            if (at >= 0) {
                final var all = new ArrayList<Row>();
                final var broken = read(text, delimiter, at + MAX_ROWS + 2, all);
                if (broken.isPresent()) {
                    throw new CommandFailedException(
                        "Line " + broken.orElseThrow() + ": a quotation mark is not closed.");
                }
                if (all.size() > at + 1 + MAX_ROWS) {
                    throw new CommandFailedException("The file has more than the limit of " + MAX_ROWS + " devices.");
                }
                return new InventoryCsv(all.get(at), all.subList(at + 1, all.size()));
            }
        }
        throw new CommandFailedException("The file has no header row with the columns 'name' and 'host'.");
    }

    List<Row> rows() {
        return rows;
    }

    /** The headers of the columns that are not settings. */
    List<String> ignoredColumns() {
        return IntStream.range(0, header.cells.size()).filter(column -> !columns.containsValue(column))
            .mapToObj(header.cells::get).filter(name -> !name.isEmpty()).toList();
    }

    /** The settings whose cells are filled in. */
    Map<DeviceField, String> settings(final Row row) {
        if (row.cells.size() > header.cells.size()) {
            throw new CommandFailedException("It has " + row.cells.size() + " cells, but the header has "
                + header.cells.size() + ". Quote a cell that holds the delimiter.");
        }
        final var settings = new EnumMap<DeviceField, String>(DeviceField.class);
        columns.forEach((field, column) -> {
            if (column < row.cells.size() && !row.cells.get(column).isEmpty()) {
                settings.put(field, row.cells.get(column));
            }
        });
        return settings;
    }

    /** Adds rows up to the limit, and returns the line at which the text stopped being CSV, if it did. */
    private static OptionalLong read(final String text, final char delimiter, final int limit, final List<Row> rows) {
        final var format = CSVFormat.EXCEL.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true)
            .setTrailingData(true).setLenientEof(false).build();
        long line = 1;
        try (var parser = CSVParser.parse(text, format)) {
            for (var records = parser.iterator(); rows.size() < limit && records.hasNext();) {
                final var cells = new ArrayList<>(records.next().stream().map(InventoryCsv::clean).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(new Row(line, List.copyOf(cells)));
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

    private static boolean isHeader(final Row row) {
        return fields(row).containsAll(List.of(Optional.of(DeviceField.NAME), Optional.of(DeviceField.HOST)));
    }

    /** What each cell of a header names. "Hostname" is whichever of name and host has no other column. */
    private static List<Optional<DeviceField>> fields(final Row row) {
        final var fields = new ArrayList<>(row.cells.stream().map(DeviceField::ofHeader).toList());
        final var hostname = Iterables.indexOf(row.cells, cell -> "hostname".equals(DeviceField.normalize(cell)));
        if (hostname >= 0) {
            fields.set(hostname, Stream.of(DeviceField.NAME, DeviceField.HOST)
                .filter(field -> !fields.contains(Optional.of(field))).findFirst());
        }
        return fields;
    }

    private static Map<DeviceField, Integer> columns(final Row header) {
        final var columns = new EnumMap<DeviceField, Integer>(DeviceField.class);
        final var fields = fields(header);
        for (int column = 0; column < fields.size(); column++) {
            final var field = fields.get(column).orElse(null);
            final var earlier = field == null ? null : columns.put(field, column);
            if (earlier != null) {
                throw new CommandFailedException("Line " + header.line + ": both '" + header.cells.get(earlier)
                    + "' and '" + header.cells.get(column) + "' give the " + field.leaf()
                    + ". Rename or remove one column.");
            }
        }
        return columns;
    }
}
