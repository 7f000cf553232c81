/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.bundle;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import io.mplste.mib.codec.MibRow;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.te.link.intent.ComponentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkDescriptors;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.Descriptor;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorKey;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Describes an existing TE link as intent, without the rows that its agent derives. */
record TeLinkAdopter(TeLinkMibForm form, DeviceTables device) {
    TeLink describe(final String name) throws RenderException {
        final var found = TeLinkLookup.of(device).find(name)
            .orElseThrow(() -> new RenderException("The router has no TE link '" + name + "'"));
        final var own = found.nonnullReported();
        final var ifIndex = found.getIfIndex();
        final var srlgs = requireNonNullElse(own.getSrlg(), Set.<Uint32>of()).stream()
            .filter(srlg -> isConfigured(TeLinkMibForm.SRLGS, ifIndex, srlg)).collect(ImmutableSet.toImmutableSet());
        final var members = found.getMember();
        return new TeLinkBuilder().setName(new ItemName(name))
            .setLocalAddress(found.getLocalAddress()).setRemoteAddress(found.getRemoteAddress())
            .setLocalId(found.getLocalId()).setRemoteId(found.getRemoteId()).setProtection(found.getProtection())
            .setTeMetric(own.getTeMetric()).setAdminGroups(own.getAdminGroups())
            .setLinkType(own.getLinkType()).setLinkId(own.getLinkId())
            .setSwitchingCapability(inDraft(own.getSwitchingCapability()))
            .setSrlg(srlgs.isEmpty() ? null : srlgs)
            .setDescriptor(configured(TeLinkMibForm.DESCRIPTORS, ifIndex, own))
            .setMember(members == null ? null
                : members.stream().map(ItemName::new).collect(ImmutableSet.toImmutableSet()))
            .setComponent(found.nonnullComponent().values().stream()
                .filter(each -> device.find(row(TeLinkMibForm.COMPONENTS, each.getIfIndex())).isPresent())
                .map(each -> new ComponentBuilder().setName(new ItemName(each.getName()))
                    .setPreferredRole(each.getPreferredRole())
                    .setSwitchingCapability(inDraft(each.getSwitchingCapability()))
                    .setMaxReservableBandwidth(form == TeLinkMibForm.RFC ? each.getMaxReservableBandwidth() : null)
                    .setDescriptor(configured(TeLinkMibForm.COMPONENT_DESCRIPTORS, each.getIfIndex(), each)).build())
                .collect(BindingMap.toOrderedMap()))
            .build();
    }

    /** Only the draft has the switching capability in the link; RFC 4220 has it in the descriptors. */
    private @Nullable SwitchingCapability inDraft(final @Nullable SwitchingCapability switching) {
        return form == TeLinkMibForm.DRAFT ? switching : null;
    }

    private Map<DescriptorKey, Descriptor> configured(final String table, final Uint32 ifIndex,
            final LinkDescriptors link) {
        return ImmutableMap.copyOf(
            Maps.filterKeys(link.nonnullDescriptor(), key -> isConfigured(table, ifIndex, key.getId())));
    }

    private boolean isConfigured(final String table, final Uint32 ifIndex, final Uint32 number) {
        return device.find(row(table, ifIndex, number)).filter(row -> !TeLinkMibForm.isAgentCreated(row)).isPresent();
    }

    private MibRow row(final String table, final Object... keys) {
        return MibRowBuilder.of(form.table(device, table), keys).build();
    }
}
