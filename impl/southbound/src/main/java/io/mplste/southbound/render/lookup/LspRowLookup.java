/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.lookup;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.lsp.CrossConnectTable;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.lsr.std.mib.rev261220.mibs.device.mpls.lsr.std.mib.MplsXCEntry;

/** The rows of mplsXCTable (RFC 3813), as the last poll found them: on most routers the table is long. */
public final class LspRowLookup {
    private final Map<String, MibRow> byName = new HashMap<>();

    private LspRowLookup(final MibSnapshot snapshot) {
        snapshot.table(MplsXCEntry.class).rows().forEach(row ->
            byName.put(CrossConnectTable.name(snapshot.codec().toBinding(row, MplsXCEntry.class)), row));
    }

    /** The row of the LSP that has this name in the network state. */
    public static MibRow named(final String name, final DeviceTables device) throws RenderException {
        final var row = device.view(LspRowLookup.class, LspRowLookup::new).byName.get(name);
        if (row == null) {
            throw new RenderException("The router has no LSP '" + name + "'");
        }
        return row;
    }

    /** Whether a protocol set that LSP up, and so may replace it at any time. */
    public static boolean isSignalled(final String name, final DeviceTables device) throws RenderException {
        return List.of("ldp", "crldp", "rsvpTe").contains(RowCells.text(named(name, device), "mplsXCOwner"));
    }

    /** The cross-connect index of that LSP. */
    public static byte[] crossConnect(final String name, final DeviceTables device) throws RenderException {
        return RowCells.octets(named(name, device), "mplsXCIndex");
    }
}
