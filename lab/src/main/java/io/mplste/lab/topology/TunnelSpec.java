/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.util.List;
import java.util.Locale;

/**
 * A tunnel of the start-up configuration.
 *
 * @param index its mplsTunnelIndex
 * @param traffic the bit/s that it carries while it is up
 */
public record TunnelSpec(String place, String name, long index, Ip destination, long traffic, List<PathSpec> paths) {
    /** A path; with no hops, the router computes its route. */
    public record PathSpec(String name, PathType type, Demand demand, List<Hop> route) {
    }

    static TunnelSpec read(final YamlSection section, final int position, final TopologyNames names) {
        final var shared = demand(section, new Demand(0, 7, 7, 0, 0, 0), names);
        final var route = route(section, names);
        final var listed = section.each("paths", (path, number) -> {
            final var type = path.choice("type", number == 1 ? PathType.PRIMARY : PathType.STANDBY);
            return new PathSpec(path.text("name", type.name().toLowerCase(Locale.ROOT)), type,
                demand(path, shared, names), route(path, names));
        });
        if (!listed.isEmpty() && !route.isEmpty()) {
            throw section.error("a tunnel with 'paths' has its routes in them");
        }
        final var paths = listed.isEmpty() ? List.of(new PathSpec("primary", PathType.PRIMARY, shared, route)) : listed;
        return new TunnelSpec(section.location(), section.get("name").text(),
            section.number("index", 1, 65_535, position),
            names.address(section.get("to")), section.rate("traffic", paths.get(0).demand.bandwidth() / 2), paths);
    }

    private static Demand demand(final YamlSection section, final Demand shared, final TopologyNames names) {
        return new Demand(section.rate("bandwidth", shared.bandwidth()),
            (int) section.number("setup-priority", 0, 7, shared.setupPriority()),
            (int) section.number("hold-priority", 0, 7, shared.holdPriority()),
            names.mask(section, "include-any", shared.includeAny()),
            names.mask(section, "include-all", shared.includeAll()), names.mask(section, "exclude", shared.exclude()));
    }

    private static List<Hop> route(final YamlSection section, final TopologyNames names) {
        return section.list("route").stream().map(hop -> new Hop(
            names.address(hop, hop.text().replaceFirst(" loose$", "")), 0,
            hop.text().endsWith(" loose") ? Hop.Kind.LOOSE : Hop.Kind.STRICT)).toList();
    }
}
