/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.tunnel;

import com.google.common.collect.Maps;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.write.lookup.TunnelRows;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.mpls.te.std.mib.MplsTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathProperty;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;

/**
 * Tunnels in MPLS-TE-STD-MIB (RFC 3812). The first path is instance 0, at which others point, and each backup is an
 * instance of lower priority. The instances that the router signals from them are never written or owned. Both ends are
 * part of the index, so a new end makes a new tunnel beside the old.
 */
public final class StdTunnelWriter extends TunnelWriter {
    private static final String NAME = "mplsTunnelName";
    private static final String DESCRIPTION = "mplsTunnelDescr";
    private static final String ATTRIBUTES = "mplsTunnelSessionAttributes";
    private static final String PRIORITY = "mplsTunnelInstancePriority";
    /** Backups share their range with LSP IDs (RFC 3811), which routers deal out from its other end. */
    private static final long FIRST_BACKUP = 65_535;
    private static final Ipv4Address OPEN_END = new Ipv4Address("0.0.0.0");
    private static final Map<PathProperty, String> PROPERTIES = Map.of(PathProperty.RecordRoute, "recordRoute",
        PathProperty.Mergeable, "mergingPermitted", PathProperty.FastReroute, "fastReroute");

    private record Ends(Ipv4Address ingress, Ipv4Address egress) {
        String role(final List<PathSpec> paths, final PathSpec path) {
            final var ends = ingress.getValue() + " " + egress.getValue();
            return path.equals(paths.get(0)) ? ends : ends + " " + path.name();
        }
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return snapshot.serves(MplsTunnelEntry.class);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        return List.of(StdAttachments.hopTable(schema), StdAttachments.resourceTable(schema),
            WritableTable.of(TunnelRows.table(schema)).uniquelyNamedBy(NAME, StdTunnelWriter::isConfigured)
                .nextFree("mplsTunnelIndexNext").lockingAllBut("mplsTunnelAdminStatus")
                .filledByAgent("mplsTunnelXCPointer", "mplsTunnelLocalProtectInUse").using(StdAttachments::usedBy));
    }

    @Override
    public void write(final Tunnel tunnel, final Blueprint rows) throws PlanException {
        final var paths = PathSpec.of(tunnel, rows);
        final var ends = ends(tunnel, rows);
        final var table = rows.router().table(MplsTunnelEntry.class);
        final var known = paths.stream().flatMap(path -> rows.owned(table, ends.role(paths, path)).stream())
            .findFirst();
        final long index = known.isPresent() ? RouterTunnels.first(known.orElseThrow()) : rows.index(table, "");
        final var taken = RouterTunnels.of(rows.router()).below(table, index).stream()
            .map(row -> Cells.number(row, TunnelRows.INSTANCE)).collect(Collectors.toCollection(HashSet::new));

        final var instances = new LinkedHashMap<PathSpec, MibRow>();
        for (var path : paths) {
            final var current = rows.owned(table, ends.role(paths, path));
            final long instance = current.map(row -> Cells.number(row, TunnelRows.INSTANCE)).orElseGet(
                () -> instances.isEmpty() ? 0
                    : LongStream.iterate(FIRST_BACKUP, next -> next - 1).filter(taken::add).findFirst().orElseThrow());
            final var cells = Cells.row(table, index, instance, IpAddresses.number(ends.ingress()),
                    IpAddresses.number(ends.egress()))
                .set(NAME, tunnel.getName().getValue())
                .set(DESCRIPTION, path.nameAt(instance, current, DESCRIPTION))
                // A rank means nothing to a path that is alone, and changing it would take the path down
                .set(PRIORITY, paths.size() == 1 && current.isPresent() ? null : rank(path.type()));
            instances.put(path, describe(cells, path, current).build());
        }

        final var lead = instances.get(paths.get(0));
        final var attachments = new StdAttachments(rows, lead);
        for (var instance : instances.entrySet()) {
            final var role = ends.role(paths, instance.getKey());
            rows.want(role, attachments.attach(instance.getValue(), instance.getKey(), rows.owned(table, role)));
        }
        rows.publish(lead);
    }

