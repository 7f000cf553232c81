/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import com.google.common.collect.Multimaps;
import io.mplste.mib.codec.MibRow;
import java.util.Collection;
import java.util.List;

/**
 * One LSA or LSP of a link-state database.
 *
 * @param summary its row, which also has the payload unless that has a table of its own
 * @param parts its rows in that table, in order
 */
public record LsdbEntry(MibRow summary, List<MibRow> parts) {
    public LsdbEntry {
        parts = List.copyOf(parts);
    }

    /** The entries of a module that has a link-state database, in OID order. */
    public static List<LsdbEntry> of(final ModuleData module) {
        final var lsdb = module.module().lsdb().orElseThrow();
        return join(module.table(lsdb.summary()).rows(),
            lsdb.hasParts() ? module.table(lsdb.payloadTable()).rows() : List.of());
    }

    static List<LsdbEntry> join(final Collection<MibRow> summaries, final List<MibRow> parts) {
        final var byEntry = Multimaps.index(parts, part -> part.index().trim());
        return summaries.stream().map(summary -> new LsdbEntry(summary, byEntry.get(summary.index()))).toList();
    }
}
