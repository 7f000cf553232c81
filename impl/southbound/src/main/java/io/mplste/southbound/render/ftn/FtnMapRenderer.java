/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.ftn;

import static java.util.Objects.requireNonNullElse;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.plan.ItemRenderer;
import io.mplste.southbound.render.lookup.ExistingItemLookup;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.WritableTable;
import io.mplste.spi.IntentItemId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnMap;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnMapBuilder;

/** One row of mplsFTNMapTable per rule and interface. {@link FtnMapOrderPlanner} gives them their order. */
public final class FtnMapRenderer extends ItemRenderer<FtnMap> {
    private final FtnMibForm form;

    public FtnMapRenderer(final FtnMibForm form) {
        super(ItemKind.FtnMap, FtnMap.class);
        this.form = form;
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return form.isServed(snapshot);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        final var rules = form.rules(schema);
        return List.of(WritableTable.of(form.map(schema)).interfaceKeys(FtnRuleChain.INTERFACE)
            .linkedBy(new FtnMapOrderPlanner(form))
            .referencing((device, row) ->
                List.of(RowId.withFirstIndex(rules, RowCells.number(row, FtnRuleChain.RULE)))));
    }

    @Override
    public void render(final FtnMap map, final DesiredRowsBuilder rows) throws RenderException {
        final var schema = rows.device().schema();
        final var name = map.getInterface().getValue();
        final long ifIndex = InterfaceTable.ALL.equals(name) ? 0 : rows.device().ifIndex(name);
        for (var ruleName : requireNonNullElse(map.getRule(), List.<ItemName>of())) {
            final var rule = rule(ruleName.getValue(), rows).orElseThrow(
                () -> new RenderException("The intent has no rule '" + ruleName.getValue() + "'"));
            rows.declare(ruleName.getValue(),
                MibRowBuilder.of(form.map(schema), ifIndex, 0, RowCells.firstIndex(rule)).build(), rule);
        }
    }

    @Override
    public Collection<String> names(final DeviceTables device) {
        return ExistingItemLookup.of(device).ftnMaps().keySet();
    }

    @Override
    public FtnMap adopt(final String name, final DesiredRowsBuilder rows) throws RenderException {
        final var found = ExistingItemLookup.of(rows.device()).ftnMaps().get(name);
        if (Boolean.TRUE.equals(found.getBroken())) {
            throw new RenderException("The router's rows do not form one list");
        }
        final var names = new ArrayList<ItemName>();
        for (var applied : found.nonnullRule()) {
            if (applied.getName() != null && rule(applied.getName(), rows)
                .filter(rule -> RowCells.firstIndex(rule) == applied.getIndex().toJava()).isPresent()) {
                names.add(new ItemName(applied.getName()));
            }
        }
        if (names.isEmpty()) {
            throw new RenderException("None of its rules is in the intent");
        }
        return new FtnMapBuilder().setInterface(new ItemName(name)).setRule(names).build();
    }

    private Optional<MibRow> rule(final String name, final DesiredRowsBuilder rows) throws RenderException {
        final var id = new IntentItemId(ItemKind.FtnRule, name);
        return rows.publishedBy(id)
            .or(() -> rows.ownedBy(id, form.rules(rows.device().schema()), FtnRuleRenderer.ROLE));
    }
}
