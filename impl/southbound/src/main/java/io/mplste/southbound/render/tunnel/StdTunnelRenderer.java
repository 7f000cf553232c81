/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import com.google.common.collect.Maps;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.render.lookup.TunnelRowLookup;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.WritableTable;
import io.mplste.te.address.IpAddresses;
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
public final class StdTunnelRenderer extends TunnelRenderer {
    private static final String NAME = "mplsTunnelName";
    private static final String DESCRIPTION = "mplsTunnelDescr";
    private static final String ATTRIBUTES = "mplsTunnelSessionAttributes";
    private static final String PRIORITY = "mplsTunnelInstancePriority";
    /** Backups share their range with LSP IDs (RFC 3811), which routers allocate from its other end. */
    private static final long FIRST_BACKUP = 65_535;
    private static final Ipv4Address UNSPECIFIED_INGRESS = new Ipv4Address("0.0.0.0");
    private static final Map<PathProperty, String> PROPERTIES = Map.of(PathProperty.RecordRoute, "recordRoute",
        PathProperty.Mergeable, "mergingPermitted", PathProperty.FastReroute, "fastReroute");

    private record Endpoints(Ipv4Address ingress, Ipv4Address egress) {
        String role(final List<TunnelPathSpec> paths, final TunnelPathSpec path) {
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
        return List.of(StdPathRenderer.hopTable(schema), StdPathRenderer.resourceTable(schema),
            WritableTable.of(TunnelRowLookup.table(schema)).uniquelyNamedBy(NAME, StdTunnelRenderer::isConfigured)
                .nextFree("mplsTunnelIndexNext").lockedWhileActiveExcept("mplsTunnelAdminStatus")
                .filledByAgent("mplsTunnelXCPointer", "mplsTunnelLocalProtectInUse")
                .referencing(StdPathRenderer::referencesOf));
    }

    @Override
    public void render(final Tunnel tunnel, final DesiredRowsBuilder rows) throws RenderException {
        final var paths = TunnelPathSpec.of(tunnel, rows);
        final var ends = endpoints(tunnel, rows);
        final var table = rows.device().table(MplsTunnelEntry.class);
        final var known = paths.stream().flatMap(path -> rows.owned(table, ends.role(paths, path)).stream())
            .findFirst();
        final long index = known.isPresent() ? RowCells.firstIndex(known.orElseThrow()) : rows.index(table, "");
        final var taken = TunnelTableIndex.of(rows.device()).withFirstIndex(table, index).stream()
            .map(row -> RowCells.number(row, TunnelRowLookup.INSTANCE)).collect(Collectors.toCollection(HashSet::new));

        final var instances = new LinkedHashMap<TunnelPathSpec, MibRow>();
        for (var path : paths) {
            final var current = rows.owned(table, ends.role(paths, path));
            final long instance = current.map(row -> RowCells.number(row, TunnelRowLookup.INSTANCE)).orElseGet(
                () -> instances.isEmpty() ? 0
                    : LongStream.iterate(FIRST_BACKUP, next -> next - 1).filter(taken::add).findFirst().orElseThrow());
            final var cells = MibRowBuilder.of(table, index, instance, IpAddresses.number(ends.ingress()),
                    IpAddresses.number(ends.egress()))
                .set(NAME, tunnel.getName().getValue())
                .set(DESCRIPTION, path.nameAt(instance, current, DESCRIPTION))
                // A single path needs no priority, and changing it would take the path down
                .set(PRIORITY, paths.size() == 1 && current.isPresent() ? null : instancePriority(path.type()));
            instances.put(path, setPathColumns(cells, path, current).build());
        }

        final var firstInstance = instances.get(paths.get(0));
        final var pathRenderer = new StdPathRenderer(rows, firstInstance);
        for (var instance : instances.entrySet()) {
            final var role = ends.role(paths, instance.getKey());
            rows.declare(role, pathRenderer.render(instance.getValue(), instance.getKey(), rows.owned(table, role)));
        }
        rows.publish(firstInstance);
    }

    @Override
    public Collection<String> names(final DeviceTables device) {
        return device.rows(device.table(MplsTunnelEntry.class)).stream().filter(row -> isConfigured(device, row))
            .map(row -> CellConverter.text(RowCells.text(row, NAME))).filter(Objects::nonNull).toList();
    }

    @Override
    void adoptRows(final TunnelState found, final Tunnel described, final DesiredRowsBuilder rows)
            throws RenderException {
        if (found.getTunnelId() == null) {
            throw new RenderException("It has no row in mplsTunnelTable");
        }
        final var paths = TunnelPathSpec.of(described, rows);
        final var ends = new Endpoints(found.getTunnelId().getIngress(), found.getTunnelId().getEgress());
        final var byName = Maps.uniqueIndex(found.nonnullPath().values(), TunnelRenderer::nameOf);
        for (var path : paths) {
            final var row = TunnelRowLookup.of(rows.device()).withIndexes(
                new TunnelIdBuilder(found.getTunnelId()).setInstance(byName.get(path.name()).getIndex()).build());
            rows.adopt(ends.role(paths, path), row);
            StdPathRenderer.adopt(row, rows);
        }
    }

    private static MibRowBuilder setPathColumns(final MibRowBuilder cells, final TunnelPathSpec path,
            final Optional<MibRow> current) throws RenderException {
        // Intent has no say in whether a tunnel is persistent or pinned
        final var attributes = Stream.of("isPersistent", "isPinned")
            .filter(bit -> current.filter(row -> RowCells.hasBit(row, ATTRIBUTES, bit)).isPresent())
            .collect(Collectors.toCollection(HashSet::new));
        for (var property : path.properties()) {
            if (!PROPERTIES.containsKey(property)) {
                throw new RenderException("MPLS-TE-STD-MIB has no path property '" + property.getName() + "'");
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

    private static Integer instancePriority(final PathType type) {
        return switch (type) {
            case Primary, Other -> 2;
            case Standby -> 1;
            case Secondary -> 0;
        };
    }

    private static Endpoints endpoints(final Tunnel tunnel, final DesiredRowsBuilder rows) throws RenderException {
        final var egress = lsrId(tunnel.getDestination(), "destination");
        if (tunnel.getSource() != null) {
            return new Endpoints(lsrId(tunnel.getSource(), "source"), egress);
        }
        // An adopted row may leave the ingress to the router
        if (rows.owned(rows.device().table(MplsTunnelEntry.class)).stream()
                .anyMatch(row -> RowCells.number(row, TunnelRowLookup.INGRESS) == 0)) {
            return new Endpoints(UNSPECIFIED_INGRESS, egress);
        }
        return new Endpoints(TunnelTableIndex.of(rows.device()).routerId().orElseThrow(() -> new RenderException(
            "The router shows no ospfRouterId, so on MPLS-TE-STD-MIB the tunnel needs a source")), egress);
    }

    private static Ipv4Address lsrId(final IpAddress address, final String end) throws RenderException {
        if (address.getIpv4Address() == null) {
            throw new RenderException("MPLS-TE-STD-MIB takes only an IPv4 address as a tunnel's " + end);
        }
        return address.getIpv4Address();
    }

    /** LSPs only repeat the name of their tunnel, which may start at another router. */
    private static boolean isConfigured(final DeviceTables device, final MibRow row) {
        return !TunnelRowLookup.of(device).isSignalled(row);
    }
}
