/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.writable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A walk in net-snmp's words: labels for enumerations, and hexadecimal for octets that are no text.
 *
 * @param values by the column's name, a dot and the index
 */
record AgentCells(Map<String, String> values) {
    static AgentCells parse(final List<String> lines) {
        final var values = new LinkedHashMap<String, String>();
        lines.stream().map(line -> line.split(" =", 2))
            .forEach(cell -> values.put(cell[0], cell[1].replace("\"", "").strip()));
        return new AgentCells(values);
    }

    /** A column's values by index, in the order of the walk. */
    Map<String, String> column(final String name) {
        final var column = new LinkedHashMap<String, String>();
        values.keySet().stream().filter(cell -> cell.startsWith(name + "."))
            .forEach(cell -> column.put(cell.substring(name.length() + 1), values.get(cell)));
        return column;
    }

    String value(final String column, final String index) {
        assertThat(column(column)).as(column).containsKey(index);
        return values.get(column + "." + index);
    }

    /** The index of the one row that has this value. */
    String indexOf(final String column, final String value) {
        final var cells = column(column);
        assertThat(cells.values()).as(column).containsOnlyOnce(value);
        return cells.keySet().stream().filter(index -> value.equals(cells.get(index))).findFirst().orElseThrow();
    }

    /** The values of a column in the rows whose index starts so. */
    List<String> below(final String column, final String index) {
        return List.copyOf(column(column + "." + index).values());
    }

    /** Checks a row, whose cells are given as {@code Column=value}, without the prefix that their names share. */
    void assertRow(final String prefix, final String index, final String... cells) {
        assertThat(Stream.of(cells).map(cell -> cell.substring(0, cell.indexOf('=')))
            .map(column -> column + "=" + value(prefix + column, index)))
            .as("row %s of %s", index, prefix).containsExactly(cells);
    }

    /** Checks that a table has so many rows, and that all are active. */
    void assertActive(final String rowStatus, final int rows) {
        assertThat(column(rowStatus).values()).as(rowStatus).hasSize(rows).allMatch("active"::equals);
    }
}
