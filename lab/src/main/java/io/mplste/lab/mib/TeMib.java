/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.net.SimulatedLsp;
import io.mplste.lab.net.SimulatedTunnel;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowChange;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.AgentTransaction;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.smi.SmiSyntax;
import io.mplste.lab.topology.Demand;
import io.mplste.lab.topology.Hop;
import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.PathType;
import io.mplste.lab.topology.TunnelSpec;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/** TE-MIB (RFC 3970): admin groups, tunnels, paths and hops. */
final class TeMib extends SimulatedMib {
    /** Tunnels are not interfaces here, so their indexes start above every ifIndex. */
    private static final long FIRST_TUNNEL = 1 << 24;
    private static final String TUNNELS = "teTunnelTable";

    private static final String GROUPS = "teAdminGroupTable";
    private static final String PATHS = "tePathTable";
    private static final String HOPS = "tePathHopTable";
    private static final String NOTIFICATION_ENABLE = "teNotificationEnable";
    // The hop lists of computed and recorded routes
    private static final long RESERVED_LISTS = 1 << 30;
    private static final long RESERVED_LISTS_END = 1L << 31;
    private static final int PRIMARY = 2;
    private static final int LOOSE = 1;
    private static final int STRICT = 2;
    private static final int AS_NUMBER = 3;
    private static final int UNNUMBERED = 4;

    private final TunnelTrapDetector events = new TunnelTrapDetector();
    private final Map<OID, Long> routeLists = new HashMap<>();

    TeMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> writable() {
        return List.of(GROUPS, TUNNELS, PATHS, HOPS, NOTIFICATION_ENABLE);
    }

    @Override
    List<String> required() {
        return List.of("teAdminGroupName", "teTunnelName", "teTunnelDestinationAddressType",
            "teTunnelDestinationAddress", "tePathHopAddrType", "tePathHopAddress");
    }

    @Override
    List<String> derivedTables() {
        return List.of(TUNNELS, PATHS, HOPS);
    }

    @Override
    void install() {
        scalar("teDistProtocol", SmiEncoding.bits(2));
        scalar("teSignalingProto", SmiEncoding.bits(1));
        notificationSwitch(NOTIFICATION_ENABLE);
        scalar("teNextTunnelIndex", mibs.freeIndex(TUNNELS, FIRST_TUNNEL + 1, index -> false)::read);
        scalar("teNextPathHopIndex", mibs.freeIndex(HOPS, 1, TeMib::isReservedList)::read);
        scalar("teConfiguredTunnels", () -> config.of(TUNNELS).size());
        scalar("teActiveTunnels", () -> activeLsps().count());
        scalar("tePrimaryTunnels", () -> activeLsps().filter(lsp -> lsp.path().type() == PathType.PRIMARY).count());
        router.spec().services().adminGroups()
            .forEach((name, number) -> config.add(row(GROUPS, number).put("teAdminGroupName", name).configured()));
        router.spec().services().tunnels().forEach(this::install);
    }

    private void install(final TunnelSpec spec) {
        final long index = FIRST_TUNNEL + spec.index();
        config.add(row(TUNNELS, index).put("teTunnelName", spec.name())
            .put("teTunnelSourceAddressType", 1).put("teTunnelSourceAddress", router.id().octets())
            .put("teTunnelDestinationAddressType", spec.destination().type())
            .put("teTunnelDestinationAddress", spec.destination().octets()).configured());
        long number = 0;
        for (var path : spec.paths()) {
            final var demand = path.demand();
            config.add(row(PATHS, index, ++number).put("tePathName", path.name())
                .put("tePathType", PRIMARY + path.type().ordinal()).put("tePathConfiguredRoute", install(path.route()))
                .put("tePathBandwidth", demand.bandwidth() / 1000).put("tePathIncludeAny", demand.includeAny())
                .put("tePathIncludeAll", demand.includeAll()).put("tePathExclude", demand.exclude())
                .put("tePathSetupPriority", demand.setupPriority()).put("tePathHoldPriority", demand.holdPriority())
                .put("tePathProperties", SmiEncoding.bits(0, 1)).configured());
        }
    }

    private long install(final List<Hop> route) {
        if (route.isEmpty()) {
            return 0;
        }
        final long list = config.scalar("teNextPathHopIndex");
        long number = 0;
        for (var hop : route) {
            config.add(hopRow(list, ++number, hop.address(), hop.kind() == Hop.Kind.LOOSE).configured());
        }
        return list;
    }

    private AgentRow hopRow(final long list, final long number, final Ip address, final boolean loose) {
        return row(HOPS, list, number).put("tePathHopAddrType", address.type())
            .put("tePathHopAddress", address.octets()).put("tePathHopType", loose ? LOOSE : STRICT);
    }

