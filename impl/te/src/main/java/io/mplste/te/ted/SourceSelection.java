/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import io.mplste.spi.AreaTed;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.TeAdvertisement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One pass that decides which sources the TED needs. Sources are offered in order, the longest-serving first. */
final class SourceSelection {
    private final List<SourceTed> all;
    private final Map<TeAdvertisement.Id, List<AdvertisementCopy>> copies;
    /** By area, since there can be as many sources as routers where each serves only its adjacencies. */
    private final ListMultimap<String, AreaTed> kept = ArrayListMultimap.create();

    SourceSelection(final List<SourceTed> sourceTeds) {
        all = sourceTeds;
        copies = AdvertisementCopy.byId(sourceTeds);
    }

    /** A stale source's TED without the areas that have since been read from another router. */
    static SourceTed uncovered(final SourceTed stale, final List<SourceTed> sourceTeds) {
        final var left = stale.ted().areas().stream()
            .filter(area -> sourceTeds.stream()
                .noneMatch(other -> !other.stale() && other.readOrder() > stale.readOrder()
                    && other.ted().overlaps(area)))
            .collect(ImmutableList.toImmutableList());
        return left.size() == stale.ted().areas().size() ? stale
            : new SourceTed(new DeviceTed(left), stale.readOrder(), true);
    }

    /** Whether a source sees a router that too few of those kept so far see, or has information that they all lack. */
    boolean keeps(final SourceTed sourceTed) {
        final var deviceTed = sourceTed.ted();
        if (sourceTed.stale()) {
            return !deviceTed.areas().isEmpty();
        }
        final boolean needed = deviceTed.areas().stream().anyMatch(this::addsCoverage)
            || all.size() > 1 && deviceTed.advertisements().anyMatch(each -> addsInformation(each, sourceTed));
        if (needed) {
            deviceTed.areas().forEach(area -> kept.put(area.area(), area));
        }
        return needed;
    }

    private boolean addsCoverage(final AreaTed area) {
        return area.routers().stream().anyMatch(router -> kept.get(area.area()).stream()
            .filter(other -> other.routers().contains(router)).count() < TedSourceTracker.PER_AREA);
    }

    private boolean addsInformation(final TeAdvertisement advertisement, final SourceTed sourceTed) {
        final var earlier = kept.get(advertisement.id().area()).stream()
            .flatMap(area -> Stream.ofNullable(area.advertisements().get(advertisement.id()))).toList();
        if (earlier.isEmpty()) {
            return !advertisement.links().isEmpty();
        }
        if (!advertisement.partial() && earlier.stream().allMatch(TeAdvertisement::partial)) {
            return true;
        }
        return AdvertisementCopy.best(copies.get(advertisement.id())).source() == sourceTed
            && !earlier.stream().allMatch(advertisement::sameLinks);
    }
}
