/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.bandwidth;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Bandwidth as an IEEE 754 number of four octets, which is how the IGPs and the published MIBs carry it. */
public enum FloatBandwidth {
    BITS_PER_SECOND(1),
    BYTES_PER_SECOND(Byte.SIZE);

    /** Every decimal of this many digits survives conversion to a float and back. */
    private static final MathContext FLOAT_PRECISION = new MathContext(6);
    /** 2^63 bit/s: no link is that fast, and below it the value fits a long. */
    private static final float LIMIT = 0x1p63f;

    private final int bitsPerUnit;

    FloatBandwidth(final int bitsPerUnit) {
        this.bitsPerUnit = bitsPerUnit;
    }

    /**
     * The bandwidth in bit/s; null unless the octets are a valid bandwidth. A float cannot hold 100 Gbit/s, so the
     * float nearest to a round number is read as that number. Any other is read exactly.
     */
    public @Nullable Uint64 decode(final byte @Nullable [] octets) {
        if (octets == null || octets.length != Float.BYTES) {
            return null;
        }
        final float bits = ByteBuffer.wrap(octets).getFloat() * bitsPerUnit;
        if (Float.isNaN(bits) || bits < 0 || bits >= LIMIT) {
            return null;
        }
        final long exact = Math.round((double) bits);
        final long round = new BigDecimal(exact, FLOAT_PRECISION).longValue();
        return Uint64.valueOf(Float.compare(round, bits) == 0 ? round : exact);
    }

    /** The nearest float to a bandwidth in bit/s. */
    public byte[] encode(final Uint64 bitsPerSecond) {
        return ByteBuffer.allocate(Float.BYTES).putFloat(bitsPerSecond.floatValue() / bitsPerUnit).array();
    }
}