    @Override
    void cascade(final AgentTransaction transaction) {
        transaction.destroyed(TUNNELS).forEach(gone -> config.under(PATHS, gone.arc(0)).forEach(transaction::remove));
    }

    @Override
    void check(final AgentTransaction transaction) throws AgentSetException {
        for (var change : transaction.writes(GROUPS)) {
            checkUnique(change, "teAdminGroupName", config.of(GROUPS));
        }
        for (var change : transaction.writes(TUNNELS)) {
            change.requireToCreate(change.row().arc(0) >= FIRST_TUNNEL, "the index must be 2^24 or more");
            change.lockWhileActive(column -> column.syntax() != SmiSyntax.STORAGE);
            checkUnique(change, "teTunnelName", config.of(TUNNELS));
            checkAddress(change, "teTunnelSourceAddressType", "teTunnelSourceAddress");
            checkAddress(change, "teTunnelDestinationAddressType", "teTunnelDestinationAddress");
        }
        for (var change : transaction.writes(PATHS)) {
            final var path = change.row();
            change.requireToCreate(config.find(TUNNELS, SmiEncoding.index(path.arc(0))).isPresent(), "no such tunnel");
            change.lockWhileActive(column -> "tePathName".equals(column.name()));
            checkUnique(change, "tePathName", config.under(PATHS, path.arc(0)));
            change.require(!change.isActive()
                || path.number("tePathSetupPriority") >= path.number("tePathHoldPriority"),
                "tePathSetupPriority", "better than the hold priority");
            final long route = path.number("tePathConfiguredRoute");
            change.require(route == 0 || !change.isCreation() && !change.edits("tePathConfiguredRoute")
                || !config.under(HOPS, route).isEmpty(), "tePathConfiguredRoute", "no such hop list");
        }
        for (var change : transaction.writes(HOPS)) {
            change.requireToCreate(!isReservedList(change.row().arc(0)), "the router keeps this hop list for itself");
            checkAddress(change, "tePathHopAddrType", "tePathHopAddress");
        }
    }

    private static void checkUnique(final AgentRowChange change, final String column,
            final Collection<AgentRow> siblings) throws AgentSetException {
        final var name = change.row().get(column);
        change.require(name == null || siblings.stream().filter(row -> name.equals(row.get(column))).count() == 1,
            column, "the name is in use");
    }

    private static boolean isReservedList(final long list) {
        return list >= RESERVED_LISTS && list < RESERVED_LISTS_END;
    }

    @Override
    void apply() {
        router.configureTunnels(SimulatedTunnel.Source.TE_MIB, config.of(TUNNELS).stream().map(this::request).toList());
        routeLists.keySet().retainAll(config.table(PATHS).keySet());
    }

    private SimulatedTunnel.Request request(final AgentRow tunnel) {
        return new SimulatedTunnel.Request(key(tunnel.arc(0)), tunnel.text("teTunnelName"),
            Ip.of(tunnel.octets("teTunnelDestinationAddress")),
            config.under(PATHS, tunnel.arc(0)).stream()
                .filter(path -> tunnel.isActive() && path.isActive() && path.number("tePathAdminStatus") == 1)
                .map(this::pathRequest).sorted(Comparator.comparing(SimulatedTunnel.PathRequest::type)).toList());
    }

    private SimulatedTunnel.PathRequest pathRequest(final AgentRow path) {
        return new SimulatedTunnel.PathRequest(path.arc(1), path.text("tePathName"), type(path),
            new Demand(path.number("tePathBandwidth") * 1000, (int) path.number("tePathSetupPriority"),
                (int) path.number("tePathHoldPriority"), path.number("tePathIncludeAny"),
                path.number("tePathIncludeAll"), path.number("tePathExclude")),
            config.under(HOPS, path.number("tePathConfiguredRoute")).stream().filter(AgentRow::isActive).map(TeMib::hop)
                .toList());
    }

    private static PathType type(final AgentRow path) {
        return PathType.values()[(int) Math.max(path.number("tePathType") - PRIMARY, 0)];
    }

    private static Hop hop(final AgentRow row) {
        final var kind = row.number("tePathHopType") == LOOSE ? Hop.Kind.LOOSE : Hop.Kind.STRICT;
        return switch ((int) row.number("tePathHopAddrType")) {
            case AS_NUMBER -> new Hop(Ip.NONE, 0, kind);
            case UNNUMBERED -> new Hop(Ip.NONE, SmiEncoding.toInt(row.octets("tePathHopAddress")), kind);
            default -> new Hop(Ip.of(row.octets("tePathHopAddress")), 0, kind);
        };
    }

    private static SimulatedTunnel.Key key(final long index) {
        return new SimulatedTunnel.Key(SimulatedTunnel.Source.TE_MIB, List.of(index));
    }

