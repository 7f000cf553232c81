/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An advertisement as one holding has it. */
record Copy(Advertisement advertisement, Holding holding) {
    private static final Comparator<Copy> FRESHNESS = Comparator.<Copy, Boolean>comparing(copy -> !copy.holding.stale())
        .thenComparingLong(copy -> copy.holding.order());

    /** All copies of each advertisement. */
    static Map<Advertisement.Id, List<Copy>> byId(final Collection<Holding> holdings) {
        final var copies = new LinkedHashMap<Advertisement.Id, List<Copy>>();
        for (var holding : holdings) {
            holding.share().advertisements().forEach(advertisement -> copies
                .computeIfAbsent(advertisement.id(), id -> new ArrayList<>()).add(new Copy(advertisement, holding)));
        }
        return copies;
    }

    /** The copy to believe: the newest instance, and where versions do not tell, the one read last. */
    static Copy best(final List<Copy> copies) {
        return copies.stream()
            .filter(copy -> copies.stream().noneMatch(other -> other.advertisement.supersedes(copy.advertisement)))
            .max(FRESHNESS).orElseThrow();
    }
}
