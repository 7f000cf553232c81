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
import io.mplste.lab.net.TrafficMeter;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.PathType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/** The state of the configured rows of MPLS-TE-STD-MIB, and the tunnels that the router mirrors from TE-MIB. */
final class MplsTeDerivedRows {
    // Indexes that the router reserves for the hop lists and resources of mirrored tunnels and, above them, of LSPs
    private static final long RESERVED = 1 << 30;
    private static final int RESERVED_FOR_LSPS = 1 << 29;
    private static final int TUNNEL_INDEXES = 1 << 16;
    private static final int OWNER_SNMP = 3;
    private static final int OWNER_OTHER = 2;

    private final MplsTeMib mib;
    private final SignalledLspRows lsps;
    // Each mirrored tunnel's mplsTunnelIndex. It outlasts a reboot, as the rows that point at it do.
    private final Map<SimulatedTunnel.Key, Long> mirrors = new HashMap<>();

    MplsTeDerivedRows(final MplsTeMib mib, final SignalledLspRows lsps) {
        this.mib = mib;
        this.lsps = lsps;
    }

    static boolean isReserved(final long index) {
        return index >= RESERVED && index < RESERVED + TUNNEL_INDEXES + RESERVED_FOR_LSPS;
    }

    /** The index of the hop list and the resource that the router makes for an LSP. */
    static long reservedIndex(final SimulatedLsp lsp) {
        return RESERVED + TUNNEL_INDEXES + lsp.serial() % RESERVED_FOR_LSPS;
    }

    boolean isMirror(final long tunnelIndex) {
        return mirrors.containsValue(tunnelIndex);
    }

    /** Gives each tunnel the index and the ends with which it is signalled. */
    void assignSessions() {
        mirrors.keySet().removeIf(key -> mib.router.tunnel(key).isEmpty());
        final long routerId = mib.router.id().number();
        for (var tunnel : mib.router.tunnels()) {
            final var key = tunnel.request().key();
            if (key.source() == SimulatedTunnel.Source.TE_MIB) {
                if (!mirrors.containsKey(key)) {
                    mirrors.put(key, freeIndex(key));
                }
                tunnel.setSession(new SimulatedTunnel.Session(mirrors.get(key), routerId,
                    mib.egress(tunnel.request().destination()), Set.of()));
            } else {
                final long index = key.index().get(0);
                final long ingress = key.index().get(1);
                tunnel.setSession(new SimulatedTunnel.Session(index, ingress == 0 ? routerId : ingress,
                    key.index().get(2), mib.config.under(MplsTeMib.TUNNELS, index).stream().map(row -> row.arc(1))
                        .collect(Collectors.toSet())));
            }
        }
    }

    private long freeIndex(final SimulatedTunnel.Key key) {
        long index = key.index().get(0) % TUNNEL_INDEXES;
        while (index == 0 || isMirror(index) || !mib.config.under(MplsTeMib.TUNNELS, index).isEmpty()) {
            index = (index + 1) % TUNNEL_INDEXES;
        }
        return index;
    }

    /** The index of the configured row that shows one path of a tunnel. */
    static OID indexOf(final SimulatedTunnel tunnel, final long pathId) {
        final var key = tunnel.request().key();
        final var session = tunnel.session();
        return key.source() == SimulatedTunnel.Source.TE_MIB
            ? SmiEncoding.index(session.tunnelId(), 0, session.sender(), session.endpoint())
            : SmiEncoding.index(key.index().get(0), pathId, key.index().get(1), key.index().get(2));
    }

    /** The tunnel that has these indexes in its configured rows or in its signalled ones. */
    Optional<SimulatedTunnel> tunnelAt(final long index, final long ingress, final long egress) {
        return mib.router.tunnel(MplsTeMib.key(SmiEncoding.index(index, 0, ingress, egress)))
            .or(() -> mib.router.tunnels().stream().filter(tunnel -> tunnel.session().tunnelId() == index
                && tunnel.session().sender() == ingress && tunnel.session().endpoint() == egress).findFirst());
    }

    Stream<SimulatedTunnel> mirrored() {
        return mirrors.keySet().stream().flatMap(key -> mib.router.tunnel(key).stream())
            .filter(tunnel -> tunnel.request().destination().type() != 0);
    }