    private List<SimulatedTunnel> tunnels() {
        return config.of(TUNNELS).stream().flatMap(row -> router.tunnel(key(row.arc(0))).stream()).toList();
    }

    private Stream<SimulatedLsp> activeLsps() {
        return tunnels().stream().flatMap(tunnel -> tunnel.activeLsp().stream());
    }

    @Override
    void onNetworkChange() {
        for (var event : events.since(tunnels())) {
            final long index = event.tunnel().request().key().index().get(0);
            final var path = config.find(PATHS, SmiEncoding.index(index, event.pathId()))
                .orElseGet(() -> row(PATHS, index, event.pathId()));
            if (isOn(NOTIFICATION_ENABLE)) {
                mibs.send(switch (event.kind()) {
                    case UP -> "teTunnelUp";
                    case DOWN -> "teTunnelDown";
                    case SWITCHED -> "teTunnelChanged";
                    case REROUTED -> "teTunnelRerouted";
                }, mibs.binding(config.find(TUNNELS, SmiEncoding.index(index)).orElseThrow(), "teTunnelName"),
                    mibs.binding(path, "tePathName"));
            }
        }
    }

    @Override
    void derive(final AgentRowStore rows) {
        config.of(HOPS).forEach(hop -> rows.add(hop.get("tePathHopType") != null ? hop
            : hop.copy().put("tePathHopType", STRICT)));
        for (var row : config.of(TUNNELS)) {
            router.tunnel(key(row.arc(0))).ifPresent(tunnel -> {
                final var paths = config.under(PATHS, row.arc(0));
                rows.add(withState(row.copy(), tunnel, paths));
                paths.forEach(path -> addPath(path, tunnel, rows));
            });
        }
    }

    private AgentRow withState(final AgentRow row, final SimulatedTunnel tunnel, final List<AgentRow> paths) {
        final var meter = tunnel.meter();
        final var history = tunnel.history();
        final long nextPath = paths.isEmpty() ? 1 : paths.get(paths.size() - 1).arc(1) + 1;
        return row.live("teTunnelNextPathIndex", () -> mibs.faults().has(FaultKind.NO_FREE_INDEX) ? 0 : nextPath)
            .put("teTunnelState", tunnel.activeLsp().isPresent() ? 2 : 3)
            .live("teTunnelDiscontinuityTimer", meter::discontinuity)
            .live("teTunnelOctets", meter::octets).live("teTunnelPackets", meter::packets)
            .live("teTunnelLPOctets", meter::octets).live("teTunnelLPPackets", meter::packets)
            .live("teTunnelAge", history::age).live("teTunnelTimeUp", history::timeUp)
            .live("teTunnelPrimaryTimeUp", history::timeOnPrimary)
            .live("teTunnelTransitions", history::transitions).live("teTunnelLastTransition", history::sinceTransition)
            .live("teTunnelPathChanges", history::pathChanges).live("teTunnelLastPathChange", history::sincePathChange)
            .put("teTunnelConfiguredPaths", paths.size())
            .put("teTunnelStandbyPaths", paths.stream().filter(path -> type(path) == PathType.STANDBY).count())
            .put("teTunnelOperationalPaths",
                paths.stream().filter(path -> tunnel.lsp(path.arc(1)).isPresent()).count());
    }

    private void addPath(final AgentRow path, final SimulatedTunnel tunnel, final AgentRowStore rows) {
        final var lsp = tunnel.lsp(path.arc(1));
        final long list = lsp.isEmpty() ? 0 : routeLists.computeIfAbsent(path.index(),
            key -> routeLists.values().stream().max(Long::compare).orElse(RESERVED_LISTS) + 2);
        rows.add(path.copy().put("tePathOperStatus", operStatus(path, tunnel)).put("tePathComputedRoute", list)
            .put("tePathRecordedRoute", list == 0 ? 0 : list + 1));
        long number = 0;
        for (var step : lsp.map(SimulatedLsp::steps).orElse(List.of())) {
            final var address = step.to().address().isV4() ? step.to().address() : step.to().router().id();
            rows.add(hopRow(list, ++number, address, false).derived());
            rows.add(hopRow(list + 1, number, address, false).derived());
        }
    }

    // down(1), testing(2), dormant(3), ready(4), operational(5)
    private static int operStatus(final AgentRow path, final SimulatedTunnel tunnel) {
        if (tunnel.lsp(path.arc(1)).isPresent()) {
            return tunnel.carries(path.arc(1)) ? 5 : 4;
        }
        if (path.number("tePathAdminStatus") != 1) {
            return 2;
        }
        return type(path) == PathType.SECONDARY && tunnel.activeLsp().isPresent() ? 3 : 1;
    }
}
