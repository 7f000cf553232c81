/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.text;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.karaf.shell.support.table.ShellTable;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Prints rows of one type as a table, with a function for each column. */
public final class TablePrinter<T> {
    private final ShellTable table = new ShellTable().forceAscii();
    private final List<Function<? super T, ?>> columns = new ArrayList<>();
    private final PrintStream stream;
    private final List<T> rows;

    TablePrinter(final PrintStream stream, final List<T> rows) {
        this.stream = stream;
        this.rows = rows;
    }

    public TablePrinter<T> column(final String header, final Function<? super T, ?> value) {
        table.column(header);
        columns.add(value);
        return this;
    }

    public TablePrinter<T> number(final String header, final Function<? super T, ?> value) {
        table.column(header).alignRight();
        columns.add(value);
        return this;
    }

    public TablePrinter<T> bandwidth(final String header, final Function<? super T, Uint64> value) {
        return number(header, value.andThen(BandwidthFormat::format));
    }

    /** Prints the table, or this text if it has no rows. */
    public void printOr(final String whenEmpty) {
        if (rows.isEmpty()) {
            stream.println(ShellPrinter.printable(whenEmpty));
        } else {
            print();
        }
    }

    /** Prints the table below an empty line, unless it has no rows. */
    public void append() {
        if (!rows.isEmpty()) {
            stream.println();
            print();
        }
    }

    private void print() {
        rows.forEach(row -> table.addRow().addContent(columns.stream()
            .<Object>map(column -> ShellPrinter.printable(CellFormat.text(column.apply(row))))
            .toList()));
        table.print(stream);
    }
}
