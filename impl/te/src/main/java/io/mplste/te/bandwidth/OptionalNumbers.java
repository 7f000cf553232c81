/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.bandwidth;

import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Aggregates numbers of which any may be missing. The result is null when all are. */
public final class OptionalNumbers {
    private OptionalNumbers() {
    }

    /** The sum, which stops at the largest number that the model holds. */
    public static <T> @Nullable Uint64 sum(final Collection<T> items, final Function<T, @Nullable Uint64> value) {
        return known(items, value).reduce((first, second) -> {
            final var sum = Uint64.fromLongBits(first.longValue() + second.longValue());
            return sum.compareTo(first) < 0 ? Uint64.MAX_VALUE : sum;
        }).orElse(null);
    }

    public static <T, V extends Comparable<V>> @Nullable V max(final Collection<T> items,
            final Function<T, @Nullable V> value) {
        return known(items, value).max(Comparator.naturalOrder()).orElse(null);
    }

    public static <T, V extends Comparable<V>> @Nullable V min(final Collection<T> items,
            final Function<T, @Nullable V> value) {
        return known(items, value).min(Comparator.naturalOrder()).orElse(null);
    }

    private static <T, V> Stream<V> known(final Collection<T> items, final Function<T, @Nullable V> value) {
        return items.stream().map(value).filter(Objects::nonNull);
    }
}
