/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.topology.Ip;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The link state databases, as rows. Flooding is instant, so all routers of an area share one. */
public final class SimulatedLsdb {
    private final Map<String, AgentRowStore> views = new HashMap<>();

    SimulatedLsdb() {
    }

    /**
     * What a router sees. Routers that give the same name and are in the same areas share the rows.
     *
     * @param flooded what one router floods
     * @param area the area that it is flooded in
     */
    public <T> AgentRowStore view(final String name, final SimulatedRouter viewer,
            final Function<SimulatedRouter, List<T>> flooded, final Function<T, Ip> area,
            final BiConsumer<T, AgentRowStore> builder) {
        final var areas = viewer.areas();
        return views.computeIfAbsent(name + areas, key -> {
            final var rows = new AgentRowStore();
            viewer.network().routers().stream().flatMap(router -> flooded.apply(router).stream())
                .filter(item -> areas.contains(area.apply(item))).forEach(item -> builder.accept(item, rows));
            return rows;
        });
    }

    void originate(final SimulatedRouter router) {
        final var spec = router.network().spec();
        final boolean ospfChanged = spec.hasOspf() && router.ospf().originate();
        final boolean isisChanged = spec.hasIsis() && router.isis().originate();
        if (ospfChanged || isisChanged) {
            views.clear();
        }
    }
}
