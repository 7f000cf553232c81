/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import com.google.common.collect.ImmutableSet;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.CsvRow;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A demand file with one demand in each row, below a header that names the columns. */
final class DemandList implements DemandLayout {
    private enum Field {
        SOURCE("source", "src", "from"),
        DESTINATION("destination", "dst", "dest", "to"),
        BANDWIDTH("bandwidth", "bw"),
        UNIT("unit", "units"),
        NAME("name"),
        PRIORITY("priority", "setuppriority");

        private final ImmutableSet<String> headings;

        Field(final String... headings) {
            this.headings = ImmutableSet.copyOf(headings);
        }

        boolean isNamedBy(final String heading) {
            return headings.contains(CsvRow.normalize(heading)) || this == BANDWIDTH && DemandUnits.without(heading)
                .map(CsvRow::normalize).filter(rest -> rest.matches("((bandwidth|bw)(in)?)?")).isPresent();
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
    private final CsvRow header;

    private DemandList(final CsvRow header) {
        this.header = header;
        for (int column = 0; column < header.cells().size(); column++) {
            for (var field : Field.values()) {
                if (field.isNamedBy(header.cell(column)) && columns.put(field, column) != null) {
                    throw DemandCell.of(header, column).invalid("The heading",
                        "gives the " + field.word() + " a second time. Rename or remove one column");
                }
            }
        }
        if (!columns.containsKey(Field.BANDWIDTH)) {
            throw new CommandFailedException("Line " + header.line()
                + ": the header has no bandwidth column. Name one 'bandwidth', or as in 'Bandwidth (Mbit/s)'.");
        }
    }

    /** The header is the first row with a source and a destination column. */
    static Optional<DemandLayout> find(final List<CsvRow> top) {
        return top.stream()
            .filter(row -> Stream.of(Field.SOURCE, Field.DESTINATION)
                .allMatch(field -> row.cells().stream().anyMatch(field::isNamedBy)))
            .findFirst().map(DemandList::new);
    }

    @Override
    public CsvRow header() {
        return header;
    }

    @Override
    public DemandCell unitHeading() {
        return cell(header, Field.BANDWIDTH);
    }

    @Override
    public List<Entry> entries(final CsvRow row) {
        if (row.cells().size() > header.cells().size()) {
            throw DemandCell.of(row, row.cells().size() - 1)
                .invalid("The cell", "has no heading. Quote a cell that holds the delimiter");
        }
        for (var field : List.of(Field.SOURCE, Field.DESTINATION, Field.BANDWIDTH)) {
            if (cell(row, field).isEmpty()) {
                throw cell(row, field).invalid("The " + field.word(), "is empty");
            }
        }
        return List.of(new Entry(cell(row, Field.SOURCE), cell(row, Field.DESTINATION), cell(row, Field.BANDWIDTH),
            cell(row, Field.UNIT), cell(row, Field.NAME), cell(row, Field.PRIORITY)));
    }

    private DemandCell cell(final CsvRow row, final Field field) {
        return DemandCell.of(row, columns.getOrDefault(field, -1));
    }
}
