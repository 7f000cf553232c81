/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.trace;

import java.math.BigInteger;

/** The numbers from one to another, both included. It is empty if they are the wrong way round. */
record Span(BigInteger min, BigInteger max) {
    static Span of(final long min, final long max) {
        return new Span(BigInteger.valueOf(min), BigInteger.valueOf(max));
    }

    boolean isEmpty() {
        return min.compareTo(max) > 0;
    }

    boolean overlaps(final Span other) {
        return min.compareTo(other.max) <= 0 && other.min.compareTo(max) <= 0;
    }

    boolean contains(final Span other) {
        return min.compareTo(other.min) <= 0 && other.max.compareTo(max) <= 0;
    }

    Span inside(final Span other) {
        return new Span(min.max(other.min), max.min(other.max));
    }

    Span below(final Span other) {
        return new Span(min, other.min.subtract(BigInteger.ONE));
    }

    Span above(final Span other) {
        return new Span(other.max.add(BigInteger.ONE), max);
    }
}
