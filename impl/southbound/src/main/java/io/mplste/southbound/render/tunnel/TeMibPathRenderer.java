/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import com.google.common.base.CaseFormat;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.WritableTable;
import io.mplste.spi.ItemProblem;
import io.mplste.te.address.IpAddresses;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TePathEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TePathHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathProperty;

/** Renders the paths and hops of one tunnel in TE-MIB. The role of a path is its name. */
final class TeMibPathRenderer {
    private static final String INDEX = "tePathIndex";
    private static final String NAME = "tePathName";
    private static final String ROUTE = "tePathConfiguredRoute";
    private static final String HOP_TYPE = "tePathHopType";
    private static final String ADDRESS_TYPE = "tePathHopAddrType";
    private static final String ADDRESS = "tePathHopAddress";
    private static final String NEXT_INDEX = "teTunnelNextPathIndex";
    private static final String LOOSE = "loose";

    private final DesiredRowsBuilder rows;
    private final MibRow tunnel;
    private final MibTable paths;
    private final MibTable hops;
    private final List<MibRow> existing;
    private final CopyOnWriteRowLists routes;
    private long nextIndex;

    TeMibPathRenderer(final DesiredRowsBuilder rows, final MibRow tunnel, final Optional<MibRow> current) {
        this.rows = rows;
        this.tunnel = tunnel;
        paths = rows.device().table(TePathEntry.class);
        hops = rows.device().table(TePathHopEntry.class);
        existing = TunnelTableIndex.of(rows.device()).withFirstIndex(paths, RowCells.firstIndex(tunnel));
        routes = new CopyOnWriteRowLists(rows, hops, tunnel,
            existing.stream().map(path -> RowCells.number(path, ROUTE)).collect(Collectors.toSet()),
            (wanted, found) -> CopyOnWriteRowLists.haveSameValues(wanted, found, List.of(ADDRESS_TYPE, ADDRESS))
                && isLoose(wanted) == isLoose(found));
        nextIndex = current.filter(row -> row.value(NEXT_INDEX) != null).map(row -> RowCells.number(row, NEXT_INDEX))
            .orElse(1L);
    }

    static WritableTable hopTable(final MibSchema schema) {
        return WritableTable.of(schema.table(TePathHopEntry.class)).nextFree("teNextPathHopIndex")
            .setAfterCreation(HOP_TYPE).readBackAlone(operation -> true);
    }

    static WritableTable pathTable(final MibSchema schema) {
        return WritableTable.of(schema.table(TePathEntry.class)).namedBy(NAME).lockedWhileActive(NAME)
            .readBackAlone(operation ->
                RowCells.columns(operation.row()).stream().allMatch(column -> ROUTE.equals(column.name())))
            .referencing((device, path) -> List.of(
                RowId.withFirstIndex(device.table(TeTunnelEntry.class), RowCells.firstIndex(path)),
                RowId.withFirstIndex(device.table(TePathHopEntry.class), RowCells.number(path, ROUTE))));
    }

    static void adopt(final TunnelState tunnel, final DesiredRowsBuilder rows) throws RenderException {
        final var device = rows.device();
        for (var path : tunnel.nonnullPath().values()) {
            final var found = device.find(
                MibRowBuilder.of(device.table(TePathEntry.class), tunnel.getTeIndex(), path.getIndex()).build());
            if (found.isPresent()) {
                final var row = found.orElseThrow();
                rows.adopt(TunnelRenderer.nameOf(path), row);
                CopyOnWriteRowLists.adopt(rows, device.table(TePathHopEntry.class), RowCells.number(row, ROUTE));
            }
        }
    }

    void render(final List<TunnelPathSpec> specs) throws RenderException {
        for (var path : specs) {
            final var current = rows.owned(paths, path.name());
            final long index = current.isPresent() ? RowCells.number(current.orElseThrow(), INDEX) : newIndex(path);
            rows.declare(path.name(), MibRowBuilder.of(paths, RowCells.firstIndex(tunnel), index)
                .set(NAME, path.nameAt(index, current, NAME))
                .set("tePathType", path.type().getName())
                .set(ROUTE, renderRoute(path, current.map(row -> RowCells.number(row, ROUTE)).orElse(0L)))
                .set("tePathBandwidth", path.kilobits())
                .set("tePathIncludeAny", path.includeAny())
                .set("tePathIncludeAll", path.includeAll())
                .set("tePathExclude", path.exclude())
                .set("tePathSetupPriority", path.setupPriority())
                .set("tePathHoldPriority", path.holdPriority())
                .set("tePathProperties", path.properties().stream().map(PathProperty::getName)
                    .map(CaseFormat.LOWER_HYPHEN.converterTo(CaseFormat.LOWER_CAMEL)).collect(Collectors.toSet()))
                .set("tePathAdminStatus", "normal")
                .build(), tunnel);
        }
    }

    private long newIndex(final TunnelPathSpec path) throws RenderException {
        for (var other : existing) {
            if (path.name().equals(RowCells.text(other, NAME))) {
                throw new RenderException(ItemProblem.Cause.CONFLICT, RowId.of(other) + " is named '" + path.name()
                    + "' too, and is not the controller's; remove it");
            }
        }
        if (nextIndex == 0) {
            throw new RenderException(ItemProblem.Cause.READ_ONLY, NEXT_INDEX + " is 0: the agent takes no new path");
        }
        while (existing.stream().anyMatch(other -> RowCells.number(other, INDEX) == nextIndex)) {
            nextIndex++;
        }
        return nextIndex++;
    }

    /** Declares the hops of a path, and gives the index of their list. */
    private long renderRoute(final TunnelPathSpec path, final long current) throws RenderException {
        if (path.hops().isEmpty()) {
            return 0;
        }
        // The MIB makes the type read-only, so 'strict' is set only on an agent that has reported 'loose'
        final boolean setStrict = TunnelTableIndex.of(rows.device()).withFirstIndex(hops, current).stream()
            .anyMatch(TeMibPathRenderer::isLoose);
        final var wanted = new ArrayList<MibRow>();
        for (var hop : path.hops()) {
            final var type = HopEncoder.type(hop);
            final var cells = MibRowBuilder.of(hops, 1, wanted.size() + 1).set(ADDRESS_TYPE, type.getName())
                .set(ADDRESS, switch (type) {
                    case Asnumber -> HopEncoder.octets(hop.getAsNumber());
                    case Unnum -> HopEncoder.octets(hop.getInterfaceId());
                    default -> IpAddresses.octets(hop.getAddress());
                });
            if (HopEncoder.isLoose(hop) || setStrict) {
                cells.set(HOP_TYPE, HopEncoder.isLoose(hop) ? LOOSE : "strict");
            }
            wanted.add(cells.build());
        }
        return routes.keep(current, wanted).isPresent() ? current : RowCells.firstIndex(routes.build(wanted));
    }

    private static boolean isLoose(final MibRow hop) {
        return LOOSE.equals(hop.value(HOP_TYPE));
    }
}
