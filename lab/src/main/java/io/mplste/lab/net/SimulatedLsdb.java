/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.smi.AgentRowStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The link state database. Flooding is instant, so all routers of an area share one. */
public final class SimulatedLsdb {
    /** An advertisement, and how many of the same link came before it. */
    public record Entry(SimulatedAdvertisement advertisement, int revision) {
    }

    private final boolean idsPerRouter;
    private final Map<SimulatedRouter, List<Entry>> current = new LinkedHashMap<>();
    private final Map<SimulatedLink.End, Integer> revisions = new IdentityHashMap<>();
    private final Map<String, AgentRowStore> views = new HashMap<>();

    SimulatedLsdb(final boolean idsPerRouter) {
        this.idsPerRouter = idsPerRouter;
    }

    public List<Entry> from(final SimulatedRouter router) {
        return current.getOrDefault(router, List.of());
    }

    /** What a router sees, as rows. Routers that give the same name and are in the same areas share them. */
    public AgentRowStore view(final String name, final SimulatedRouter viewer,
            final BiConsumer<List<Entry>, AgentRowStore> builder) {
        final var areas = viewer.ends().stream().map(end -> end.link().spec().area().number()).distinct().sorted()
            .toList();
        return views.computeIfAbsent(name + areas, key -> {
            final var rows = new AgentRowStore();
            builder.accept(current.values().stream().flatMap(List::stream)
                .filter(entry -> areas.contains(entry.advertisement.area().number())).toList(), rows);
            return rows;
        });
    }

    void originate(final SimulatedRouter router) {
        final var before = from(router);
        final var after = new ArrayList<Entry>();
        long position = 0;
        for (var end : router.ends()) {
            position++;
            final var link = end.link();
            if (router.adjacencies().containsKey(link)
                    && link.ends().stream().filter(each -> each.router().adjacencies().containsKey(link)).count() > 1) {
                final var fresh = SimulatedAdvertisement.of(end, router.adjacencies().get(link),
                    idsPerRouter ? position : link.numberOf(router));
                after.add(before.stream().filter(old -> old.advertisement.equals(fresh)).findFirst()
                    .orElseGet(() -> new Entry(fresh, revisions.merge(end, 1, Integer::sum) - 1)));
            }
        }
        if (!after.equals(before)) {
            current.put(router, List.copyOf(after));
            views.clear();
        }
    }
}
