/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceTed;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** What {@link TedSourceTracker} knows of one device that might be a source of the TED. */
final class TedSourceCandidate {
    private static final int INITIAL_BACKOFF_POLLS = 8;
    private static final int MAX_BACKOFF_POLLS = 256;

    /** A router that the device saw in an area. While enough sources see it there, the device is not needed. */
    record SeenRouter(String area, String router) {
    }

    final String name;
    DeviceIdentity identity = DeviceIdentity.UNKNOWN;
    /** Whether it answers and can report a TED. */
    boolean eligible;
    /** Whether it is being read again, because another source contradicts its TED. */
    boolean confirming;
    /** Its TED, for as long as it is a source. */
    @Nullable SourceTed sourceTed;
    /** How many changes of any source's TED had been seen when it was last read. */
    long changesSeen;
    /** One router for each area of its last TED; null if it was never read. */
    @Nullable List<SeenRouter> seenRouters;

    private int backoffPolls = INITIAL_BACKOFF_POLLS;
    private int backoffPollsLeft;

    TedSourceCandidate(final String name) {
        this.name = name;
    }

    /** Its router ID and system ID, as far as it has them. */
    List<String> ids() {
        return Stream.of(identity.routerId(), identity.systemId()).filter(Objects::nonNull).toList();
    }

    /** Its TED if the last read succeeded; else an empty one. */
    DeviceTed liveTed() {
        final var current = sourceTed;
        return current == null || current.stale() ? DeviceTed.EMPTY : current.ted();
    }

    /** Stops using it as a source. The wait before the next probe doubles each time. */
    void dropAsSource() {
        final var live = liveTed().areas().stream().filter(area -> !area.routers().isEmpty())
            .map(area -> new SeenRouter(area.area(), area.routers().iterator().next())).toList();
        // A device that merely did not answer counts as never read once it does
        seenRouters = eligible ? live : null;
        sourceTed = null;
        backoffPollsLeft = backoffPolls;
        backoffPolls = Math.min(2 * backoffPolls, MAX_BACKOFF_POLLS);
    }

    void countPoll() {
        backoffPollsLeft = Math.max(0, backoffPollsLeft - 1);
    }

    boolean isBackoffOver() {
        return backoffPollsLeft == 0;
    }
}
