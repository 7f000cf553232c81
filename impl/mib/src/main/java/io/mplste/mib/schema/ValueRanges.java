/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import com.google.common.base.Splitter;
import com.google.common.collect.Range;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** The lengths or values that an object allows, written as in {@code 2|6} or {@code 0..255}. */
public record ValueRanges(List<Range<Long>> parts) {
    /** No limit beyond that of the type. */
    static final ValueRanges ANY = new ValueRanges(List.of(Range.all()));

    public ValueRanges {
        parts = List.copyOf(parts);
    }

    static ValueRanges parse(final String text) {
        return new ValueRanges(Splitter.on('|').splitToStream(text).map(part -> {
            final var ends = Splitter.on("..").splitToList(part);
            return Range.closed(Long.valueOf(ends.get(0)), Long.valueOf(ends.get(ends.size() - 1)));
        }).toList());
    }

    public boolean contains(final long value) {
        for (var part : parts) {
            if (part.contains(value)) {
                return true;
            }
        }
        return false;
    }

    /** The one value that is allowed, if there is just one. */
    public OptionalInt single() {
        final var first = parts.get(0);
        return parts.size() == 1 && first.hasLowerBound() && first.lowerEndpoint().equals(first.upperEndpoint())
            ? OptionalInt.of(first.lowerEndpoint().intValue()) : OptionalInt.empty();
    }

    @Override
    public String toString() {
        return equals(ANY) ? "any" : parts.stream()
            .map(part -> part.lowerEndpoint().equals(part.upperEndpoint()) ? part.lowerEndpoint().toString()
                : part.lowerEndpoint() + " to " + part.upperEndpoint())
            .collect(Collectors.joining(" or "));
    }
}
