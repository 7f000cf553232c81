/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The shared risk link groups of a graph. A link is in a group, both ways, when either end says so. */
public final class SrlgIndex {
    private final List<Long> values;
    private final List<ImmutableIntArray> numbersByEdge;
    private final ImmutableListMultimap<Long, Integer> edgesByValue;

    SrlgIndex(final List<TwoWayCheck.Arc> arcs) {
        final var byEdge = arcs.stream().map(arc -> Stream.of(arc.link(), arc.back())
            .flatMap(link -> OptionalLeaves.all(link.getSrlg()).stream()).map(Uint32::longValue).distinct().toList())
            .toList();
        final var builder = ImmutableListMultimap.<Long, Integer>builder().orderKeysBy(Comparator.naturalOrder());
        for (int edge = 0; edge < byEdge.size(); edge++) {
            for (var value : byEdge.get(edge)) {
                builder.put(value, edge);
            }
        }
        edgesByValue = builder.build();
        values = List.copyOf(edgesByValue.keySet());
        numbersByEdge = byEdge.stream().map(own ->
            ImmutableIntArray.copyOf(own.stream().mapToInt(value -> Collections.binarySearch(values, value)))).toList();
    }

    /** Every SRLG, in ascending order. An SRLG's position in this list is its number. */
    public List<Long> values() {
        return values;
    }

    public ImmutableIntArray numbersOf(final int edge) {
        return numbersByEdge.get(edge);
    }

    public IntStream edgesOf(final long value) {
        return edgesByValue.get(value).stream().mapToInt(Integer::intValue);
    }
}
