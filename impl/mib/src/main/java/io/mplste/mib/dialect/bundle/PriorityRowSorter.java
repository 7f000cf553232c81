/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.bundle;

import com.google.common.collect.Lists;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.smi.rev261220.RowStatus;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/**
 * Sorts the rows of a bandwidth table by priority.
 *
 * @param firstIndex the index that stands for priority 0 in this module
 */
record PriorityRowSorter(int firstIndex, Class<? extends DataObject> module, DialectWarnings warnings) {
    /** The rows of one interface that are in service. */
    record OfInterface<T>(Map<Integer, T> byPriority) {
        IntFunction<@Nullable Uint64> read(final Function<T, @Nullable Uint64> cell) {
            return priority -> Optional.ofNullable(byPriority.get(priority)).map(cell).orElse(null);
        }
    }

    <T> OfInterface<T> of(final Uint32 ifIndex, final List<T> rows, final Function<T, Uint32> index,
            final Function<T, @Nullable RowStatus> status) {
        final int first = firstIndexOf(ifIndex, Lists.transform(rows, row -> index.apply(row).toJava()));
        final var byPriority = new HashMap<Integer, T>();
        for (var row : rows) {
            final long priority = index.apply(row).toJava() - first;
            if (priority < 0 || priority >= PriorityBandwidthLists.COUNT) {
                warnings.add(module, "priority",
                    () -> "ifIndex " + ifIndex + ": the bandwidth row " + index.apply(row) + " is for no priority");
            } else if (RowLookup.isActive(status.apply(row))) {
                byPriority.put((int) priority, row);
            }
        }
        return new OfInterface<>(byPriority);
    }

    /** The RFC counts from 0 and the draft from 1. An index of 0 or 8 shows that an agent mixes them up. */
    private int firstIndexOf(final Uint32 ifIndex, final List<Long> indexes) {
        final boolean hasZero = indexes.contains(0L);
        final int first = hasZero ? 0 : 1;
        if (hasZero == indexes.contains((long) PriorityBandwidthLists.COUNT) || first == firstIndex) {
            return firstIndex;
        }
        warnings.add(module, "numbering",
            () -> "ifIndex " + ifIndex + ": priorities are numbered from " + first + ", and are read so");
        return first;
    }
}
