/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import com.google.common.base.Suppliers;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.tunnel.TunnelCatalog;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.render.lookup.TunnelRowLookup;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.te.address.IpAddresses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ospf.mib.rev261220.mibs.device.OSPFMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;

/** What the tunnel renderers look up on a router, indexed once per plan. */
final class TunnelTableIndex {
    private final MibSnapshot snapshot;
    private final Supplier<Optional<Ipv4Address>> routerId;
    private final Map<String, ListMultimap<Long, MibRow>> groups = new HashMap<>();

    private @Nullable TunnelCatalog configured;

    private TunnelTableIndex(final MibSnapshot snapshot) {
        this.snapshot = snapshot;
        routerId = Suppliers.memoize(() -> snapshot.scalars(OSPFMIB.class)
            .map(scalars -> IpAddresses.specified(scalars.getOspfRouterId())).map(id -> id.getIpv4Address()));
    }

    static TunnelTableIndex of(final DeviceTables device) {
        return device.view(TunnelTableIndex.class, TunnelTableIndex::new);
    }

    /** The rows whose first key has this value, in their order. */
    List<MibRow> withFirstIndex(final MibTable table, final long first) {
        return withValue(table, table.index().get(0).name(), first);
    }

    /** The rows that have this value in an integer column or key, in their order. */
    List<MibRow> withValue(final MibTable table, final String column, final long value) {
        return groups.computeIfAbsent(table.name() + " " + column,
            key -> Multimaps.index(snapshot.table(table).rows(), row -> RowCells.number(row, column))).get(value);
    }

    /** A tunnel as it is configured, without what its LSPs add. */
    Tunnel named(final String name, final TunnelRowLookup rows) throws RenderException {
        if (configured == null) {
            final var table = TunnelRowLookup.table(snapshot.schema());
            configured = TunnelCatalog.of(!snapshot.serves(MplsTunnelEntry.class) ? snapshot : snapshot.withRows(table,
                snapshot.table(table).rows().stream().filter(row -> !rows.isSignalled(row)).toList()));
        }
        return configured.find(name)
            .orElseThrow(() -> new RenderException("The router has several tunnels named '" + name + "'"));
    }

    Optional<Ipv4Address> routerId() {
        return routerId.get();
    }
}
