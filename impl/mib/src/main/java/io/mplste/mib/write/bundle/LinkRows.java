/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.bundle;

import static java.util.Objects.requireNonNullElse;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.ItemId;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Problem;
import io.mplste.mib.plan.Router;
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
final class LinkRows {
    static final String HIGHER = "ifStackHigherLayer";
    static final String LOWER = "ifStackLowerLayer";
    static final String LINK_ROLE = "link";

    private final LinkForm form;
    private final Blueprint rows;
    private final Router router;
    private final TeLink link;
    private final long ifIndex;
    private final MibRow linkRow;

    LinkRows(final LinkForm form, final Blueprint rows, final TeLink link) throws PlanException {
        this.form = form;
        this.rows = rows;
        this.link = link;
        router = rows.router();
        ifIndex = router.ifIndex(link.getName().getValue());
        linkRow = linkRow();
    }

    void declare() throws PlanException {
        rows.want(LINK_ROLE, linkRow);
        ospf();
        for (var srlg : requireNonNullElse(link.getSrlg(), Set.<Uint32>of())) {
            rows.require("srlg " + srlg, Cells.row(form.table(router, LinkForm.SRLGS), ifIndex, srlg).build(), linkRow);
        }
        for (var row : DescriptorRows.ofLink(form, router).rows(ifIndex, link, link.getSwitchingCapability(), null)) {
            rows.want("descriptor " + DescriptorRows.id(row), row, linkRow);
        }
        for (var member : requireNonNullElse(link.getMember(), Set.<ItemName>of())) {
            stack(member.getValue());
        }
        for (var component : link.nonnullComponent().values()) {
            stack(component.getName().getValue());
            component(component);
        }
    }

    private MibRow linkRow() throws PlanException {
        final var table = form.table(router, LinkForm.LINKS);
        final var cells = Cells.row(table, ifIndex)
            .set("teLinkMetric", link.getTeMetric())
            .set("teLinkResourceClass", MemberCheck.mask(link, rows))
            .set("teLinkProtectionType", LinkForm.label(table, "teLinkProtectionType", link.getProtection()))
            .set("teLinkOutgoingIfId", link.getLocalId())
            .set("teLinkIncomingIfId", link.getRemoteId());
        if (form == LinkForm.DRAFT) {
            cells.set("teLinkMuxCapability",
                LinkForm.label(table, "teLinkMuxCapability", DescriptorRows.sole(link.getSwitchingCapability(), link)));
        }
        addresses(cells, router.find(cells.build()));
        return cells.build();
    }

    private void addresses(final Cells cells, final Optional<MibRow> current) {
        final var typeColumn = form.pick("teLinkIpAddrType", "teLinkAddressType");
        final var either = link.getLocalAddress() != null ? link.getLocalAddress() : link.getRemoteAddress();
        final var type = either == null ? "unknown" : either.getIpv4Address() != null ? "ipv4" : "ipv6";
        cells.set(typeColumn, type);
        Map.of(form.pick("teLinkIpAddr", "teLinkLocalIpAddr"), Optional.ofNullable(link.getLocalAddress()),
            "teLinkRemoteIpAddr", Optional.ofNullable(link.getRemoteAddress())).forEach((column, address) -> {
                // No address is sent only to clear one, since agents spell the lack of one in several ways
                final var none = current.filter(row -> !IpAddresses.isZero(Cells.octets(row, column))
                    || Cells.octets(row, column).length > 0 && !type.equals(Cells.text(row, typeColumn)));
                cells.set(column, address.map(IpAddresses::octets).orElse(none.isPresent() ? new byte[0] : null));
            });
    }

    private void ospf() throws PlanException {
        final var id = link.getLinkId();
        if (form == LinkForm.RFC) {
            form.lacks("'link-type'", link.getLinkType());
            form.lacks("'link-id'", id);
        } else if (link.getLinkType() != null || id != null) {
            final var table = form.table(router, LinkForm.OSPF);
            rows.adjust(Cells.row(table, ifIndex)
                .set("teLinkOspfLinkType", LinkForm.label(table, "teLinkOspfLinkType", link.getLinkType()))
                .set("teLinkOspfLinkId", id == null ? null : id.getValue()).build(), linkRow);
        }
    }

    private void component(final Component component) throws PlanException {
        final var name = component.getName().getValue();
        final long port = router.ifIndex(name);
        final var table = form.table(router, LinkForm.COMPONENTS);
        final var switching = component.getSwitchingCapability() != null ? component.getSwitchingCapability()
            : link.getSwitchingCapability();
        final var cells = Cells.row(table, port).set("componentLinkPreferredProtection", LinkForm.label(table,
            "componentLinkPreferredProtection",
            requireNonNullElse(component.getPreferredRole(), ProtectionRole.Primary)));
        if (form == LinkForm.DRAFT) {
            cells.set("componentLinkMuxCapability",
                LinkForm.label(table, "componentLinkMuxCapability", DescriptorRows.sole(switching, component)));
        } else {
            cells.set("componentLinkMaxResBandwidth", form.bandwidth(component.getMaxReservableBandwidth()));
        }
        final var row = cells.build();
        rows.want("component " + name, row, linkRow);
        for (var descriptor : DescriptorRows.ofComponent(form, router)
                .rows(port, component, switching, component.getMaxReservableBandwidth())) {
            rows.want("descriptor " + DescriptorRows.id(descriptor) + " of " + name, descriptor, row);
        }
    }

    private void stack(final String lower) throws PlanException {
        final var table = router.table(IfStackEntry.class);
        final var role = "above " + lower;
        for (var holder : ExistingLinks.of(router).above(lower)) {
            if (!holder.equals(link.getName().getValue())
                    && rows.ownedBy(new ItemId(ItemKind.TeLink, holder), table, role).isEmpty()) {
                throw new PlanException(Problem.Cause.CONFLICT,
                    "'" + lower + "' lies below '" + holder + "', and the controller did not put it there");
            }
        }
        rows.require(role, Cells.row(table, ifIndex, router.ifIndex(lower)).build(), linkRow);
    }
}
