/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import com.google.common.collect.ImmutableMap;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/**
 * The routes that were last computed for one tunnel.
 *
 * @param paths by name; the previous ones if the problem left the tunnel without new hops
 */
public record TunnelPlacement(TunnelName tunnel, IpAddress destination, Map<String, PlacedPath> paths,
        Optional<PlacementProblem> problem) {
    public TunnelPlacement {
        paths = ImmutableMap.copyOf(paths);
    }

    /** The tunnel with these routes as its explicit hops. */
    public Tunnel applyTo(final Tunnel intent) {
        if (problem.filter(found -> found.kind() != PlacementProblem.Kind.DEGRADED).isPresent()) {
            return intent;
        }
        return new TunnelBuilder(intent).setPath(intent.nonnullPath().values().stream().map(path -> {
            final var route = paths.get(path.getName().getValue());
            return route == null ? path : new PathBuilder(path).setHop(BindingMap.ordered(route.intentHops())).build();
        }).collect(BindingMap.toOrderedMap())).build();
    }

    /** The placement with other hops for one path. A problem ends once every path has hops. */
    public TunnelPlacement withHops(final PlacementRequest request, final String pathName,
            final List<ExplicitHop> hops, final NetworkSnapshot network) {
        final var computed = request.paths().stream().filter(path -> path.getCompute() != null).toList();
        final var routes = new TreeMap<>(paths);
        computed.stream().filter(path -> path.getName().getValue().equals(pathName)).forEach(path ->
            routes.put(pathName, RequestedPath.of(path, request.demand(path, network), Optional.empty(),
                Optional.empty()).along(hops)));
        return new TunnelPlacement(tunnel, destination, routes,
            problem.filter(any -> computed.stream().anyMatch(path -> !routes.containsKey(path.getName().getValue()))));
    }

    /**
     * Where one of its paths runs, with the cost by its metric; none if the graph lacks the head end, or a TE link for
     * some of the hops.
     */
    Optional<GraphRoute> routeOf(final PlacedPath path, final NetworkSnapshot network, final TunnelResolver resolver) {
        final var head = tunnel.headEnd(network);
        return head.isEmpty() ? Optional.empty() : resolver.teRoute(head.orElseThrow(), path.intentHops(),
            network.graph().addresses().node(destination)).map(route -> GraphRoute.of(network.graph().weights(
                path.constraints().map(PathRequirements::metricOf).orElse(PathMetric.Te)), route.edges()));
    }
}
