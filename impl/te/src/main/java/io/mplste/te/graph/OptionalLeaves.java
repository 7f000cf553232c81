/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Reads the optional leaves of YANG bindings, which are null when absent. */
public final class OptionalLeaves {
    private OptionalLeaves() {
    }

    /** The leaf's value, capped at {@link Long#MAX_VALUE}. */
    public static long number(final @Nullable Number leaf, final long absent) {
        if (leaf == null) {
            return absent;
        }
        return leaf instanceof Uint64 && leaf.longValue() < 0 ? Long.MAX_VALUE : leaf.longValue();
    }

    public static <T> Collection<T> all(final @Nullable Collection<T> leafList) {
        return leafList == null ? List.of() : leafList;
    }

    public static boolean isTrue(final @Nullable Boolean leaf) {
        return Boolean.TRUE.equals(leaf);
    }
}
