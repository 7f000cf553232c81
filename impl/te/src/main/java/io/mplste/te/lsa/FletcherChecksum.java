/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.lsa;

/** The checksum of OSPF LSAs and IS-IS LSPs (RFC 905, annex B). */
public final class FletcherChecksum {
    private static final int MODULUS = 255;

    private record Sums(int plain, int ofSums) {
        static Sums of(final byte[] octets, final int from, final int to) {
            int plain = 0;
            int ofSums = 0;
            for (int i = from; i < to; i++) {
                plain = (plain + Byte.toUnsignedInt(octets[i])) % MODULUS;
                ofSums = (ofSums + plain) % MODULUS;
            }
            return new Sums(plain, ofSums);
        }
    }

    private FletcherChecksum() {
    }

    /** Whether a range of octets, which includes their checksum, is intact. */
    public static boolean isValid(final byte[] octets, final int from, final int to) {
        final var sums = Sums.of(octets, from, to);
        return sums.plain == 0 && sums.ofSums == 0;
    }

    /** The checksum that belongs at a position of these octets, which must hold two zeros there. */
    public static int compute(final byte[] octets, final int checksumAt) {
        final var sums = Sums.of(octets, 0, octets.length);
        final long high = (long) (octets.length - checksumAt - 1) * sums.plain - sums.ofSums;
        return nonZero(high) << Byte.SIZE | nonZero(-sums.plain - high);
    }

    private static int nonZero(final long residue) {
        return Math.floorMod(residue - 1, MODULUS) + 1;
    }
}