    @Override
    public Collection<String> names(final Router router) {
        return router.rows(router.table(MplsTunnelEntry.class)).stream().filter(row -> isConfigured(router, row))
            .map(row -> Values.text(Cells.text(row, NAME))).filter(Objects::nonNull).toList();
    }

    @Override
    void take(final TunnelState found, final Tunnel described, final Blueprint rows) throws PlanException {
        if (found.getTunnelId() == null) {
            throw new PlanException("It has no row in mplsTunnelTable");
        }
        final var paths = PathSpec.of(described, rows);
        final var ends = new Ends(found.getTunnelId().getIngress(), found.getTunnelId().getEgress());
        final var byName = Maps.uniqueIndex(found.nonnullPath().values(), TunnelWriter::nameOf);
        for (var path : paths) {
            final var row = TunnelRows.of(rows.router()).indexed(
                new TunnelIdBuilder(found.getTunnelId()).setInstance(byName.get(path.name()).getIndex()).build());
            rows.take(ends.role(paths, path), row);
            StdAttachments.take(row, rows);
        }
    }

    private static Cells describe(final Cells cells, final PathSpec path, final Optional<MibRow> current)
            throws PlanException {
        // Intent has no say in whether a tunnel is persistent or pinned
        final var attributes = Stream.of("isPersistent", "isPinned")
            .filter(bit -> current.filter(row -> Cells.hasBit(row, ATTRIBUTES, bit)).isPresent())
            .collect(Collectors.toCollection(HashSet::new));
        for (var property : path.properties()) {
            if (!PROPERTIES.containsKey(property)) {
                throw new PlanException("MPLS-TE-STD-MIB has no path property '" + property.getName() + "'");
            }
            attributes.add(PROPERTIES.get(property));
        }
        return cells.set("mplsTunnelRole", "head")
            .set("mplsTunnelSignallingProto", "rsvp")
            .set("mplsTunnelSetupPrio", path.setupPriority())
            .set("mplsTunnelHoldingPrio", path.holdPriority())
            .set(ATTRIBUTES, Set.copyOf(attributes))
            .set("mplsTunnelIncludeAnyAffinity", path.includeAny())
            .set("mplsTunnelIncludeAllAffinity", path.includeAll())
            .set("mplsTunnelExcludeAnyAffinity", path.exclude())
            .set("mplsTunnelAdminStatus", "up");
    }

    private static Integer rank(final PathType type) {
        return switch (type) {
            case Primary, Other -> 2;
            case Standby -> 1;
            case Secondary -> 0;
        };
    }

    private static Ends ends(final Tunnel tunnel, final Blueprint rows) throws PlanException {
        final var egress = lsrId(tunnel.getDestination(), "destination");
        if (tunnel.getSource() != null) {
            return new Ends(lsrId(tunnel.getSource(), "source"), egress);
        }
        // An adopted row may leave the ingress to the router
        if (rows.owned(rows.router().table(MplsTunnelEntry.class)).stream()
                .anyMatch(row -> Cells.number(row, TunnelRows.INGRESS) == 0)) {
            return new Ends(OPEN_END, egress);
        }
        return new Ends(RouterTunnels.of(rows.router()).routerId().orElseThrow(() -> new PlanException(
            "The router shows no ospfRouterId, so on MPLS-TE-STD-MIB the tunnel needs a source")), egress);
    }

    private static Ipv4Address lsrId(final IpAddress address, final String end) throws PlanException {
        if (address.getIpv4Address() == null) {
            throw new PlanException("MPLS-TE-STD-MIB takes only an IPv4 address as a tunnel's " + end);
        }
        return address.getIpv4Address();
    }

    /** LSPs only repeat the name of their tunnel, which may start at another router. */
    private static boolean isConfigured(final Router router, final MibRow row) {
        return !TunnelRows.of(router).isSignalled(row);
    }
}
