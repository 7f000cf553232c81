/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.ftn;

import io.mplste.mib.dialect.Values;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.plan.Writer;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.mib.write.lookup.ExistingItems;
import io.mplste.mib.write.lookup.LspRows;
import io.mplste.mib.write.lookup.TunnelRows;
import java.util.Collection;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.ftn.rule.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.FtnRuleState;

/** One row of mplsFTNTable per rule. An edit changes the row in place, so the rule stays mapped. */
public final class FtnRuleWriter implements Writer<FtnRule> {
    static final String ROLE = "rule";

    private static final String NAME = "mplsFTNDescr";
    private static final String ACTION = "mplsFTNActionType";
    private static final String POINTER = "mplsFTNActionPointer";

    private final FtnForm form;

    public FtnRuleWriter(final FtnForm form) {
        this.form = form;
    }

    @Override
    public ItemKind kind() {
        return ItemKind.FtnRule;
    }

    @Override
    public Class<FtnRule> type() {
        return FtnRule.class;
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return form.isServed(snapshot);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        return List.of(WritableTable.of(form.rules(schema)).uniquelyNamedBy(NAME).nextFree("mplsFTNIndexNext")
            .readBackByRow().using((router, row) -> TunnelRows.of(router).behind(Cells.text(row, POINTER))));
    }

    @Override
    public List<MibTable> reads(final MibSchema schema) {
        return List.of(TunnelRows.table(schema), form.map(schema));
    }

    @Override
    public void write(final FtnRule rule, final Blueprint rows) throws PlanException {
        final var table = form.rules(rows.router().snapshot().schema());
        final var current = rows.owned(table, ROLE);
        // The index comes last, so that a rule which cannot be written uses none up
        final var cells = Cells.row(table, 1).set(NAME, rule.getName().getValue());
        MatchCells.write(form, rule, current, cells);
        action(rule, rows, cells);
        final var row = Cells.row(table, rows.index(table, ROLE)).setAll(cells.build()).build();
        rows.want(ROLE, row);
        rows.publish(row);
    }

    @Override
    public Collection<String> names(final Router router) {
        return ExistingItems.of(router).ftnRules().keySet();
    }

    @Override
    public FtnRule adopt(final String name, final Blueprint rows) throws PlanException {
        final var router = rows.router();
        final var found = ExistingItems.only(ExistingItems.of(router).ftnRules().get(name), "FTN rules", name);
        rows.take(ROLE, router.find(Cells.row(form.rules(router.snapshot().schema()), found.getIndex()).build())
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
            throw new PlanException("It points at no tunnel or LSP");
        }
        return TunnelRows.of(router).nameOf(id).map(ItemName::new).map(rule::setTunnel)
            .orElseGet(() -> rule.setTunnelId(new TunnelIdBuilder(id).build())).build();
    }

    private void action(final FtnRule rule, final Blueprint rows, final Cells cells) throws PlanException {
        final var router = rows.router();
        final var codec = router.snapshot().codec();
        if (Boolean.TRUE.equals(rule.getDrop())) {
            if (form == FtnForm.RFC) {
                throw new PlanException("MPLS-FTN-STD-MIB has no action 'drop'");
            }
            cells.set(ACTION, "drop").set(POINTER, Values.NO_POINTER);
        } else if (rule.getLsp() != null) {
            cells.set(ACTION, "redirectLsp")
                .set(POINTER, codec.pointerTo(LspRows.named(rule.getLsp().getValue(), router)));
        } else if (rule.getTunnel() != null) {
            cells.set(ACTION, "redirectTunnel")
                .set(POINTER, codec.pointerTo(TunnelRows.of(router).named(rule.getTunnel().getValue(), rows)));
        } else if (rule.getTunnelId() != null) {
            cells.set(ACTION, "redirectTunnel")
                .set(POINTER, codec.pointerTo(TunnelRows.of(router).indexed(rule.getTunnelId())));
        } else {
            throw new PlanException("It has none of 'tunnel', 'tunnel-id', 'lsp' and 'drop'");
        }
    }
}
