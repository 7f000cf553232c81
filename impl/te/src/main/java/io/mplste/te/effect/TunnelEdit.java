/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.effect;

import com.google.common.math.LongMath;
import io.mplste.te.diagnosis.AdminGroupLabels;
import io.mplste.te.diagnosis.HeadEnd;
import io.mplste.te.diagnosis.IntentPaths;
import io.mplste.te.graph.AddressIndex;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.path.LspDemand;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelStateReader;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * A tunnel that a change writes, as the router shows it and as it is to be.
 *
 * @param destination none if the tunnel is removed
 * @param paths those that it is to have, in the order in which the router prefers them
 */
record TunnelEdit(TunnelName name, HeadEnd head, IntFunction<String> groupNames, Optional<Tunnel> shown,
        @Nullable IpAddress destination, List<PathEdit> paths) {
    /** Routers store bandwidth in kbit/s. */
    private static final long KILO = 1000;

    TunnelEdit {
        paths = List.copyOf(paths);
    }

    /**
     * One path that the tunnel is to have.
     *
     * @param wanted as the router would show it before it is signalled
     * @param shown as the router shows it now
     */
    record PathEdit(Path wanted, Optional<Path> shown, boolean altered) {
        boolean isSecondary() {
            return wanted.getType() == PathType.Secondary;
        }
    }

    /** Throws {@link InvalidRequestException} if a path names an admin group that no router is known to have. */
    static TunnelEdit of(final PlannedEdit edit, final HeadEnd head, final String name) {
        final var key = new TunnelKey(new ItemName(name));
        final var shown = TunnelStateReader.named(head.device(), name).filter(TunnelStateReader::isHead);
        final var wanted = Optional.ofNullable(edit.intent().nonnullTunnel().get(key));
        final var applied = Optional.ofNullable(edit.applied().nonnullTunnel().get(key));
        final var paths = new ArrayList<PathEdit>();
        wanted.map(tunnel -> new PlacementRequest(edit.intent(), tunnel)).ifPresent(request -> {
            final boolean sameEnds = shown.filter(old -> endsAt(old, request.tunnel().getDestination())).isPresent()
                && applied.filter(old -> Objects.equals(old.getSource(), request.tunnel().getSource())).isPresent();
            for (var path : request.paths()) {
                final var demand = request.demand(path, head.network());
                final var unsignalled = IntentPaths.unsignalled(path, demand.withBandwidth(
                        LongMath.saturatedMultiply(LongMath.divide(demand.bandwidth(), KILO, RoundingMode.UP), KILO)))
                    .setIndex(Uint32.valueOf(paths.size())).build();
                final var old = shown.stream().flatMap(tunnel -> TunnelStateReader.paths(tunnel).stream())
                    .filter(other -> IntentPaths.isSame(path, other)).findFirst();
                paths.add(new PathEdit(unsignalled, old, !sameEnds
                    || !path.equals(applied.orElseThrow().nonnullPath().get(path.key()))
                    || old.filter(other -> isConfiguredAlike(unsignalled, other)).isEmpty()));
            }
        });
        return new TunnelEdit(new TunnelName(edit.device(), name), head,
            new AdminGroupLabels(head, Optional.of(edit.intent())), shown,
            wanted.map(tunnel -> tunnel.getDestination()).orElse(null), paths);
    }

    static boolean endsAt(final Tunnel tunnel, final @Nullable IpAddress address) {
        final var destination = TunnelStateReader.destination(tunnel);
        return destination != null && address != null
            && AddressIndex.text(destination).equals(AddressIndex.text(address));
    }

    /** A path whose intent is the same is still written if it has drifted. */
    private static boolean isConfiguredAlike(final Path wanted, final Path shown) {
        final var hops = TunnelStateReader.configuredHops(shown);
        final var wantedHops = TunnelStateReader.configuredHops(wanted);
        return TunnelStateReader.isEnabled(shown) && LspDemand.of(wanted).equals(LspDemand.of(shown))
            && hops.size() == wantedHops.size() && IntStream.range(0, hops.size()).allMatch(position ->
                explicit(hops.get(position)).matches(explicit(wantedHops.get(position))));
    }

    private static ExplicitHop explicit(final RouteHop hop) {
        return new ExplicitHop(hop.getAddress(), hop.getInterfaceId());
    }

    int setupPriority() {
        return paths.isEmpty() ? 0 : LspDemand.of(paths.get(0).wanted()).setupPriority();
    }

    /** The paths that the router shows, and that the tunnel is not to have. */
    List<Path> removedPaths() {
        return shown.stream().flatMap(tunnel -> TunnelStateReader.paths(tunnel).stream())
            .filter(old -> paths.stream().noneMatch(path -> path.shown().equals(Optional.of(old)))).toList();
    }

    boolean isUp(final Path path) {
        return shown.filter(TunnelStateReader::isUp).filter(tunnel -> TunnelStateReader.isSignalled(path)
            || TunnelStateReader.activePath(tunnel).equals(Optional.of(path))).isPresent();
    }

    /** Where a path that the router shows runs now. */
    Optional<ResolvedPath> routeNow(final Path path) {
        return isUp(path) ? head.resolver().resolve(head.device(), shown.orElseThrow(), path) : Optional.empty();
    }

    /** Whether a path stays up where it is. Whether a secondary does depends on the paths before it. */
    boolean keeps(final PathEdit path) {
        return !path.altered() && !path.isSecondary() && path.shown().filter(this::isUp).isPresent();
    }

    /** Whether it is up on a route that the TED lacks, so that the TED proves nothing about it. */
    boolean runsOffTed() {
        return shown.stream().anyMatch(tunnel -> tunnel.nonnullPath().values().stream().anyMatch(path -> isUp(path)
            && head.locate(TunnelStateReader.destination(tunnel), TunnelStateReader.hops(path)).isEmpty()));
    }
}
