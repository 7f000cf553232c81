/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.tunnel;

import com.google.common.primitives.Ints;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.mib.write.lookup.TunnelRows;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.MPLSTESTDMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;

/** Tunnels in TE-MIB (RFC 3970). The agent shows each in mplsTunnelTable too, and that row is what others point at. */
public final class TeMibTunnelWriter extends TunnelWriter {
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
            .nextFree("teNextTunnelIndex").locking(NAME, SOURCE, SOURCE + TYPE, DESTINATION, DESTINATION + TYPE);
        return List.of(TeMibPaths.hopTable(schema), tunnels, TeMibPaths.pathTable(schema));
    }

    @Override
    public List<MibTable> reads(final MibSchema schema) {
        return List.of(TunnelRows.table(schema));
    }

    @Override
    public void write(final Tunnel tunnel, final Blueprint rows) throws PlanException {
        final var paths = PathSpec.of(tunnel, rows);
        final var table = rows.router().table(TeTunnelEntry.class);
        final var current = rows.owned(table, ROLE);
        final var routerId = RouterTunnels.of(rows.router()).routerId();
        final var cells = Cells.row(table, rows.index(table, ROLE)).set(NAME, tunnel.getName().getValue());
        setAddress(cells, DESTINATION, tunnel.getDestination());
        if (tunnel.getSource() != null) {
            setAddress(cells, SOURCE, tunnel.getSource());
        } else if (current.filter(row -> IpAddresses.isZero(Cells.octets(row, SOURCE))).isEmpty()) {
            // Where the row has no source, the router uses its own ID already
            routerId.ifPresent(id -> setAddress(cells, SOURCE, new IpAddress(id)));
        }
        final var row = cells.build();
        rows.want(ROLE, row);
        new TeMibPaths(rows, row, current).write(paths);

        final boolean settled = current.filter(Cells::isActive)
            .filter(found -> ReplacedLists.agree(row, found, List.of(SOURCE, DESTINATION))).isPresent();
        if (!settled && rows.router().snapshot().serves(MPLSTESTDMIB.class)) {
            rows.expect(guess(row, rows.router()));
        }
    }

    @Override
    public Collection<String> names(final Router router) {
        return router.snapshot().rows(TeTunnelEntry.class).stream().map(row -> Values.text(row.getTeTunnelName()))
            .filter(Objects::nonNull).toList();
    }

    @Override
    void take(final TunnelState found, final Tunnel described, final Blueprint rows) {
        final var router = rows.router();
        final long index = found.getTeIndex().toJava();
        RouterTunnels.of(router).below(router.table(TeTunnelEntry.class), index).forEach(row -> rows.take(ROLE, row));
        TeMibPaths.take(found, rows);
    }

    private static void setAddress(final Cells cells, final String column, final IpAddress address) {
        cells.set(column + TYPE, address.getIpv4Address() != null ? "ipv4" : "ipv6")
            .set(column, IpAddresses.octets(address));
    }

    /** No MIB says which row the agent will make. A dry run shows this one, and a real run looks. */
    private static MibRow guess(final MibRow tunnel, final Router router) {
        return Cells.row(TunnelRows.table(router.snapshot().schema()),
            Short.toUnsignedInt((short) RouterTunnels.first(tunnel)), 0, lsrId(tunnel, SOURCE),
            lsrId(tunnel, DESTINATION)).build();
    }

    private static long lsrId(final MibRow tunnel, final String column) {
        final var address = Cells.octets(tunnel, column);
        return address.length == IpAddresses.IPV4_LENGTH ? Integer.toUnsignedLong(Ints.fromByteArray(address)) : 0;
    }
}
