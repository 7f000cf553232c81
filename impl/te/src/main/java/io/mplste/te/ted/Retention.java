/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One decision on which holdings the TED needs. They are offered to it from the senior source to the junior. */
final class Retention {
    private final List<Holding> all;
    private final Map<Advertisement.Id, List<Copy>> copies;
    private final List<TedShare> kept = new ArrayList<>();

    Retention(final List<Holding> holdings) {
        all = holdings;
        copies = Copy.byId(holdings);
    }

    /** What is left of a stale holding without the areas that have since been read from another router. */
    static Holding uncovered(final Holding stale, final List<Holding> holdings) {
        final var left = stale.share().areas().stream()
            .filter(view -> holdings.stream()
                .noneMatch(other -> !other.stale() && other.order() > stale.order() && other.share().overlaps(view)))
            .collect(ImmutableList.toImmutableList());
        return left.size() == stale.share().areas().size() ? stale
            : new Holding(new TedShare(left), stale.order(), true);
    }

    /** Whether a holding sees a router that too few of its seniors see, or knows something that none of them does. */
    boolean keeps(final Holding holding) {
        final var share = holding.share();
        if (holding.stale()) {
            return !share.areas().isEmpty();
        }
        final boolean needed = share.areas().stream().anyMatch(this::widensView)
            || all.size() > 1 && share.advertisements().anyMatch(advertisement -> isNews(advertisement, holding));
        if (needed) {
            kept.add(share);
        }
        return needed;
    }

    private boolean widensView(final AreaView view) {
        return view.routers().stream().anyMatch(router ->
            kept.stream().filter(share -> share.sees(view.area(), router)).count() < TedSources.PER_AREA);
    }

    private boolean isNews(final Advertisement advertisement, final Holding holding) {
        final var seniors = kept.stream().flatMap(share -> share.find(advertisement.id()).stream()).toList();
        if (seniors.isEmpty()) {
            return !advertisement.links().isEmpty();
        }
        if (!advertisement.partial() && seniors.stream().allMatch(Advertisement::partial)) {
            return true;
        }
        return Copy.best(copies.get(advertisement.id())).holding() == holding
            && !seniors.stream().allMatch(advertisement::sameLinks);
    }
}
