/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.Comparator;

/**
 * Identifies an instance of an LSA. The newer is the greater, as in RFC 2328, section 13.1. An IS-IS
 * LSP fits this order with its sequence number shifted down by 2^31, a checksum of 0, and a purge as MaxAge.
 *
 * @param sequence the LS sequence number, which is signed
 * @param checksum the LS checksum, from 0 to 65535
 * @param maxAge whether the instance has reached MaxAge, and so is withdrawn
 */
public record LsaVersion(int sequence, int checksum, boolean maxAge) implements Comparable<LsaVersion> {
    private static final Comparator<LsaVersion> ORDER = Comparator.comparingInt(LsaVersion::sequence)
        .thenComparingInt(LsaVersion::checksum).thenComparing(LsaVersion::maxAge);

    /**
     * Returns this instance as it is once withdrawn.
     *
     * @return the same sequence number and checksum, at MaxAge
     */
    public LsaVersion withdrawn() {
        return new LsaVersion(sequence, checksum, true);
    }

    /** Orders by sequence number, then checksum, then MaxAge. */
    @Override
    public int compareTo(final LsaVersion other) {
        return ORDER.compare(this, other);
    }
}
