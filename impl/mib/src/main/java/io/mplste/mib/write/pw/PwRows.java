/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.pw;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.write.lookup.ExistingItems;
import java.util.HexFormat;
import java.util.List;

/** The rows of the pseudowire table, by name and by what signalling knows them by. */
final class PwRows {
    private final ListMultimap<String, MibRow> byName;
    private final ListMultimap<String, MibRow> byCircuit;

    private PwRows(final PwForm form, final MibSnapshot snapshot) {
        final var rows = snapshot.table(form.pseudowires(snapshot.schema())).rows();
        byName = Multimaps.index(rows, row -> Cells.text(row, form.object("Name")));
        byCircuit = Multimaps.index(rows, row -> circuit(form, row));
    }

    /** The rows of the one form that is written on this router. */
    static PwRows of(final PwForm form, final Router router) {
        return router.view(PwRows.class, snapshot -> new PwRows(form, snapshot));
    }

    /** The type, peer and ID, which RFC 5601 lets nobody change in a row that has been active. */
    static String circuit(final PwForm form, final MibRow row) {
        return Cells.text(row, form.object("Type")) + " "
            + HexFormat.of().formatHex(Cells.octets(row, form.object("PeerAddr"))) + " "
            + Cells.number(row, form.object("ID"));
    }

    MibRow named(final String name) throws PlanException {
        return ExistingItems.only(byName.get(name), "pseudowires", name);
    }

    List<MibRow> withCircuit(final String circuit) {
        return byCircuit.get(circuit);
    }
}
