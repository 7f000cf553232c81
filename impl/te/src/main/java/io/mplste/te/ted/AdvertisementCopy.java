/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import io.mplste.spi.TeAdvertisement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One source's copy of an advertisement. */
record AdvertisementCopy(TeAdvertisement advertisement, SourceTed source) {
    private static final Comparator<AdvertisementCopy> FRESHNESS =
        Comparator.<AdvertisementCopy, Boolean>comparing(copy -> !copy.source.stale())
        .thenComparingLong(copy -> copy.source.readOrder());

    /** All copies of each advertisement. */
    static Map<TeAdvertisement.Id, List<AdvertisementCopy>> byId(final Collection<SourceTed> sourceTeds) {
        final var copies = new LinkedHashMap<TeAdvertisement.Id, List<AdvertisementCopy>>();
        for (var sourceTed : sourceTeds) {
            sourceTed.ted().advertisements().forEach(advertisement -> copies
                .computeIfAbsent(advertisement.id(), id -> new ArrayList<>())
                .add(new AdvertisementCopy(advertisement, sourceTed)));
        }
        return copies;
    }

    /** The copy to use: the newest instance or, where the versions do not decide, the one read last. */
    static AdvertisementCopy best(final List<AdvertisementCopy> copies) {
        return copies.stream()
            .filter(copy -> copies.stream().noneMatch(other -> other.advertisement.supersedes(copy.advertisement)))
            .max(FRESHNESS).orElseThrow();
    }
}
