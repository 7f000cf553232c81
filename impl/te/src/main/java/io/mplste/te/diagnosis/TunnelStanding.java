/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.tunnel.TunnelStateReader;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutput.State;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;

/** Reads whether a tunnel is on its primary path, and what its router tells of since when. */
final class TunnelStanding {
    private static final long MILLIS_PER_TICK = 10;

    private TunnelStanding() {
    }

    /** Junos lists only the path in use, so a tunnel may have a primary path that is not among them. */
    static Optional<Path> primary(final Tunnel tunnel) {
        final var paths = TunnelStateReader.paths(tunnel);
        return paths.stream().filter(path -> path.getType() == PathType.Primary)
            .min(Comparator.comparing(path -> path.getStatus() != PathState.Status.Operational))
            .or(() -> paths.stream().filter(path -> TunnelStateReader.isPrimary(path.getType()))
                .min(Comparator.comparing(path -> path.getStatus() != PathState.Status.Operational)));
    }

    static State state(final Tunnel tunnel) {
        if (!TunnelStateReader.isUp(tunnel)) {
            return State.Down;
        }
        final var active = TunnelStateReader.activePath(tunnel);
        final var primary = primary(tunnel);
        return active.isEmpty() || active.equals(primary)
            || primary.filter(path -> path.getStatus() == PathState.Status.Operational).isPresent()
            ? State.Up : State.OffPrimary;
    }

    /** The primary path if it is up, whether or not it carries the traffic. */
    static Optional<Path> signalledPrimary(final Tunnel tunnel) {
        final var state = state(tunnel);
        return primary(tunnel)
            .filter(path -> state == State.Up || state == State.OffPrimary && TunnelStateReader.isSignalled(path));
    }

    /** When it last went up or down. Without a timer for that, the totals tell it until the second transition. */
    static Optional<Instant> lastTransition(final Tunnel tunnel, final Instant readAt) {
        final boolean up = TunnelStateReader.isUp(tunnel);
        final long transitions = OptionalLeaves.number(tunnel.getTransitions(), -1);
        final long timeUp = OptionalLeaves.number(tunnel.getTimeUp(), -1);
        return Optional.ofNullable(tunnel.getTimeInState())
            .or(() -> Optional.ofNullable(tunnel.getTimeUp()).filter(total -> up && transitions == 1))
            .or(() -> Optional.ofNullable(tunnel.getAge()).filter(age -> !up && transitions == 0 && timeUp == 0))
            .map(ticks -> readAt.minusMillis(ticks.longValue() * MILLIS_PER_TICK));
    }
}
