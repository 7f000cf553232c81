/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import io.mplste.te.graph.AddressIndex;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.OptionalLeaves;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Brings the detours up to date with what head ends report, and with the intent. */
record DetourTracker(ObservedNetwork network, Instant now) {
    /** A move that takes longer is decided anew. */
    static final Duration MOVE_TIMEOUT = Duration.ofMinutes(2);

    Map<TunnelPathName, Detour> follow(final Map<TunnelPathName, Detour> detours) {
        final var followed = new TreeMap<TunnelPathName, Detour>();
        detours.forEach((name, detour) -> follow(name, detour).ifPresent(kept -> followed.put(name, kept)));
        return followed;
    }

    /** None if the path has nothing to return to any more. */
    private Optional<Detour> follow(final TunnelPathName name, final Detour detour) {
        final var request = network.requests.get(name.tunnel());
        if (network.intent(name).isEmpty() || !AddressIndex.text(request.tunnel().getDestination())
                .equals(AddressIndex.text(detour.original().destination()))) {
            return Optional.empty();
        }
        final var path = network.paths.get(name);
        if (path == null || path.request().isEmpty()) {
            return Optional.of(detour);
        }
        final boolean late = detour.move().filter(move -> isLate(move, now)).isPresent();
        if (ExplicitHop.areSame(path.hops(), detour.hops())) {
            // A path that is still signalled on its old route has not moved, however long that lasts
            return Optional.of(path.settled() || late && (!path.signalled() || detour.released().isPresent())
                ? detour.at(detour.hops()) : detour);
        }
        if (detour.move().filter(move -> ExplicitHop.areSame(path.hops(), move.from())).isPresent()) {
            // A head end that does not answer may have made the move
            final boolean silent = network.snapshot.device(name.tunnel().device())
                .filter(device -> OptionalLeaves.isTrue(device.getStale())).isPresent();
            return Optional.of(late && !silent ? detour.at(path.hops()) : detour);
        }
        // A route that was chosen anew stands, unless only a failure forced it
        return network.isInService(network.route(request, detour.hops())) ? Optional.empty()
            : Optional.of(detour.at(path.hops()));
    }

    static boolean isLate(final Detour.PendingMove move, final Instant now) {
        return move.since().plus(MOVE_TIMEOUT).isBefore(now);
    }
}
