/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.pw;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.southbound.render.lookup.ExistingItemLookup;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import java.util.HexFormat;
import java.util.List;

/** The rows of the pseudowire table, by name and by circuit (type, peer and ID). */
final class PwRowLookup {
    private final ListMultimap<String, MibRow> byName;
    private final ListMultimap<String, MibRow> byCircuit;

    private PwRowLookup(final PwMibForm form, final MibSnapshot snapshot) {
        final var rows = snapshot.table(form.pseudowires(snapshot.schema())).rows();
        byName = Multimaps.index(rows, row -> RowCells.text(row, form.object("Name")));
        byCircuit = Multimaps.index(rows, row -> circuit(form, row));
    }

    /** The rows of the one form that is written on this router. */
    static PwRowLookup of(final PwMibForm form, final DeviceTables device) {
        return device.view(PwRowLookup.class, snapshot -> new PwRowLookup(form, snapshot));
    }

    /** The type, peer and ID, which RFC 5601 lets nobody change in a row that has been active. */
    static String circuit(final PwMibForm form, final MibRow row) {
        return RowCells.text(row, form.object("Type")) + " "
            + HexFormat.of().formatHex(RowCells.octets(row, form.object("PeerAddr"))) + " "
            + RowCells.number(row, form.object("ID"));
    }

    MibRow named(final String name) throws RenderException {
        return ExistingItemLookup.only(byName.get(name), "pseudowires", name);
    }

    List<MibRow> withCircuit(final String circuit) {
        return byCircuit.get(circuit);
    }
}
