/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.bundle;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import io.mplste.te.bandwidth.OptionalNumbers;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.LINKBUNDLINGMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.link.bundling.mib.ComponentLinkBandwidthEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.link.bundling.mib.ComponentLinkDescriptorEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.link.bundling.mib.ComponentLinkEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.link.bundling.mib.TeLinkBandwidthEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.link.bundling.mib.TeLinkDescriptorEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.link.bundling.mib.TeLinkEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.link.bundling.mib.TeLinkOspfTeEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.link.bundling.mib.TeLinkSrlgEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ComponentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Reported;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ReportedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.EncodingType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionRole;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.Descriptor;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** LINK-BUNDLING-MIB, which counts in kbit/s and numbers the priorities from 1. */
final class DraftLinkTables implements LinkTables {
    private final List<TeLinkEntry> links;
    private final Map<Uint32, TeLinkOspfTeEntry> ospf;
    private final ListMultimap<Uint32, TeLinkSrlgEntry> srlgs;
    private final ListMultimap<Uint32, TeLinkDescriptorEntry> linkDescriptors;
    private final ListMultimap<Uint32, TeLinkBandwidthEntry> linkBandwidths;
    private final Map<Uint32, ComponentLinkEntry> components;
    private final ListMultimap<Uint32, ComponentLinkDescriptorEntry> componentDescriptors;
    private final ListMultimap<Uint32, ComponentLinkBandwidthEntry> componentBandwidths;
    private final PriorityRowSorter priorities;

    DraftLinkTables(final MibSnapshot snapshot, final DialectWarnings warnings) {
        links = snapshot.rows(TeLinkEntry.class);
        ospf = RowLookup.index(snapshot, TeLinkOspfTeEntry.class, TeLinkOspfTeEntry::getIfIndex);
        srlgs = RowLookup.group(snapshot, TeLinkSrlgEntry.class, TeLinkSrlgEntry::getIfIndex);
        linkDescriptors = RowLookup.group(snapshot, TeLinkDescriptorEntry.class, TeLinkDescriptorEntry::getIfIndex);
        linkBandwidths = RowLookup.group(snapshot, TeLinkBandwidthEntry.class, TeLinkBandwidthEntry::getIfIndex);
        components = RowLookup.index(snapshot, ComponentLinkEntry.class, ComponentLinkEntry::getIfIndex);
        componentDescriptors =
            RowLookup.group(snapshot, ComponentLinkDescriptorEntry.class, ComponentLinkDescriptorEntry::getIfIndex);
        componentBandwidths =
            RowLookup.group(snapshot, ComponentLinkBandwidthEntry.class, ComponentLinkBandwidthEntry::getIfIndex);
        priorities = new PriorityRowSorter(1, LINKBUNDLINGMIB.class, warnings);
    }

    @Override
    public Map<Uint32, TeLinkBuilder> links() {
        return links.stream().collect(ImmutableMap.toImmutableMap(TeLinkEntry::getIfIndex, row -> new TeLinkBuilder()
            .setLocalAddress(IpAddresses.specified(row.getTeLinkIpAddrType(), row.getTeLinkIpAddr()))
            .setRemoteAddress(IpAddresses.specified(row.getTeLinkIpAddrType(), row.getTeLinkRemoteIpAddr()))
            .setLocalId(CellConverter.nonZero(row.getTeLinkOutgoingIfId()))
            .setRemoteId(CellConverter.nonZero(row.getTeLinkIncomingIfId()))
            .setProtection(CellConverter.byNumber(row.getTeLinkProtectionType(), ProtectionType::forValue))
            .setReported(reported(row))));
    }

