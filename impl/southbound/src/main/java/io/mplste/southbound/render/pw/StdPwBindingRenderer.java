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
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.WritableTable;
import io.mplste.te.address.IpAddresses;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBinding;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.std.mib.rev261220.mibs.device.pw.mpls.std.mib.PwMplsOutboundEntry;

/** Binds through PW-MPLS-STD-MIB (RFC 5602), by setting the columns of the pseudowire's one outbound row. */
public final class StdPwBindingRenderer extends PwBindingRenderer {
    private static final String CROSS_CONNECT = "pwMplsOutboundLsrXcIndex";
    private static final String TUNNEL = "pwMplsOutboundTunnelIndex";
    private static final String LOCAL = "pwMplsOutboundTunnelLclLSR";
    private static final String PEER = "pwMplsOutboundTunnelPeerLSR";
    private static final String PORT = "pwMplsOutboundIfIndex";

    public StdPwBindingRenderer() {
        super(PwMibForm.RFC);
    }

    @Override
    List<WritableTable> transportTables(final MibSchema schema) {
        return List.of(WritableTable.of(schema.table(PwMplsOutboundEntry.class)).interfaceKeys(PORT)
            .referencing((device, row) -> pseudowireAndTunnel(device, PwMibForm.RFC.indexOf(row),
                RowCells.number(row, TUNNEL), 0, RowCells.octets(row, LOCAL), RowCells.octets(row, PEER))));
    }

    @Override
    void renderTransport(final PwBinding binding, final MibRow pseudowire, final List<MibRow> tunnels,
            final DesiredRowsBuilder rows) throws RenderException {
        if (tunnels.size() > 1) {
            throw new RenderException("PW-MPLS-STD-MIB binds a pseudowire to one tunnel, not to " + tunnels.size());
        }
        final var cells = unbound(rows.device(), PwMibForm.RFC.indexOf(pseudowire));
        for (var tunnel : tunnels) {
            cells.set(TUNNEL, RowCells.number(tunnel, TunnelRowLookup.INDEX))
                .set(LOCAL, TunnelRowLookup.lsrId(tunnel, TunnelRowLookup.INGRESS))
                .set(PEER, TunnelRowLookup.lsrId(tunnel, TunnelRowLookup.EGRESS));
        }
        // Without a configured LSP, the agent shows in this column the one that LDP signalled
        if (binding.getLsp() != null) {
            cells.set(CROSS_CONNECT, LspRowLookup.crossConnect(binding.getLsp().getValue(), rows.device()));
        }
        if (binding.getInterface() != null) {
            cells.set(PORT, rows.device().ifIndex(binding.getInterface().getValue()));
        }
        rows.borrow(cells.build(), pseudowire);
    }

    @Override
    void adoptTransport(final long pwIndex, final DesiredRowsBuilder rows) {
        rows.adopt("", unbound(rows.device(), pwIndex).set(CROSS_CONNECT, new byte[1]).build());
    }

    private static MibRowBuilder unbound(final DeviceTables device, final long pwIndex) {
        return MibRowBuilder.of(device.table(PwMplsOutboundEntry.class), pwIndex).set(TUNNEL, 0).set(PORT, 0)
            .set(LOCAL, new byte[IpAddresses.IPV4_LENGTH]).set(PEER, new byte[IpAddresses.IPV4_LENGTH]);
    }
}
