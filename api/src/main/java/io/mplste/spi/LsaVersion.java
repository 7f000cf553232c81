/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.Comparator;

/** Which instance of an LSA a copy is. The newer is the greater, as in RFC 2328, section 13.1. */
public record LsaVersion(int sequence, int checksum, boolean maxAge) implements Comparable<LsaVersion> {
    private static final Comparator<LsaVersion> ORDER = Comparator.comparingInt(LsaVersion::sequence)
        .thenComparingInt(LsaVersion::checksum).thenComparing(LsaVersion::maxAge);

    /** This instance once it has reached MaxAge. */
    public LsaVersion withdrawn() {
        return new LsaVersion(sequence, checksum, true);
    }

    @Override
    public int compareTo(final LsaVersion other) {
        return ORDER.compare(this, other);
    }
}
