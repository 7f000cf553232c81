/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import static java.util.Objects.requireNonNull;

import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.path.LspDemand;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.ComputeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;

/**
 * One path of a tunnel in intent, with its present state.
 *
 * @param earlier the route that it was last given, or else the one on the router; empty if it is new
 * @param signalled whether the router has it up on that route, with all its bandwidth
 * @param reportedHops the hops that the router reports for it
 */
record RequestedPath(Path intent, LspDemand demand, Optional<PlacedPath> earlier, boolean signalled,
        List<? extends RouteHop> reportedHops) {
    static RequestedPath of(final Path intent, final LspDemand demand, final Optional<Tunnel> onRouter,
            final Optional<PlacedPath> placed) {
        final var paths = onRouter.map(TunnelStateReader::paths).orElse(List.of());
        final var name = intent.getName().getValue();
        final var state = paths.stream().filter(path -> name.equals(path.getName())).findFirst();
        final var written = state.map(path -> new PlacedPath(LspDemand.of(path), path.getType() != PathType.Secondary,
            PlacedPath.strict(TunnelStateReader.configuredHops(path)))).filter(route -> !route.hops().isEmpty());
        final var earlier = placed.or(() -> written);
        final boolean signalled = state.filter(TunnelStateReader::isSignalled).isPresent() && written.filter(route ->
            route.matches(earlier.orElseThrow()) && PlacedPath.covers(route.demand(), demand)).isPresent();
        return new RequestedPath(intent, demand, earlier, signalled,
            state.map(TunnelStateReader::hops).orElse(List.of()));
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
        return PlacementRequest.diversity(intent);
    }

    /** Whether two computed paths ask the same of their routes, but for diversity. */
    boolean asksTheSameAs(final RequestedPath other) {
        return demand.equals(other.demand) && withoutDiversity().equals(other.withoutDiversity());
    }

    private Compute withoutDiversity() {
        return new ComputeBuilder(requireNonNull(intent.getCompute())).setDiversity(null).build();
    }

    PlacedPath along(final List<ExplicitHop> hops) {
        return new PlacedPath(demand, reserves(), hops, Optional.ofNullable(intent.getCompute()));
    }

    /**
     * The earlier route, if the path may stay on it unchecked because it asks for nothing new. A route that was read
     * from the router is taken to have been computed for the constraints that the path has now.
     */
    Optional<PlacedPath> unchanged() {
        return earlierIf(known -> known.equals(intent.getCompute()));
    }

    /** The earlier route, if it holds the path's demand and was computed for constraints that pass this test. */
    Optional<PlacedPath> earlierIf(final Predicate<Compute> test) {
        return earlier.filter(route -> route.satisfies(demand)
            && route.constraints().stream().allMatch(test)).map(route -> along(route.hops()));
    }
}
