/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.bundle;

import com.google.common.collect.Iterables;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.EncodingType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkDescriptors;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.Descriptor;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/**
 * Builds the rows of a link's or a component link's descriptor table.
 *
 * @param prefix what the names of its columns start with
 */
record DescriptorRowFactory(TeLinkMibForm form, MibTable table, String prefix, String minColumn, String maxColumn) {
    /** The ID of a descriptor that exists only to hold a leaf of its link. Agents number their own from 1. */
    private static final Uint32 IMPLIED_ID = Uint32.valueOf(100);

    static DescriptorRowFactory ofLink(final TeLinkMibForm form, final DeviceTables device) {
        return new DescriptorRowFactory(form, form.table(device, TeLinkMibForm.DESCRIPTORS), "teLink",
            "teLinkMinReservableBandwidth", "teLinkMaxReservableBandwidth");
    }

    static DescriptorRowFactory ofComponent(final TeLinkMibForm form, final DeviceTables device) {
        return new DescriptorRowFactory(form, form.table(device, TeLinkMibForm.COMPONENT_DESCRIPTORS), "componentLink",
            "componentLinkMinReservBandwidth", "componentLinkMaxReservBandwidth");
    }

    static long id(final MibRow row) {
        return RowCells.number(row, row.table().index().get(1).name());
    }

    /** The one switching capability that the draft allows a link and its descriptors. */
    static @Nullable SwitchingCapability singleCapability(final @Nullable SwitchingCapability own,
            final LinkDescriptors link) throws RenderException {
        final var all = Stream.concat(Stream.of(own),
                link.nonnullDescriptor().values().stream().map(Descriptor::getSwitchingCapability))
            .filter(Objects::nonNull).distinct().toList();
        if (all.size() > 1) {
            throw new RenderException("LINK-BUNDLING-MIB has only one 'switching-capability' for each link");
        }
        return Iterables.getFirst(all, null);
    }

    /**
     * The rows of one interface. RFC 4220 keeps the switching capability only here, and the draft the reservable
     * bandwidth, so either may call for a descriptor that intent does not list.
     */
    List<MibRow> rows(final long ifIndex, final LinkDescriptors link, final @Nullable SwitchingCapability switching,
            final @Nullable Uint64 reservable) throws RenderException {
        var descriptors = link.nonnullDescriptor().values();
        if (descriptors.isEmpty() && (form == TeLinkMibForm.RFC ? switching != null : reservable != null)) {
            descriptors = List.of(new DescriptorBuilder().setId(IMPLIED_ID)
                .setEncoding(switching == null ? EncodingType.Packet : usualEncoding(switching)).build());
        }
        final var rows = new ArrayList<MibRow>();
        for (var descriptor : descriptors) {
            final var cells = MibRowBuilder.of(table, ifIndex, descriptor.getId());
            if (form == TeLinkMibForm.DRAFT) {
                setDraftColumns(cells, descriptor, reservable);
            } else {
                setRfcColumns(cells, descriptor, switching);
            }
            rows.add(cells.build());
        }
        return rows;
    }

    private void setDraftColumns(final MibRowBuilder cells, final Descriptor descriptor,
            final @Nullable Uint64 reservable) throws RenderException {
        form.rejectIfSet("'max-lsp' in a descriptor", descriptor.getMaxLsp());
        form.rejectIfSet("'mtu'", descriptor.getMtu());
        final var own = descriptor.getMaxReservableBandwidth();
        setLabel(cells, "EncodingType", descriptor.getEncoding());
        cells.set(prefix + "DescrPriority", descriptor.getLowestPriority())
            .set(minColumn, form.bandwidth(descriptor.getMinLspBandwidth()))
            .set(maxColumn, form.bandwidth(own != null ? own : reservable));
    }

    private void setRfcColumns(final MibRowBuilder cells, final Descriptor descriptor,
            final @Nullable SwitchingCapability switching) throws RenderException {
        form.rejectIfSet("'lowest-priority'", descriptor.getLowestPriority());
        form.rejectIfSet("'max-reservable-bandwidth' in a descriptor", descriptor.getMaxReservableBandwidth());
        if (Uint32.ZERO.equals(descriptor.getId())) {
            form.rejectIfSet("descriptor 0", descriptor);
        }
        final var own = descriptor.getSwitchingCapability();
        setLabel(cells, "DescrSwitchingCapability", own != null ? own : switching);
        setLabel(cells, "DescrEncodingType", descriptor.getEncoding());
        cells.set(prefix + "DescrMinLspBandwidth", form.bandwidth(descriptor.getMinLspBandwidth()))
            .set(prefix + "DescrInterfaceMtu", descriptor.getMtu());
        descriptor.nonnullMaxLsp().values().forEach(limit ->
            cells.set(prefix + "DescrMaxLspBandwidthPrio" + limit.getPriority(), form.bandwidth(limit.getBandwidth())));
    }

    private void setLabel(final MibRowBuilder cells, final String column, final @Nullable EnumTypeObject value)
            throws RenderException {
        cells.set(prefix + column, TeLinkMibForm.label(table, prefix + column, value));
    }

    private static EncodingType usualEncoding(final SwitchingCapability switching) {
        return switch (switching) {
            case L2sc -> EncodingType.Ethernet;
            case Tdm -> EncodingType.SdhSonet;
            case Lsc -> EncodingType.Lambda;
            case Fsc -> EncodingType.Fiber;
            default -> EncodingType.Packet;
        };
    }
}
