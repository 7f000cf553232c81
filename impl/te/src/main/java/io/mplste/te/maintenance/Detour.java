/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import com.google.common.collect.Sets;
import io.mplste.te.graph.ExplicitHop;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.move.From;

/**
 * What is remembered of a path that a window has moved or stranded, until it is back on its original route.
 *
 * @param windows those that it has made way for
 * @param hops the route that it has, or is being moved to
 * @param move present until its head end reports it on these hops
 * @param released since when no window keeps it from returning
 */
public record Detour(Original original, Set<String> windows, List<ExplicitHop> hops, Optional<PendingMove> move,
        Optional<Instant> released) {
    /** The route to which a path returns. It is described too, since the TED may lack it during the work. */
    public record Original(IpAddress destination, List<ExplicitHop> hops, From described) {
    }

    /** A move that a head end is to make, with the bandwidth that the new route holds meanwhile. */
    public record PendingMove(List<ExplicitHop> from, long bandwidth, Instant since) {
    }

    boolean isOnOriginal() {
        return ExplicitHop.areSame(hops, original.hops);
    }

    Detour at(final List<ExplicitHop> reached) {
        return new Detour(original, windows, reached, Optional.empty(), released);
    }

    Detour moving(final List<ExplicitHop> target, final PendingMove pending) {
        return new Detour(original, windows, target, Optional.of(pending), released);
    }

    Detour alsoFor(final Set<String> more) {
        return new Detour(original, Set.copyOf(Sets.union(windows, more)), hops, move, released);
    }

    Detour heldBy(final Set<String> inForce) {
        return new Detour(original, Set.copyOf(inForce), hops, move, Optional.empty());
    }

    Detour releasedAt(final Instant time) {
        return new Detour(original, windows, hops, move, released.or(() -> Optional.of(time)));
    }
}
