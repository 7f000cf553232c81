/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import io.mplste.te.failure.DrainResolver;
import io.mplste.te.graph.Drain;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import io.mplste.te.path.LspDemand;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.placement.PlacedPath;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.placement.SignalledPaths;
import io.mplste.te.placement.TunnelPlacer;
import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.TransitTunnelAssembler;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NamedRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;

/** Every path of a network with nothing drained, indexed once for any number of plans and previews. Not thread-safe. */
public final class ObservedNetwork {
    final NetworkSnapshot snapshot;
    final TeGraph graph;
    /** False while the controller has yet to read routers that may have paths to move. */
    final boolean complete;
    final DrainResolver drains;
    final SignalledPaths signalled;
    final Map<TunnelName, PlacementRequest> requests;
    final Map<TunnelPathName, ObservedPath> paths = new HashMap<>();
    /** The routed tunnels with a path that is down, whose route holds its bandwidth all the same. */
    final Set<TunnelName> unsignalled = new HashSet<>();

    private final TunnelResolver resolver;
    private final ListMultimap<Integer, TunnelPathName> byEdge = ArrayListMultimap.create();
    private final ListMultimap<TunnelName, ObservedPath> byTunnel = ArrayListMultimap.create();
    private final Map<List<?>, Optional<GraphRoute>> routes = new HashMap<>();

    /**
     * Indexes a network.
     *
     * @param monitorOnly the devices that the controller may not write
     * @param polled false while some head end of a routed tunnel awaits its first poll
     */
    public ObservedNetwork(final NetworkSnapshot network, final Collection<PlacementRequest> routed,
            final Set<String> monitorOnly, final boolean polled) {
        snapshot = network.drained(Drain.NONE);
        graph = snapshot.graph();
        complete = polled && graph.edgeCount() > 0;
        drains = new DrainResolver(snapshot);
        resolver = new TunnelResolver(snapshot);
        signalled = SignalledPaths.of(resolver);
        requests = Maps.uniqueIndex(routed, PlacementRequest::name);
        final var intentNames = new HashMap<TunnelName, TunnelName>();
        for (var request : routed) {
            intentNames.put(request.name().in(snapshot), request.name());
            snapshot.device(request.name().device()).ifPresent(device -> addRouted(request, device,
                monitorOnly.contains(request.name().device()) ? Optional.of("Its head end is monitor-only")
                    : Optional.of("Its head end does not answer")
                        .filter(any -> OptionalLeaves.isTrue(device.getStale()))));
        }
        Stream.concat(snapshot.devices().stream().flatMap(device -> resolver.tunnelsOf(device).stream()),
                new TransitTunnelAssembler(snapshot).resolve(resolver).stream())
            .filter(tunnel -> tunnel.state().getKind() != TunnelKind.Bypass)
            .forEach(tunnel -> tunnel.signalled().forEach(path -> add(new ObservedPath(
                new TunnelPathName(intentNames.getOrDefault(tunnel.name(), tunnel.name()), path.name()),
                Optional.empty(), path.demand(), List.of(), Optional.of(path.route()), true, true, true,
                Optional.of("The controller does not route it")))));
    }

    private void addRouted(final PlacementRequest request, final Device device, final Optional<String> obstacle) {
        final var computed = request.paths().stream().filter(path -> path.getCompute() != null)
            .map(path -> path.getName().getValue()).collect(Collectors.toSet());
        TunnelPlacer.onRouter(snapshot, request).ifPresent(tunnel -> TunnelStateReader.paths(tunnel).forEach(path -> {
            final var hops = PlacedPath.strict(TunnelStateReader.configuredHops(path));
            if (computed.contains(path.getName()) && !hops.isEmpty()) {
                final var route = route(request, hops);
                final boolean reserves = path.getType() != PathType.Secondary;
                final boolean up = TunnelStateReader.isSignalled(path);
                final boolean settled = !up ? !reserves || tunnel.getAdminStatus() == AdminStatus.Down
                    : resolver.resolve(device, tunnel, path).filter(ResolvedPath::exact).map(ResolvedPath::route)
                        .map(running -> route.equals(Optional.of(running))).orElse(true);
                add(new ObservedPath(new TunnelPathName(request.name(), path.getName()), Optional.of(request),
                    LspDemand.of(path), hops, route, reserves, up, settled, obstacle));
                if (reserves && !up) {
                    unsignalled.add(request.name());
                }
            }
        }));
    }

    private void add(final ObservedPath path) {
        if (paths.putIfAbsent(path.name(), path) == null) {
            byTunnel.put(path.name().tunnel(), path);
            path.route().ifPresent(route -> route.edges().forEach(edge -> byEdge.put(edge, path.name())));
        }
    }

    public TeGraph graph() {
        return graph;
    }

    List<ObservedPath> pathsOf(final TunnelName tunnel) {
        return byTunnel.get(tunnel);
    }

    List<TunnelPathName> crossing(final int edge) {
        return byEdge.get(edge);
    }

    /** Where these hops lead a tunnel; none if the TED lacks some of them. */
    Optional<GraphRoute> route(final PlacementRequest request, final List<ExplicitHop> hops) {
        return routes.computeIfAbsent(List.of(request.name(), hops), key -> {
            final var head = request.name().headEnd(snapshot);
            final var tail = graph.addresses().node(request.tunnel().getDestination());
            return head.isEmpty() || tail.isEmpty() ? Optional.empty()
                : resolver.teRoute(head.orElseThrow(), new PlacedPath(LspDemand.NONE, false, hops).intentHops(), tail);
        });
    }

    /** Whether the TED has a route, and nothing on it is stale or overloaded. */
    boolean isInService(final Optional<GraphRoute> route) {
        return route.filter(found -> found.edges().stream().noneMatch(graph::isStale)
            && found.edges().stream().skip(1).map(graph::source).noneMatch(graph::isOverloaded)).isPresent();
    }

    /** What the TED shows as reserved on an edge beyond the paths that are known. */
    long unexplainedLoad(final int edge) {
        return !graph.limitsBandwidth(edge) || graph.isDiffServ(edge) ? 0 : Math.max(0,
            graph.reservable(edge) - graph.unreserved(edge, TedLinkReader.WORST_PRIORITY) - crossing(edge).stream()
                .map(paths::get).filter(ObservedPath::signalled).mapToLong(path -> path.demand().bandwidth()).sum());
    }

    /** The route for a reply, with its cost by the path's own metric. */
    NamedRoute describe(final TunnelPathName path, final GraphRoute route) {
        return new NetworkDescriber(graph).route(GraphRoute.of(graph.weights(intent(path)
            .map(intent -> PathRequirements.metricOf(intent.getCompute())).orElse(PathMetric.Te)), route.edges()));
    }

    /** The intent of a path, if the controller computes its route. */
    Optional<Path> intent(final TunnelPathName name) {
        return Stream.ofNullable(requests.get(name.tunnel())).flatMap(request -> request.paths().stream())
            .filter(path -> path.getCompute() != null && path.getName().getValue().equals(name.path())).findFirst();
    }
}