    static Optional<SimulatedLsp> primaryLsp(final SimulatedTunnel tunnel) {
        return tunnel.lsps().stream().filter(lsp -> lsp.path().type() == PathType.PRIMARY).findFirst();
    }

    void addTo(final AgentRowStore rows) {
        mib.config.of(MplsTeMib.HOPS).forEach(rows::add);
        mib.config.of(MplsTeMib.RESOURCES).forEach(rows::add);
        for (var row : mib.config.of(MplsTeMib.TUNNELS)) {
            mib.router.tunnel(MplsTeMib.key(row.index())).ifPresent(tunnel ->
                addState(row.copy().put("mplsTunnelOwner", OWNER_SNMP), tunnel, tunnel.lsp(row.arc(1)), rows));
        }
        mirrored().forEach(each -> addMirror(each, rows));
    }

    private void addMirror(final SimulatedTunnel tunnel, final AgentRowStore rows) {
        final var paths = tunnel.request().paths();
        final var row = mib.row(MplsTeMib.TUNNELS, indexOf(tunnel, 0)).put("mplsTunnelName", tunnel.request().name())
            .put("mplsTunnelOwner", OWNER_OTHER).put("mplsTunnelAdminStatus", !paths.isEmpty());
        tunnel.activeLsp().map(SimulatedLsp::path).or(() -> paths.stream().findFirst())
            .ifPresent(path -> mib.fillFromPath(row, path, RESERVED + row.arc(0), RESERVED + row.arc(0))
                .forEach(each -> rows.add(each.derived())));
        addState(row.derived(), tunnel, tunnel.activeLsp(), rows);
    }

    private void addState(final AgentRow row, final SimulatedTunnel tunnel, final Optional<SimulatedLsp> lsp,
            final AgentRowStore rows) {
        addHistory(row, tunnel);
        row.put("mplsTunnelOperStatus", lsp.isPresent()).put("mplsTunnelIfIndex", 0)
            .put("mplsTunnelPrimaryInstance", primaryInstance(tunnel))
            .put("mplsTunnelARHopTableIndex", 0).put("mplsTunnelCHopTableIndex", 0)
            .live("mplsTunnelInstanceUpTime", () -> lsp.isPresent() ? tunnel.history().sinceTransition() : 0);
        // The whole tunnel's traffic is counted on its first configured row
        addCounters(row, Optional.of(tunnel.meter()).filter(meter -> rows.under(MplsTeMib.TUNNELS, row.arc(0)).stream()
            .noneMatch(other -> other.arc(1) < row.arc(1) && other.arc(3) == row.arc(3))));
        if (!mib.showsLsps()) {
            lsp.ifPresent(found -> lsps.attachRoutes(row, found).forEach(rows::add));
        }
        rows.add(row);
    }

    private long primaryInstance(final SimulatedTunnel tunnel) {
        return primaryLsp(tunnel).filter(lsp -> mib.showsLsps()).map(SimulatedLsp::id)
            .or(() -> tunnel.request().paths().stream().filter(path -> path.type() == PathType.PRIMARY)
                .map(path -> indexOf(tunnel, path.id()).getUnsigned(1)).findFirst())
            .orElse(0L);
    }

    static void addHistory(final AgentRow row, final SimulatedTunnel tunnel) {
        final var history = tunnel.history();
        row.put("mplsTunnelCreationTime", history.createdAt())
            .live("mplsTunnelTotalUpTime", history::timeUp).live("mplsTunnelPrimaryUpTime", history::timeOnPrimary)
            .live("mplsTunnelPathChanges", history::pathChanges)
            .live("mplsTunnelLastPathChange", history::sincePathChange)
            .live("mplsTunnelStateTransitions", history::transitions);
    }

    /** Without a meter, the counters stay at zero. */
    static void addCounters(final AgentRow row, final Optional<TrafficMeter> meter) {
        row.put("mplsTunnelPerfErrors", 0);
        for (var width : List.of("mplsTunnelPerf", "mplsTunnelPerfHC")) {
            row.live(width + "Bytes", () -> meter.map(TrafficMeter::octets).orElse(0L))
                .live(width + "Packets", () -> meter.map(TrafficMeter::packets).orElse(0L));
        }
    }
}
