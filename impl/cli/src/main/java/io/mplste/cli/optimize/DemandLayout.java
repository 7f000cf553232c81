/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import io.mplste.cli.input.CsvRow;
import java.util.List;

/** How the rows of a demand file give demands. */
sealed interface DemandLayout permits DemandList, DemandMatrix {
    /** The cells of one demand. Those that the file does not have are empty. */
    record Entry(DemandCell source, DemandCell destination, DemandCell bandwidth, DemandCell unit, DemandCell name,
            DemandCell priority) {
    }

    CsvRow header();

    /** The heading that may name the unit of plain numbers. */
    DemandCell unitHeading();

    /** The entries of a row below the header. */
    List<Entry> entries(CsvRow row);

    /** Checks what can be told only after the last row. */
    default void checkComplete() {
        // Each row of a list stands alone
    }
}
