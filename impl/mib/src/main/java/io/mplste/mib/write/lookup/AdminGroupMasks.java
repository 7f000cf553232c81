/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.lookup;

import static java.util.Objects.requireNonNullElse;

import io.mplste.mib.dialect.DialectWarnings;
import io.mplste.mib.dialect.tunnel.AdminGroups;
import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.plan.Router;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupKey;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Turns the names of admin groups into the bits of a mask. */
public final class AdminGroupMasks {
    private AdminGroupMasks() {
    }

    /** A mask with these groups added. The intent's names go before the router's. */
    public static Uint32 of(final @Nullable Uint32 mask, final @Nullable Set<ItemName> groups, final Blueprint rows)
            throws PlanException {
        int bits = mask == null ? 0 : mask.intValue();
        for (var name : requireNonNullElse(groups, Set.<ItemName>of())) {
            final var intended = rows.intent().nonnullAdminGroup().get(new AdminGroupKey(name));
            bits |= 1 << (intended != null ? intended.getBit() : onRouter(name.getValue(), rows.router())).toJava();
        }
        return Uint32.fromIntBits(bits);
    }

    private static Uint8 onRouter(final String name, final Router router) throws PlanException {
        return ExistingItems.only(AdminGroups.read(router.snapshot(), new DialectWarnings(router.snapshot().schema()))
            .stream().filter(group -> name.equals(group.getName())).toList(), "admin groups", name).getBit();
    }
}
