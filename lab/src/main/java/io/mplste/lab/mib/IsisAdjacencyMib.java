/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.SimulatedAdjacency;
import io.mplste.lab.net.SimulatedIsis;
import io.mplste.lab.net.SimulatedLink;
import io.mplste.lab.net.SimulatedRouter;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.MibSpec;
import java.util.List;

/**
 * ISIS-MIB's system, router, circuit and adjacency tables. Beside the LSP tables they are filled as Junos fills them,
 * and without those as FRR does.
 */
final class IsisAdjacencyMib extends SimulatedMib {
    private static final String ROUTERS = "isisRouterTable";
    private static final String LEVELS = "isisSysLevelTable";
    private static final String CIRCUITS = "isisCircTable";
    private static final String CIRCUIT_LEVELS = "isisCircLevelTable";
    private static final String ADJACENCIES = "isisISAdjTable";
    private static final String ADDRESSES = "isisISAdjIPAddrTable";

    private static final int LEVEL_ON = 2;
    private static final int LEVEL_OVERLOADED = 4;
    private static final int WIDE_METRICS = 2;
    private static final int ADMIN_ON = 1;
    private static final int BROADCAST = 1;
    private static final int POINT_TO_POINT = 2;
    private static final int ADJACENCY_UP = 3;
    private static final int THREE_WAY_UP = 0;
    private static final int THREE_WAY_DOWN = 2;
    private static final int HOLD_SECONDS = 27;
    private static final int MAX_NARROW_METRIC = 63;

    private final boolean frr = router.spec().mibs().isisMib() == MibSpec.IsisForm.ADJACENCIES;
    private final boolean teExtensions = router.network().spec().teExtensions();

    IsisAdjacencyMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> derivedTables() {
        return List.of(ROUTERS, LEVELS, CIRCUITS, CIRCUIT_LEVELS, ADJACENCIES, ADDRESSES);
    }

    @Override
    void install() {
        scalar("isisSysID", router.isis().systemId().octets());
        scalar("isisSysLevelType", router.isis()::levels);
    }

    @Override
    void derive(final AgentRowStore rows) {
        final boolean overloaded = router.isis().isOverloaded();
        for (var area : router.areas()) {
            final int level = SimulatedIsis.levelOf(area);
            rows.add(row(LEVELS, level).put("isisSysLevelOrigLSPBuffSize", router.spec().isis().lspSize())
                .put("isisSysLevelState", overloaded ? LEVEL_OVERLOADED : LEVEL_ON)
                .put("isisSysLevelSetOverload", overloaded).put("isisSysLevelMetricStyle", WIDE_METRICS)
                .put("isisSysLevelSPFConsiders", WIDE_METRICS).put("isisSysLevelTEEnabled", teExtensions).derived());
            router.network().routers().stream().filter(other -> other != router && other.areas().contains(area))
                .forEach(other -> rows.add(routerRow(other, level)));
        }
        router.ends().forEach(end -> addCircuit(end, rows));
    }

    // FRR puts a length before the system ID, and knows no router IDs
    private AgentRow routerRow(final SimulatedRouter other, final int level) {
        final byte[] systemId = other.isis().systemId().octets();
        return row(ROUTERS, (frr ? SmiEncoding.sized(systemId) : SmiEncoding.fixed(systemId)).append(level))
            .put("isisRouterHostName", other.name())
            .put("isisRouterID", teExtensions && !frr ? other.id().number() : 0);
    }

    private void addCircuit(final SimulatedLink.End end, final AgentRowStore rows) {
        final var spec = end.link().spec();
        final boolean segment = spec.isMultiAccess();
        final int level = SimulatedIsis.levelOf(spec.area());
        final var adjacency = SimulatedAdjacency.of(end);
        final long ifIndex = adjacency.map(up -> up.teLink().owner()).orElse(end.top()).index();
        final long circuit = frr ? router.ends().indexOf(end) + 1 : ifIndex;
        rows.add(row(CIRCUITS, circuit).put("isisCircIfIndex", ifIndex).put("isisCircAdminState", ADMIN_ON)
            .put("isisCircType", segment ? BROADCAST : POINT_TO_POINT).put("isisCircLevelType", level)
            .put("isisCircExtendedCircID", frr ? 0 : ifIndex).derived());

        final long metric = spec.routing().metric();
        final byte[] neighbourId = adjacency.map(SimulatedAdjacency::isisNeighbourId).orElse(new byte[0]);
        // FRR cuts the wide metric to an octet, which may not be a narrow metric
        rows.add(row(CIRCUIT_LEVELS, circuit, level).put("isisCircLevelWideMetric", metric)
            .put("isisCircLevelMetric", frr ? metric & 0xFF : Math.min(metric, MAX_NARROW_METRIC))
            .put("isisCircLevelIDOctet", SimulatedIsis.pseudonodeOf(end))
            .put(segment ? "isisCircLevelDesIS" : "isisCircLevelID", neighbourId).derived());

        long number = 0;
        for (var neighbour : adjacency.map(SimulatedAdjacency::neighbours).orElse(List.of())) {
            final var isis = neighbour.end().router().isis();
            // On a segment, FRR gives no level
            rows.add(row(ADJACENCIES, circuit, ++number).put("isisISAdjState", ADJACENCY_UP)
                .put("isisISAdj3WayState", segment ? THREE_WAY_DOWN : THREE_WAY_UP)
                .put("isisISAdjNeighSysType", isis.levels()).put("isisISAdjNeighSysID", isis.systemId().octets())
                .put("isisISAdjNbrExtendedCircID", frr || segment ? 0 : neighbour.teLink().owner().index())
                .put("isisISAdjUsage", frr && segment ? 0 : level).put("isisISAdjHoldTimer", HOLD_SECONDS).derived());
            // An unnumbered interface borrows the loopback's address
            final var address = neighbour.address().isV4() ? neighbour.address() : neighbour.end().router().id();
            rows.add(row(ADDRESSES, circuit, number, 1).put("isisISAdjIPAddrType", address.type())
                .put("isisISAdjIPAddrAddress", address.octets()));
        }
    }
}
