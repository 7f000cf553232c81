/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.lookup;

import static java.util.Objects.requireNonNullElse;

import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.tunnel.AdminGroupReader;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RenderException;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupKey;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Turns the names of admin groups into the bits of a mask. */
public final class AdminGroupLookup {
    private AdminGroupLookup() {
    }

    /** A mask with these groups added. The intent's names go before the router's. */
    public static Uint32 toMask(final @Nullable Uint32 mask, final @Nullable Set<ItemName> groups,
            final DesiredRowsBuilder rows) throws RenderException {
        int bits = mask == null ? 0 : mask.intValue();
        for (var name : requireNonNullElse(groups, Set.<ItemName>of())) {
            final var intended = rows.intent().nonnullAdminGroup().get(new AdminGroupKey(name));
            bits |= 1 << (intended != null ? intended.getBit() : onRouter(name.getValue(), rows.device())).toJava();
        }
        return Uint32.fromIntBits(bits);
    }

    private static Uint8 onRouter(final String name, final DeviceTables device) throws RenderException {
        final var groups = AdminGroupReader.read(device.snapshot(), new DialectWarnings(device.schema()));
        return ExistingItemLookup.only(groups.stream().filter(group -> name.equals(group.getName())).toList(),
            "admin groups", name).getBit();
    }
}
