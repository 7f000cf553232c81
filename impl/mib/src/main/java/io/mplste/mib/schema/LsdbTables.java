/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import java.util.List;

/**
 * Where a MIB module has its link-state database.
 *
 * @param summary the table with one row per LSA or LSP
 * @param payloadTable the same table, or one with a row for each part of an LSA or LSP
 * @param payload the column of that table with the octets
 */
public record LsdbTables(MibTable summary, MibTable payloadTable, MibObject payload) {
    /** Whether the payload has a table of its own. */
    public boolean hasParts() {
        return payloadTable != summary;
    }

    /** The one or two tables. */
    public List<MibTable> tables() {
        return hasParts() ? List.of(summary, payloadTable) : List.of(summary);
    }

    /** The polled columns of one of the tables, without the payload. */
    public List<MibObject> columnsBesidePayload(final MibTable table) {
        return table.polled().stream().filter(column -> column != payload).toList();
    }
}
