/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.pw;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Problem;
import io.mplste.mib.plan.Router;
import io.mplste.mib.plan.RowId;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.plan.Writer;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.mib.write.lookup.ExistingItems;
import java.util.Collection;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PseudowireType;

/** One row of the pseudowire table per pseudowire. A new type, peer or ID gets a new row before the old one goes. */
public final class PseudowireWriter implements Writer<Pseudowire> {
    private final PwForm form;

    public PseudowireWriter(final PwForm form) {
        this.form = form;
    }

    @Override
    public ItemKind kind() {
        return ItemKind.Pseudowire;
    }

    @Override
    public Class<Pseudowire> type() {
        return Pseudowire.class;
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return form.isServed(snapshot);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        final var label = form == PwForm.RFC ? "Label" : "VcLabel";
        return List.of(WritableTable.of(form.pseudowires(schema)).uniquelyNamedBy(form.object("Name"))
            .nextFree(form.object("IndexNext"))
            .lockingAllBut(form.object("Name"), form.object("Descr"), form.object("AdminStatus"))
            .filledByAgent(form.object("Outbound" + label), form.object("Inbound" + label), form.object("IfIndex")));
    }

    @Override
    public List<MibTable> reads(final MibSchema schema) {
        return List.copyOf(schema.module(form.mpls(schema, "")).tables());
    }

    @Override
    public void write(final Pseudowire pseudowire, final Blueprint rows) throws PlanException {
        final var table = form.pseudowires(rows.router().snapshot().schema());
        final var cells = cells(pseudowire, table);
        final var circuit = PwRows.circuit(form, cells);
        for (var twin : PwRows.of(form, rows.router()).withCircuit(circuit)) {
            if (rows.isAnothers(twin)) {
                throw new PlanException(Problem.Cause.CONFLICT, RowId.of(twin)
                    + " has the same type, peer and ID, and is not the controller's; adopt it or remove it");
            }
        }
        rows.inherit(table, circuit, row -> PwRows.circuit(form, row).equals(circuit));
        final var row = Cells.row(table, rows.index(table, circuit)).setAll(cells).build();
        rows.want(circuit, row);
        rows.publish(row);
    }

    @Override
    public Collection<String> names(final Router router) {
        return ExistingItems.of(router).pseudowires().keySet();
    }

    @Override
    public Pseudowire adopt(final String name, final Blueprint rows) throws PlanException {
        final var router = rows.router();
        final var row = PwRows.of(form, router).named(name);
        final var found = ExistingItems.only(ExistingItems.of(router).pseudowires().get(name), "pseudowires", name);
        if (found.getId() == null || found.getPeer() == null) {
            throw new PlanException("It has no ID or no peer");
        }
        rows.take(PwRows.circuit(form, row), row);
        return new PseudowireBuilder().setName(new ItemName(name)).setId(found.getId()).setPeer(found.getPeer())
            .setType(found.getType()).setAdminStatus(found.getAdminStatus()).setDescription(found.getDescription())
            .build();
    }

    private MibRow cells(final Pseudowire pseudowire, final MibTable table) throws PlanException {
        final var type = requireNonNullElse(pseudowire.getType(), PseudowireType.Ethernet);
        final var label = table.object(form.object("Type")).labels().get(type.getIntValue());
        if (label == null) {
            throw new PlanException(table.module() + " has no pseudowire type '" + type.getName() + "'");
        }
        return Cells.row(table, 1)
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
