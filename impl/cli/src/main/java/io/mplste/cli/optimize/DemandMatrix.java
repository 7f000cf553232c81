/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import com.google.common.collect.Iterables;
import io.mplste.cli.input.CsvRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A demand file with a row for each source and a column for each destination. */
final class DemandMatrix implements DemandLayout {
    private static final Set<String> TOTALS = Set.of("total", "grandtotal", "sum");
    private static final DemandCell ABSENT = new DemandCell(0, -1, "");
    private static final String SQUARE =
        ". A matrix has the same routers in its rows and its columns, and a list needs a header";

    private final Map<String, DemandCell> destinations = new LinkedHashMap<>();
    private final Set<String> sources = new HashSet<>();
    private final CsvRow header;
    /** Where the rows have their headings. A sheet may have empty columns to the left of its matrix. */
    private final int first;

    private DemandMatrix(final CsvRow header, final int first) {
        this.header = header;
        this.first = first;
        for (int column = first + 1; column < header.cells().size(); column++) {
            final var heading = DemandCell.of(header, column);
            if (!heading.isEmpty() && !isTotal(heading) && destinations.put(heading.text(), heading) != null) {
                throw heading.invalid("The router", "heads a column twice");
            }
        }
    }

    /** The header is the first row that has the next row's heading among its own. */
    static Optional<DemandLayout> find(final List<CsvRow> top) {
        for (int i = 1; i < top.size(); i++) {
            final var header = top.get(i - 1);
            final int first = Iterables.indexOf(top.get(i).cells(), cell -> !cell.isEmpty());
            if (header.cells().lastIndexOf(top.get(i).cell(first)) > first) {
                return Optional.of(new DemandMatrix(header, first));
            }
        }
        return Optional.empty();
    }

    @Override
    public CsvRow header() {
        return header;
    }

    @Override
    public DemandCell unitHeading() {
        return DemandCell.of(header, first);
    }

    @Override
    public List<Entry> entries(final CsvRow row) {
        final var source = DemandCell.of(row, first);
        if (isTotal(source)) {
            return List.of();
        } else if (!destinations.containsKey(source.text())) {
            throw source.invalid("The router", "has no column" + SQUARE);
        } else if (!sources.add(source.text())) {
            throw source.invalid("The router", "heads a row twice");
        }
        final var entries = new ArrayList<Entry>();
        for (int column = first + 1; column < row.cells().size(); column++) {
            final var cell = DemandCell.of(row, column);
            final var destination = destinations.get(header.cell(column));
            if (destination != null) {
                entries.add(new Entry(source, destination, cell, ABSENT, ABSENT, ABSENT));
            } else if (!cell.isEmpty() && header.cell(column).isEmpty()) {
                throw cell.invalid("The cell", "has no heading. Quote a cell that holds the delimiter");
            }
        }
        return entries;
    }

    @Override
    public void checkComplete() {
        for (var destination : destinations.values()) {
            if (!sources.contains(destination.text())) {
                throw destination.invalid("The router", "has no row" + SQUARE);
            }
        }
    }

    private static boolean isTotal(final DemandCell heading) {
        return TOTALS.contains(CsvRow.normalize(heading.text()));
    }
}
