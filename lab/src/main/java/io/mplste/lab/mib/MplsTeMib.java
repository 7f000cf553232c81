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
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.AgentTransaction;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.smi.SmiSyntax;
import io.mplste.lab.topology.Demand;
import io.mplste.lab.topology.Hop;
import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.PathType;
import io.mplste.lab.topology.TunnelSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snmp4j.smi.OID;

/**
 * The configuration side of MPLS-TE-STD-MIB (RFC 3812). The configured instances of one tunnel are its paths, preferred
 * by their instance priority; a backup of priority 0 is signalled only when needed. Each tunnel of TE-MIB shows here
 * too, as a read-only row with instance 0.
 */
final class MplsTeMib extends SimulatedMib {
    static final String TUNNELS = "mplsTunnelTable";
    static final String HOPS = "mplsTunnelHopTable";
    static final String RESOURCES = "mplsTunnelResourceTable";

    private static final String NOTIFICATION_ENABLE = "mplsTunnelNotificationEnable";
    private static final String NOTIFICATION_RATE = "mplsTunnelNotificationMaxRate";
    private static final int MAX_HOPS = 255;

    private final TunnelTrapDetector events = new TunnelTrapDetector();
    private final SignalledLspRows lsps = new SignalledLspRows(this);
    private final MplsTeDerivedRows derivedRows = new MplsTeDerivedRows(this, lsps);

    MplsTeMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> writable() {
        return List.of(TUNNELS, HOPS, RESOURCES, NOTIFICATION_ENABLE, NOTIFICATION_RATE);
    }

    @Override
    List<String> derivedTables() {
        return List.of(TUNNELS, HOPS, RESOURCES, SignalledLspRows.RECORDED, SignalledLspRows.COMPUTED);
    }

    @Override
    void install() {
        scalar("mplsTunnelConfigured",
            () -> config.of(TUNNELS).stream().filter(AgentRow::isActive).count() + derivedRows.mirrored().count());
        scalar("mplsTunnelActive", () -> derivedRows.mirrored().filter(tunnel -> tunnel.activeLsp().isPresent()).count()
            + config.of(TUNNELS).stream().filter(row -> router.tunnel(key(row.index()))
                .flatMap(tunnel -> tunnel.lsp(row.arc(1))).isPresent()).count());
        scalar("mplsTunnelTEDistProto", SmiEncoding.bits(1));
        scalar("mplsTunnelMaxHops", () -> MAX_HOPS);
        config.add(row(NOTIFICATION_RATE, 0).configured());
        notificationSwitch(NOTIFICATION_ENABLE);
        scalar("mplsTunnelIndexNext", mibs.freeIndex(TUNNELS, 1, derivedRows::isMirror)::read);
        scalar("mplsTunnelHopListIndexNext", mibs.freeIndex(HOPS, 1, MplsTeDerivedRows::isReserved)::read);
        scalar("mplsTunnelResourceIndexNext", mibs.freeIndex(RESOURCES, 1, MplsTeDerivedRows::isReserved)::read);
        if (!router.spec().mibs().teMib()) {
            router.spec().services().tunnels().forEach(this::install);
        }
    }

    private void install(final TunnelSpec spec) {
        for (int instance = 0; instance < spec.paths().size(); instance++) {
            final var path = spec.paths().get(instance);
            final var row = row(TUNNELS, spec.index(), instance, router.id().number(), egress(spec.destination()))
                .put("mplsTunnelName", spec.name()).put("mplsTunnelInstancePriority", instancePriority(path.type()));
            fillFromPath(row,
                new SimulatedTunnel.PathRequest(instance, path.name(), path.type(), path.demand(), path.route()),
                config.scalar("mplsTunnelResourceIndexNext"), config.scalar("mplsTunnelHopListIndexNext"))
                .forEach(each -> config.add(each.configured()));
        }
    }

    static int instancePriority(final PathType type) {
        return 2 - type.ordinal();
    }

    /** Whether LSPs have rows of their own. */
    boolean showsLsps() {
        return router.spec().mibs().signalledInstances();
    }

