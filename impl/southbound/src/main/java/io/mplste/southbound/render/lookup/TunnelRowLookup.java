/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.lookup;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.tunnel.TunnelCatalog;
import io.mplste.mib.dialect.tunnel.TunnelIdMapper;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowId;
import io.mplste.spi.IntentItemId;
import io.mplste.te.address.IpAddresses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelIndexes;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The rows of mplsTunnelTable (RFC 3812), by which FTN rules and pseudowires know a tunnel. */
public final class TunnelRowLookup {
    public static final String INDEX = "mplsTunnelIndex";
    public static final String INSTANCE = "mplsTunnelInstance";
    public static final String INGRESS = "mplsTunnelIngressLSRId";
    public static final String EGRESS = "mplsTunnelEgressLSRId";

    private final MibSnapshot snapshot;
    private final MibTable table;
    private final TunnelCatalog tunnels;
    private final Map<String, Tunnel> byName;
    private final Map<String, List<RowId>> requiredRowsByPointer = new HashMap<>();

    private TunnelRowLookup(final MibSnapshot snapshot) {
        this.snapshot = snapshot;
        table = table(snapshot.schema());
        tunnels = TunnelCatalog.of(snapshot);
        byName = Maps.uniqueIndex(tunnels.all(), Tunnel::getName);
    }

    public static TunnelRowLookup of(final DeviceTables device) {
        return device.view(TunnelRowLookup.class, TunnelRowLookup::new);
    }

    public static MibTable table(final MibSchema schema) {
        return schema.table(MplsTunnelEntry.class);
    }

    /** The row of a tunnel that the intent has, or else that starts at the router. */
    public MibRow named(final String name, final DesiredRowsBuilder rows) throws RenderException {
        final var planned = rows.publishedBy(new IntentItemId(ItemKind.Tunnel, name));
        if (planned.isPresent()) {
            return planned.orElseThrow();
        }
        if (!snapshot.serves(MplsTunnelEntry.class)) {
            throw new RenderException("The router has no mplsTunnelTable of MPLS-TE-STD-MIB to point at");
        }
        final var tunnel = byName.get(name);
        if (tunnel == null) {
            throw new RenderException("Neither the intent nor the router has a tunnel '" + name + "'");
        }
        if (tunnel.getRole() != null && tunnel.getRole() != TunnelState.Role.Head) {
            throw new RenderException("Tunnel '" + name + "' does not start at this router");
        }
        return rowOf(tunnel).orElseThrow(() -> new RenderException(
            "Tunnel '" + name + "' has no row in the mplsTunnelTable of MPLS-TE-STD-MIB to point at"));
    }

    /** The row with these indexes, which need not exist. */
    public MibRow withIndexes(final TunnelIndexes id) throws RenderException {
        return keys(id).map(row -> snapshot.table(table).find(row).orElse(row))
            .orElseThrow(() -> new RenderException("A tunnel-id needs index, instance, ingress and egress"));
    }

    /** The name that leads to this very row, if there is one. */
    public Optional<String> nameOf(final TunnelIndexes id) {
        return tunnels.nameOfRow(id).filter(name -> rowOf(byName.get(name)).map(RowId::of)
            .equals(keys(id).map(RowId::of)));
    }

    /** Whether a row is an LSP, which the router makes and replaces by itself, and which goes with its tunnel. */
    public boolean isSignalled(final MibRow row) {
        return tunnels.isSignalled(new TunnelIdBuilder().setIndex((Uint32) row.value(INDEX))
            .setInstance((Uint32) row.value(INSTANCE)).setIngress(IpAddresses.ipv4(lsrId(row, INGRESS)))
            .setEgress(IpAddresses.ipv4(lsrId(row, EGRESS))).build());
    }

    /**
     * The rows that must stay for this tunnel to be there: the configured one, even where an LSP is named, and the one
     * in TE-MIB that it stems from.
     */
    public List<RowId> requiredRows(final TunnelIndexes id) {
        final var tunnel = tunnels.nameOfRow(id).or(() -> tunnels.nameOfAnyInstance(id)).map(byName::get);
        final var configured = keys(id).filter(row -> snapshot.table(table).find(row).isPresent() && !isSignalled(row))
            .or(() -> tunnel.flatMap(this::rowOf)).or(() -> keys(id));
        return Stream.of(configured.map(RowId::of), tunnel.map(Tunnel::getTeIndex)
                .map(index -> RowId.withFirstIndex(snapshot.schema().table(TeTunnelEntry.class), index.toJava())))
            .flatMap(Optional::stream).toList();
    }

    /** As {@link #requiredRows(TunnelIndexes)}, for a RowPointer. Thousands of rules share a few. */
    public List<RowId> requiredRows(final String pointer) {
        return requiredRowsByPointer.computeIfAbsent(pointer,
            key -> TunnelIdMapper.pointedAt(snapshot.codec(), key).map(this::requiredRows).orElse(List.of()));
    }

    /** An LSR ID of a row as four octets, which is how the pseudowire MIBs hold it. */
    public static byte[] lsrId(final MibRow row, final String key) {
        return Ints.toByteArray((int) RowCells.number(row, key));
    }

    private Optional<MibRow> rowOf(final Tunnel tunnel) {
        return Optional.ofNullable(tunnel.getTunnelId()).flatMap(this::keys).flatMap(snapshot.table(table)::find);
    }

    private Optional<MibRow> keys(final TunnelIndexes id) {
        if (id.getIndex() == null || id.getInstance() == null || id.getIngress() == null || id.getEgress() == null
            || !table.object(INDEX).range().contains(id.getIndex().toJava())) {
            return Optional.empty();
        }
        return Optional.of(MibRowBuilder.of(table, id.getIndex(), id.getInstance(), IpAddresses.number(id.getIngress()),
            IpAddresses.number(id.getEgress())).build());
    }
}
