/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import com.google.common.collect.Iterables;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.CsvReader;
import io.mplste.cli.input.CsvRow;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An inventory as a spreadsheet saves it. The header is the first row that has a name and a host column. */
final class InventoryCsv {
    /** The most devices in one file, which is the most that the inventory holds. */
    static final int MAX_ROWS = 10_000;

    private final CsvRow header;
    private final Map<DeviceField, Integer> columns;
    private final List<CsvRow> rows = new ArrayList<>();

    private InventoryCsv(final CsvReader reader, final CsvRow header) {
        this.header = header;
        columns = columns(header);
        reader.forEachBelow(header, row -> {
            if (rows.size() == MAX_ROWS) {
                throw new CommandFailedException("The file has more than the limit of " + MAX_ROWS + " devices.");
            }
            rows.add(row);
        });
    }

    static InventoryCsv parse(final String text) {
        for (var reader : CsvReader.candidates(text)) {
            final var header = reader.top().stream().filter(InventoryCsv::isHeader).findFirst();
            if (header.isPresent()) {
                return new InventoryCsv(reader, header.orElseThrow());
            }
        }
        throw new CommandFailedException("The file has no header row with the columns 'name' and 'host'.");
    }

    List<CsvRow> rows() {
        return rows;
    }

    /** The headers of the columns that are not settings. */
    List<String> ignoredColumns() {
        return IntStream.range(0, header.cells().size()).filter(column -> !columns.containsValue(column))
            .mapToObj(header::cell).filter(name -> !name.isEmpty()).toList();
    }

    /** The settings whose cells are filled in. */
    Map<DeviceField, String> settings(final CsvRow row) {
        if (row.cells().size() > header.cells().size()) {
            throw new CommandFailedException("It has " + row.cells().size() + " cells, but the header has "
                + header.cells().size() + ". Quote a cell that holds the delimiter.");
        }
        final var settings = new EnumMap<DeviceField, String>(DeviceField.class);
        columns.forEach((field, column) -> {
            if (!row.cell(column).isEmpty()) {
                settings.put(field, row.cell(column));
            }
        });
        return settings;
    }

    private static boolean isHeader(final CsvRow row) {
        return fields(row).containsAll(List.of(Optional.of(DeviceField.NAME), Optional.of(DeviceField.HOST)));
    }

    /** What each cell of a header names. "Hostname" is whichever of name and host has no other column. */
    private static List<Optional<DeviceField>> fields(final CsvRow row) {
        final var fields = new ArrayList<>(row.cells().stream().map(DeviceField::ofHeader).toList());
        final var hostname = Iterables.indexOf(row.cells(), cell -> "hostname".equals(CsvRow.normalize(cell)));
        if (hostname >= 0) {
            fields.set(hostname, Stream.of(DeviceField.NAME, DeviceField.HOST)
                .filter(field -> !fields.contains(Optional.of(field))).findFirst());
        }
        return fields;
    }

    private static Map<DeviceField, Integer> columns(final CsvRow header) {
        final var columns = new EnumMap<DeviceField, Integer>(DeviceField.class);
        final var fields = fields(header);
        for (int column = 0; column < fields.size(); column++) {
            final var field = fields.get(column).orElse(null);
            final var earlier = field == null ? null : columns.put(field, column);
            if (earlier != null) {
                throw new CommandFailedException("Line " + header.line() + ": both '" + header.cell(earlier)
                    + "' and '" + header.cell(column) + "' give the " + field.leaf()
                    + ". Rename or remove one column.");
            }
        }
        return columns;
    }
}
