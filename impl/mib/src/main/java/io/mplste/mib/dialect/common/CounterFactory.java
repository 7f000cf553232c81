/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.common;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TrafficCounters;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Builds traffic counters from the cells that an agent has. The builder of any traffic container can copy them. */
public final class CounterFactory {
    private CounterFactory() {
    }

    /** Counters of 64 bits; empty if there is neither. */
    public static Optional<TrafficCounters> of64Bit(final @Nullable Uint64 octets, final @Nullable Uint64 packets,
            final @Nullable Uint32 discontinuity) {
        return of(octets, packets, Long.SIZE, discontinuity);
    }

    /** Counters of 32 bits; empty if there is neither. */
    public static Optional<TrafficCounters> of32Bit(final @Nullable Uint32 octets, final @Nullable Uint32 packets,
            final @Nullable Uint32 discontinuity) {
        return of(CellConverter.scaled(octets, 1), CellConverter.scaled(packets, 1), Integer.SIZE, discontinuity);
    }

    private static Optional<TrafficCounters> of(final @Nullable Uint64 octets, final @Nullable Uint64 packets,
            final int bits, final @Nullable Uint32 discontinuity) {
        return octets == null && packets == null ? Optional.empty() : Optional.of(new TrafficBuilder()
            .setOctets(octets).setPackets(packets).setCounterBits(Uint8.valueOf(bits)).setDiscontinuity(discontinuity)
            .build());
    }
}
