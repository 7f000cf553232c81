/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.pw;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.write.lookup.LspRows;
import io.mplste.mib.write.lookup.TunnelRows;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBinding;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.std.mib.rev261220.mibs.device.pw.mpls.std.mib.PwMplsOutboundEntry;

/** Binds through PW-MPLS-STD-MIB (RFC 5602), by setting the columns of the pseudowire's one outbound row. */
public final class StdBindingWriter extends BindingWriter {
    private static final String CROSS_CONNECT = "pwMplsOutboundLsrXcIndex";
    private static final String TUNNEL = "pwMplsOutboundTunnelIndex";
    private static final String LOCAL = "pwMplsOutboundTunnelLclLSR";
    private static final String PEER = "pwMplsOutboundTunnelPeerLSR";
    private static final String PORT = "pwMplsOutboundIfIndex";

    public StdBindingWriter() {
        super(PwForm.RFC);
    }

    @Override
    List<WritableTable> carrierTables(final MibSchema schema) {
        return List.of(WritableTable.of(schema.table(PwMplsOutboundEntry.class)).interfaceKeys(PORT)
            .using((router, row) -> pseudowireAndTunnel(router, PwForm.RFC.indexOf(row), Cells.number(row, TUNNEL), 0,
                Cells.octets(row, LOCAL), Cells.octets(row, PEER))));
    }

    @Override
    void writeCarriers(final PwBinding binding, final MibRow pseudowire, final List<MibRow> tunnels,
            final Blueprint rows) throws PlanException {
        if (tunnels.size() > 1) {
            throw new PlanException("PW-MPLS-STD-MIB binds a pseudowire to one tunnel, not to " + tunnels.size());
        }
        final var cells = unbound(rows.router(), PwForm.RFC.indexOf(pseudowire));
        for (var tunnel : tunnels) {
            cells.set(TUNNEL, Cells.number(tunnel, TunnelRows.INDEX))
                .set(LOCAL, TunnelRows.lsrId(tunnel, TunnelRows.INGRESS))
                .set(PEER, TunnelRows.lsrId(tunnel, TunnelRows.EGRESS));
        }
        // Without an LSP of ours the column is the agent's, which shows there the one that LDP signalled
        if (binding.getLsp() != null) {
            cells.set(CROSS_CONNECT, LspRows.crossConnect(binding.getLsp().getValue(), rows.router()));
        }
        if (binding.getInterface() != null) {
            cells.set(PORT, rows.router().ifIndex(binding.getInterface().getValue()));
        }
        rows.adjust(cells.build(), pseudowire);
    }

    @Override
    void takeCarriers(final long pwIndex, final Blueprint rows) {
        rows.take("", unbound(rows.router(), pwIndex).set(CROSS_CONNECT, new byte[1]).build());
    }

    private static Cells unbound(final Router router, final long pwIndex) {
        return Cells.row(router.table(PwMplsOutboundEntry.class), pwIndex).set(TUNNEL, 0).set(PORT, 0)
            .set(LOCAL, new byte[IpAddresses.IPV4_LENGTH]).set(PEER, new byte[IpAddresses.IPV4_LENGTH]);
    }
}
