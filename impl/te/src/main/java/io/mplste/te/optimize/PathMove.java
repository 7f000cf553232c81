/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;

/**
 * A path that the controller routes, and a new route to write for it.
 *
 * @param from empty if the path is down
 * @param signalled whether it is up before the move, and so must be up afterwards
 */
public record PathMove(TeGraph graph, TunnelName tunnel, String path, Optional<GraphRoute> from, GraphRoute to,
        boolean signalled) {
    /** The move that takes this one back. Not for a path that was down. */
    public PathMove reversed() {
        return new PathMove(graph, tunnel, path, Optional.of(to), from.orElseThrow(), signalled);
    }

    public List<ExplicitHop> hops() {
        return ExplicitHop.along(graph, to);
    }

    /** Whether the head end shows the path as the move expects to find it. */
    public boolean canStartFrom(final Device headEnd) {
        return from.map(route -> isOn(route, headEnd)).orElseGet(() -> !isUp(headEnd));
    }

    /** Whether the head end shows the path up on its new route, if it has to be. */
    public boolean isDoneOn(final Device headEnd) {
        return !signalled || isOn(to, headEnd);
    }

    public boolean isUp(final Device headEnd) {
        return TunnelStateReader.named(headEnd, tunnel.name()).filter(TunnelStateReader::isUp)
            .flatMap(this::pathOf).filter(TunnelStateReader::isSignalled).isPresent();
    }

    /** A link of the new route, in words, that has left a later TED or is drained there. */
    public Optional<String> linkMissingFrom(final TeGraph later) {
        return to.edges().stream().filter(edge -> from.filter(route -> route.edges().contains(edge)).isEmpty())
            .filter(edge -> !isOffered(edge, later)).mapToObj(new NetworkDescriber(graph)::link).findFirst();
    }

    /** The routers of the new route, for a message. */
    public String describeRoute() {
        return String.join(", ", new NetworkDescriber(graph).route(to).requireRouter());
    }

    @Override
    public String toString() {
        return "path '" + path + "' of tunnel '" + tunnel.name() + "'";
    }

    private boolean isOffered(final int edge, final TeGraph later) {
        final var link = graph.link(edge).getId();
        final boolean leavesHead = edge == to.edges().get(0);
        return later.hasLink(link) && later.edgesOfLink(link).anyMatch(same ->
            later.id(later.source(same)).equals(graph.id(graph.source(edge)))
                && !later.drain().blocks(later, leavesHead ? later.source(same) : -1, same));
    }

    private boolean isOn(final GraphRoute route, final Device headEnd) {
        final var resolver = new TunnelResolver(new NetworkSnapshot(graph, List.of(headEnd)));
        return isUp(headEnd) == signalled && TunnelStateReader.named(headEnd, tunnel.name())
            .flatMap(state -> pathOf(state).flatMap(found -> resolver.resolve(headEnd, state, found)))
            .filter(found -> found.exact() && found.route().edges().equals(route.edges())).isPresent();
    }

    private Optional<Path> pathOf(final Tunnel state) {
        return state.nonnullPath().values().stream().filter(found -> path.equals(found.getName())).findFirst();
    }
}
