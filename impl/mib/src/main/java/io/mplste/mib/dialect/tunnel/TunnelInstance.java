/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import static java.util.Objects.requireNonNullElse;

import io.mplste.mib.read.MibSnapshot;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelId;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * One row of any form of mplsTunnelTable.
 *
 * @param tunnel what the row says of the whole tunnel, with its own indexes, status and counters
 * @param path what it says of one path, without index, type and status
 * @param primary the instance that the row names as the primary one
 * @param priority which of the instances that are up carries the traffic: the highest
 */
record TunnelInstance(TunnelBuilder tunnel, PathBuilder path, Uint32 primary, Uint32 priority) {
    static TunnelInstance of(final TunnelBuilder tunnel, final PathBuilder path, final @Nullable Uint32 primary,
            final @Nullable Uint32 priority) {
        return new TunnelInstance(tunnel, path, requireNonNullElse(primary, Uint32.ZERO),
            requireNonNullElse(priority, Uint32.ZERO));
    }

    /** The time since a row was created; null if sysUpTime has wrapped since. */
    static @Nullable Uint32 age(final MibSnapshot snapshot, final @Nullable Uint32 created) {
        final long now = snapshot.upTime().orElse(-1);
        return created == null || created.toJava() > now ? null : Uint32.valueOf(now - created.toJava());
    }

    TunnelId id() {
        return tunnel.getTunnelId();
    }

    Uint32 number() {
        return id().getInstance();
    }

    boolean isUp() {
        return tunnel.getOperStatus() == OperStatus.Up;
    }
}
