/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import com.google.common.collect.ListMultimap;
import io.mplste.mib.dialect.DialectWarnings;
import io.mplste.mib.dialect.FloatCells;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.dialect.Rows;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.bandwidth.FloatBandwidth;
import io.mplste.te.bandwidth.Priorities;
import io.mplste.te.ted.Advertisement;
import io.mplste.te.ted.TedLinks;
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
    private final ListMultimap<Advertisement.Id, TeLocalIntAddrEntry> localAddresses;
    private final ListMultimap<Advertisement.Id, TeRemoteIntAddrEntry> remoteAddresses;
    private final ListMultimap<Advertisement.Id, TeSwCapEntry> descriptors;
    private final ListMultimap<Advertisement.Id, TeSrlgEntry> srlgs;
    private final DialectWarnings warnings;
    private final FloatCells floats;

    DraftTedDialect(final MibSnapshot snapshot, final DialectWarnings warnings) {
        this.warnings = warnings;
        floats = new FloatCells(FloatBandwidth.BYTES_PER_SECOND, TeTEDEntry.class, warnings);
        links = snapshot.rows(TeTEDEntry.class);
        localAddresses = Rows.group(snapshot, TeLocalIntAddrEntry.class,
            row -> new Advertisement.Id(row.getOspfAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid()));
        remoteAddresses = Rows.group(snapshot, TeRemoteIntAddrEntry.class,
            row -> new Advertisement.Id(row.getOspfAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid()));
        descriptors = Rows.group(snapshot, TeSwCapEntry.class,
            row -> new Advertisement.Id(row.getOspfAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid()));
        srlgs = Rows.group(snapshot, TeSrlgEntry.class,
            row -> new Advertisement.Id(row.getOspfAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid()));
    }

    List<Advertisement> advertisements() {
        final var advertisements = new ArrayList<Advertisement>();
        for (var row : links) {
            final var index =
                new Advertisement.Id(row.getOspfAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid());
            final var linkId = IpAddresses.specified(row.getTeLinkIdAddr());
            if (linkId == null) {
                warnings.add(TeTEDEntry.class, "far end",
                    () -> TedRows.name(index) + " has no teLinkIdAddr, and is left out");
            } else {
                final var link = link(row, index, linkId.stringValue());
                final var id = new Advertisement.Id(TedRows.scope(link.getProtocol(), index.area()), index.router(),
                    index.number());
                advertisements.add(new Advertisement(id, null, null, TedLinks.complete(id, List.of(link)), false));
            }
        }
        return advertisements;
    }

    private LinkBuilder link(final TeTEDEntry row, final Advertisement.Id index, final String linkId) {
        final var where = TedRows.name(index);
        final var type = Values.byNumber(row.getTeLinkType(), LinkType::forValue);
        final var protection = row.getTeLinkProtectionType();
        return new LinkBuilder().setDestination(TedLinks.destination(type, linkId)).setLinkType(type)
            .setProtocol(protocol(row.getTeLinkInformationSource())).setArea(index.area())
            .setTeMetric(row.getTeMetric()).setAdminGroups(row.getTeAdministrativeGroup())
            .setLocalId(row.getTeLocalId()).setRemoteId(row.getTeRemoteId())
            .setProtection(TedRows.protection(protection))
            .setMaxBandwidth(floats.read(where, row.getTeMaxBandwidth()))
            .setMaxReservableBandwidth(floats.read(where, row.getTeMaxReservableBandwidth()))
            .setBandwidth(Priorities.bandwidths(floats.perPriority(where,
                row.getTeUnreservedBandwidthPri0(), row.getTeUnreservedBandwidthPri1(),
                row.getTeUnreservedBandwidthPri2(), row.getTeUnreservedBandwidthPri3(),
                row.getTeUnreservedBandwidthPri4(), row.getTeUnreservedBandwidthPri5(),
                row.getTeUnreservedBandwidthPri6(), row.getTeUnreservedBandwidthPri7()), priority -> null))
            .setLocalAddress(
                TedRows.values(localAddresses.get(index), each -> IpAddresses.specified(each.getTeLocalIntAddr())))
            .setRemoteAddress(
                TedRows.values(remoteAddresses.get(index), each -> IpAddresses.specified(each.getTeRemoteIntAddr())))
            .setSrlg(TedRows.values(srlgs.get(index), TeSrlgEntry::getTeSrlg))
            .setDescriptor(
                TedLinks.descriptors(descriptors.get(index).stream().map(each -> descriptor(each, where)).toList()));
    }

    private DescriptorBuilder descriptor(final TeSwCapEntry row, final String where) {
        return TedRows.descriptor(row.getTeSwitchingType(), row.getTeEncoding(), row.getTeIntMtu())
            .setMinLspBandwidth(floats.read(where, row.getTeMinLspBandwidth()))
            .setMaxLsp(Priorities.maxLsps(floats.perPriority(where,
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
