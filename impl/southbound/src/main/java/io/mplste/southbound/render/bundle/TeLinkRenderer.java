/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.bundle;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.plan.ItemRenderer;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.WritableTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfStackEntry;

/** A TE link or bundle with its SRLGs, descriptors and component links, and the ifStackTable rows below it. */
public final class TeLinkRenderer extends ItemRenderer<TeLink> {
    private static final String IF_INDEX = "ifIndex";

    private final TeLinkMibForm form;

    public TeLinkRenderer(final TeLinkMibForm form) {
        super(ItemKind.TeLink, TeLink.class);
        this.form = form;
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return form.isServed(snapshot);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        final var links = form.table(schema, TeLinkMibForm.LINKS);
        final var components = form.table(schema, TeLinkMibForm.COMPONENTS);
        final var tables = new ArrayList<>(List.of(keyedByIfIndex(links)));
        if (form == TeLinkMibForm.DRAFT) {
            tables.add(childTable(links, form.table(schema, TeLinkMibForm.OSPF)));
        }
        tables.addAll(List.of(childTable(links, form.table(schema, TeLinkMibForm.SRLGS)),
            childTable(links, form.table(schema, TeLinkMibForm.DESCRIPTORS)), keyedByIfIndex(components),
            childTable(components, form.table(schema, TeLinkMibForm.COMPONENT_DESCRIPTORS)),
            WritableTable.of(schema.table(IfStackEntry.class))
                .interfaceKeys(TeLinkRowsRenderer.HIGHER, TeLinkRowsRenderer.LOWER)
                .destroyingFirst().referencing((device, row) -> memberLinks(links, device, row))));
        return tables;
    }

    @Override
    public List<MibTable> reads(final MibSchema schema) {
        return List.of(form.table(schema, "teLinkBandwidthTable"), form.table(schema, "componentLinkBandwidthTable"));
    }

    @Override
    public void render(final TeLink link, final DesiredRowsBuilder rows) throws RenderException {
        BundleMemberValidator.validate(link, rows);
        new TeLinkRowsRenderer(form, rows, link).render();
    }

    @Override
    public Collection<String> names(final DeviceTables device) {
        return TeLinkLookup.of(device).names();
    }

    @Override
    public TeLink adopt(final String name, final DesiredRowsBuilder rows) throws RenderException {
        return new TeLinkAdopter(form, rows.device()).describe(name);
    }

    private WritableTable keyedByIfIndex(final MibTable table) {
        final var writable = WritableTable.of(table).interfaceKeys(IF_INDEX);
        // In the draft it is the reverse: a row changes only while it is active
        return form == TeLinkMibForm.RFC ? writable.lockedWhileActiveExcept() : writable;
    }

    private WritableTable childTable(final MibTable parent, final MibTable table) {
        return keyedByIfIndex(table).referencing((device, row) -> TeLinkMibForm.isAgentCreated(row) ? List.of()
            : List.of(RowId.withFirstIndex(parent, RowCells.number(row, IF_INDEX))));
    }

    /** A TE link is kept while it is in a bundle. Other layers, such as MPLS on top, are left to the agent. */
    private static List<RowId> memberLinks(final MibTable links, final DeviceTables device, final MibRow stack) {
        return device.find(MibRowBuilder.of(links, RowCells.number(stack, TeLinkRowsRenderer.HIGHER)).build()).isEmpty()
            ? List.of()
            : List.of(RowId.withFirstIndex(links, RowCells.number(stack, TeLinkRowsRenderer.LOWER)));
    }
}
