/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.plan;

import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.spi.ItemProblem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Allocates unused indexes: the next-free one that the agent offers, and those that follow it. */
final class RowIndexAllocator {
    private final DeviceTables device;
    private final Map<MibTable, Set<Long>> used = new HashMap<>();
    private final Map<MibTable, Long> next = new HashMap<>();
    private final Map<MibObject, MibTable> unreadScalars = new LinkedHashMap<>();

    RowIndexAllocator(final DeviceTables device) {
        this.device = device;
    }

    long allocate(final MibTable table) throws RenderException {
        final var key = table.index().get(0);
        final var taken = used.computeIfAbsent(table, unused -> device.rows(table).stream()
            .map(RowCells::firstIndex).collect(Collectors.toCollection(HashSet::new)));
        long index = next.containsKey(table) ? next.get(table) : firstCandidate(table, taken);
        if (!fits(key, index)) {
            index = 1;
        }
        while (taken.contains(index)) {
            index = fits(key, index + 1) || !fits(key, 1) || taken.size() >= index ? index + 1 : 1;
        }
        if (!fits(key, index)) {
            throw new RenderException(ItemProblem.Cause.REFUSED, table.name() + " has no free index");
        }
        taken.add(index);
        next.put(table, index + 1);
        return index;
    }

    /** The next-free scalars that were needed but are not polled, because reading one uses an index up. */
    Map<MibObject, MibTable> unreadScalars() {
        return unreadScalars;
    }

    private long firstCandidate(final MibTable table, final Set<Long> taken) throws RenderException {
        final var scalars = device.schema().module(table).scalars();
        final var scalar = device.writable(table).nextFreeScalar().map(scalars::object);
        final var offered = scalar.flatMap(object -> device.rows(scalars).stream().findFirst()
            .map(row -> (Number) row.value(object))).map(Number::longValue);
        if (offered.isEmpty()) {
            scalar.filter(MibObject::isOnDemand).ifPresent(object -> unreadScalars.put(object, scalars));
            return taken.stream().mapToLong(Long::longValue).max().orElse(0) + 1;
        }
        if (offered.orElseThrow() == 0) {
            throw new RenderException(ItemProblem.Cause.READ_ONLY,
                scalar.orElseThrow() + " is 0: the agent takes no new row in " + table.name());
        }
        return offered.orElseThrow();
    }

    private static boolean fits(final MibObject key, final long index) {
        return index >>> Integer.SIZE == 0 && key.range().contains(index);
    }
}
