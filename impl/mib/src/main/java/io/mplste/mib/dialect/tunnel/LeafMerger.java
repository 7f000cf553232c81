/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** Merges two views of one thing, leaf by leaf. */
final class LeafMerger {
    private LeafMerger() {
    }

    /** Takes a value, if there is one. */
    static <T> void overwrite(final @Nullable T value, final Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }

    /** Takes a value only for a leaf that has none. */
    static <T> void fill(final @Nullable T current, final @Nullable T value, final Consumer<T> setter) {
        if (current == null) {
            overwrite(value, setter);
        }
    }
}
