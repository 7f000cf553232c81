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

    private FletcherChecksum() {
    }

    /** Whether a range of octets, which includes their checksum, is intact. */
    public static boolean isValid(final byte[] octets, final int from, final int to) {
        int sum = 0;
        int sumOfSums = 0;
        for (int i = from; i < to; i++) {
            sum = (sum + Byte.toUnsignedInt(octets[i])) % MODULUS;
            sumOfSums = (sumOfSums + sum) % MODULUS;
        }
        return sum == 0 && sumOfSums == 0;
    }
}
