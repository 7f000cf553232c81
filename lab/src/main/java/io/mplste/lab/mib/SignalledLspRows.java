/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.SimulatedLsp;
import io.mplste.lab.net.SimulatedTunnel;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.SmiEncoding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/** The rows of MPLS-TE-STD-MIB that show LSPs: at their head end, in transit and at their tail. */
final class SignalledLspRows {
    static final String RECORDED = "mplsTunnelARHopTable";
    static final String COMPUTED = "mplsTunnelCHopTable";
    static final int UNNUMBERED = 4;

    private static final int OWNER_RSVP = 6;
    private static final int TRANSIT = 2;
    private static final int TAIL = 3;
    private static final int MAX_LINGERING = 1000;

    /** The rows of an LSP that was torn down, and the time on the lab's clock at which they go. */
    private record Lingering(List<AgentRow> rows, long until) {
    }

    private final MplsTeMib mib;
    private final Deque<Lingering> lingering = new ArrayDeque<>();
    private Map<SimulatedLsp, List<AgentRow>> lastSeen = Map.of();

    SignalledLspRows(final MplsTeMib mib) {
        this.mib = mib;
    }

    static OID indexOf(final SimulatedLsp lsp) {
        final var session = lsp.tunnel().session();
        return SmiEncoding.index(session.tunnelId(), lsp.id(), session.sender(), session.endpoint());
    }

    /** The LSPs that start at the router. */
    List<SimulatedLsp> outgoing() {
        return mib.router.tunnels().stream().flatMap(tunnel -> tunnel.lsps().stream()).toList();
    }

    void addTo(final AgentRowStore rows) {
        Stream.of(outgoing().stream().map(this::atHead), mib.router.incoming().stream().map(this::downstream),
                lingering.stream().map(Lingering::rows))
            .flatMap(lists -> lists.flatMap(List::stream))
            .filter(row -> rows.find(row.table().name(), row.index()).isEmpty()).forEach(rows::add);
    }

    /** Keeps the rows of the LSPs that were torn down since the last call, on a router that lets them linger. */
    void recordTearDowns() {
        final long linger = mib.router.spec().mibs().linger();
        if (linger > 0) {
            final var now = new LinkedHashMap<SimulatedLsp, List<AgentRow>>();
            outgoing().forEach(lsp -> now.put(lsp, atHead(lsp)));
            lastSeen.keySet().stream().filter(lsp -> !now.containsKey(lsp))
                .forEach(lsp -> lingering.add(new Lingering(lastSeen.get(lsp), millis() + linger * 1000)));
            lastSeen = now;
            while (lingering.size() > MAX_LINGERING) {
                lingering.remove();
            }
        }
    }

    /** Drops the rows that have lingered long enough, and tells whether there were any. */
    boolean expire() {
        final int before = lingering.size();
        while (!lingering.isEmpty() && lingering.element().until <= millis()) {
            lingering.remove();
        }
        return lingering.size() < before;
    }

    void clear() {
        lingering.clear();
        lastSeen = Map.of();
    }

    /** Makes a head end's row show the cross-connect and the routes of an LSP, and returns the rows of the routes. */
    List<AgentRow> attachRoutes(final AgentRow row, final SimulatedLsp lsp) {
        if (row.isReadOnly() || row.pointer("mplsTunnelXCPointer").equals(SmiEncoding.index(0, 0))) {
            row.put("mplsTunnelXCPointer", LsrMib.pointerToSignalled(mib.mibs.schema(), lsp.serial()));
        }
        return Stream.concat(route(row, "mplsTunnelARHop", lsp), route(row, "mplsTunnelCHop", lsp)).toList();
    }

