/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import com.google.common.primitives.Ints;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.render.lookup.TunnelRowLookup;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.WritableTable;
import io.mplste.te.address.IpAddresses;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.MPLSTESTDMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;

/** Tunnels in TE-MIB (RFC 3970). The agent shows each in mplsTunnelTable too, and that row is what others point at. */
public final class TeMibTunnelRenderer extends TunnelRenderer {
    private static final String ROLE = "tunnel";
    private static final String NAME = "teTunnelName";
    private static final String SOURCE = "teTunnelSourceAddress";
    private static final String DESTINATION = "teTunnelDestinationAddress";
    private static final String TYPE = "Type";

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return snapshot.serves(TeTunnelEntry.class);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        final var tunnels = WritableTable.of(schema.table(TeTunnelEntry.class)).uniquelyNamedBy(NAME)
            .nextFree("teNextTunnelIndex")
            .lockedWhileActive(NAME, SOURCE, SOURCE + TYPE, DESTINATION, DESTINATION + TYPE);
        return List.of(TeMibPathRenderer.hopTable(schema), tunnels, TeMibPathRenderer.pathTable(schema));
    }

    @Override
    public List<MibTable> reads(final MibSchema schema) {
        return List.of(TunnelRowLookup.table(schema));
    }

    @Override
    public void render(final Tunnel tunnel, final DesiredRowsBuilder rows) throws RenderException {
        final var paths = TunnelPathSpec.of(tunnel, rows);
        final var table = rows.device().table(TeTunnelEntry.class);
        final var current = rows.owned(table, ROLE);
        final var routerId = TunnelTableIndex.of(rows.device()).routerId();
        final var cells = MibRowBuilder.of(table, rows.index(table, ROLE)).set(NAME, tunnel.getName().getValue());
        setAddress(cells, DESTINATION, tunnel.getDestination());
        if (tunnel.getSource() != null) {
            setAddress(cells, SOURCE, tunnel.getSource());
        } else if (current.filter(row -> IpAddresses.isZero(RowCells.octets(row, SOURCE))).isEmpty()) {
            // Where the row has no source, the router uses its own ID already
            routerId.ifPresent(id -> setAddress(cells, SOURCE, new IpAddress(id)));
        }
        final var row = cells.build();
        rows.declare(ROLE, row);
        new TeMibPathRenderer(rows, row, current).render(paths);

        final boolean unchanged = current.filter(RowCells::isActive)
            .filter(found -> CopyOnWriteRowLists.haveSameValues(row, found, List.of(SOURCE, DESTINATION))).isPresent();
        if (!unchanged && rows.device().snapshot().serves(MPLSTESTDMIB.class)) {
            rows.publishPredicted(predictStdRow(row, rows.device()));
        }
    }

    @Override
    public Collection<String> names(final DeviceTables device) {
        return device.snapshot().rows(TeTunnelEntry.class).stream()
            .map(row -> CellConverter.text(row.getTeTunnelName()))
            .filter(Objects::nonNull).toList();
    }

    @Override
    void adoptRows(final TunnelState found, final Tunnel described, final DesiredRowsBuilder rows)
            throws RenderException {
        final var device = rows.device();
        final long index = found.getTeIndex().toJava();
        TunnelTableIndex.of(device).withFirstIndex(device.table(TeTunnelEntry.class), index)
            .forEach(row -> rows.adopt(ROLE, row));
        TeMibPathRenderer.adopt(found, rows);
    }

    private static void setAddress(final MibRowBuilder cells, final String column, final IpAddress address) {
        cells.set(column + TYPE, address.getIpv4Address() != null ? "ipv4" : "ipv6")
            .set(column, IpAddresses.octets(address));
    }

    /** No MIB says which row the agent will create. A dry run shows this prediction; a real run reads the row. */
    private static MibRow predictStdRow(final MibRow tunnel, final DeviceTables device) {
        return MibRowBuilder.of(TunnelRowLookup.table(device.schema()),
            Short.toUnsignedInt((short) RowCells.firstIndex(tunnel)), 0, lsrId(tunnel, SOURCE),
            lsrId(tunnel, DESTINATION)).build();
    }

    private static long lsrId(final MibRow tunnel, final String column) {
        final var address = RowCells.octets(tunnel, column);
        return address.length == IpAddresses.IPV4_LENGTH ? Integer.toUnsignedLong(Ints.fromByteArray(address)) : 0;
    }
}
