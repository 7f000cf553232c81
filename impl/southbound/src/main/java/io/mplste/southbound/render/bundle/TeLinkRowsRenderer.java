/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.bundle;

import static java.util.Objects.requireNonNullElse;

import io.mplste.mib.codec.MibRow;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemProblem;
import io.mplste.te.address.IpAddresses;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.te.link.intent.Component;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfStackEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionRole;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Declares the rows of one TE link. */
final class TeLinkRowsRenderer {
    static final String HIGHER = "ifStackHigherLayer";
    static final String LOWER = "ifStackLowerLayer";
    static final String LINK_ROLE = "link";

    private final TeLinkMibForm form;
    private final DesiredRowsBuilder rows;
    private final DeviceTables device;
    private final TeLink link;
    private final long ifIndex;
    private final MibRow linkRow;

    TeLinkRowsRenderer(final TeLinkMibForm form, final DesiredRowsBuilder rows, final TeLink link)
            throws RenderException {
        this.form = form;
        this.rows = rows;
        this.link = link;
        device = rows.device();
        ifIndex = device.ifIndex(link.getName().getValue());
        linkRow = linkRow();
    }

    void render() throws RenderException {
        rows.declare(LINK_ROLE, linkRow);
        renderOspf();
        for (var srlg : requireNonNullElse(link.getSrlg(), Set.<Uint32>of())) {
            rows.declareUnlessPresent("srlg " + srlg,
                MibRowBuilder.of(form.table(device, TeLinkMibForm.SRLGS), ifIndex, srlg).build(), linkRow);
        }
        for (var row : DescriptorRowFactory.ofLink(form, device)
                .rows(ifIndex, link, link.getSwitchingCapability(), null)) {
            rows.declare("descriptor " + DescriptorRowFactory.id(row), row, linkRow);
        }
        for (var member : requireNonNullElse(link.getMember(), Set.<ItemName>of())) {
            renderStackRow(member.getValue());
        }
        for (var component : link.nonnullComponent().values()) {
            renderStackRow(component.getName().getValue());
            renderComponent(component);
        }
    }

    private MibRow linkRow() throws RenderException {
        final var table = form.table(device, TeLinkMibForm.LINKS);
        final var cells = MibRowBuilder.of(table, ifIndex)
            .set("teLinkMetric", link.getTeMetric())
            .set("teLinkResourceClass", BundleMemberValidator.resourceClass(link, rows))
            .set("teLinkProtectionType", TeLinkMibForm.label(table, "teLinkProtectionType", link.getProtection()))
            .set("teLinkOutgoingIfId", link.getLocalId())
            .set("teLinkIncomingIfId", link.getRemoteId());
        if (form == TeLinkMibForm.DRAFT) {
            cells.set("teLinkMuxCapability",
                TeLinkMibForm.label(table, "teLinkMuxCapability",
                    DescriptorRowFactory.singleCapability(link.getSwitchingCapability(), link)));
        }
        setAddresses(cells, device.find(cells.build()));
        return cells.build();
    }

    private void setAddresses(final MibRowBuilder cells, final Optional<MibRow> current) {
        final var typeColumn = form.pick("teLinkIpAddrType", "teLinkAddressType");
        final var anyAddress = link.getLocalAddress() != null ? link.getLocalAddress() : link.getRemoteAddress();
        final var type = anyAddress == null ? "unknown" : anyAddress.getIpv4Address() != null ? "ipv4" : "ipv6";
        cells.set(typeColumn, type);
        Map.of(form.pick("teLinkIpAddr", "teLinkLocalIpAddr"), Optional.ofNullable(link.getLocalAddress()),
            "teLinkRemoteIpAddr", Optional.ofNullable(link.getRemoteAddress())).forEach((column, address) -> {
                // An empty address is sent only to clear one, since agents report a missing address in several ways
                final var stale = current.filter(row -> !IpAddresses.isZero(RowCells.octets(row, column))
                    || RowCells.octets(row, column).length > 0 && !type.equals(RowCells.text(row, typeColumn)));
                cells.set(column, address.map(IpAddresses::octets).orElse(stale.isPresent() ? new byte[0] : null));
            });
    }

    private void renderOspf() throws RenderException {
        final var id = link.getLinkId();
        if (form == TeLinkMibForm.RFC) {
            form.rejectIfSet("'link-type'", link.getLinkType());
            form.rejectIfSet("'link-id'", id);
        } else if (link.getLinkType() != null || id != null) {
            final var table = form.table(device, TeLinkMibForm.OSPF);
            rows.borrow(MibRowBuilder.of(table, ifIndex)
                .set("teLinkOspfLinkType", TeLinkMibForm.label(table, "teLinkOspfLinkType", link.getLinkType()))
                .set("teLinkOspfLinkId", id == null ? null : id.getValue()).build(), linkRow);
        }
    }

    private void renderComponent(final Component component) throws RenderException {
        final var name = component.getName().getValue();
        final long port = device.ifIndex(name);
        final var table = form.table(device, TeLinkMibForm.COMPONENTS);
        final var switching = component.getSwitchingCapability() != null ? component.getSwitchingCapability()
            : link.getSwitchingCapability();
        final var cells = MibRowBuilder.of(table, port).set("componentLinkPreferredProtection",
            TeLinkMibForm.label(table, "componentLinkPreferredProtection",
                requireNonNullElse(component.getPreferredRole(), ProtectionRole.Primary)));
        if (form == TeLinkMibForm.DRAFT) {
            cells.set("componentLinkMuxCapability",
                TeLinkMibForm.label(table, "componentLinkMuxCapability",
                    DescriptorRowFactory.singleCapability(switching, component)));
        } else {
            cells.set("componentLinkMaxResBandwidth", form.bandwidth(component.getMaxReservableBandwidth()));
        }
        final var row = cells.build();
        rows.declare("component " + name, row, linkRow);
        for (var descriptor : DescriptorRowFactory.ofComponent(form, device)
                .rows(port, component, switching, component.getMaxReservableBandwidth())) {
            rows.declare("descriptor " + DescriptorRowFactory.id(descriptor) + " of " + name, descriptor, row);
        }
    }

    private void renderStackRow(final String lower) throws RenderException {
        final var table = device.table(IfStackEntry.class);
        final var role = "above " + lower;
        for (var parent : TeLinkLookup.of(device).parentsOf(lower)) {
            if (!parent.equals(link.getName().getValue())
                    && rows.ownedBy(new IntentItemId(ItemKind.TeLink, parent), table, role).isEmpty()) {
                throw new RenderException(ItemProblem.Cause.CONFLICT,
                    "'" + lower + "' lies below '" + parent + "', and the controller did not put it there");
            }
        }
        rows.declareUnlessPresent(role, MibRowBuilder.of(table, ifIndex, device.ifIndex(lower)).build(), linkRow);
    }
}
