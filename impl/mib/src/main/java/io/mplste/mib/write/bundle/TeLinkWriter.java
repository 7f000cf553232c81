/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.bundle;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import io.mplste.mib.plan.RowId;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.plan.Writer;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfStackEntry;

/** A TE link or bundle with its SRLGs, descriptors and component links, and the ifStackTable rows below it. */
public final class TeLinkWriter implements Writer<TeLink> {
    private static final String IF_INDEX = "ifIndex";

    private final LinkForm form;

    public TeLinkWriter(final LinkForm form) {
        this.form = form;
    }

    @Override
    public ItemKind kind() {
        return ItemKind.TeLink;
    }

    @Override
    public Class<TeLink> type() {
        return TeLink.class;
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return form.isServed(snapshot);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        final var links = form.table(schema, LinkForm.LINKS);
        final var components = form.table(schema, LinkForm.COMPONENTS);
        final var tables = new ArrayList<>(List.of(byInterface(links)));
        if (form == LinkForm.DRAFT) {
            tables.add(below(links, form.table(schema, LinkForm.OSPF)));
        }
        tables.addAll(List.of(below(links, form.table(schema, LinkForm.SRLGS)),
            below(links, form.table(schema, LinkForm.DESCRIPTORS)), byInterface(components),
            below(components, form.table(schema, LinkForm.COMPONENT_DESCRIPTORS)),
            WritableTable.of(schema.table(IfStackEntry.class)).interfaceKeys(LinkRows.HIGHER, LinkRows.LOWER)
                .destroyingFirst().using((router, row) -> memberOf(links, router, row))));
        return tables;
    }

    @Override
    public List<MibTable> reads(final MibSchema schema) {
        return List.of(form.table(schema, "teLinkBandwidthTable"), form.table(schema, "componentLinkBandwidthTable"));
    }

    @Override
    public void write(final TeLink link, final Blueprint rows) throws PlanException {
        MemberCheck.check(link, rows);
        new LinkRows(form, rows, link).declare();
    }

    @Override
    public Collection<String> names(final Router router) {
        return ExistingLinks.of(router).names();
    }

    @Override
    public TeLink adopt(final String name, final Blueprint rows) throws PlanException {
        return new LinkAdoption(form, rows.router()).describe(name);
    }

    private WritableTable byInterface(final MibTable table) {
        final var writable = WritableTable.of(table).interfaceKeys(IF_INDEX);
        // The draft has it the other way round: there, a row changes only while it is active
        return form == LinkForm.RFC ? writable.lockingAllBut() : writable;
    }

    private WritableTable below(final MibTable parent, final MibTable table) {
        return byInterface(table).using((router, row) -> LinkForm.isAgentsOwn(row) ? List.of()
            : List.of(RowId.below(parent, Cells.number(row, IF_INDEX))));
    }

    /** A TE link stays while a bundle holds it. Other layers, such as MPLS on top, are the agent's affair. */
    private static List<RowId> memberOf(final MibTable links, final Router router, final MibRow stack) {
        return router.find(Cells.row(links, Cells.number(stack, LinkRows.HIGHER)).build()).isEmpty() ? List.of()
            : List.of(RowId.below(links, Cells.number(stack, LinkRows.LOWER)));
    }
}
