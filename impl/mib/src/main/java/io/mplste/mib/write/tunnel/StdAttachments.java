/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.tunnel;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import io.mplste.mib.plan.RowId;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.write.lookup.TunnelRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelResourceEntry;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The hop lists and resource rows at which the instances of one tunnel in MPLS-TE-STD-MIB point. */
final class StdAttachments {
    private static final String ROUTE = "mplsTunnelHopTableIndex";
    private static final String OPTION_IN_USE = "mplsTunnelPathInUse";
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

    private final Router router;
    private final ReplacedLists routes;
    private final ReplacedLists resources;

    StdAttachments(final Blueprint rows, final MibRow tunnel) {
        router = rows.router();
        final var instances = rows.owned(tunnel.table());
        routes = new ReplacedLists(rows, router.table(MplsTunnelHopEntry.class), tunnel,
            instances.stream().map(row -> Cells.number(row, ROUTE)).collect(Collectors.toSet()),
            StdAttachments::isSameHop);
        resources = new ReplacedLists(rows, router.table(MplsTunnelResourceEntry.class), tunnel,
            instances.stream().map(row -> resourceOf(router, row)).collect(Collectors.toSet()),
            (wanted, found) -> ReplacedLists.agree(wanted, found, List.of(MAX_RATE)));
    }

    static WritableTable hopTable(final MibSchema schema) {
        return WritableTable.of(schema.table(MplsTunnelHopEntry.class)).nextFree("mplsTunnelHopListIndexNext")
            .lockingAllBut();
    }

    static WritableTable resourceTable(final MibSchema schema) {
        return WritableTable.of(schema.table(MplsTunnelResourceEntry.class)).nextFree("mplsTunnelResourceIndexNext")
            .lockingAllBut();
    }

    static List<RowId> usedBy(final Router router, final MibRow instance) {
        if (TunnelRows.of(router).isSignalled(instance)) {
            return List.of();
        }
        return List.of(RowId.below(router.table(MplsTunnelHopEntry.class), Cells.number(instance, ROUTE)),
            RowId.below(router.table(MplsTunnelResourceEntry.class), resourceOf(router, instance)));
    }

    static void take(final MibRow instance, final Blueprint rows) {
        final var router = rows.router();
        ReplacedLists.take(rows, router.table(MplsTunnelHopEntry.class), Cells.number(instance, ROUTE));
        ReplacedLists.take(rows, router.table(MplsTunnelResourceEntry.class), resourceOf(router, instance));
    }

    /** Declares the hops and the resource of a path, and gives its instance with the pointers to them. */
    MibRow attach(final MibRow instance, final PathSpec path, final Optional<MibRow> current) throws PlanException {
        final var cells = Cells.at(instance).setAll(instance);
        final long list = current.map(row -> Cells.number(row, ROUTE)).orElse(0L);
        final var hops = hops(path);
        // Once a list is in use, the agent keeps the path option up to date
        if (hops.isEmpty()) {
            cells.set(ROUTE, 0).set(OPTION_IN_USE, list == 0 ? null : Uint32.ZERO);
        } else if (routes.keep(list, hops).isPresent()) {
            cells.set(ROUTE, list);
        } else {
            cells.set(ROUTE, RouterTunnels.first(routes.build(hops))).set(OPTION_IN_USE, 1);
        }

        final var resource = List.of(resource(path));
        if (resources.keep(current.map(row -> resourceOf(router, row)).orElse(0L), resource).isPresent()) {
            return cells.set(RESOURCE, current.orElseThrow().value(RESOURCE)).build();
        }
        return cells.set(RESOURCE, path.kilobits() == 0 ? Values.NO_POINTER
            : router.snapshot().codec().pointerTo(resources.build(resource))).build();
    }

    /** The hops of a dynamic path option are loose, whatever their type says. */
    private static boolean isSameHop(final MibRow wanted, final MibRow found) {
        return ReplacedLists.agree(wanted, found,
                List.of(ADDRESS_TYPE, ADDRESS, PREFIX_LENGTH, AS_NUMBER, INTERFACE_ID, INCLUDE))
            && (ReplacedLists.agree(wanted, found, List.of(HOP_TYPE))
                || LOOSE.equals(wanted.value(HOP_TYPE)) && "dynamic".equals(found.value(COMPUTATION)));
    }

    private List<MibRow> hops(final PathSpec path) throws PlanException {
        final var hops = new ArrayList<MibRow>();
        for (var hop : path.hops()) {
            final var type = HopValues.type(hop);
            final var cells = Cells.row(router.table(MplsTunnelHopEntry.class), 1, 1, hops.size() + 1)
                .set(ADDRESS_TYPE, type.getName())
                .set(HOP_TYPE, HopValues.isLoose(hop) ? LOOSE : "strict")
                .set(INCLUDE, true)
                .set(COMPUTATION, "explicit");
            switch (type) {
                case Asnumber -> cells.set(AS_NUMBER, HopValues.octets(hop.getAsNumber()));
                case Unnum -> cells.set(ADDRESS, IpAddresses.octets(hop.getAddress()))
                    .set(INTERFACE_ID, HopValues.octets(hop.getInterfaceId()));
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
    private MibRow resource(final PathSpec path) {
        return Cells.row(router.table(MplsTunnelResourceEntry.class), 1)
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
    private static long resourceOf(final Router router, final MibRow instance) {
        return router.snapshot().codec()
            .resolve(Cells.text(instance, RESOURCE), router.table(MplsTunnelResourceEntry.class))
            .map(RouterTunnels::first).orElse(0L);
    }
}
