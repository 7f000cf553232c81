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
import io.mplste.mib.dialect.common.FloatCellReader;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import io.mplste.te.bandwidth.FloatBandwidth;
import io.mplste.te.bandwidth.OptionalNumbers;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.link.std.mib.rev261220.mibs.device.TELINKSTDMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.link.std.mib.rev261220.mibs.device.te.link.std.mib.ComponentLinkBandwidthEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.link.std.mib.rev261220.mibs.device.te.link.std.mib.ComponentLinkDescriptorEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.link.std.mib.rev261220.mibs.device.te.link.std.mib.ComponentLinkEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.link.std.mib.rev261220.mibs.device.te.link.std.mib.TeLinkBandwidthEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.link.std.mib.rev261220.mibs.device.te.link.std.mib.TeLinkDescriptorEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.link.std.mib.rev261220.mibs.device.te.link.std.mib.TeLinkEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.link.std.mib.rev261220.mibs.device.te.link.std.mib.TeLinkSrlgEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ComponentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Reported;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ReportedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.EncodingType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionRole;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.Descriptor;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** TE-LINK-STD-MIB, whose bandwidths are floats in bit/s, and whose descriptors hold the largest LSP. */
final class StdLinkTables implements LinkTables {
    private final List<TeLinkEntry> links;
    private final ListMultimap<Uint32, TeLinkSrlgEntry> srlgs;
    private final ListMultimap<Uint32, TeLinkDescriptorEntry> linkDescriptors;
    private final ListMultimap<Uint32, TeLinkBandwidthEntry> linkBandwidths;
    private final Map<Uint32, ComponentLinkEntry> components;
    private final ListMultimap<Uint32, ComponentLinkDescriptorEntry> componentDescriptors;
    private final ListMultimap<Uint32, ComponentLinkBandwidthEntry> componentBandwidths;
    private final PriorityRowSorter priorities;
    private final FloatCellReader floats;

    StdLinkTables(final MibSnapshot snapshot, final DialectWarnings warnings) {
        links = snapshot.rows(TeLinkEntry.class);
        srlgs = RowLookup.group(snapshot, TeLinkSrlgEntry.class, TeLinkSrlgEntry::getIfIndex);
        linkDescriptors = RowLookup.group(snapshot, TeLinkDescriptorEntry.class, TeLinkDescriptorEntry::getIfIndex);
        linkBandwidths = RowLookup.group(snapshot, TeLinkBandwidthEntry.class, TeLinkBandwidthEntry::getIfIndex);
        components = RowLookup.index(snapshot, ComponentLinkEntry.class, ComponentLinkEntry::getIfIndex);
        componentDescriptors =
            RowLookup.group(snapshot, ComponentLinkDescriptorEntry.class, ComponentLinkDescriptorEntry::getIfIndex);
        componentBandwidths =
            RowLookup.group(snapshot, ComponentLinkBandwidthEntry.class, ComponentLinkBandwidthEntry::getIfIndex);
        priorities = new PriorityRowSorter(0, TELINKSTDMIB.class, warnings);
        floats = new FloatCellReader(FloatBandwidth.BITS_PER_SECOND, TELINKSTDMIB.class, warnings);
    }

    @Override
    public Map<Uint32, TeLinkBuilder> links() {
        return links.stream().collect(ImmutableMap.toImmutableMap(TeLinkEntry::getIfIndex, row -> new TeLinkBuilder()
            .setLocalAddress(IpAddresses.specified(row.getTeLinkAddressType(), row.getTeLinkLocalIpAddr()))
            .setRemoteAddress(IpAddresses.specified(row.getTeLinkAddressType(), row.getTeLinkRemoteIpAddr()))
            .setLocalId(CellConverter.nonZero(row.getTeLinkOutgoingIfId()))
            .setRemoteId(CellConverter.nonZero(row.getTeLinkIncomingIfId()))
            .setProtection(CellConverter.byNumber(row.getTeLinkProtectionType(), ProtectionType::forValue))
            .setReported(reported(row))));
    }

    @Override
    public Optional<ComponentBuilder> component(final Uint32 ifIndex) {
        return Optional.ofNullable(components.get(ifIndex)).map(row -> {
            final var where = where(ifIndex);
            final var descriptors = componentDescriptors.get(ifIndex).stream()
                .filter(each -> RowLookup.isActive(each.getComponentLinkDescrRowStatus())).map(this::descriptor)
                .toList();
            final var bandwidth = priorities.of(ifIndex, componentBandwidths.get(ifIndex),
                ComponentLinkBandwidthEntry::getComponentLinkBandwidthPriority,
                ComponentLinkBandwidthEntry::getComponentLinkBandwidthRowStatus);
            return new ComponentBuilder().setCounted(RowLookup.isActive(row.getComponentLinkRowStatus()))
                .setPreferredRole(CellConverter.byNumber(row.getComponentLinkPreferredProtection(),
                    ProtectionRole::forValue))
                .setCurrentRole(CellConverter.byNumber(row.getComponentLinkCurrentProtection(),
                    ProtectionRole::forValue))
                .setSwitchingCapability(OptionalNumbers.min(descriptors, Descriptor::getSwitchingCapability))
                .setMaxReservableBandwidth(floats.read(where, row.getComponentLinkMaxResBandwidth()))
                .setDescriptor(RowLookup.byKey(descriptors))
                .setBandwidth(PriorityBandwidthLists.bandwidths(
                    bandwidth.read(each -> floats.read(where, each.getComponentLinkBandwidthUnreserved())),
                    priority -> PriorityBandwidthLists.maxLsp(descriptors, priority)));
        });
    }

