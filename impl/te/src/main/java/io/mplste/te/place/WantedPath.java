/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.place;

import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.layout.Tunnels;
import io.mplste.te.path.Demand;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;

/**
 * One path of a tunnel in intent, beside what it has now.
 *
 * @param earlier the route that it was last given, or else the one on the router; none if it is new
 * @param signalled whether the router has it up on that route, with all its bandwidth
 * @param told the hops that the router reports for it
 */
record WantedPath(Path intent, Demand demand, Optional<PathRoute> earlier, boolean signalled,
        List<? extends RouteHop> told) {
    static WantedPath of(final Path intent, final Demand demand, final Optional<Tunnel> onRouter,
            final Optional<PathRoute> given) {
        final var paths = onRouter.map(Tunnels::paths).orElse(List.of());
        final var name = intent.getName().getValue();
        final var state = paths.stream().filter(path -> name.equals(path.getName())).findFirst();
        final var written = state.map(path -> new PathRoute(Demand.of(path), path.getType() != PathType.Secondary,
            PathRoute.strict(Tunnels.configuredHops(path)))).filter(route -> !route.hops().isEmpty());
        final var earlier = given.or(() -> written);
        final boolean signalled = state.filter(Tunnels::isSignalled).isPresent() && written.filter(route ->
            route.standsFor(earlier.orElseThrow()) && PathRoute.covers(route.demand(), demand)).isPresent();
        return new WantedPath(intent, demand, earlier, signalled, state.map(Tunnels::hops).orElse(List.of()));
    }

    String name() {
        return intent.getName().getValue();
    }

    boolean isComputed() {
        return intent.getCompute() != null;
    }

    boolean reserves() {
        return intent.getType() != PathType.Secondary;
    }

    Optional<Diversity> diversity() {
        return Optional.ofNullable(intent.getCompute()).map(compute -> compute.getDiversity())
            .map(kind -> Diversity.ofName(kind.getName()));
    }

    PathRoute along(final List<ExplicitHop> hops) {
        return new PathRoute(demand, reserves(), hops);
    }

    /** The earlier route, if the path may stay on it unchecked because it asks for nothing new. */
    Optional<PathRoute> unchanged() {
        return earlier.filter(route -> route.serves(demand)).map(route -> along(route.hops()));
    }
}
