/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.mib.rev261220.mibs.device.mpls.mib.MplsAdminGroup;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeAdminGroupEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.AdminGroup;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.AdminGroupBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint8;

/** The names of admin groups, from TE-MIB or Juniper's MPLS-MIB. */
public final class AdminGroupReader {
    private AdminGroupReader() {
    }

    public static Collection<AdminGroup> read(final MibSnapshot snapshot, final DialectWarnings warnings) {
        final var groups = new TreeMap<Long, AdminGroup>();
        for (var row : snapshot.rows(MplsAdminGroup.class)) {
            add(groups, row.getMplsAdminGroupNumber().toJava(), row.getMplsAdminGroupName(), row, warnings);
        }
        for (var row : snapshot.rows(TeAdminGroupEntry.class)) {
            if (RowLookup.isActive(row.getTeAdminGroupRowStatus())) {
                // RFC 3970 counts groups from 1 and bits from 0
                add(groups, row.getTeAdminGroupNumber().toJava() - 1, row.getTeAdminGroupName(), row, warnings);
            }
        }
        return groups.values();
    }

    private static void add(final Map<Long, AdminGroup> groups, final long bit, final @Nullable String name,
            final DataObject row, final DialectWarnings warnings) {
        if (bit >= 0 && bit < Integer.SIZE) {
            groups.put(bit,
                new AdminGroupBuilder().setBit(Uint8.valueOf(bit)).setName(CellConverter.text(name)).build());
        } else {
            warnings.add(row.implementedInterface(), "admin-group",
                () -> "Admin group " + name + " is left out: a mask has no bit " + bit);
        }
    }
}
