/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.pw;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.write.lookup.LspRows;
import io.mplste.mib.write.lookup.TunnelRows;
import java.math.BigInteger;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBinding;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.draft04.mib.rev261220.mibs.device.pw.mpls.draft04.mib.PwVcMplsNonTeMappingEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.draft04.mib.rev261220.mibs.device.pw.mpls.draft04.mib.PwVcMplsTeMappingEntry;

/**
 * Binds through PW-MPLS-DRAFT04-MIB, by creating a mapping row for each carrier. Those that another manager made stay,
 * and so carry the pseudowire too.
 */
public final class DraftBindingWriter extends BindingWriter {
    private static final String TE = "pwVcMplsTeMapping";
    private static final String NON_TE = "pwVcMplsNonTeMapping";

    public DraftBindingWriter() {
        super(PwForm.DRAFT);
    }

    @Override
    List<WritableTable> carrierTables(final MibSchema schema) {
        return List.of(
            WritableTable.of(schema.table(PwVcMplsTeMappingEntry.class))
                .using((router, row) -> pseudowireAndTunnel(router, Cells.number(row, TE + "VcIndex"),
                    Cells.number(row, TE + "TunnelIndex"), Cells.number(row, TE + "TunnelInstance"),
                    Cells.octets(row, TE + "TunnelLocalLsrID"), Cells.octets(row, TE + "TunnelPeerLsrID"))),
            WritableTable.of(schema.table(PwVcMplsNonTeMappingEntry.class)).interfaceKeys(NON_TE + "IfIndex")
                .using((router, row) -> List.of(pseudowire(router, Cells.number(row, NON_TE + "VcIndex")))));
    }

    @Override
    void writeCarriers(final PwBinding binding, final MibRow pseudowire, final List<MibRow> tunnels,
            final Blueprint rows) throws PlanException {
        final var router = rows.router();
        final long index = PwForm.DRAFT.indexOf(pseudowire);
        for (var tunnel : tunnels) {
            // This index has the peer before the local end, the reverse of mplsTunnelTable
            rows.require("tunnel", Cells.row(router.table(PwVcMplsTeMappingEntry.class),
                Cells.number(tunnel, TunnelRows.INDEX), Cells.number(tunnel, TunnelRows.INSTANCE),
                TunnelRows.lsrId(tunnel, TunnelRows.EGRESS), TunnelRows.lsrId(tunnel, TunnelRows.INGRESS), index)
                .build(), pseudowire);
        }
        final var nonTe = router.table(PwVcMplsNonTeMappingEntry.class);
        if (binding.getLsp() != null) {
            final var crossConnect = new BigInteger(1, LspRows.crossConnect(binding.getLsp().getValue(), router));
            if (crossConnect.bitLength() > Integer.SIZE) {
                throw new PlanException("PW-MPLS-DRAFT04-MIB cannot name a cross-connect of more than four octets");
            }
            rows.require("lsp", Cells.row(nonTe, crossConnect, 0, index).build(), pseudowire);
        }
        if (binding.getInterface() != null) {
            rows.require("interface",
                Cells.row(nonTe, 0, router.ifIndex(binding.getInterface().getValue()), index).build(), pseudowire);
        }
    }

    @Override
    void takeCarriers(final long pwIndex, final Blueprint rows) {
        // The mapping rows are found by their indexes, and destroyed with the binding
    }
}
