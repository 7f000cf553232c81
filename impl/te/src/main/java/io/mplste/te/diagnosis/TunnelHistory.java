/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import io.mplste.te.path.LspDemand;
import io.mplste.te.tunnel.HopResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutput.State;

/** What the reads of a head end have shown of one tunnel, and its router forgets when it goes down. Immutable. */
public final class TunnelHistory {
    /** How far the hops of the primary path have been looked up in the TED. */
    private enum Lookup { DUE, OFF_TED, DONE }

    /** The primary path when it was last up. */
    private record LastPrimary(Path path, Lookup lookup, Optional<RememberedRoute> route) {
    }

    private final Tunnel tunnel;
    private final Optional<Instant> since;
    private final Optional<LastPrimary> last;

    private TunnelHistory(final Tunnel tunnel, final Optional<Instant> since, final Optional<LastPrimary> last) {
        this.tunnel = tunnel;
        this.since = since;
        this.last = last;
    }

    public static Instant readAt(final Device device) {
        return Instant.parse(device.requireReadAt().getValue());
    }

    /** The history of a tunnel that was there before its router was first read. */
    public static TunnelHistory first(final Tunnel tunnel, final Instant readAt) {
        // A router's timers run on through a change of path, unless they show that there has been none
        final var state = TunnelStanding.state(tunnel);
        final boolean timed = state == State.Down || state == State.Up && (tunnel.nonnullPath().size() <= 1
            && tunnel.getUnlistedPaths() == null || tunnel.getTimeUp() != null
                && tunnel.getTimeUp().equals(tunnel.getPrimaryTimeUp()));
        return starting(tunnel, TunnelStanding.lastTransition(tunnel, readAt).filter(when -> timed));
    }

    /** The history of a tunnel that the read before this one did not show. */
    public static TunnelHistory created(final Tunnel tunnel, final Instant readAt) {
        return starting(tunnel, first(tunnel, readAt).since.or(() -> Optional.of(readAt)));
    }

    private static TunnelHistory starting(final Tunnel tunnel, final Optional<Instant> since) {
        return new TunnelHistory(tunnel, since,
            TunnelStanding.signalledPrimary(tunnel).map(path -> new LastPrimary(path, Lookup.DUE, Optional.empty())));
    }

    /** The history after another read. It needs no TED, and so is cheap. */
    public TunnelHistory after(final Tunnel now, final Instant readAt) {
        if (!Objects.equals(TunnelStateReader.destination(tunnel), TunnelStateReader.destination(now))) {
            return created(now, readAt);
        }
        final boolean transition = TunnelStateReader.isUp(tunnel) != TunnelStateReader.isUp(now)
            || !Objects.equals(tunnel.getTransitions(), now.getTransitions());
        final boolean changed = transition || TunnelStanding.state(tunnel) != TunnelStanding.state(now);
        return new TunnelHistory(now,
            changed ? TunnelStanding.lastTransition(now, readAt).filter(when -> transition)
                .or(() -> Optional.of(readAt)) : since,
            TunnelStanding.signalledPrimary(now).map(path -> upOn(path, changed)).or(() -> last));
    }

    private LastPrimary upOn(final Path path, final boolean signalledAnew) {
        return last.filter(known -> TunnelStateReader.hops(known.path).equals(TunnelStateReader.hops(path))
                && Objects.equals(known.path.getHoldPriority(), path.getHoldPriority()))
            .map(known -> new LastPrimary(path, signalledAnew ? Lookup.DUE : known.lookup, known.route))
            .orElseGet(() -> new LastPrimary(path, Lookup.DUE, Optional.empty()));
    }

    /** Whether {@link #located} has something to do: the route is new, or the TED may have gained what it lacked. */
    public boolean needsLocating(final boolean topologyChanged) {
        return last.filter(known -> known.lookup == Lookup.DUE || topologyChanged && known.lookup == Lookup.OFF_TED)
            .isPresent();
    }

    /** The history with the primary path's hops looked up. A route that is not known in full is not remembered. */
    public TunnelHistory located(final HeadEnd head) {
        return new TunnelHistory(tunnel, since, last.map(known -> {
            final var found = head.locate(TunnelStateReader.destination(tunnel), TunnelStateReader.hops(known.path));
            return new LastPrimary(known.path, found.isPresent() ? Lookup.DONE : Lookup.OFF_TED,
                found.filter(HopResolver.Result::isExact).flatMap(HopResolver.Result::route)
                    .map(route -> RememberedRoute.of(head.graph(), route, LspDemand.of(known.path)))
                    .or(known::route));
        }));
    }

    Optional<Instant> since() {
        return since;
    }

    Optional<Path> lastPrimary() {
        return last.map(LastPrimary::path);
    }

    Optional<RememberedRoute> lastRoute() {
        return last.flatMap(LastPrimary::route);
    }

    /** Whether the primary path was up on a route that the TED has never had in full. */
    boolean ranOffTed() {
        return last.filter(known -> known.lookup == Lookup.OFF_TED && known.route.isEmpty()).isPresent();
    }
}
