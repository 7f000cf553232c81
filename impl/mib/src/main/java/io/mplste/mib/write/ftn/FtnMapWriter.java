/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.ftn;

import static java.util.Objects.requireNonNullElse;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.Interfaces;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.ItemId;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import io.mplste.mib.plan.RowId;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.plan.Writer;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.write.lookup.ExistingItems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnMap;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnMapBuilder;

/** One row of mplsFTNMapTable per rule and interface. {@link MapArranger} gives them their order. */
public final class FtnMapWriter implements Writer<FtnMap> {
    private final FtnForm form;

    public FtnMapWriter(final FtnForm form) {
        this.form = form;
    }

    @Override
    public ItemKind kind() {
        return ItemKind.FtnMap;
    }

    @Override
    public Class<FtnMap> type() {
        return FtnMap.class;
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return form.isServed(snapshot);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        final var rules = form.rules(schema);
        return List.of(WritableTable.of(form.map(schema)).interfaceKeys(RuleChain.INTERFACE)
            .linkedBy(new MapArranger(form))
            .using((router, row) -> List.of(RowId.below(rules, Cells.number(row, RuleChain.RULE)))));
    }

    @Override
    public void write(final FtnMap map, final Blueprint rows) throws PlanException {
        final var schema = rows.router().snapshot().schema();
        final var name = map.getInterface().getValue();
        final long ifIndex = Interfaces.ALL.equals(name) ? 0 : rows.router().ifIndex(name);
        for (var ruleName : requireNonNullElse(map.getRule(), List.<ItemName>of())) {
            final var rule = rule(ruleName.getValue(), rows).orElseThrow(
                () -> new PlanException("The intent has no rule '" + ruleName.getValue() + "'"));
            rows.want(ruleName.getValue(), Cells.row(form.map(schema), ifIndex, 0, indexOf(rule)).build(), rule);
        }
    }

    @Override
    public Collection<String> names(final Router router) {
        return ExistingItems.of(router).ftnMaps().keySet();
    }

    @Override
    public FtnMap adopt(final String name, final Blueprint rows) throws PlanException {
        final var found = ExistingItems.of(rows.router()).ftnMaps().get(name);
        if (Boolean.TRUE.equals(found.getBroken())) {
            throw new PlanException("The router's rows do not form one list");
        }
        final var names = new ArrayList<ItemName>();
        for (var applied : found.nonnullRule()) {
            if (applied.getName() != null && rule(applied.getName(), rows)
                .filter(rule -> indexOf(rule) == applied.getIndex().toJava()).isPresent()) {
                names.add(new ItemName(applied.getName()));
            }
        }
        if (names.isEmpty()) {
            throw new PlanException("None of its rules is in the intent");
        }
        return new FtnMapBuilder().setInterface(new ItemName(name)).setRule(names).build();
    }

    private Optional<MibRow> rule(final String name, final Blueprint rows) throws PlanException {
        final var id = new ItemId(ItemKind.FtnRule, name);
        return rows.target(id)
            .or(() -> rows.ownedBy(id, form.rules(rows.router().snapshot().schema()), FtnRuleWriter.ROLE));
    }

    private static long indexOf(final MibRow rule) {
        return Cells.number(rule, rule.table().index().get(0).name());
    }
}
