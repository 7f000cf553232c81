/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.TeAdvertisement;
import io.mplste.te.address.IpAddresses;
import io.mplste.te.isis.IsisIds;
import io.mplste.te.ted.TedLinkNormalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.IsisCircType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.IsisISAdjState;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.IsisISLevel;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.IsisLevelState;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.IsisMetricStyle;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.ISISMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.isis.mib.IsisCircEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.isis.mib.IsisCircLevelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.isis.mib.IsisISAdjEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.isis.mib.IsisISAdjIPAddrEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.isis.mib.IsisRouterEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.isis.mib.IsisSysLevelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * The links of a router that serves its IS-IS adjacencies but no LSPs, as FRR does. An adjacency that is up works both
 * ways, so the way back is inferred, for neighbours that are not read themselves.
 */
final class IsisAdjacencyDialect {
    private final MibSnapshot snapshot;
    private final String system;
    private final Map<Uint32, IsisCircEntry> circuits;
    private final ListMultimap<Uint32, IsisISAdjEntry> adjacencies;
    private final ListMultimap<List<Uint32>, IsisISAdjIPAddrEntry> addresses;

    private IsisAdjacencyDialect(final MibSnapshot snapshot, final String system) {
        this.snapshot = snapshot;
        this.system = system;
        circuits = RowLookup.index(snapshot, IsisCircEntry.class, IsisCircEntry::getIsisCircIndex);
        adjacencies = RowLookup.group(snapshot, IsisISAdjEntry.class, IsisISAdjEntry::getIsisCircIndex);
        addresses = RowLookup.group(snapshot, IsisISAdjIPAddrEntry.class,
            row -> List.of(row.getIsisCircIndex(), row.getIsisISAdjIndex()));
    }

    /** Adds the router's adjacencies, unless the TED already has its LSP. */
    static void read(final MibSnapshot snapshot, final DeviceTed.Builder deviceTed) {
        final var id = snapshot.scalars(ISISMIB.class).map(ISISMIB::getIsisSysID).filter(IsisAdjacencyDialect::isSystem)
            .map(IsisIds::system);
        if (id.isEmpty() || snapshot.table(IsisCircLevelEntry.class).rows().isEmpty()
                || deviceTed.build().hasRouter(id.orElseThrow())) {
            return;
        }
        final var dialect = new IsisAdjacencyDialect(snapshot, id.orElseThrow());
        Multimaps.asMap(RowLookup.group(snapshot, IsisCircLevelEntry.class, IsisCircLevelEntry::getIsisCircLevelIndex))
            .forEach((level, circuitLevels) -> {
                final var advertisement = dialect.advertisement(level, circuitLevels);
                deviceTed.add(advertisement).addRouter(advertisement.id().area(), dialect.system, false);
            });
    }

    private TeAdvertisement advertisement(final IsisISLevel level, final List<IsisCircLevelEntry> circuitLevels) {
        final var area = IsisIds.level(level.getIntValue());
        final var own = snapshot.rows(IsisSysLevelEntry.class).stream()
            .filter(row -> row.getIsisSysLevelIndex() == level).findFirst();
        final boolean narrow = own.filter(row -> row.getIsisSysLevelMetricStyle() == IsisMetricStyle.Narrow)
            .isPresent();
        final var bySource = LinkedListMultimap.<String, LinkBuilder>create();
        circuitLevels.forEach(circuit -> addLinks(circuit, metric(circuit, narrow), bySource));
        bySource.values().forEach(link -> link.setProtocol(Link.Protocol.Isis).setArea(area).setIgpOnly(true));

        final var links = new ArrayList<Link>();
        Multimaps.asMap(bySource).forEach((source, leaving) -> {
            links.addAll(TedLinkNormalizer.completeByInterface(source, area, leaving));
            leaving.stream().map(LinkBuilder::getDestination).filter(TedLinkNormalizer::isSegment)
                .forEach(segment -> links.add(TedLinkNormalizer.attachment(segment, source)));
        });
        final var self = router(system).setOverload(
            own.filter(row -> row.getIsisSysLevelState() == IsisLevelState.Overloaded).isPresent() ? Boolean.TRUE
                : null);
        // No other router has a copy, so each such router is an area of its own, and stays a source
        return new TeAdvertisement(new TeAdvertisement.Id(area + "-adjacencies-" + system, system, ""), null, null,
            links, false, Stream.concat(Stream.of(self.build()), routers(bySource.keySet())).toList());
    }

