/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.TeAdvertisement;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;

/** Routers that flood their links through their areas, and a controller that polls them as the real one does. */
final class FloodingNetwork {
    final TedSourceTracker sources = new TedSourceTracker();
    final Multiset<String> tedReads = HashMultiset.create();
    final Set<String> managed = new TreeSet<>();
    final Set<String> dead = new HashSet<>();
    /** Those whose TED tables cannot be walked. */
    final Set<String> broken = new HashSet<>();
    /** Those that do not tell their router ID. */
    final Set<String> anonymous = new HashSet<>();
    int rebuilds;

    private final Map<TeAdvertisement.Id, TeAdvertisement> flooded = new LinkedHashMap<>();
    private final SetMultimap<String, String> areasOf = HashMultimap.create();
    private Set<String> told = Set.of();

    /** Adds an area in which the routers form a ring, and manages them. */
    FloodingNetwork ring(final String area, final List<String> routers) {
        for (int i = 0; i < routers.size(); i++) {
            areasOf.put(routers.get(i), area);
            advertise(area, routers.get(i), routers.get((i + 1) % routers.size()), 10);
        }
        managed.addAll(routers);
        return this;
    }

    static List<String> routers(final String prefix, final int count) {
        return IntStream.range(0, count).mapToObj(number -> prefix + number).toList();
    }

    void advertise(final String area, final String from, final String to, final int metric) {
        final var link = TestDeviceTeds.link(area, from, to, metric);
        flooded.put(link.id(), link);
    }

    void withdraw(final String area, final String from, final String to) {
        flooded.remove(new TeAdvertisement.Id(area, from, to));
    }

    Set<String> truth() {
        return TestDeviceTeds.describe(flooded.values().stream()
            .flatMap(advertisement -> advertisement.links().stream()));
    }

    Ted ted() {
        return sources.merge();
    }

    void sweep() {
        managed.forEach(router -> poll(router, told.contains(router)));
    }

    void remove(final String router) {
        managed.remove(router);
        sources.removed(router);
        settle();
    }

    void poll(final String router, final boolean withTed) {
        sources.polled(router, DeviceIdentity.detected(anonymous.contains(router) ? null : router, List.of()),
            !dead.contains(router));
        var disputed = Set.<String>of();
        if (withTed && !dead.contains(router)) {
            tedReads.add(router);
            if (broken.contains(router)) {
                sources.failed(router);
            } else {
                disputed = sources.read(router, shareOf(router));
            }
        }
        settle();
        disputed.stream().filter(told::contains).toList().forEach(other -> poll(other, true));
    }

    private void settle() {
        if (sources.reselect()) {
            rebuilds++;
        }
        final var before = told;
        told = sources.sources();
        for (var router : List.copyOf(Sets.difference(told, before))) {
            poll(router, told.contains(router));
        }
    }

    private DeviceTed shareOf(final String router) {
        final var deviceTed = new DeviceTed.Builder();
        final var areas = areasOf.get(router);
        flooded.values().stream().filter(each -> areas.contains(each.id().area())).forEach(deviceTed::add);
        areasOf.entries().stream().filter(each -> areas.contains(each.getValue())).forEach(
            each -> deviceTed.addRouter(each.getValue(), each.getKey(), areasOf.get(each.getKey()).size() > 1));
        return deviceTed.build();
    }
}