    /** Fills in a tunnel row from a path, and returns it with the resource and hop rows that it then points at. */
    List<AgentRow> fillFromPath(final AgentRow tunnel, final SimulatedTunnel.PathRequest path, final long resource,
            final long list) {
        final var demand = path.demand();
        final var rows = new ArrayList<AgentRow>();
        rows.add(tunnel.put("mplsTunnelSignallingProto", 2).put("mplsTunnelSessionAttributes", SmiEncoding.bits(4))
            .put("mplsTunnelDescr", path.name())
            .put("mplsTunnelSetupPrio", demand.setupPriority()).put("mplsTunnelHoldingPrio", demand.holdPriority())
            .put("mplsTunnelIncludeAnyAffinity", demand.includeAny())
            .put("mplsTunnelIncludeAllAffinity", demand.includeAll())
            .put("mplsTunnelExcludeAnyAffinity", demand.exclude())
            .put("mplsTunnelResourcePointer", resourcePointer(resource))
            .put("mplsTunnelHopTableIndex", path.route().isEmpty() ? 0 : list)
            .put("mplsTunnelPathInUse", path.route().isEmpty() ? 0 : 1));
        rows.add(row(RESOURCES, resource).put("mplsTunnelResourceMaxRate", demand.bandwidth() / 1000)
            .put("mplsTunnelResourceMeanRate", demand.bandwidth() / 1000));
        for (var hop : path.route()) {
            if (hop.address().type() != 0) {
                rows.add(row(HOPS, list, 1, rows.size() - 1).put("mplsTunnelHopAddrType", hop.address().type())
                    .put("mplsTunnelHopIpAddr", hop.address().octets())
                    .put("mplsTunnelHopIpPrefixLen", hop.address().length() * 8L)
                    .put("mplsTunnelHopType", hop.kind() == Hop.Kind.LOOSE ? 2 : 1)
                    .put("mplsTunnelHopPathOptionName", path.name()).put("mplsTunnelHopEntryPathComp", 2));
            }
        }
        return rows;
    }

    private OID resourcePointer(final long index) {
        return mibs.schema().column("mplsTunnelResourceMaxRate").instance(SmiEncoding.index(index));
    }

    private Optional<AgentRow> resourceOf(final AgentRow tunnel) {
        final var pointer = tunnel.pointer("mplsTunnelResourcePointer");
        return mibs.schema().at(pointer).filter(served -> RESOURCES.equals(served.table().name()))
            .flatMap(served -> config.find(RESOURCES, served.indexOf(pointer)));
    }

    /** The LSR ID that stands for a destination in a tunnel's index. */
    long egress(final Ip destination) {
        return destination.isV4() ? destination.number()
            : router.network().owner(destination).map(tail -> tail.id().number()).orElse(0L);
    }

    @Override
    void check(final AgentTransaction transaction) throws AgentSetException {
        for (var change : transaction.writes(TUNNELS, HOPS, RESOURCES)) {
            change.lockWhileActive(column -> column.syntax() != SmiSyntax.STORAGE
                && !"mplsTunnelAdminStatus".equals(column.name()));
        }
        for (var change : transaction.writes(HOPS, RESOURCES)) {
            change.requireToCreate(!MplsTeDerivedRows.isReserved(change.row().arc(0)),
                "the router keeps this index for itself");
        }
        for (var change : transaction.writes(TUNNELS)) {
            final var row = change.row();
            change.require(!derivedRows.isMirror(row.arc(0)), "mplsTunnelRowStatus",
                "a tunnel of TE-MIB has this index");
            change.require(!change.isCreation() || !showsLsps()
                || derivedRows.tunnelAt(row.arc(0), row.arc(2), row.arc(3)).stream()
                    .flatMap(tunnel -> tunnel.lsps().stream()).noneMatch(lsp -> lsp.id() == row.arc(1)),
                "mplsTunnelRowStatus", "a signalled LSP has this instance");
            if (change.isActive() && !change.wasActive()) {
                change.require(row.number("mplsTunnelSetupPrio") >= row.number("mplsTunnelHoldingPrio"),
                    "mplsTunnelSetupPrio", "better than the holding priority");
                change.require(row.pointer("mplsTunnelResourcePointer").equals(SmiEncoding.index(0, 0))
                    || resourceOf(row).isPresent(), "mplsTunnelResourcePointer", "no such resource");
            }
        }
    }

    @Override
    void apply() {
        final var byTunnel = config.of(TUNNELS).stream()
            .collect(Collectors.groupingBy(row -> key(row.index()), LinkedHashMap::new, Collectors.toList()));
        router.configureTunnels(SimulatedTunnel.Source.MPLS_TE_MIB,
            byTunnel.entrySet().stream().map(entry -> request(entry.getKey(), entry.getValue())).toList());
    }

    @Override
    void boot() {
        lsps.clear();
        super.boot();
    }

    @Override
    void beforeSignalling() {
        derivedRows.assignSessions();
    }

    static SimulatedTunnel.Key key(final OID index) {
        return new SimulatedTunnel.Key(SimulatedTunnel.Source.MPLS_TE_MIB,
            List.of(index.getUnsigned(0), index.getUnsigned(2), index.getUnsigned(3)));
    }