    private Reported reported(final TeLinkEntry row) {
        final var ifIndex = row.getIfIndex();
        final var where = where(ifIndex);
        final var descriptors = linkDescriptors.get(ifIndex).stream()
            .filter(each -> RowLookup.isActive(each.getTeLinkDescrRowStatus())).map(this::descriptor).toList();
        final var bandwidth = priorities.of(ifIndex, linkBandwidths.get(ifIndex),
            TeLinkBandwidthEntry::getTeLinkBandwidthPriority, TeLinkBandwidthEntry::getTeLinkBandwidthRowStatus);
        final var groups = srlgs.get(ifIndex).stream().filter(each -> RowLookup.isActive(each.getTeLinkSrlgRowStatus()))
            .map(TeLinkSrlgEntry::getTeLinkSrlg).collect(ImmutableSet.toImmutableSet());
        return new ReportedBuilder().setTeMetric(row.getTeLinkMetric())
            .setAdminGroups(row.getTeLinkResourceClass())
            .setSwitchingCapability(OptionalNumbers.min(descriptors, Descriptor::getSwitchingCapability))
            .setSrlg(groups.isEmpty() ? null : groups)
            .setMaxReservableBandwidth(floats.read(where, row.getTeLinkMaximumReservableBandwidth()))
            .setDescriptor(RowLookup.byKey(descriptors))
            .setBandwidth(PriorityBandwidthLists.bandwidths(
                bandwidth.read(each -> floats.read(where, each.getTeLinkBandwidthUnreserved())),
                priority -> PriorityBandwidthLists.maxLsp(descriptors, priority)))
            .build();
    }

    private Descriptor descriptor(final TeLinkDescriptorEntry row) {
        final var where = where(row.getIfIndex());
        return descriptor(row.getTeLinkDescrSwitchingCapability(), row.getTeLinkDescrEncodingType())
            .setId(row.getTeLinkDescriptorId()).setMtu(row.getTeLinkDescrInterfaceMtu())
            .setMinLspBandwidth(floats.read(where, row.getTeLinkDescrMinLspBandwidth()))
            .setMaxLsp(PriorityBandwidthLists.maxLsps(floats.perPriority(where,
                row.getTeLinkDescrMaxLspBandwidthPrio0(), row.getTeLinkDescrMaxLspBandwidthPrio1(),
                row.getTeLinkDescrMaxLspBandwidthPrio2(), row.getTeLinkDescrMaxLspBandwidthPrio3(),
                row.getTeLinkDescrMaxLspBandwidthPrio4(), row.getTeLinkDescrMaxLspBandwidthPrio5(),
                row.getTeLinkDescrMaxLspBandwidthPrio6(), row.getTeLinkDescrMaxLspBandwidthPrio7())))
            .build();
    }

    private Descriptor descriptor(final ComponentLinkDescriptorEntry row) {
        final var where = where(row.getIfIndex());
        return descriptor(row.getComponentLinkDescrSwitchingCapability(), row.getComponentLinkDescrEncodingType())
            .setId(row.getComponentLinkDescrId()).setMtu(row.getComponentLinkDescrInterfaceMtu())
            .setMinLspBandwidth(floats.read(where, row.getComponentLinkDescrMinLspBandwidth()))
            .setMaxLsp(PriorityBandwidthLists.maxLsps(floats.perPriority(where,
                row.getComponentLinkDescrMaxLspBandwidthPrio0(), row.getComponentLinkDescrMaxLspBandwidthPrio1(),
                row.getComponentLinkDescrMaxLspBandwidthPrio2(), row.getComponentLinkDescrMaxLspBandwidthPrio3(),
                row.getComponentLinkDescrMaxLspBandwidthPrio4(), row.getComponentLinkDescrMaxLspBandwidthPrio5(),
                row.getComponentLinkDescrMaxLspBandwidthPrio6(), row.getComponentLinkDescrMaxLspBandwidthPrio7())))
            .build();
    }

    private static DescriptorBuilder descriptor(final @Nullable EnumTypeObject switching,
            final @Nullable EnumTypeObject encoding) {
        return new DescriptorBuilder()
            .setSwitchingCapability(CellConverter.byNumber(switching, SwitchingCapability::forValue))
            .setEncoding(CellConverter.byNumber(encoding, EncodingType::forValue));
    }

    private static String where(final Uint32 ifIndex) {
        return "ifIndex " + ifIndex;
    }
}
