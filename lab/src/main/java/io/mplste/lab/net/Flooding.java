/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.smi.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The link state database. Flooding is instant, so all routers of an area share one. */
public final class Flooding {
    /** An advertisement, and how many of the same link came before it. */
    public record Flooded(Advertisement advertisement, int revision) {
    }

    private final boolean idsPerRouter;
    private final Map<Router, List<Flooded>> current = new LinkedHashMap<>();
    private final Map<Link.End, Integer> revisions = new IdentityHashMap<>();
    private final Map<String, Rows> views = new HashMap<>();

    Flooding(final boolean idsPerRouter) {
        this.idsPerRouter = idsPerRouter;
    }

    public List<Flooded> from(final Router router) {
        return current.getOrDefault(router, List.of());
    }

    /** What a router sees, as rows. Routers that give the same name and are in the same areas share them. */
    public Rows view(final String name, final Router viewer, final BiConsumer<List<Flooded>, Rows> builder) {
        final var areas = viewer.ends().stream().map(end -> end.link().spec().area().number()).distinct().sorted()
            .toList();
        return views.computeIfAbsent(name + areas, key -> {
            final var rows = new Rows();
            builder.accept(current.values().stream().flatMap(List::stream)
                .filter(flooded -> areas.contains(flooded.advertisement.area().number())).toList(), rows);
            return rows;
        });
    }

    void originate(final Router router) {
        final var before = from(router);
        final var after = new ArrayList<Flooded>();
        long position = 0;
        for (var end : router.ends()) {
            position++;
            final var link = end.link();
            if (router.adjacencies().containsKey(link)
                    && link.ends().stream().filter(each -> each.router().adjacencies().containsKey(link)).count() > 1) {
                final var fresh = Advertisement.of(end, router.adjacencies().get(link),
                    idsPerRouter ? position : link.numberOf(router));
                after.add(before.stream().filter(old -> old.advertisement.equals(fresh)).findFirst()
                    .orElseGet(() -> new Flooded(fresh, revisions.merge(end, 1, Integer::sum) - 1)));
            }
        }
        if (!after.equals(before)) {
            current.put(router, List.copyOf(after));
            views.clear();
        }
    }
}