    private SimulatedTunnel.Request request(final SimulatedTunnel.Key key, final List<AgentRow> instances) {
        final var ranked = instances.stream()
            .sorted(Comparator.comparingLong(row -> -row.number("mplsTunnelInstancePriority"))).toList();
        final var first = ranked.get(0);
        return new SimulatedTunnel.Request(key, first.text("mplsTunnelName"), Ip.v4(first.arc(3)), ranked.stream()
            .filter(row -> row.isActive() && row.number("mplsTunnelAdminStatus") == 1)
            .map(row -> pathRequest(row, row == first ? PathType.PRIMARY : backupType(row))).toList());
    }

    private static PathType backupType(final AgentRow instance) {
        return instance.number("mplsTunnelInstancePriority") == 0 ? PathType.SECONDARY : PathType.STANDBY;
    }

    private SimulatedTunnel.PathRequest pathRequest(final AgentRow row, final PathType type) {
        final var hops = config.under(HOPS, row.number("mplsTunnelHopTableIndex"));
        final long inUse = row.number("mplsTunnelPathInUse");
        final long option = inUse != 0 || hops.isEmpty() ? inUse : hops.get(0).arc(1);
        return new SimulatedTunnel.PathRequest(row.arc(1), row.text("mplsTunnelDescr"), type,
            new Demand(resourceOf(row).map(resource -> resource.number("mplsTunnelResourceMaxRate") * 1000).orElse(0L),
                (int) row.number("mplsTunnelSetupPrio"), (int) row.number("mplsTunnelHoldingPrio"),
                row.number("mplsTunnelIncludeAnyAffinity"), row.number("mplsTunnelIncludeAllAffinity"),
                row.number("mplsTunnelExcludeAnyAffinity")),
            hops.stream().filter(hop -> hop.isActive() && hop.arc(1) == option).map(MplsTeMib::hop).toList());
    }

    private static Hop hop(final AgentRow row) {
        final var kind = row.number("mplsTunnelHopInclude") == AgentRow.FALSE ? Hop.Kind.AVOID
            : row.number("mplsTunnelHopType") == 2 ? Hop.Kind.LOOSE : Hop.Kind.STRICT;
        final var address = Ip.of(row.octets("mplsTunnelHopIpAddr"));
        return switch ((int) row.number("mplsTunnelHopAddrType")) {
            case 1, 2 -> new Hop(address, 0, kind);
            case SignalledLspRows.UNNUMBERED -> new Hop(address.number() == 0 ? Ip.NONE : address,
                SmiEncoding.toInt(row.octets("mplsTunnelHopAddrUnnum")), kind);
            default -> new Hop(Ip.NONE, 0, kind);
        };
    }

    /** The instance that carries the traffic of the tunnel with these indexes; empty if it is down or absent. */
    Optional<Long> activeInstance(final long index, final long ingress, final long egress) {
        return derivedRows.tunnelAt(index, ingress, egress).flatMap(SimulatedTunnel::activeLsp)
            .map(lsp -> showsLsps() ? lsp.id()
                : MplsTeDerivedRows.indexOf(lsp.tunnel(), lsp.path().id()).getUnsigned(1));
    }

    /** The LSPs that start at the router. */
    List<SimulatedLsp> signalled() {
        return lsps.outgoing();
    }

    @Override
    void onNetworkChange() {
        lsps.recordTearDowns();
        invalidate();
        for (var event : events.since(router.tunnels())) {
            if (isOn(NOTIFICATION_ENABLE)) {
                final var name = switch (event.kind()) {
                    case UP -> "mplsTunnelUp";
                    case DOWN -> "mplsTunnelDown";
                    case SWITCHED, REROUTED -> "mplsTunnelRerouted";
                };
                derived().find(TUNNELS, MplsTeDerivedRows.indexOf(event.tunnel(), event.pathId()))
                    .or(() -> event.tunnel().activeLsp().flatMap(lsp -> derived().find(TUNNELS,
                        SignalledLspRows.indexOf(lsp))))
                    .ifPresent(row -> mibs.send(name, row, "mplsTunnelAdminStatus", "mplsTunnelOperStatus"));
            }
        }
    }

    @Override
    void derive(final AgentRowStore rows) {
        derivedRows.addTo(rows);
        if (showsLsps()) {
            lsps.addTo(rows);
        }
    }

    @Override
    AgentRowStore derived() {
        if (lsps.expire()) {
            invalidate();
        }
        return super.derived();
    }
}
