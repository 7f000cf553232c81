/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.lookup;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.lsp.Lsps;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import io.mplste.mib.read.MibSnapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.lsr.std.mib.rev261220.mibs.device.mpls.lsr.std.mib.MplsXCEntry;

/** The rows of mplsXCTable (RFC 3813), as the last poll found them: on most routers the table is long. */
public final class LspRows {
    private final Map<String, MibRow> byName = new HashMap<>();

    private LspRows(final MibSnapshot snapshot) {
        snapshot.table(MplsXCEntry.class).rows()
            .forEach(row -> byName.put(Lsps.name(snapshot.codec().toBinding(row, MplsXCEntry.class)), row));
    }

    /** The row of the LSP that has this name in the network state. */
    public static MibRow named(final String name, final Router router) throws PlanException {
        final var row = router.view(LspRows.class, LspRows::new).byName.get(name);
        if (row == null) {
            throw new PlanException("The router has no LSP '" + name + "'");
        }
        return row;
    }

    /** Whether a protocol set that LSP up, and so may replace it at any time. */
    public static boolean isSignalled(final String name, final Router router) throws PlanException {
        return List.of("ldp", "crldp", "rsvpTe").contains(Cells.text(named(name, router), "mplsXCOwner"));
    }

    /** The cross-connect index of that LSP. */
    public static byte[] crossConnect(final String name, final Router router) throws PlanException {
        return Cells.octets(named(name, router), "mplsXCIndex");
    }
}
