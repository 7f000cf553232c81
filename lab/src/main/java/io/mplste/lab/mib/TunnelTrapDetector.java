/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.SimulatedLsp;
import io.mplste.lab.net.SimulatedTunnel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out which of the tunnel notifications are due, by comparing each tunnel with how it was last seen. */
final class TunnelTrapDetector {
    /** What happened to a tunnel: it came up, went down, moved to another path, or its path took another route. */
    enum Kind { UP, DOWN, SWITCHED, REROUTED }

    /** An event, and the path that is in use or, for a tunnel that is down, was. */
    record Event(SimulatedTunnel tunnel, Kind kind, long pathId) {
    }

    private Map<SimulatedTunnel, SimulatedLsp> activeLsps = Map.of();

    List<Event> since(final Collection<SimulatedTunnel> tunnels) {
        final var events = new ArrayList<Event>();
        final var now = new HashMap<SimulatedTunnel, SimulatedLsp>();
        for (var tunnel : tunnels) {
            final var before = activeLsps.get(tunnel);
            tunnel.activeLsp().ifPresent(lsp -> now.put(tunnel, lsp));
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
        activeLsps = now;
        return events;
    }
}
