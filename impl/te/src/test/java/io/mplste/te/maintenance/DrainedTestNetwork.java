/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import io.mplste.te.failure.DrainResolver;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TestNetworkBuilder;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.placement.TestIntent;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.Status;

/** Head ends that make the planner's moves at once, for tunnels from a to d. It fails a move that is not safe. */
final class DrainedTestNetwork {
    static final Instant START = Instant.parse("2027-01-09T01:00:00Z");

    /** By tunnel, the route of each path, as in "abd". The second is a link-diverse standby. */
    final Map<String, List<String>> routes = new TreeMap<>();
    final List<MaintenanceWindow> windows = new ArrayList<>();
    final Set<String> notRouted = new HashSet<>();
    /** The links that are down, each as it is named in the topology. */
    final Set<String> down = new HashSet<>();
    Consumer<TestNetworkBuilder> edit = net -> { };
    Map<TunnelPathName, Detour> detours = Map.of();
    Instant now = START;

    private final String topology;
    private final Map<String, Integer> gigabits = new HashMap<>();
    private final Map<String, PlacementRequest> requests = new TreeMap<>();
    private final MaintenancePlanner planner = new MaintenancePlanner();

    DrainedTestNetwork(final String topology) {
        this.topology = topology;
    }

    DrainedTestNetwork tunnel(final String name, final int size, final String... paths) {
        routes.put(name, new ArrayList<>(List.of(paths)));
        gigabits.put(name, size);
        return intent(paths.length == 1 ? TestIntent.order(name, TestIntent.primary(size))
            : TestIntent.order(name, TestIntent.primary(size), TestIntent.spare(size, Compute.Diversity.Link)));
    }

    DrainedTestNetwork intent(final PlacementRequest request) {
        requests.put(request.name().name(), request);
        return this;
    }

    /** A window between these hours from the start of the test. */
    void window(final String name, final int from, final int to, final WhatIfInputBuilder parts) {
        windows.removeIf(window -> window.name().equals(name));
        windows.add(new MaintenanceWindow(name, hour(from), hour(to), parts.build(), Map.of()));
    }

    static Instant hour(final int hours) {
        return START.plus(Duration.ofHours(hours));
    }

    /** Lets all moves happen, and gives the routes as in "x abd acd". */
    List<String> settleAt(final int hours) {
        now = hour(hours);
        for (int round = 0; round < 50; round++) {
            if (!round()) {
                return routes.entrySet().stream()
                    .map(tunnel -> tunnel.getKey() + " " + String.join(" ", tunnel.getValue())).toList();
            }
        }
        throw new AssertionError("The paths keep moving");
    }

    /** Plans, writes the next step of each move, and tells whether any move was under way. */
    boolean round() {
        detours = planner.plan(observe(), windows, detours, now).detours();
        final var snapshot = snapshot();
        final var held = load(routes, routes);
        final var after = new TreeMap<>(routes);
        new DetourFollower(detours).follow(snapshot, routed(), Map.of()).forEach((name, following) -> {
            final var before = routes.get(name.name());
            final var step = following.step().paths().values().stream().map(path -> spell(path.hops())).toList();
            assertThat(IntStream.range(0, step.size()).filter(path -> !step.get(path).equals(before.get(path))
                && isUp(before.get(path)))).as("the paths of %s that move at once", name).hasSizeLessThan(2);
            after.put(name.name(), new ArrayList<>(step));
        });
        load(routes, after).forEach((link, load) -> {
            final var graph = snapshot.graph();
            if (load > held.getOrDefault(link, 0)) {
                final int edge = graph.edgesOfLink(link).findFirst().orElseThrow();
                assertThat((load - held.getOrDefault(link, 0)) * TestNetworkBuilder.G).as("what moves onto %s", link)
                    .isLessThanOrEqualTo(graph.unreserved(edge, 7));
            }
        });
        routes.putAll(after);
        return detours.values().stream().anyMatch(detour -> detour.move().isPresent());
    }

    Status status(final String name) {
        final var network = observe();
        final var plan = planner.plan(network, windows, detours, now);
        return planner.preview(network, windows, plan, now, () -> true).status(
            windows.stream().filter(window -> window.name().equals(name)).findFirst().orElseThrow(), plan, now);
    }

    /** The network with what is in force drained. */
    NetworkSnapshot snapshot() {
        final var net = new TestNetworkBuilder(topology);
        edit.accept(net);
        down.forEach(link -> net.without(link, new StringBuilder(link).reverse().toString()));
        routes.forEach((name, paths) -> net.tunnel(name, 'a', 'd', IntStream.range(0, paths.size()).mapToObj(index -> {
            final var route = paths.get(index);
            final var path = TestNetworkBuilder.pinned(index == 0
                ? TestNetworkBuilder.path("main", route, gigabits.get(name))
                : TestNetworkBuilder.standby("spare", route, gigabits.get(name)));
            return isUp(route) ? path : path.setStatus(PathState.Status.Down);
        }).toArray(PathBuilder[]::new)));
        final var whole = net.snapshot();
        return whole.drained(new DrainResolver(whole).drain(windows.stream().filter(window -> window.isInForce(now))
            .map(window -> window.parts(whole.graph())).toList()));
    }

    int mostReserved() {
        return Collections.max(load(routes, routes).values());
    }

    List<PlacementRequest> routed() {
        return List.copyOf(Maps.filterKeys(requests, name -> !notRouted.contains(name)).values());
    }

    static String spell(final List<ExplicitHop> hops) {
        return hops.stream().map(hop -> Character.toString(
                Integer.parseInt(Splitter.on('.').splitToList(hop.address().stringValue()).get(1))))
            .collect(Collectors.joining("", "a", ""));
    }

    private ObservedNetwork observe() {
        return new ObservedNetwork(snapshot(), routed(), Set.of(), true);
    }

    private boolean isUp(final String route) {
        return down.stream().noneMatch(route::contains);
    }

    /** What each direction holds while every path is signalled on both its old and its new route. */
    private Map<String, Integer> load(final Map<String, List<String>> before, final Map<String, List<String>> after) {
        final var load = new HashMap<String, Integer>();
        before.forEach((name, paths) -> IntStream.range(0, paths.size()).forEach(path ->
            Stream.of(paths.get(path), after.get(name).get(path)).filter(this::isUp)
                .flatMap(route -> IntStream.range(1, route.length()).mapToObj(at -> route.substring(at - 1, at + 1)))
                .distinct().forEach(link -> load.merge(link, gigabits.get(name), Integer::sum))));
        return load;
    }
}
