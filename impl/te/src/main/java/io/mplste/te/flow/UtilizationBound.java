/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.ImmutableIntArray;

/**
 * A utilisation below which no routes can bring the fullest edge.
 *
 * @param edges those on which it rests, the most telling first
 */
record UtilizationBound(double value, ImmutableIntArray edges) {
    static final UtilizationBound ZERO = new UtilizationBound(0, ImmutableIntArray.of());

    /** The greater of the two, or this one. */
    UtilizationBound max(final UtilizationBound other) {
        return other.value > value ? other : this;
    }
}