    @Override
    public Optional<ComponentBuilder> component(final Uint32 ifIndex) {
        return Optional.ofNullable(components.get(ifIndex)).map(row -> {
            final var switching = CellConverter.byNumber(row.getComponentLinkMuxCapability(),
                SwitchingCapability::forValue);
            final var descriptors = componentDescriptors.get(ifIndex).stream()
                .filter(each -> RowLookup.isActive(each.getComponentLinkDescrRowStatus()))
                .map(each -> descriptor(each.getComponentLinkEncodingType(), each.getComponentLinkDescrPriority(),
                        each.getComponentLinkMinReservBandwidth(), each.getComponentLinkMaxReservBandwidth())
                    .setId(each.getComponentLinkDescrId()).setSwitchingCapability(switching).build())
                .toList();
            final var bandwidth = priorities.of(ifIndex, componentBandwidths.get(ifIndex),
                ComponentLinkBandwidthEntry::getComponentLinkPriority,
                ComponentLinkBandwidthEntry::getComponentLinkBandwidthRowStatus);
            return new ComponentBuilder().setCounted(RowLookup.isActive(row.getComponentLinkRowStatus()))
                .setPreferredRole(CellConverter.byNumber(row.getComponentLinkPreferredProtection(),
                    ProtectionRole::forValue))
                .setCurrentRole(CellConverter.byNumber(row.getComponentLinkCurrentProtection(),
                    ProtectionRole::forValue))
                .setSwitchingCapability(switching)
                .setMaxReservableBandwidth(OptionalNumbers.max(descriptors, Descriptor::getMaxReservableBandwidth))
                .setDescriptor(RowLookup.byKey(descriptors))
                .setBandwidth(PriorityBandwidthLists.bandwidths(
                    bandwidth.read(each -> bits(each.getComponentLinkUnreservedBandwidth())),
                    bandwidth.read(each -> bits(each.getComponentLinkMaximumLspBandwidth()))));
        });
    }

    private Reported reported(final TeLinkEntry row) {
        final var ifIndex = row.getIfIndex();
        final var switching = CellConverter.byNumber(row.getTeLinkMuxCapability(), SwitchingCapability::forValue);
        final var descriptors = linkDescriptors.get(ifIndex).stream()
            .filter(each -> RowLookup.isActive(each.getTeLinkDescrRowStatus()))
            .map(each -> descriptor(each.getTeLinkEncodingType(), each.getTeLinkDescrPriority(),
                    each.getTeLinkMinReservableBandwidth(), each.getTeLinkMaxReservableBandwidth())
                .setId(each.getTeLinkDescriptorId()).setSwitchingCapability(switching).build())
            .toList();
        final var bandwidth = priorities.of(ifIndex, linkBandwidths.get(ifIndex),
            TeLinkBandwidthEntry::getTeLinkPriority, TeLinkBandwidthEntry::getTeLinkBandwidthRowStatus);
        final var groups = srlgs.get(ifIndex).stream().filter(each -> RowLookup.isActive(each.getSrlgRowStatus()))
            .map(TeLinkSrlgEntry::getSrlg).collect(ImmutableSet.toImmutableSet());
        final var reported = new ReportedBuilder().setTeMetric(row.getTeLinkMetric())
            .setAdminGroups(row.getTeLinkResourceClass())
            .setSwitchingCapability(switching)
            .setSrlg(groups.isEmpty() ? null : groups)
            .setMaxReservableBandwidth(OptionalNumbers.max(descriptors, Descriptor::getMaxReservableBandwidth))
            .setDescriptor(RowLookup.byKey(descriptors))
            .setBandwidth(PriorityBandwidthLists.bandwidths(
                bandwidth.read(each -> bits(each.getTeLinkUnreservedBandwidth())),
                bandwidth.read(each -> bits(each.getTeLinkMaximumLspBandwidth()))));
        final var igp = ospf.get(ifIndex);
        if (igp != null) {
            final var linkId = IpAddresses.specified(igp.getTeLinkOspfLinkId());
            reported.setLinkType(CellConverter.byNumber(igp.getTeLinkOspfLinkType(), LinkType::forValue))
                .setLinkId(linkId == null ? null : linkId.getIpv4Address());
        }
        return reported.build();
    }

    private static DescriptorBuilder descriptor(final @Nullable EnumTypeObject encoding,
            final @Nullable Uint32 priority, final @Nullable Uint32 min, final @Nullable Uint32 max) {
        return new DescriptorBuilder().setEncoding(CellConverter.byNumber(encoding, EncodingType::forValue))
            .setLowestPriority(CellConverter.priority(priority)).setMinLspBandwidth(bits(min))
            .setMaxReservableBandwidth(bits(max));
    }

    private static @Nullable Uint64 bits(final @Nullable Uint32 kilobits) {
        return CellConverter.scaled(kilobits, CellConverter.KILO);
    }
}
