/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import com.google.common.collect.ListMultimap;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.FloatCellReader;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.spi.TeAdvertisement;
import io.mplste.te.address.IpAddresses;
import io.mplste.te.bandwidth.FloatBandwidth;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import io.mplste.te.ted.TedLinkNormalizer;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.draft01.mib.rev261220.TeLinkInformationSource;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.draft01.mib.rev261220.mibs.device.ted.draft01.mib.TeLocalIntAddrEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.draft01.mib.rev261220.mibs.device.ted.draft01.mib.TeRemoteIntAddrEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.draft01.mib.rev261220.mibs.device.ted.draft01.mib.TeSrlgEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.draft01.mib.rev261220.mibs.device.ted.draft01.mib.TeSwCapEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ted.draft01.mib.rev261220.mibs.device.ted.draft01.mib.TeTEDEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;

/** TED-DRAFT01-MIB, in which a link and its child rows are indexed by the LSA that advertises it. */
final class DraftTedDialect {
    private final List<TeTEDEntry> links;
    private final ListMultimap<TeAdvertisement.Id, TeLocalIntAddrEntry> localAddresses;
    private final ListMultimap<TeAdvertisement.Id, TeRemoteIntAddrEntry> remoteAddresses;
    private final ListMultimap<TeAdvertisement.Id, TeSwCapEntry> descriptors;
    private final ListMultimap<TeAdvertisement.Id, TeSrlgEntry> srlgs;
    private final DialectWarnings warnings;
    private final FloatCellReader floats;

    DraftTedDialect(final MibSnapshot snapshot, final DialectWarnings warnings) {
        this.warnings = warnings;
        floats = new FloatCellReader(FloatBandwidth.BYTES_PER_SECOND, TeTEDEntry.class, warnings);
        links = snapshot.rows(TeTEDEntry.class);
        localAddresses = RowLookup.group(snapshot, TeLocalIntAddrEntry.class,
            row -> new TeAdvertisement.Id(row.getOspfAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid()));
        remoteAddresses = RowLookup.group(snapshot, TeRemoteIntAddrEntry.class,
            row -> new TeAdvertisement.Id(row.getOspfAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid()));
        descriptors = RowLookup.group(snapshot, TeSwCapEntry.class,
            row -> new TeAdvertisement.Id(row.getOspfAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid()));
        srlgs = RowLookup.group(snapshot, TeSrlgEntry.class,
            row -> new TeAdvertisement.Id(row.getOspfAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid()));
    }

    List<TeAdvertisement> advertisements() {
        final var advertisements = new ArrayList<TeAdvertisement>();
        for (var row : links) {
            final var index =
                new TeAdvertisement.Id(row.getOspfAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid());
            final var linkId = IpAddresses.specified(row.getTeLinkIdAddr());
            if (linkId == null) {
                warnings.add(TeTEDEntry.class, "far end",
                    () -> TedRowMapper.name(index) + " has no teLinkIdAddr, and is left out");
            } else {
                final var link = link(row, index, linkId.stringValue());
                final var id = new TeAdvertisement.Id(TedRowMapper.scope(link.getProtocol(), index.area()),
                    index.router(), index.linkStateId());
                advertisements.add(
                    new TeAdvertisement(id, null, null, TedLinkNormalizer.complete(id, List.of(link)), false));
            }
        }
        return advertisements;
    }

    private LinkBuilder link(final TeTEDEntry row, final TeAdvertisement.Id index, final String linkId) {
        final var where = TedRowMapper.name(index);
        final var type = CellConverter.byNumber(row.getTeLinkType(), LinkType::forValue);
        final var protection = row.getTeLinkProtectionType();
        return new LinkBuilder().setDestination(TedLinkNormalizer.destination(type, linkId)).setLinkType(type)
            .setProtocol(protocol(row.getTeLinkInformationSource())).setArea(index.area())
            .setTeMetric(row.getTeMetric()).setAdminGroups(row.getTeAdministrativeGroup())
            .setLocalId(row.getTeLocalId()).setRemoteId(row.getTeRemoteId())
            .setProtection(TedRowMapper.protection(protection))
            .setMaxBandwidth(floats.read(where, row.getTeMaxBandwidth()))
            .setMaxReservableBandwidth(floats.read(where, row.getTeMaxReservableBandwidth()))
            .setBandwidth(PriorityBandwidthLists.bandwidths(floats.perPriority(where,
                row.getTeUnreservedBandwidthPri0(), row.getTeUnreservedBandwidthPri1(),
                row.getTeUnreservedBandwidthPri2(), row.getTeUnreservedBandwidthPri3(),
                row.getTeUnreservedBandwidthPri4(), row.getTeUnreservedBandwidthPri5(),
                row.getTeUnreservedBandwidthPri6(), row.getTeUnreservedBandwidthPri7()), priority -> null))
            .setLocalAddress(
                TedRowMapper.values(localAddresses.get(index), each -> IpAddresses.specified(each.getTeLocalIntAddr())))
            .setRemoteAddress(
                TedRowMapper.values(remoteAddresses.get(index),
                    each -> IpAddresses.specified(each.getTeRemoteIntAddr())))
            .setSrlg(TedRowMapper.values(srlgs.get(index), TeSrlgEntry::getTeSrlg))
            .setDescriptor(TedLinkNormalizer.descriptors(
                descriptors.get(index).stream().map(each -> descriptor(each, where)).toList()));
    }

    private DescriptorBuilder descriptor(final TeSwCapEntry row, final String where) {
        return TedRowMapper.descriptor(row.getTeSwitchingType(), row.getTeEncoding(), row.getTeIntMtu())
            .setMinLspBandwidth(floats.read(where, row.getTeMinLspBandwidth()))
            .setMaxLsp(PriorityBandwidthLists.maxLsps(floats.perPriority(where,
                row.getTeMaxLspBandwidthPri0(), row.getTeMaxLspBandwidthPri1(), row.getTeMaxLspBandwidthPri2(),
                row.getTeMaxLspBandwidthPri3(), row.getTeMaxLspBandwidthPri4(), row.getTeMaxLspBandwidthPri5(),
                row.getTeMaxLspBandwidthPri6(), row.getTeMaxLspBandwidthPri7())));
    }

    private static Link.Protocol protocol(final @Nullable TeLinkInformationSource source) {
        return source == null ? Link.Protocol.Unknown : switch (source) {
            case Unknown -> Link.Protocol.Unknown;
            case LocallyConfigured -> Link.Protocol.Local;
            case Ospf -> Link.Protocol.Ospfv2;
            case Isis -> Link.Protocol.Isis;
            case Other -> Link.Protocol.Other;
        };
    }
}
