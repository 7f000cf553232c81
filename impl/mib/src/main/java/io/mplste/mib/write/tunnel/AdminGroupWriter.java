/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.tunnel;

import io.mplste.mib.dialect.Values;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import io.mplste.mib.plan.WritableTable;
import io.mplste.mib.plan.Writer;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.write.lookup.ExistingItems;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroup;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeAdminGroupEntry;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Names admin groups in TE-MIB. No other MIB holds such names, so elsewhere they serve the intent alone. */
public final class AdminGroupWriter implements Writer<AdminGroup> {
    private static final String NAME = "teAdminGroupName";
    private static final String ROLE = "group";

    @Override
    public ItemKind kind() {
        return ItemKind.AdminGroup;
    }

    @Override
    public Class<AdminGroup> type() {
        return AdminGroup.class;
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return true;
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        // The agent takes no name twice, so a group that moves has to leave its old bit first
        return List.of(WritableTable.of(schema.table(TeAdminGroupEntry.class)).uniquelyNamedBy(NAME).destroyingFirst());
    }

    @Override
    public void write(final AdminGroup group, final Blueprint rows) throws PlanException {
        if (rows.router().snapshot().serves(TeAdminGroupEntry.class)) {
            rows.want(ROLE, Cells.row(rows.router().table(TeAdminGroupEntry.class), group.getBit().toJava() + 1)
                .set(NAME, group.getName().getValue()).build());
        }
    }

    @Override
    public Collection<String> names(final Router router) {
        return router.snapshot().rows(TeAdminGroupEntry.class).stream()
            .map(row -> Values.text(row.getTeAdminGroupName())).filter(Objects::nonNull).toList();
    }

    @Override
    public AdminGroup adopt(final String name, final Blueprint rows) throws PlanException {
        final var row = ExistingItems.only(rows.router().snapshot().rows(TeAdminGroupEntry.class).stream()
            .filter(group -> name.equals(group.getTeAdminGroupName())).toList(), "admin groups", name);
        return new AdminGroupBuilder().setName(new ItemName(name))
            .setBit(Uint8.valueOf(row.getTeAdminGroupNumber().toJava() - 1)).build();
    }
}
