/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.schema.MibSchema;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.render.lookup.TunnelRowLookup;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.WritableTable;
import io.mplste.te.address.IpAddresses;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelResourceEntry;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Renders the hop lists and resource rows at which one tunnel's instances in MPLS-TE-STD-MIB point. */
final class StdPathRenderer {
    private static final String ROUTE = "mplsTunnelHopTableIndex";
    private static final String OPTION_IN_USE = "mplsTunnelPathInUse";
    private static final String OPER_STATUS = "mplsTunnelOperStatus";
    private static final String RESOURCE = "mplsTunnelResourcePointer";
    private static final String MAX_RATE = "mplsTunnelResourceMaxRate";
    private static final String ADDRESS_TYPE = "mplsTunnelHopAddrType";
    private static final String ADDRESS = "mplsTunnelHopIpAddr";
    private static final String PREFIX_LENGTH = "mplsTunnelHopIpPrefixLen";
    private static final String AS_NUMBER = "mplsTunnelHopAsNumber";
    private static final String INTERFACE_ID = "mplsTunnelHopAddrUnnum";
    private static final String HOP_TYPE = "mplsTunnelHopType";
    private static final String INCLUDE = "mplsTunnelHopInclude";
    private static final String COMPUTATION = "mplsTunnelHopEntryPathComp";
    private static final String LOOSE = "loose";

    private final DeviceTables device;
    private final CopyOnWriteRowLists routes;
    private final CopyOnWriteRowLists resources;

    StdPathRenderer(final DesiredRowsBuilder rows, final MibRow tunnel) {
        device = rows.device();
        final var instances = rows.owned(tunnel.table());
        routes = new CopyOnWriteRowLists(rows, device.table(MplsTunnelHopEntry.class), tunnel,
            instances.stream().map(row -> RowCells.number(row, ROUTE)).collect(Collectors.toSet()),
            StdPathRenderer::isSameHop);
        resources = new CopyOnWriteRowLists(rows, device.table(MplsTunnelResourceEntry.class), tunnel,
            instances.stream().map(row -> resourceOf(device, row)).collect(Collectors.toSet()),
            (wanted, found) -> CopyOnWriteRowLists.haveSameValues(wanted, found, List.of(MAX_RATE)));
    }

    static WritableTable hopTable(final MibSchema schema) {
        return WritableTable.of(schema.table(MplsTunnelHopEntry.class)).nextFree("mplsTunnelHopListIndexNext")
            .lockedWhileActiveExcept().readBackAlone(operation -> true);
    }

    static WritableTable resourceTable(final MibSchema schema) {
        return WritableTable.of(schema.table(MplsTunnelResourceEntry.class)).nextFree("mplsTunnelResourceIndexNext")
            .lockedWhileActiveExcept();
    }

    static List<RowId> referencesOf(final DeviceTables device, final MibRow instance) {
        if (TunnelRowLookup.of(device).isSignalled(instance)) {
            return List.of();
        }
        return List.of(RowId.withFirstIndex(device.table(MplsTunnelHopEntry.class), RowCells.number(instance, ROUTE)),
            RowId.withFirstIndex(device.table(MplsTunnelResourceEntry.class), resourceOf(device, instance)));
    }

    static void adopt(final MibRow instance, final DesiredRowsBuilder rows) throws RenderException {
        final var device = rows.device();
        CopyOnWriteRowLists.adopt(rows, device.table(MplsTunnelHopEntry.class), RowCells.number(instance, ROUTE));
        CopyOnWriteRowLists.adopt(rows, device.table(MplsTunnelResourceEntry.class), resourceOf(device, instance));
    }

    /** Declares the hops and the resource of a path, and gives its instance with the pointers to them. */
    MibRow render(final MibRow instance, final TunnelPathSpec path, final Optional<MibRow> current)
            throws RenderException {
        final var cells = MibRowBuilder.at(instance).setAll(instance);
        final var resource = List.of(resource(path));
        if (resources.keep(current.map(row -> resourceOf(device, row)).orElse(0L), resource).isPresent()) {
            cells.set(RESOURCE, current.orElseThrow().value(RESOURCE));
        } else {
            cells.set(RESOURCE, path.kilobits() == 0 ? CellConverter.NO_POINTER
                : device.snapshot().codec().pointerTo(resources.build(resource)));
        }

        final long list = current.map(row -> RowCells.number(row, ROUTE)).orElse(0L);
        final var hops = hops(path);
        // Once a list is in use, the agent keeps the path option up to date
        if (hops.isEmpty()) {
            cells.set(ROUTE, 0).set(OPTION_IN_USE, list == 0 ? null : Uint32.ZERO);
        } else if (current.filter(row -> needsHopsReplacedInService(row, cells.build())).isPresent()
                && routes.replace(list, hops) || routes.keep(list, hops).isPresent()) {
            cells.set(ROUTE, list);
        } else {
            cells.set(ROUTE, RowCells.firstIndex(routes.build(hops))).set(OPTION_IN_USE, 1);
        }
        return cells.build();
    }

