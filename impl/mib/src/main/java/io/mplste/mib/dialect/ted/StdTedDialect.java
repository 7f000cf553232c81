/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.FloatCellReader;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.spi.TeAdvertisement;
import io.mplste.te.address.IpAddresses;
import io.mplste.te.bandwidth.FloatBandwidth;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import io.mplste.te.isis.IsisIds;
import io.mplste.te.ted.TedLinkNormalizer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.mib.rev261220.TedLinkState;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.mib.rev261220.TedLinkType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.mib.rev261220.mibs.device.ted.mib.TedEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.mib.rev261220.mibs.device.ted.mib.TedLocalIfAddrEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.mib.rev261220.mibs.device.ted.mib.TedRemoteIfAddrEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.mib.rev261220.mibs.device.ted.mib.TedSrlgEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.mib.rev261220.mibs.device.ted.mib.TedSwCapEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;

/** TED-MIB, whose child rows carry only a link state ID, and so may fit several links. */
final class StdTedDialect {
    private final List<TedEntry> links;
    private final Multiset<String> linksByIndex = HashMultiset.create();
    /** The TE router ID of each IS-IS system, so that a router is the same node whichever IGP tells of it. */
    private final Map<String, String> systems = new HashMap<>();
    private final ListMultimap<String, TedLocalIfAddrEntry> localAddresses;
    private final ListMultimap<String, TedRemoteIfAddrEntry> remoteAddresses;
    private final ListMultimap<String, TedSwCapEntry> descriptors;
    private final ListMultimap<String, TedSrlgEntry> srlgs;
    private final DialectWarnings warnings;
    private final FloatCellReader floats;

    StdTedDialect(final MibSnapshot snapshot, final DialectWarnings warnings) {
        this.warnings = warnings;
        floats = new FloatCellReader(FloatBandwidth.BYTES_PER_SECOND, TedEntry.class, warnings);
        links = snapshot.rows(TedEntry.class);
        localAddresses = RowLookup.group(snapshot, TedLocalIfAddrEntry.class, row -> text(row.getTedLinkIndex()));
        remoteAddresses = RowLookup.group(snapshot, TedRemoteIfAddrEntry.class, row -> text(row.getTedLinkIndex()));
        descriptors = RowLookup.group(snapshot, TedSwCapEntry.class, row -> text(row.getTedLinkIndex()));
        srlgs = RowLookup.group(snapshot, TedSrlgEntry.class, row -> text(row.getTedLinkIndex()));
        for (var row : links) {
            linksByIndex.add(text(row.getTedLinkIndex()));
            final var address = routerAddress(row);
            if (address != null && isSystemId(row.getTedLocalRouterId())) {
                systems.putIfAbsent(text(row.getTedLocalRouterId()), address.stringValue());
            }
        }
    }

    List<TeAdvertisement> advertisements() {
        final var byId = LinkedListMultimap.<TeAdvertisement.Id, TedEntry>create();
        for (var row : links) {
            final var source = node(row.getTedLocalRouterId(), routerAddress(row));
            final var number = text(row.getTedLinkIndex());
            if (source == null || farEnd(row) == null) {
                warnings.add(TedEntry.class, "ends",
                    () -> "The link with tedLinkIndex " + number + " does not name both its ends, and is left out");
            } else {
                final var area = Objects.requireNonNullElse(area(row), TedLinkNormalizer.BACKBONE);
                byId.put(new TeAdvertisement.Id(TedRowMapper.scope(protocol(row), area), source, number), row);
            }
        }
        return Multimaps.asMap(byId).entrySet().stream().map(each -> advertisement(each.getKey(), each.getValue()))
            .toList();
    }

    private TeAdvertisement advertisement(final TeAdvertisement.Id id, final List<TedEntry> rows) {
        final var index = id.linkStateId();
        final boolean ambiguous = linksByIndex.count(index) > 1
            && Stream.of(localAddresses, remoteAddresses, descriptors, srlgs).anyMatch(each -> each.containsKey(index));
        if (ambiguous) {
            warnings.add(TedEntry.class, "ambiguous", () -> linksByIndex.count(index) + " links share tedLinkIndex "
                + index + ", so the addresses, descriptors and SRLGs under it are left out");
        }
        final var working = rows.stream().filter(row -> row.getTedLinkState() != TedLinkState.Down)
            .map(row -> ambiguous ? link(row, id) : withChildren(link(row, id), id)).toList();
        return new TeAdvertisement(id, null, routerAddress(rows.get(0)), TedLinkNormalizer.complete(id, working),
            ambiguous);
    }

