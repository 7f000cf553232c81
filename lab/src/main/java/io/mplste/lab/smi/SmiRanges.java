/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.util.List;
import java.util.stream.Stream;

/** The values, lengths or bit numbers that an object allows. No spans means no limit. */
public record SmiRanges(List<Span> spans) {
    /** An inclusive interval. */
    public record Span(long low, long high) {
    }

    public SmiRanges {
        spans = List.copyOf(spans);
    }

    static SmiRanges parse(final String text) {
        return new SmiRanges("-".equals(text) ? List.of() : Stream.of(text.split("\\|"))
            .map(span -> span.split("\\.\\."))
            .map(ends -> new Span(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1])))
            .toList());
    }

    public boolean contains(final long value) {
        return spans.isEmpty() || spans.stream().anyMatch(span -> span.low <= value && value <= span.high);
    }

    long lowest() {
        return spans.isEmpty() ? 0 : spans.get(0).low;
    }

    boolean isSingle() {
        return spans.size() == 1 && spans.get(0).low == spans.get(0).high;
    }
}