    /** A copy of the configured row, with its hop list and resource; of a TE-MIB path, a row with lists of its own. */
    private List<AgentRow> atHead(final SimulatedLsp lsp) {
        final var tunnel = lsp.tunnel();
        final var path = lsp.path();
        final var rows = new ArrayList<AgentRow>();
        final AgentRow row;
        if (tunnel.request().key().source() == SimulatedTunnel.Source.MPLS_TE_MIB) {
            row = mib.config.find(MplsTeMib.TUNNELS, MplsTeDerivedRows.indexOf(tunnel, path.id())).orElseThrow()
                .movedTo(indexOf(lsp));
        } else {
            row = mib.row(MplsTeMib.TUNNELS, indexOf(lsp)).put("mplsTunnelName", tunnel.request().name())
                .put("mplsTunnelInstancePriority", MplsTeMib.instancePriority(path.type()));
            final long list = MplsTeDerivedRows.reservedIndex(lsp);
            mib.fillFromPath(row, path, list, list).stream().skip(1).forEach(each -> rows.add(each.derived()));
        }
        MplsTeDerivedRows.addHistory(row, tunnel);
        row.put("mplsTunnelPrimaryInstance", MplsTeDerivedRows.primaryLsp(tunnel).orElse(lsp).id());
        rows.add(complete(row, lsp));
        rows.addAll(attachRoutes(row, lsp));
        row.put("mplsTunnelStorageType", AgentRow.VOLATILE);
        return rows;
    }

    /** What RSVP tells the routers down the route: no description, no explicit route and no history. */
    private List<AgentRow> downstream(final SimulatedLsp lsp) {
        final var path = lsp.path();
        final boolean tail = lsp.steps().get(lsp.steps().size() - 1).to().router() == mib.router;
        final var row = mib.row(MplsTeMib.TUNNELS, indexOf(lsp)).put("mplsTunnelName", lsp.tunnel().request().name())
            .put("mplsTunnelRole", tail ? TAIL : TRANSIT).put("mplsTunnelPrimaryInstance", lsp.id())
            .put("mplsTunnelCreationTime", 0).live("mplsTunnelTotalUpTime", () -> upTime(lsp))
            .live("mplsTunnelPrimaryUpTime", () -> upTime(lsp));
        final var resource = mib.fillFromPath(row, new SimulatedTunnel.PathRequest(path.id(), "", path.type(),
            path.demand(), List.of()), MplsTeDerivedRows.reservedIndex(lsp), 0).get(1).derived();
        return Stream.concat(Stream.of(complete(row, lsp).put("mplsTunnelStorageType", AgentRow.VOLATILE), resource),
            route(row, "mplsTunnelARHop", lsp)).toList();
    }

    private AgentRow complete(final AgentRow row, final SimulatedLsp lsp) {
        MplsTeDerivedRows.addCounters(row, Optional.of(lsp.meter()));
        return row.put("mplsTunnelOwner", OWNER_RSVP).put("mplsTunnelAdminStatus", true)
            .put("mplsTunnelOperStatus", true).live("mplsTunnelInstanceUpTime", () -> upTime(lsp)).derived();
    }

    private long upTime(final SimulatedLsp lsp) {
        return Math.min(lsp.age(), mib.router.upTime());
    }

    /** Points a row at a recorded or computed route, and returns the hops. */
    private Stream<AgentRow> route(final AgentRow row, final String prefix, final SimulatedLsp lsp) {
        row.put(prefix + "TableIndex", lsp.serial());
        return IntStream.range(0, lsp.steps().size()).mapToObj(i -> {
            final var end = lsp.steps().get(i).to();
            final boolean numbered = end.address().isV4();
            return mib.row(prefix + "Table", lsp.serial(), i + 1L).put(prefix + "AddrType", numbered ? 1 : UNNUMBERED)
                .put(prefix + "IpAddr", (numbered ? end.address() : end.router().id()).octets())
                .put(prefix + "AddrUnnum", SmiEncoding.ofInt(numbered ? 0 : end.top().index())).derived();
        });
    }

    private long millis() {
        return mib.router.network().clock().millis();
    }
}