    private LinkBuilder link(final TedEntry row, final TeAdvertisement.Id id) {
        final var where = TedRowMapper.name(id);
        final var type = CellConverter.byNumber(row.getTedLinkType(), LinkType::forValue);
        return new LinkBuilder().setDestination(TedLinkNormalizer.destination(type, requireNonNull(farEnd(row))))
            .setLinkType(type).setProtocol(protocol(row)).setArea(area(row))
            .setTeMetric(row.getTedMetric()).setAdminGroups(row.getTedAdministrativeGroup())
            .setLocalId(row.getTedLocalId()).setRemoteId(row.getTedRemoteId())
            .setProtection(TedRowMapper.protection(row.getTedLinkProtectionType()))
            .setMaxBandwidth(floats.read(where, row.getTedMaxBandwidth()))
            .setMaxReservableBandwidth(floats.read(where, row.getTedMaxReservableBandwidth()))
            .setBandwidth(PriorityBandwidthLists.bandwidths(floats.perPriority(where,
                row.getTedUnreservedBandwidthPri0(), row.getTedUnreservedBandwidthPri1(),
                row.getTedUnreservedBandwidthPri2(), row.getTedUnreservedBandwidthPri3(),
                row.getTedUnreservedBandwidthPri4(), row.getTedUnreservedBandwidthPri5(),
                row.getTedUnreservedBandwidthPri6(), row.getTedUnreservedBandwidthPri7()), priority -> null));
    }

    private LinkBuilder withChildren(final LinkBuilder link, final TeAdvertisement.Id id) {
        final var index = id.linkStateId();
        return link
            .setLocalAddress(TedRowMapper.values(localAddresses.get(index),
                row -> IpAddresses.specified(row.getTedLocalIfAddrType(), row.getTedLocalIfAddr())))
            .setRemoteAddress(TedRowMapper.values(remoteAddresses.get(index),
                row -> IpAddresses.specified(row.getTedRemoteIfAddrType(), row.getTedRemoteIfAddr())))
            .setSrlg(TedRowMapper.values(srlgs.get(index), TedSrlgEntry::getTedSrlg))
            .setDescriptor(TedLinkNormalizer.descriptors(
                descriptors.get(index).stream().map(row -> descriptor(row, TedRowMapper.name(id))).toList()));
    }

    private DescriptorBuilder descriptor(final TedSwCapEntry row, final String where) {
        return TedRowMapper.descriptor(row.getTedSwCapType(), row.getTedSwCapEncoding(), row.getTedSwCapIfMtu())
            .setMinLspBandwidth(floats.read(where, row.getTedSwCapMinLspBandwidth()))
            .setMaxLsp(PriorityBandwidthLists.maxLsps(floats.perPriority(where,
                row.getTedSwCapMaxLspBandwidthPri0(), row.getTedSwCapMaxLspBandwidthPri1(),
                row.getTedSwCapMaxLspBandwidthPri2(), row.getTedSwCapMaxLspBandwidthPri3(),
                row.getTedSwCapMaxLspBandwidthPri4(), row.getTedSwCapMaxLspBandwidthPri5(),
                row.getTedSwCapMaxLspBandwidthPri6(), row.getTedSwCapMaxLspBandwidthPri7())));
    }

    private @Nullable String farEnd(final TedEntry row) {
        final var remote = row.getTedRemoteRouterId();
        final var linkId = IpAddresses.specified(row.getTedLinkIdAddrType(), row.getTedLinkIdAddr());
        // One designated router may serve several segments, which only its address on each tells apart
        return linkId != null && row.getTedLinkType() == TedLinkType.MultiAccess ? linkId.stringValue()
            : node(remote, linkId);
    }

    /** The node for a router ID or system ID, which is zero for a link that no IGP advertises. */
    private @Nullable String node(final byte[] id, final @Nullable IpAddress address) {
        final var fallback = address == null ? null : address.stringValue();
        if (IpAddresses.isZero(id)) {
            return fallback;
        }
        return isSystemId(id) ? systems.getOrDefault(text(id), Objects.requireNonNullElse(fallback, text(id)))
            : text(id);
    }

    private static boolean isSystemId(final byte[] id) {
        return id.length > IpAddresses.IPV4_LENGTH;
    }

    private static @Nullable IpAddress routerAddress(final TedEntry row) {
        return IpAddresses.specified(row.getTedTeRouterIdAddrType(), row.getTedTeRouterIdAddr());
    }

    private static Link.Protocol protocol(final TedEntry row) {
        return switch (row.getTedLinkInformationSource()) {
            case Unknown -> Link.Protocol.Unknown;
            case LocallyConfigured -> Link.Protocol.Local;
            case Ospfv2 -> Link.Protocol.Ospfv2;
            case Ospfv3 -> Link.Protocol.Ospfv3;
            case Isis -> Link.Protocol.Isis;
            case Other -> Link.Protocol.Other;
        };
    }

    private static @Nullable String area(final TedEntry row) {
        final var area = row.getTedAreaId();
        if (area == null || area.length == 0) {
            return null;
        }
        // An IS-IS area address starts with one octet that names its format, as in 49.0001
        return protocol(row) != Link.Protocol.Isis ? text(area)
            : HexFormat.of().formatHex(area, 0, 1) + (area.length == 1 ? "" : '.' + IsisIds.dotted(area, 1));
    }

    /** Four octets as OSPF writes them, and any others as IS-IS does. */
    private static String text(final byte[] octets) {
        return octets.length == IpAddresses.IPV4_LENGTH ? IpAddresses.ipv4(octets).getValue()
            : IsisIds.dotted(octets, 0);
    }
}
