/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.PathType;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How long a tunnel has been up, and how often it has changed. Times are in hundredths of a second. */
public final class SimulatedTunnelHistory {
    private final LabClock clock;
    private final long created;
    private final long createdAt;

    private long updatedAt;
    private long lastTransition;
    private long lastPathChange;
    private long timeUp;
    private long timeOnPrimary;
    private long transitions;
    private long pathChanges;
    private boolean up;
    private boolean onPrimary;

    SimulatedTunnelHistory(final LabClock clock, final long upTime) {
        this.clock = clock;
        created = clock.millis() / 10;
        createdAt = upTime;
        updatedAt = created;
        lastTransition = created;
        lastPathChange = created;
    }

    /** The router's up-time when the tunnel was made. */
    public long createdAt() {
        return createdAt;
    }

    public long age() {
        return now() - created;
    }

    public long timeUp() {
        return timeUp + (up ? now() - updatedAt : 0);
    }

    public long timeOnPrimary() {
        return timeOnPrimary + (onPrimary ? now() - updatedAt : 0);
    }

    public long transitions() {
        return transitions;
    }

    public long sinceTransition() {
        return now() - lastTransition;
    }

    public long pathChanges() {
        return pathChanges;
    }

    public long sincePathChange() {
        return now() - lastPathChange;
    }

    void update(final Optional<SimulatedLsp> before, final Optional<SimulatedLsp> after) {
        timeUp = timeUp();
        timeOnPrimary = timeOnPrimary();
        updatedAt = now();
        up = after.isPresent();
        onPrimary = after.filter(lsp -> lsp.path().type() == PathType.PRIMARY).isPresent();
        if (before.isPresent() != up) {
            transitions++;
            lastTransition = updatedAt;
        } else if (!before.map(SimulatedTunnelHistory::pathAndRoute)
                .equals(after.map(SimulatedTunnelHistory::pathAndRoute))) {
            pathChanges++;
            lastPathChange = updatedAt;
        }
    }

    private static Map.Entry<Long, List<SimulatedLsp.Step>> pathAndRoute(final SimulatedLsp lsp) {
        return Map.entry(lsp.path().id(), lsp.steps());
    }

    private long now() {
        return clock.millis() / 10;
    }
}
