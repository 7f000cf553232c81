/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.trace;

import java.math.BigInteger;

/** A range of values of one header field, both ends included. It is empty if min exceeds max. */
record FieldRange(BigInteger min, BigInteger max) {
    static FieldRange of(final long min, final long max) {
        return new FieldRange(BigInteger.valueOf(min), BigInteger.valueOf(max));
    }

    boolean isEmpty() {
        return min.compareTo(max) > 0;
    }

    boolean overlaps(final FieldRange other) {
        return min.compareTo(other.max) <= 0 && other.min.compareTo(max) <= 0;
    }

    boolean contains(final FieldRange other) {
        return min.compareTo(other.min) <= 0 && other.max.compareTo(max) <= 0;
    }

    FieldRange intersection(final FieldRange other) {
        return new FieldRange(min.max(other.min), max.min(other.max));
    }

    FieldRange below(final FieldRange other) {
        return new FieldRange(min, other.min.subtract(BigInteger.ONE));
    }

    FieldRange above(final FieldRange other) {
        return new FieldRange(other.max.add(BigInteger.ONE), max);
    }
}
