/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.input.CsvRow;
import java.util.function.Function;

/** A cell of a demand file, which knows its place. Columns count from 0, and in messages from 1. */
record DemandCell(long line, int column, String text) {
    static DemandCell of(final CsvRow row, final int column) {
        return new DemandCell(row.line(), column, row.cell(column));
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Parses the text, and adds the cell's place to a refusal. */
    <T> T parse(final Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (CommandFailedException e) {
            throw new CommandFailedException(place() + e.getMessage(), e);
        }
    }

    CommandFailedException invalid(final String what, final String problem) {
        return new CommandFailedException(place() + ArgumentParser.invalid(what, text, problem).getMessage());
    }

    private String place() {
        return "Line " + line + ", column " + (column + 1) + ": ";
    }
}
