/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.read.MibSnapshot;
import java.time.Duration;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.common.Uint32;

/** A tunnel's age, total up time and up time on the primary path, in hundredths of a second. */
final class TunnelTimers {
    /** By how much timers may disagree because they were read at different moments of one walk. */
    private static final long SKEW = Duration.ofMinutes(10).toMillis() / 10;

    private TunnelTimers() {
    }

    /** Sets the timers of a row of mplsTunnelTable. The tunnel has its status and its transitions already. */
    static void set(final TunnelBuilder tunnel, final MibSnapshot snapshot, final @Nullable Uint32 created,
            final @Nullable Uint32 totalUp, final @Nullable Uint32 primaryUp) {
        // A total of 0 means "unavailable", and is the truth only of a tunnel that has never been up
        final boolean neverUp = tunnel.getOperStatus() != OperStatus.Up && Uint32.ZERO.equals(tunnel.getTransitions());
        if (!Uint32.ZERO.equals(totalUp) || neverUp) {
            tunnel.setTimeUp(totalUp).setPrimaryTimeUp(primaryUp);
        }
        // The stamp is 0 until the tunnel first comes up, and ahead of sysUpTime once that has wrapped
        final long now = snapshot.upTime().orElse(-1);
        if (created != null && created.toJava() <= now && (created.toJava() > 0 || tunnel.getTimeUp() != null)) {
            tunnel.setAge(Uint32.valueOf(now - created.toJava()));
        }
    }

    /** Takes an LSP's timers for a configured row that keeps none. */
    static void complete(final TunnelBuilder tunnel, final TunnelState lsp) {
        if (CellConverter.nonZero(tunnel.getTimeUp()) == null && CellConverter.nonZero(lsp.getTimeUp()) != null) {
            tunnel.setAge(lsp.getAge()).setTimeUp(lsp.getTimeUp()).setPrimaryTimeUp(lsp.getPrimaryTimeUp());
        }
    }

    /**
     * Keeps the primary time up within the time up, and that within the age. A large excess means that a timer has
     * wrapped or was reset.
     */
    static void reconcile(final TunnelBuilder tunnel) {
        final long overAge = excess(tunnel.getTimeUp(), tunnel.getAge());
        if (overAge > SKEW) {
            tunnel.setAge(null);
        } else if (overAge > 0) {
            tunnel.setTimeUp(tunnel.getAge());
        }
        final long overUp = excess(tunnel.getPrimaryTimeUp(), tunnel.getTimeUp());
        if (overUp > 0) {
            tunnel.setPrimaryTimeUp(overUp > SKEW + Math.max(overAge, 0) ? null : tunnel.getTimeUp());
        }
    }

    private static long excess(final @Nullable Uint32 part, final @Nullable Uint32 whole) {
        return part == null || whole == null ? 0 : part.toJava() - whole.toJava();
    }
}
