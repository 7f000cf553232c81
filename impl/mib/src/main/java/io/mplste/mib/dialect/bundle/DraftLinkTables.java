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
import io.mplste.mib.dialect.DialectWarnings;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.dialect.Rows;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.bandwidth.Figures;
import io.mplste.te.bandwidth.Priorities;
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
    private final PriorityRows priorities;

    DraftLinkTables(final MibSnapshot snapshot, final DialectWarnings warnings) {
        links = snapshot.rows(TeLinkEntry.class);
        ospf = Rows.index(snapshot, TeLinkOspfTeEntry.class, TeLinkOspfTeEntry::getIfIndex);
        srlgs = Rows.group(snapshot, TeLinkSrlgEntry.class, TeLinkSrlgEntry::getIfIndex);
        linkDescriptors = Rows.group(snapshot, TeLinkDescriptorEntry.class, TeLinkDescriptorEntry::getIfIndex);
        linkBandwidths = Rows.group(snapshot, TeLinkBandwidthEntry.class, TeLinkBandwidthEntry::getIfIndex);
        components = Rows.index(snapshot, ComponentLinkEntry.class, ComponentLinkEntry::getIfIndex);
        componentDescriptors =
            Rows.group(snapshot, ComponentLinkDescriptorEntry.class, ComponentLinkDescriptorEntry::getIfIndex);
        componentBandwidths =
            Rows.group(snapshot, ComponentLinkBandwidthEntry.class, ComponentLinkBandwidthEntry::getIfIndex);
        priorities = new PriorityRows(1, LINKBUNDLINGMIB.class, warnings);
    }

    @Override
    public Map<Uint32, TeLinkBuilder> links() {
        return links.stream().collect(ImmutableMap.toImmutableMap(TeLinkEntry::getIfIndex, row -> new TeLinkBuilder()
            .setLocalAddress(IpAddresses.specified(row.getTeLinkIpAddrType(), row.getTeLinkIpAddr()))
            .setRemoteAddress(IpAddresses.specified(row.getTeLinkIpAddrType(), row.getTeLinkRemoteIpAddr()))
            .setLocalId(Values.nonZero(row.getTeLinkOutgoingIfId()))
            .setRemoteId(Values.nonZero(row.getTeLinkIncomingIfId()))
            .setProtection(Values.byNumber(row.getTeLinkProtectionType(), ProtectionType::forValue))
            .setReported(reported(row))));
    }

    @Override
    public Optional<ComponentBuilder> component(final Uint32 ifIndex) {
        return Optional.ofNullable(components.get(ifIndex)).map(row -> {
            final var switching = Values.byNumber(row.getComponentLinkMuxCapability(), SwitchingCapability::forValue);
            final var descriptors = componentDescriptors.get(ifIndex).stream()
                .filter(each -> Rows.isActive(each.getComponentLinkDescrRowStatus()))
                .map(each -> descriptor(each.getComponentLinkEncodingType(), each.getComponentLinkDescrPriority(),
                        each.getComponentLinkMinReservBandwidth(), each.getComponentLinkMaxReservBandwidth())
                    .setId(each.getComponentLinkDescrId()).setSwitchingCapability(switching).build())
                .toList();
            final var bandwidth = priorities.of(ifIndex, componentBandwidths.get(ifIndex),
                ComponentLinkBandwidthEntry::getComponentLinkPriority,
                ComponentLinkBandwidthEntry::getComponentLinkBandwidthRowStatus);
            return new ComponentBuilder().setCounted(Rows.isActive(row.getComponentLinkRowStatus()))
                .setPreferredRole(Values.byNumber(row.getComponentLinkPreferredProtection(), ProtectionRole::forValue))
                .setCurrentRole(Values.byNumber(row.getComponentLinkCurrentProtection(), ProtectionRole::forValue))
                .setSwitchingCapability(switching)
                .setMaxReservableBandwidth(Figures.max(descriptors, Descriptor::getMaxReservableBandwidth))
                .setDescriptor(Rows.byKey(descriptors))
                .setBandwidth(Priorities.bandwidths(
                    bandwidth.figure(each -> bits(each.getComponentLinkUnreservedBandwidth())),
                    bandwidth.figure(each -> bits(each.getComponentLinkMaximumLspBandwidth()))));
        });
    }

    private Reported reported(final TeLinkEntry row) {
        final var ifIndex = row.getIfIndex();
        final var switching = Values.byNumber(row.getTeLinkMuxCapability(), SwitchingCapability::forValue);
        final var descriptors = linkDescriptors.get(ifIndex).stream()
            .filter(each -> Rows.isActive(each.getTeLinkDescrRowStatus()))
            .map(each -> descriptor(each.getTeLinkEncodingType(), each.getTeLinkDescrPriority(),
                    each.getTeLinkMinReservableBandwidth(), each.getTeLinkMaxReservableBandwidth())
                .setId(each.getTeLinkDescriptorId()).setSwitchingCapability(switching).build())
            .toList();
        final var bandwidth = priorities.of(ifIndex, linkBandwidths.get(ifIndex),
            TeLinkBandwidthEntry::getTeLinkPriority, TeLinkBandwidthEntry::getTeLinkBandwidthRowStatus);
        final var groups = srlgs.get(ifIndex).stream().filter(each -> Rows.isActive(each.getSrlgRowStatus()))
            .map(TeLinkSrlgEntry::getSrlg).collect(ImmutableSet.toImmutableSet());
        final var reported = new ReportedBuilder().setTeMetric(row.getTeLinkMetric())
            .setAdminGroups(row.getTeLinkResourceClass())
            .setSwitchingCapability(switching)
            .setSrlg(groups.isEmpty() ? null : groups)
            .setMaxReservableBandwidth(Figures.max(descriptors, Descriptor::getMaxReservableBandwidth))
            .setDescriptor(Rows.byKey(descriptors))
            .setBandwidth(Priorities.bandwidths(bandwidth.figure(each -> bits(each.getTeLinkUnreservedBandwidth())),
                bandwidth.figure(each -> bits(each.getTeLinkMaximumLspBandwidth()))));
        final var igp = ospf.get(ifIndex);
        if (igp != null) {
            final var linkId = IpAddresses.specified(igp.getTeLinkOspfLinkId());
            reported.setLinkType(Values.byNumber(igp.getTeLinkOspfLinkType(), LinkType::forValue))
                .setLinkId(linkId == null ? null : linkId.getIpv4Address());
        }
        return reported.build();
    }

    private static DescriptorBuilder descriptor(final @Nullable EnumTypeObject encoding,
            final @Nullable Uint32 priority, final @Nullable Uint32 min, final @Nullable Uint32 max) {
        return new DescriptorBuilder().setEncoding(Values.byNumber(encoding, EncodingType::forValue))
            .setLowestPriority(Values.priority(priority)).setMinLspBandwidth(bits(min))
            .setMaxReservableBandwidth(bits(max));
    }

    private static @Nullable Uint64 bits(final @Nullable Uint32 kilobits) {
        return Values.scaled(kilobits, Values.KILO);
    }
}
