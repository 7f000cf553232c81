/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.tunnel;

import com.google.common.base.CaseFormat;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Problem;
import io.mplste.mib.plan.RowId;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TePathEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TePathHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathProperty;

/** The paths and hops of one tunnel in TE-MIB. The role of a path is its name. */
final class TeMibPaths {
    private static final String INDEX = "tePathIndex";
    private static final String NAME = "tePathName";
    private static final String ROUTE = "tePathConfiguredRoute";
    private static final String HOP_TYPE = "tePathHopType";
    private static final String ADDRESS_TYPE = "tePathHopAddrType";
    private static final String ADDRESS = "tePathHopAddress";
    private static final String NEXT_INDEX = "teTunnelNextPathIndex";
    private static final String LOOSE = "loose";

    private final Blueprint rows;
    private final MibRow tunnel;
    private final MibTable paths;
    private final MibTable hops;
    private final List<MibRow> existing;
    private final ReplacedLists routes;
    private long nextIndex;

    TeMibPaths(final Blueprint rows, final MibRow tunnel, final Optional<MibRow> current) {
        this.rows = rows;
        this.tunnel = tunnel;
        paths = rows.router().table(TePathEntry.class);
        hops = rows.router().table(TePathHopEntry.class);
        existing = RouterTunnels.of(rows.router()).below(paths, RouterTunnels.first(tunnel));
        routes = new ReplacedLists(rows, hops, tunnel,
            existing.stream().map(path -> Cells.number(path, ROUTE)).collect(Collectors.toSet()),
            (wanted, found) -> ReplacedLists.agree(wanted, found, List.of(ADDRESS_TYPE, ADDRESS))
                && isLoose(wanted) == isLoose(found));
        nextIndex = current.filter(row -> row.value(NEXT_INDEX) != null).map(row -> Cells.number(row, NEXT_INDEX))
            .orElse(1L);
    }

    static WritableTable hopTable(final MibSchema schema) {
        return WritableTable.of(schema.table(TePathHopEntry.class)).nextFree("teNextPathHopIndex")
            .insistingOn(HOP_TYPE);
    }

    static WritableTable pathTable(final MibSchema schema) {
        return WritableTable.of(schema.table(TePathEntry.class)).namedBy(NAME).locking(NAME)
            .using((router, path) -> List.of(RowId.below(router.table(TeTunnelEntry.class), RouterTunnels.first(path)),
                RowId.below(router.table(TePathHopEntry.class), Cells.number(path, ROUTE))));
    }

    static void take(final TunnelState tunnel, final Blueprint rows) {
        final var router = rows.router();
        for (var path : tunnel.nonnullPath().values()) {
            router.find(Cells.row(router.table(TePathEntry.class), tunnel.getTeIndex(), path.getIndex()).build())
                .ifPresent(row -> {
                    rows.take(TunnelWriter.nameOf(path), row);
                    ReplacedLists.take(rows, router.table(TePathHopEntry.class), Cells.number(row, ROUTE));
                });
        }
    }

    void write(final List<PathSpec> specs) throws PlanException {
        for (var path : specs) {
            final var current = rows.owned(paths, path.name());
            final long index = current.isPresent() ? Cells.number(current.orElseThrow(), INDEX) : newIndex(path);
            rows.want(path.name(), Cells.row(paths, RouterTunnels.first(tunnel), index)
                .set(NAME, path.nameAt(index, current, NAME))
                .set("tePathType", path.type().getName())
                .set(ROUTE, route(path, current.map(row -> Cells.number(row, ROUTE)).orElse(0L)))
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

    private long newIndex(final PathSpec path) throws PlanException {
        for (var other : existing) {
            if (path.name().equals(Cells.text(other, NAME))) {
                throw new PlanException(Problem.Cause.CONFLICT, RowId.of(other) + " is named '" + path.name()
                    + "' too, and is not the controller's; remove it");
            }
        }
        if (nextIndex == 0) {
            throw new PlanException(Problem.Cause.READ_ONLY, NEXT_INDEX + " is 0: the agent takes no new path");
        }
        while (existing.stream().anyMatch(other -> Cells.number(other, INDEX) == nextIndex)) {
            nextIndex++;
        }
        return nextIndex++;
    }

    /** Declares the hops of a path, and gives the index of their list. */
    private long route(final PathSpec path, final long current) throws PlanException {
        if (path.hops().isEmpty()) {
            return 0;
        }
        // The type is read-only by the MIB, so 'strict' is asked for only of an agent that has been seen to say 'loose'
        final boolean sayStrict = RouterTunnels.of(rows.router()).below(hops, current).stream()
            .anyMatch(TeMibPaths::isLoose);
        final var wanted = new ArrayList<MibRow>();
        for (var hop : path.hops()) {
            final var type = HopValues.type(hop);
            final var cells = Cells.row(hops, 1, wanted.size() + 1).set(ADDRESS_TYPE, type.getName())
                .set(ADDRESS, switch (type) {
                    case Asnumber -> HopValues.octets(hop.getAsNumber());
                    case Unnum -> HopValues.octets(hop.getInterfaceId());
                    default -> IpAddresses.octets(hop.getAddress());
                });
            if (HopValues.isLoose(hop) || sayStrict) {
                cells.set(HOP_TYPE, HopValues.isLoose(hop) ? LOOSE : "strict");
            }
            wanted.add(cells.build());
        }
        return routes.keep(current, wanted).isPresent() ? current : RouterTunnels.first(routes.build(wanted));
    }

    private static boolean isLoose(final MibRow hop) {
        return LOOSE.equals(hop.value(HOP_TYPE));
    }
}
