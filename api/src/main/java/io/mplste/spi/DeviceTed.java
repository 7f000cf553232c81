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

/**
 * One device's copy of the traffic engineering database (TED). The controller merges the copies of a few devices in
 * each area. Two reads that find the same give equal values, which is how the controller knows that nothing changed.
 *
 * @param areas what the device knows of each area that it is in
 */
public record DeviceTed(ImmutableList<AreaTed> areas) {
    /** The TED of a device that knows of no area. */
    public static final DeviceTed EMPTY = new DeviceTed(ImmutableList.of());

    /**
     * Returns the advertisements of all areas.
     *
     * @return the advertisements, area by area
     */
    public Stream<TeAdvertisement> advertisements() {
        return areas.stream().flatMap(view -> view.advertisements().values().stream());
    }

    /**
     * Looks up an advertisement.
     *
     * @param id the advertisement's identity
     * @return this device's copy, or empty if it has none
     */
    public Optional<TeAdvertisement> find(final TeAdvertisement.Id id) {
        for (var view : areas) {
            if (view.area().equals(id.area())) {
                return Optional.ofNullable(view.advertisements().get(id));
            }
        }
        return Optional.empty();
    }

    /**
     * Tells whether this device knows an area that another device reports.
     *
     * @param other an area of another device's TED
     * @return true if one of these areas has the same ID and a router in common with it
     */
    public boolean overlaps(final AreaTed other) {
        return areas.stream().anyMatch(other::overlaps);
    }

    /**
     * Tells whether this device sees a router in one area.
     *
     * @param area the area's ID
     * @param router the router's node ID
     * @return true if the router is among that area's {@link AreaTed#routers()}
     */
    public boolean hasRouter(final String area, final String router) {
        return areas.stream().anyMatch(view -> view.area().equals(area) && view.routers().contains(router));
    }

    /**
     * Tells whether this device sees a router in any area.
     *
     * @param router the router's node ID
     * @return true if the router is among some area's {@link AreaTed#routers()}
     */
    public boolean hasRouter(final String router) {
        return areas.stream().anyMatch(view -> view.routers().contains(router));
    }

    /**
     * Collects a device's TED. If the device reports it in several ways, add the most detailed first. Not thread-safe.
     */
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

        /** Creates a builder without any area. */
        public Builder() {
            // Explicit only to carry its Javadoc
        }

        /**
         * Adds an advertisement, unless one with the same ID has been added. Its router joins the area if the
         * advertisement has a link or a router address.
         *
         * @param advertisement the device's copy
         * @return this builder
         */
        public Builder add(final TeAdvertisement advertisement) {
            final var id = advertisement.id();
            area(id.area()).advertisements.putIfAbsent(id, advertisement);
            return advertisement.links().isEmpty() && advertisement.routerAddress() == null ? this
                : addRouter(id.area(), id.router(), false);
        }

        /**
         * Records that a router is in an area, whether or not it advertises TE links.
         *
         * @param area the area's ID
         * @param router the router's node ID
         * @param border whether it is an area border router
         * @return this builder
         */
        public Builder addRouter(final String area, final String router, final boolean border) {
            area(area).routers.add(router);
            if (border) {
                area(area).borderRouters.add(router);
            }
            return this;
        }

        /**
         * Records that the device has an advertisement that could not be read, such as a truncated LSA. Unless an
         * intact copy is added too, its router is left out of {@link AreaTed#routers()}, so that the controller looks
         * for another source.
         *
         * @param id the advertisement's identity
         * @return this builder
         */
        public Builder addDamaged(final TeAdvertisement.Id id) {
            area(id.area()).damaged.add(id);
            return this;
        }

        /**
         * Builds the TED.
         *
         * @return the areas in the order of their IDs, without those that have neither routers nor advertisements
         */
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