    private void addLinks(final IsisCircLevelEntry circuit, final @Nullable Uint32 metric,
            final ListMultimap<String, LinkBuilder> bySource) {
        final var up = adjacencies.get(circuit.getIsisCircIndex()).stream()
            .filter(adjacency -> isUp(adjacency, circuit.getIsisCircLevelIndex())).toList();
        final var segment = segment(circuit);
        if (segment != null) {
            if (!up.isEmpty()) {
                bySource.put(system, link(LinkType.MultiAccess, segment).setIgpMetric(metric));
            }
            up.forEach(adjacency -> bySource.put(neighbor(adjacency),
                link(LinkType.MultiAccess, segment).setLocalAddress(addresses(adjacency)).setInferred(true)));
        } else {
            for (var adjacency : up) {
                bySource.put(system, link(LinkType.PointToPoint, neighbor(adjacency)).setIgpMetric(metric)
                    .setRemoteAddress(addresses(adjacency)));
                bySource.put(neighbor(adjacency),
                    link(LinkType.PointToPoint, system).setLocalAddress(addresses(adjacency)).setInferred(true));
            }
        }
    }

    /** Null unless the circuit is a LAN. FRR tells a LAN's pseudonode only on the router that speaks for it. */
    private @Nullable String segment(final IsisCircLevelEntry circuit) {
        final var pseudonode = circuit.getIsisCircLevelDesIS();
        if (pseudonode != null && IsisIds.isPseudonode(pseudonode)) {
            return IsisIds.node(pseudonode);
        }
        final var row = circuits.get(circuit.getIsisCircIndex());
        return row != null && row.getIsisCircType() == IsisCircType.Broadcast
            ? TedLinkNormalizer.provisionalSegment(system, circuit.getIsisCircIndex()) : null;
    }

    /** FRR tells no level for the adjacencies of a LAN, which then count for each level of the circuit. */
    private static boolean isUp(final IsisISAdjEntry adjacency, final IsisISLevel level) {
        final var usage = adjacency.getIsisISAdjUsage();
        return adjacency.getIsisISAdjState() == IsisISAdjState.Up && isSystem(adjacency.getIsisISAdjNeighSysID())
            && (usage == null || (usage.getIntValue() & level.getIntValue()) != 0);
    }

    /** Link-local addresses are left out, since many links may share one. */
    private Set<IpAddress> addresses(final IsisISAdjEntry adjacency) {
        return TedRowMapper.values(
            addresses.get(List.of(adjacency.getIsisCircIndex(), adjacency.getIsisISAdjIndex())), row -> {
                final var address =
                    IpAddresses.specified(row.getIsisISAdjIPAddrType(), row.getIsisISAdjIPAddrAddress());
                return address == null || address.stringValue().startsWith("fe80:") ? null : address;
            });
    }

    private Stream<Node> routers(final Set<String> neighbors) {
        final var named = snapshot.rows(IsisRouterEntry.class).stream()
            .filter(row -> neighbors.contains(IsisIds.system(row.getIsisRouterSysID()))).map(row -> {
                final var routerId = CellConverter.nonZero(row.getIsisRouterID());
                return router(IsisIds.system(row.getIsisRouterSysID()))
                    .setName(CellConverter.text(row.getIsisRouterHostName()))
                    .setRouterAddress(routerId == null ? null : new IpAddress(IpAddresses.ipv4(routerId)));
            });
        return Stream.concat(named, neighbors.stream().map(IsisAdjacencyDialect::router)).map(NodeBuilder::build);
    }

    private static @Nullable Uint32 metric(final IsisCircLevelEntry circuit, final boolean narrow) {
        final var wide = circuit.getIsisCircLevelWideMetric();
        return narrow || wide == null ? circuit.getIsisCircLevelMetric() : wide;
    }

    private static LinkBuilder link(final LinkType type, final String destination) {
        return new LinkBuilder().setLinkType(type).setDestination(destination);
    }

    private static NodeBuilder router(final String systemId) {
        return new NodeBuilder().setId(systemId).setSystemId(systemId);
    }

    private static String neighbor(final IsisISAdjEntry adjacency) {
        return IsisIds.system(adjacency.getIsisISAdjNeighSysID());
    }

    private static boolean isSystem(final byte @Nullable [] id) {
        return id != null && id.length == IsisIds.SYSTEM_LENGTH && !IpAddresses.isZero(id);
    }
}
