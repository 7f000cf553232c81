/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.ftn;

import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.plan.ItemRenderer;
import io.mplste.southbound.render.lookup.ExistingItemLookup;
import io.mplste.southbound.render.lookup.LspRowLookup;
import io.mplste.southbound.render.lookup.TunnelRowLookup;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.WritableTable;
import java.util.Collection;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.ftn.rule.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.FtnRuleState;

/** One row of mplsFTNTable per rule. An edit changes the row in place, so the rule stays mapped. */
public final class FtnRuleRenderer extends ItemRenderer<FtnRule> {
    static final String ROLE = "rule";

    private static final String NAME = "mplsFTNDescr";
    private static final String ACTION = "mplsFTNActionType";
    private static final String POINTER = "mplsFTNActionPointer";

    private final FtnMibForm form;

    public FtnRuleRenderer(final FtnMibForm form) {
        super(ItemKind.FtnRule, FtnRule.class);
        this.form = form;
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return form.isServed(snapshot);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        return List.of(WritableTable.of(form.rules(schema)).uniquelyNamedBy(NAME).nextFree("mplsFTNIndexNext")
            .readBackByRow()
            .referencing((device, row) -> TunnelRowLookup.of(device).requiredRows(RowCells.text(row, POINTER))));
    }

    @Override
    public List<MibTable> reads(final MibSchema schema) {
        return List.of(TunnelRowLookup.table(schema), form.map(schema));
    }

    @Override
    public void render(final FtnRule rule, final DesiredRowsBuilder rows) throws RenderException {
        final var table = form.rules(rows.device().schema());
        final var current = rows.owned(table, ROLE);
        // Allocate the index last, so that an invalid rule does not use one up
        final var cells = MibRowBuilder.of(table, 1).set(NAME, rule.getName().getValue());
        FtnMatchEncoder.encode(form, rule, current, cells);
        setAction(rule, rows, cells);
        final var row = MibRowBuilder.of(table, rows.index(table, ROLE)).setAll(cells.build()).build();
        rows.declare(ROLE, row);
        rows.publish(row);
    }

    @Override
    public Collection<String> names(final DeviceTables device) {
        return ExistingItemLookup.of(device).ftnRules().keySet();
    }

    @Override
    public FtnRule adopt(final String name, final DesiredRowsBuilder rows) throws RenderException {
        final var device = rows.device();
        final var found = ExistingItemLookup.of(device).ftnRule(name);
        rows.adopt(ROLE, device.find(MibRowBuilder.of(form.rules(device.schema()), found.getIndex()).build())
            .orElseThrow());
        final var rule = new FtnRuleBuilder(found).setName(new ItemName(name));
        if (found.getAction() == FtnRuleState.Action.Drop) {
            return rule.setDrop(true).build();
        }
        if (found.getLsp() != null) {
            return rule.setLsp(new ItemName(found.getLsp())).build();
        }
        final var id = found.getTunnelId();
        if (id == null) {
            throw new RenderException("It points at no tunnel or LSP");
        }
        return TunnelRowLookup.of(device).nameOf(id).map(ItemName::new).map(rule::setTunnel)
            .orElseGet(() -> rule.setTunnelId(new TunnelIdBuilder(id).build())).build();
    }

    private void setAction(final FtnRule rule, final DesiredRowsBuilder rows, final MibRowBuilder cells)
            throws RenderException {
        final var device = rows.device();
        final var codec = device.snapshot().codec();
        if (Boolean.TRUE.equals(rule.getDrop())) {
            if (form == FtnMibForm.RFC) {
                throw new RenderException("MPLS-FTN-STD-MIB has no action 'drop'");
            }
            cells.set(ACTION, "drop").set(POINTER, CellConverter.NO_POINTER);
        } else if (rule.getLsp() != null) {
            cells.set(ACTION, "redirectLsp")
                .set(POINTER, codec.pointerTo(LspRowLookup.named(rule.getLsp().getValue(), device)));
        } else if (rule.getTunnel() != null) {
            cells.set(ACTION, "redirectTunnel")
                .set(POINTER, codec.pointerTo(TunnelRowLookup.of(device).named(rule.getTunnel().getValue(), rows)));
        } else if (rule.getTunnelId() != null) {
            cells.set(ACTION, "redirectTunnel")
                .set(POINTER, codec.pointerTo(TunnelRowLookup.of(device).withIndexes(rule.getTunnelId())));
        } else {
            throw new RenderException("It has none of 'tunnel', 'tunnel-id', 'lsp' and 'drop'");
        }
    }
}
