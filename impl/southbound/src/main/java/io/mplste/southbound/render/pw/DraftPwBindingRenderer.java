/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.pw;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibSchema;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.render.lookup.LspRowLookup;
import io.mplste.southbound.render.lookup.TunnelRowLookup;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.WritableTable;
import java.math.BigInteger;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBinding;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.draft04.mib.rev261220.mibs.device.pw.mpls.draft04.mib.PwVcMplsNonTeMappingEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.draft04.mib.rev261220.mibs.device.pw.mpls.draft04.mib.PwVcMplsTeMappingEntry;

/**
 * Binds through PW-MPLS-DRAFT04-MIB, by creating a mapping row for each tunnel, LSP or interface. Another manager's
 * mapping rows stay, and so carry the pseudowire too.
 */
public final class DraftPwBindingRenderer extends PwBindingRenderer {
    private static final String TE = "pwVcMplsTeMapping";
    private static final String NON_TE = "pwVcMplsNonTeMapping";

    public DraftPwBindingRenderer() {
        super(PwMibForm.DRAFT);
    }

    @Override
    List<WritableTable> transportTables(final MibSchema schema) {
        return List.of(
            WritableTable.of(schema.table(PwVcMplsTeMappingEntry.class))
                .referencing((device, row) -> pseudowireAndTunnel(device, RowCells.number(row, TE + "VcIndex"),
                    RowCells.number(row, TE + "TunnelIndex"), RowCells.number(row, TE + "TunnelInstance"),
                    RowCells.octets(row, TE + "TunnelLocalLsrID"), RowCells.octets(row, TE + "TunnelPeerLsrID"))),
            WritableTable.of(schema.table(PwVcMplsNonTeMappingEntry.class)).interfaceKeys(NON_TE + "IfIndex")
                .referencing((device, row) -> List.of(pseudowire(device, RowCells.number(row, NON_TE + "VcIndex")))));
    }

    @Override
    void renderTransport(final PwBinding binding, final MibRow pseudowire, final List<MibRow> tunnels,
            final DesiredRowsBuilder rows) throws RenderException {
        final var device = rows.device();
        final long index = PwMibForm.DRAFT.indexOf(pseudowire);
        for (var tunnel : tunnels) {
            // This index has the peer before the local end, the reverse of mplsTunnelTable
            rows.declareUnlessPresent("tunnel", MibRowBuilder.of(device.table(PwVcMplsTeMappingEntry.class),
                RowCells.number(tunnel, TunnelRowLookup.INDEX), RowCells.number(tunnel, TunnelRowLookup.INSTANCE),
                TunnelRowLookup.lsrId(tunnel, TunnelRowLookup.EGRESS),
                TunnelRowLookup.lsrId(tunnel, TunnelRowLookup.INGRESS), index)
                .build(), pseudowire);
        }
        final var nonTe = device.table(PwVcMplsNonTeMappingEntry.class);
        if (binding.getLsp() != null) {
            final var crossConnect = new BigInteger(1, LspRowLookup.crossConnect(binding.getLsp().getValue(), device));
            if (crossConnect.bitLength() > Integer.SIZE) {
                throw new RenderException("PW-MPLS-DRAFT04-MIB cannot name a cross-connect of more than four octets");
            }
            rows.declareUnlessPresent("lsp", MibRowBuilder.of(nonTe, crossConnect, 0, index).build(), pseudowire);
        }
        if (binding.getInterface() != null) {
            rows.declareUnlessPresent("interface",
                MibRowBuilder.of(nonTe, 0, device.ifIndex(binding.getInterface().getValue()), index).build(),
                pseudowire);
        }
    }

    @Override
    void adoptTransport(final long pwIndex, final DesiredRowsBuilder rows) {
        // The mapping rows are found by their indexes, and destroyed with the binding
    }
}
