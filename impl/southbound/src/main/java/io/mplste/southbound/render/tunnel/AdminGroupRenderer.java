/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.plan.ItemRenderer;
import io.mplste.southbound.render.lookup.ExistingItemLookup;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.WritableTable;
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
public final class AdminGroupRenderer extends ItemRenderer<AdminGroup> {
    private static final String NAME = "teAdminGroupName";
    private static final String ROLE = "group";

    public AdminGroupRenderer() {
        super(ItemKind.AdminGroup, AdminGroup.class);
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return true;
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        // Names are unique, so a group that moves has to leave its old bit first
        return List.of(WritableTable.of(schema.table(TeAdminGroupEntry.class)).uniquelyNamedBy(NAME).destroyingFirst());
    }

    @Override
    public void render(final AdminGroup group, final DesiredRowsBuilder rows) throws RenderException {
        if (rows.device().snapshot().serves(TeAdminGroupEntry.class)) {
            rows.declare(ROLE,
                MibRowBuilder.of(rows.device().table(TeAdminGroupEntry.class), group.getBit().toJava() + 1)
                    .set(NAME, group.getName().getValue()).build());
        }
    }

    @Override
    public Collection<String> names(final DeviceTables device) {
        return device.snapshot().rows(TeAdminGroupEntry.class).stream()
            .map(row -> CellConverter.text(row.getTeAdminGroupName())).filter(Objects::nonNull).toList();
    }

    @Override
    public AdminGroup adopt(final String name, final DesiredRowsBuilder rows) throws RenderException {
        final var row = ExistingItemLookup.only(rows.device().snapshot().rows(TeAdminGroupEntry.class).stream()
            .filter(group -> name.equals(group.getTeAdminGroupName())).toList(), "admin groups", name);
        return new AdminGroupBuilder().setName(new ItemName(name))
            .setBit(Uint8.valueOf(row.getTeAdminGroupNumber().toJava() - 1)).build();
    }
}