    /**
     * An active instance cannot point at another list, so new hops go into the list that it has. That is of no use if
     * its tunnel is down or it goes out of service anyway, and would move any other row that shares the list.
     */
    private boolean needsHopsReplacedInService(final MibRow current, final MibRow wanted) {
        final var table = device.writable(current.table());
        final var index = TunnelTableIndex.of(device);
        return RowCells.isActive(current)
            && RowCells.columns(wanted).stream().filter(table::isLocked)
                .allMatch(column -> wanted.sameValue(column, current))
            && index.withFirstIndex(current.table(), RowCells.firstIndex(current)).stream()
                .anyMatch(row -> isSameTunnel(current, row) && !"down".equals(row.value(OPER_STATUS)))
            && index.withValue(current.table(), ROUTE, RowCells.number(current, ROUTE)).stream()
                .allMatch(row -> row.compareIndex(current) == 0 || TunnelRowLookup.of(device).isSignalled(row));
    }

    /** For two rows with one tunnel index. The configured one may leave the ingress to the router. */
    private static boolean isSameTunnel(final MibRow configured, final MibRow other) {
        final long ingress = RowCells.number(configured, TunnelRowLookup.INGRESS);
        return (ingress == 0 || ingress == RowCells.number(other, TunnelRowLookup.INGRESS))
            && RowCells.number(configured, TunnelRowLookup.EGRESS) == RowCells.number(other, TunnelRowLookup.EGRESS);
    }

    /** The hops of a dynamic path option are loose, whatever their type says. */
    private static boolean isSameHop(final MibRow wanted, final MibRow found) {
        return CopyOnWriteRowLists.haveSameValues(wanted, found,
                List.of(ADDRESS_TYPE, ADDRESS, PREFIX_LENGTH, AS_NUMBER, INTERFACE_ID, INCLUDE))
            && (CopyOnWriteRowLists.haveSameValues(wanted, found, List.of(HOP_TYPE))
                || LOOSE.equals(wanted.value(HOP_TYPE)) && "dynamic".equals(found.value(COMPUTATION)));
    }

    private List<MibRow> hops(final TunnelPathSpec path) throws RenderException {
        final var hops = new ArrayList<MibRow>();
        for (var hop : path.hops()) {
            final var type = HopEncoder.type(hop);
            final var cells = MibRowBuilder.of(device.table(MplsTunnelHopEntry.class), 1, 1, hops.size() + 1)
                .set(ADDRESS_TYPE, type.getName())
                .set(HOP_TYPE, HopEncoder.isLoose(hop) ? LOOSE : "strict")
                .set(INCLUDE, true)
                .set(COMPUTATION, "explicit");
            switch (type) {
                case Asnumber -> cells.set(AS_NUMBER, HopEncoder.octets(hop.getAsNumber()));
                case Unnum -> cells.set(ADDRESS, IpAddresses.octets(hop.getAddress()))
                    .set(INTERFACE_ID, HopEncoder.octets(hop.getInterfaceId()));
                default -> {
                    final var address = IpAddresses.octets(hop.getAddress());
                    cells.set(ADDRESS, address).set(PREFIX_LENGTH, address.length * Byte.SIZE);
                }
            }
            hops.add(cells.build());
        }
        return hops;
    }

    /** The MIB gives these columns no defaults, so an agent may want them all. */
    private MibRow resource(final TunnelPathSpec path) {
        return MibRowBuilder.of(device.table(MplsTunnelResourceEntry.class), 1)
            .set(MAX_RATE, path.kilobits())
            .set("mplsTunnelResourceMeanRate", path.kilobits())
            .set("mplsTunnelResourceMaxBurstSize", 0)
            .set("mplsTunnelResourceMeanBurstSize", 0)
            .set("mplsTunnelResourceExBurstSize", 0)
            .set("mplsTunnelResourceFrequency", "unspecified")
            .set("mplsTunnelResourceWeight", 0)
            .build();
    }

    /** The index of the resource row at which an instance points; 0 if it points at none. */
    private static long resourceOf(final DeviceTables device, final MibRow instance) {
        return device.snapshot().codec()
            .resolve(RowCells.text(instance, RESOURCE), device.table(MplsTunnelResourceEntry.class))
            .map(RowCells::firstIndex).orElse(0L);
    }
}
