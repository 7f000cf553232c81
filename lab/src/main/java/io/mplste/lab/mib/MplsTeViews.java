/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.Lsp;
import io.mplste.lab.net.Tunnel;
import io.mplste.lab.smi.Octets;
import io.mplste.lab.smi.Row;
import io.mplste.lab.smi.Rows;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/** The rows and cells of MPLS-TE-STD-MIB that the router maintains, and the tunnels that it mirrors from TE-MIB. */
final class MplsTeViews {
    static final String RECORDED = "mplsTunnelARHopTable";
    static final String COMPUTED = "mplsTunnelCHopTable";
    static final int UNNUMBERED = 4;

    // The hop lists and resources of mirrored tunnels
    private static final long OWN = 1 << 30;
    private static final int TUNNEL_INDEXES = 1 << 16;
    private static final int OWNER_SNMP = 3;
    private static final int OWNER_OTHER = 2;

    private final MplsTeMib mib;
    // Each mirrored tunnel's mplsTunnelIndex. It outlasts a reboot, as the rows that point at it do.
    private final Map<Tunnel.Key, Long> mirrors = new HashMap<>();
    private final Map<OID, Long> lspNumbers = new HashMap<>();

    private long lastLspNumber;

    MplsTeViews(final MplsTeMib mib) {
        this.mib = mib;
    }

    static boolean isOwn(final long index) {
        return index >= OWN && index < OWN + TUNNEL_INDEXES;
    }

    boolean isMirror(final long tunnelIndex) {
        return mirrors.containsValue(tunnelIndex);
    }

    void assignMirrors() {
        mirrors.keySet().removeIf(key -> mib.router.tunnel(key).isEmpty());
        for (var tunnel : mib.router.tunnels()) {
            final var key = tunnel.request().key();
            if (key.source() == Tunnel.Source.TE_MIB && !mirrors.containsKey(key)) {
                long index = key.index().get(0) % TUNNEL_INDEXES;
                while (index == 0 || isMirror(index) || !mib.config.under(MplsTeMib.TUNNELS, index).isEmpty()) {
                    index = (index + 1) % TUNNEL_INDEXES;
                }
                mirrors.put(key, index);
            }
        }
    }

    /** The index of the row that shows one path of a tunnel. */
    OID indexOf(final Tunnel tunnel, final long pathId) {
        final var key = tunnel.request().key();
        return key.source() == Tunnel.Source.TE_MIB
            ? Octets.index(mirrors.get(key), 0, mib.router.id().number(), mib.egress(tunnel.request().destination()))
            : Octets.index(key.index().get(0), pathId, key.index().get(1), key.index().get(2));
    }

    Optional<Tunnel> tunnelAt(final OID index) {
        return mib.router.tunnel(MplsTeMib.key(index)).or(() -> mirrored()
            .filter(tunnel -> indexOf(tunnel, 0).equals(index)).findFirst());
    }

    private Stream<Tunnel> mirrored() {
        return mirrors.keySet().stream().flatMap(key -> mib.router.tunnel(key).stream())
            .filter(tunnel -> tunnel.request().destination().type() != 0);
    }

    void addTo(final Rows rows) {
        mib.config.of(MplsTeMib.HOPS).forEach(rows::add);
        mib.config.of(MplsTeMib.RESOURCES).forEach(rows::add);
        for (var row : mib.config.of(MplsTeMib.TUNNELS)) {
            mib.router.tunnel(MplsTeMib.key(row.index())).ifPresent(tunnel -> addState(
                row.copy().put("mplsTunnelOwner", OWNER_SNMP), tunnel, tunnel.lsp(row.arc(1)), rows));
        }
        mirrored().sorted(Comparator.comparing(tunnel -> indexOf(tunnel, 0))).forEach(each -> addMirror(each, rows));
        lspNumbers.keySet().retainAll(rows.table(MplsTeMib.TUNNELS).keySet());
    }

