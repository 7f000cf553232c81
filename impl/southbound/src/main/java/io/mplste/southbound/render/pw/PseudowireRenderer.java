/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.pw;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.plan.ItemRenderer;
import io.mplste.southbound.render.lookup.ExistingItemLookup;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.WritableTable;
import io.mplste.spi.ItemProblem;
import io.mplste.te.address.IpAddresses;
import java.util.Collection;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PseudowireType;

/** One row of the pseudowire table per pseudowire. A new type, peer or ID gets a new row before the old one goes. */
public final class PseudowireRenderer extends ItemRenderer<Pseudowire> {
    private final PwMibForm form;

    public PseudowireRenderer(final PwMibForm form) {
        super(ItemKind.Pseudowire, Pseudowire.class);
        this.form = form;
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return form.isServed(snapshot);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        final var label = form == PwMibForm.RFC ? "Label" : "VcLabel";
        return List.of(WritableTable.of(form.pseudowires(schema)).uniquelyNamedBy(form.object("Name"))
            .nextFree(form.object("IndexNext"))
            .lockedWhileActiveExcept(form.object("Name"), form.object("Descr"), form.object("AdminStatus"))
            .filledByAgent(form.object("Outbound" + label), form.object("Inbound" + label), form.object("IfIndex")));
    }

    @Override
    public List<MibTable> reads(final MibSchema schema) {
        return List.copyOf(schema.module(form.mpls(schema, "")).tables());
    }

    @Override
    public void render(final Pseudowire pseudowire, final DesiredRowsBuilder rows) throws RenderException {
        final var table = form.pseudowires(rows.device().schema());
        final var cells = cells(pseudowire, table);
        final var circuit = PwRowLookup.circuit(form, cells);
        for (var duplicate : PwRowLookup.of(form, rows.device()).withCircuit(circuit)) {
            if (rows.isForeign(duplicate)) {
                throw new RenderException(ItemProblem.Cause.CONFLICT, RowId.of(duplicate)
                    + " has the same type, peer and ID, and is not the controller's; adopt it or remove it");
            }
        }
        rows.inherit(table, circuit, row -> PwRowLookup.circuit(form, row).equals(circuit));
        final var row = MibRowBuilder.of(table, rows.index(table, circuit)).setAll(cells).build();
        rows.declare(circuit, row);
        rows.publish(row);
    }

    @Override
    public Collection<String> names(final DeviceTables device) {
        return ExistingItemLookup.of(device).pseudowires().keySet();
    }

    @Override
    public Pseudowire adopt(final String name, final DesiredRowsBuilder rows) throws RenderException {
        final var device = rows.device();
        final var row = PwRowLookup.of(form, device).named(name);
        final var found = ExistingItemLookup.of(device).pseudowire(name);
        if (found.getId() == null || found.getPeer() == null) {
            throw new RenderException("It has no ID or no peer");
        }
        rows.adopt(PwRowLookup.circuit(form, row), row);
        return new PseudowireBuilder().setName(new ItemName(name)).setId(found.getId()).setPeer(found.getPeer())
            .setType(found.getType()).setAdminStatus(found.getAdminStatus()).setDescription(found.getDescription())
            .build();
    }

    private MibRow cells(final Pseudowire pseudowire, final MibTable table) throws RenderException {
        final var type = requireNonNullElse(pseudowire.getType(), PseudowireType.Ethernet);
        final var label = table.object(form.object("Type")).labels().get(type.getIntValue());
        if (label == null) {
            throw new RenderException(table.module() + " has no pseudowire type '" + type.getName() + "'");
        }
        return MibRowBuilder.of(table, 1)
            .set(form.object("Name"), pseudowire.getName().getValue())
            .set(form.object("Descr"), Strings.nullToEmpty(pseudowire.getDescription()))
            .set(form.object("Type"), label)
            .set(form.object("Owner"), "pwIdFecSignaling")
            .set(form.object("PsnType"), "mpls")
            .set(form.object("PeerAddrType"), pseudowire.getPeer().getIpv4Address() != null ? "ipv4" : "ipv6")
            .set(form.object("PeerAddr"), IpAddresses.octets(pseudowire.getPeer()))
            .set(form.object("ID"), pseudowire.getId())
            .set(form.object("AdminStatus"), requireNonNullElse(pseudowire.getAdminStatus(), AdminStatus.Up).getName())
            .build();
    }
}
