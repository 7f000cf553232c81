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

    /** Every decimal of this many digits survives the way through a float. */
    private static final MathContext SURVIVING_DIGITS = new MathContext(6);
    /** 2^63 bit/s: no link is that fast, and below it the figure fits a long. */
    private static final float LIMIT = 0x1p63f;

    private final int bitsPerUnit;

    FloatBandwidth(final int bitsPerUnit) {
        this.bitsPerUnit = bitsPerUnit;
    }

    /**
     * The figure in bit/s; null unless the octets are a number that a bandwidth can be. A float cannot hold
     * 100 Gbit/s, so the float nearest to a round figure is read as that figure. Any other is read exactly.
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
        final long round = new BigDecimal(exact, SURVIVING_DIGITS).longValue();
        return Uint64.valueOf(Float.compare(round, bits) == 0 ? round : exact);
    }

    /** The nearest float to a figure in bit/s. */
    public byte[] encode(final Uint64 bitsPerSecond) {
        return ByteBuffer.allocate(Float.BYTES).putFloat(bitsPerSecond.floatValue() / bitsPerUnit).array();
    }
}