    private void addMirror(final Tunnel tunnel, final Rows rows) {
        final var paths = tunnel.request().paths();
        final var row = mib.row(MplsTeMib.TUNNELS, indexOf(tunnel, 0)).put("mplsTunnelName", tunnel.request().name())
            .put("mplsTunnelOwner", OWNER_OTHER).put("mplsTunnelAdminStatus", !paths.isEmpty());
        tunnel.carrier().map(Lsp::path).or(() -> paths.stream().findFirst())
            .ifPresent(path -> mib.describe(row, path, OWN + row.arc(0), OWN + row.arc(0))
                .forEach(each -> rows.add(each.derived())));
        addState(row.derived(), tunnel, tunnel.carrier(), rows);
    }

    private void addState(final Row row, final Tunnel tunnel, final Optional<Lsp> lsp, final Rows rows) {
        final long number = lsp.isEmpty() ? 0 : lspNumbers.computeIfAbsent(row.index(), key -> ++lastLspNumber);
        final var history = tunnel.history();
        final var paths = tunnel.request().paths();
        row.put("mplsTunnelOperStatus", lsp.isPresent()).put("mplsTunnelIfIndex", 0).put("mplsTunnelPerfErrors", 0)
            .put("mplsTunnelPrimaryInstance", paths.isEmpty() ? 0 : indexOf(tunnel, paths.get(0).id()).getUnsigned(1))
            .put("mplsTunnelARHopTableIndex", number).put("mplsTunnelCHopTableIndex", number)
            .put("mplsTunnelCreationTime", history.createdAt())
            .live("mplsTunnelTotalUpTime", history::timeUp).live("mplsTunnelPrimaryUpTime", history::timeOnPrimary)
            .live("mplsTunnelInstanceUpTime", () -> lsp.isPresent() ? history.sinceTransition() : 0)
            .live("mplsTunnelPathChanges", history::pathChanges)
            .live("mplsTunnelLastPathChange", history::sincePathChange)
            .live("mplsTunnelStateTransitions", history::transitions);
        // The whole tunnel's traffic is counted on its first row, so that a sum over the instances is right
        final boolean counts = rows.under(MplsTeMib.TUNNELS, row.arc(0)).stream()
            .noneMatch(other -> other.arc(1) < row.arc(1) && other.arc(3) == row.arc(3));
        for (var width : List.of("mplsTunnelPerf", "mplsTunnelPerfHC")) {
            row.live(width + "Bytes", () -> counts ? tunnel.meter().octets() : 0)
                .live(width + "Packets", () -> counts ? tunnel.meter().packets() : 0);
        }
        if (lsp.isPresent()) {
            if (row.isReadOnly() || row.pointer("mplsTunnelXCPointer").equals(Octets.index(0, 0))) {
                row.put("mplsTunnelXCPointer", LsrMib.pointerToSignalled(mib.mibs.schema(), number));
            }
            addRoute(number, lsp.orElseThrow(), rows);
        }
        rows.add(row);
    }

    private void addRoute(final long list, final Lsp lsp, final Rows rows) {
        long number = 0;
        for (var step : lsp.steps()) {
            number++;
            final var end = step.to();
            final boolean numbered = end.address().isV4();
            for (var prefix : List.of("mplsTunnelARHop", "mplsTunnelCHop")) {
                rows.add(mib.row(prefix + "Table", list, number).put(prefix + "AddrType", numbered ? 1 : UNNUMBERED)
                    .put(prefix + "IpAddr", (numbered ? end.address() : end.router().id()).octets())
                    .put(prefix + "AddrUnnum", Octets.ofInt(numbered ? 0 : end.top().index())).derived());
            }
        }
    }

    /** The signalled LSPs, by the number that their hop lists and cross-connects have. */
    Map<Long, Lsp> signalled() {
        final var found = new HashMap<Long, Lsp>();
        for (var row : mib.derived().of(MplsTeMib.TUNNELS)) {
            tunnelAt(row.index()).flatMap(tunnel -> row.isReadOnly() ? tunnel.carrier() : tunnel.lsp(row.arc(1)))
                .ifPresent(lsp -> found.put(row.number("mplsTunnelARHopTableIndex"), lsp));
        }
        return found;
    }
}
