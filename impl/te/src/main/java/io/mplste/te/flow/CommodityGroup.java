/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Traffic from one node over the same usable edges, which shares a tree of shortest paths. For the lower bound, flows
 * are relaxed to such commodities: they may be split, and have no limits, partners or reservations.
 */
record CommodityGroup(int source, BitSet usable, List<Commodity> commodities) {
    /**
     * A flow, or one leg of a flow with waypoints.
     *
     * @param exempt a current route that it may keep although its query forbids it, or {@link FlowTable#NO_ROUTE}
     */
    record Commodity(int destination, long load, int[] exempt) {
    }

    private record Key(int source, BitSet usable) {
    }

    /** If the budget runs out, some flows are missing, which only weakens a bound. */
    static List<CommodityGroup> of(final FlowTable table, final IntPredicate included, final WorkBudget budget) {
        final var groups = new LinkedHashMap<Key, CommodityGroup>();
        for (int flow = 0; flow < table.flowCount && !budget.isSpent(); flow++) {
            if (table.load[flow] == 0 || !included.test(flow)) {
                continue;
            }
            budget.spend(20);
            final var exempt = table.isNew(flow) || table.admits(flow, table.current[flow]) ? FlowTable.NO_ROUTE
                : table.current[flow];
            final var query = table.query(flow);
            final var stops = exempt.length > 0 ? ImmutableIntArray.of(query.source(), query.destination())
                : query.stops();
            for (int leg = 1; leg < stops.length(); leg++) {
                groups.computeIfAbsent(new Key(stops.get(leg - 1), table.usable(flow)),
                        key -> new CommodityGroup(key.source, key.usable, new ArrayList<>()))
                    .commodities.add(new Commodity(stops.get(leg), table.load[flow], exempt));
            }
        }
        return List.copyOf(groups.values());
    }
}
