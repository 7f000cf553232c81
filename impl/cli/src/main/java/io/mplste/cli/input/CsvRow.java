/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.input;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Locale;

/** A row of a CSV file, without its trailing empty cells, and the line on which it starts. */
public record CsvRow(long line, List<String> cells) {
    public CsvRow {
        cells = List.copyOf(cells);
    }

    /** The cell in a column that counts from 0. It is empty if the row has no such column. */
    public String cell(final int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** A heading as it is compared: whatever its case, spaces and punctuation. */
    public static String normalize(final String heading) {
        return CharMatcher.forPredicate(Character::isLetterOrDigit).retainFrom(heading).toLowerCase(Locale.ROOT);
    }
}
