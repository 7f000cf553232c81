/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What one device holds of the TED. Two reads that find the same give equal shares. */
public record DeviceTed(ImmutableList<AreaTed> areas) {
    public static final DeviceTed EMPTY = new DeviceTed(ImmutableList.of());

    public Stream<TeAdvertisement> advertisements() {
        return areas.stream().flatMap(view -> view.advertisements().values().stream());
    }

    public Optional<TeAdvertisement> find(final TeAdvertisement.Id id) {
        for (var view : areas) {
            if (view.area().equals(id.area())) {
                return Optional.ofNullable(view.advertisements().get(id));
            }
        }
        return Optional.empty();
    }

    public boolean overlaps(final AreaTed other) {
        return areas.stream().anyMatch(other::overlaps);
    }

    public boolean hasRouter(final String area, final String router) {
        return areas.stream().anyMatch(view -> view.area().equals(area) && view.routers().contains(router));
    }

    public boolean hasRouter(final String router) {
        return areas.stream().anyMatch(view -> view.routers().contains(router));
    }

    /** Collects a share from the forms in which a device offers it. */
    public static final class Builder {
        private final Map<String, Area> areas = new TreeMap<>();

        private static final class Area {
            final Set<String> routers = new TreeSet<>();
            final Set<String> borderRouters = new TreeSet<>();
            final Set<TeAdvertisement.Id> damaged = new HashSet<>();
            final Map<TeAdvertisement.Id, TeAdvertisement> advertisements = new LinkedHashMap<>();

            AreaTed view(final String name) {
                final var good = new TreeSet<>(routers);
                Sets.difference(damaged, advertisements.keySet()).forEach(id -> good.remove(id.router()));
                return new AreaTed(name, ImmutableSet.copyOf(good), ImmutableSet.copyOf(borderRouters),
                    ImmutableMap.copyOf(advertisements));
            }
        }

        /** Adds an advertisement, unless a better form has given it already. */
        public Builder add(final TeAdvertisement advertisement) {
            final var id = advertisement.id();
            area(id.area()).advertisements.putIfAbsent(id, advertisement);
            return advertisement.links().isEmpty() && advertisement.routerAddress() == null ? this
                : addRouter(id.area(), id.router(), false);
        }

        /** Notes that a router is in an area, whether or not it advertises TE links. */
        public Builder addRouter(final String area, final String router, final boolean border) {
            area(area).routers.add(router);
            if (border) {
                area(area).borderRouters.add(router);
            }
            return this;
        }

        /** Notes that the device has an advertisement but did not hand it over whole. */
        public Builder addDamaged(final TeAdvertisement.Id id) {
            area(id.area()).damaged.add(id);
            return this;
        }

        public DeviceTed build() {
            return new DeviceTed(areas.entrySet().stream().map(area -> area.getValue().view(area.getKey()))
                .filter(view -> !view.routers().isEmpty() || !view.advertisements().isEmpty())
                .collect(ImmutableList.toImmutableList()));
        }

        private Area area(final String name) {
            return areas.computeIfAbsent(name, none -> new Area());
        }
    }
}
