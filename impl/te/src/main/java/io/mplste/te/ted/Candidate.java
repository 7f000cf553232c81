/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** What {@link TedSources} knows of one device. */
final class Candidate {
    private static final int FIRST_REST = 8;
    private static final int LONGEST_REST = 256;

    /** A router that the device saw in an area. While enough sources see it there, the device has nothing to add. */
    record Landmark(String area, String router) {
    }

    final String name;
    DeviceIdentity identity = DeviceIdentity.UNKNOWN;
    /** Whether it answers, and has a MIB that can hold a TED. */
    boolean able;
    /** Whether it is being read again, because another source disputes its share. */
    boolean confirming;
    /** Its share, for as long as it is a source. */
    @Nullable Holding holding;
    /** How many changes of any share had been seen when it was last read. */
    long changesSeen;
    /** What is remembered of its last share; null if it was never read. */
    @Nullable List<Landmark> landmarks;

    private int rest = FIRST_REST;
    private int pollsToRest;

    Candidate(final String name) {
        this.name = name;
    }

    /** Its share if the last read of it succeeded; else an empty one. */
    TedShare liveShare() {
        final var held = holding;
        return held == null || held.stale() ? TedShare.EMPTY : held.share();
    }

    /** Gives up the share. A device that is tried in vain again and again rests twice as long each time. */
    void retire() {
        final var live = liveShare().areas().stream().filter(view -> !view.routers().isEmpty())
            .map(view -> new Landmark(view.area(), view.routers().iterator().next())).toList();
        // One that merely did not answer is as good as new once it does
        landmarks = able ? live : null;
        holding = null;
        pollsToRest = rest;
        rest = Math.min(2 * rest, LONGEST_REST);
    }

    void countPoll() {
        pollsToRest = Math.max(0, pollsToRest - 1);
    }

    boolean isRested() {
        return pollsToRest == 0;
    }
}
