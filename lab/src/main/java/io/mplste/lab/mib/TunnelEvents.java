/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.Lsp;
import io.mplste.lab.net.Tunnel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out which of the tunnel notifications are due, by comparing each tunnel with how it was last seen. */
final class TunnelEvents {
    /** What happened to a tunnel: it came up, went down, moved to another path, or its path took another route. */
    enum Kind { UP, DOWN, SWITCHED, REROUTED }

    /** An event, and the path that is in use or, for a tunnel that is down, was. */
    record Event(Tunnel tunnel, Kind kind, long pathId) {
    }

    private Map<Tunnel, Lsp> carriers = Map.of();

    List<Event> since(final Collection<Tunnel> tunnels) {
        final var events = new ArrayList<Event>();
        final var now = new HashMap<Tunnel, Lsp>();
        for (var tunnel : tunnels) {
            final var before = carriers.get(tunnel);
            tunnel.carrier().ifPresent(lsp -> now.put(tunnel, lsp));
            final var after = now.get(tunnel);
            if (after == null) {
                if (before != null) {
                    events.add(new Event(tunnel, Kind.DOWN, before.path().id()));
                }
            } else if (before == null) {
                events.add(new Event(tunnel, Kind.UP, after.path().id()));
            } else if (before.path().id() != after.path().id()) {
                events.add(new Event(tunnel, Kind.SWITCHED, after.path().id()));
            } else if (!before.steps().equals(after.steps())) {
                events.add(new Event(tunnel, Kind.REROUTED, after.path().id()));
            }
        }
        carriers = now;
        return events;
    }
}
