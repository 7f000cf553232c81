/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import io.mplste.te.graph.Drain;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.placement.TunnelMover;
import io.mplste.te.tunnel.TunnelName;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.move.FromBuilder;

/**
 * Decides the moves that can be made now, off what is drained and back to original routes. Those that need the room
 * that others leave come in a later round. It changes the detours of the positions that it is given.
 */
final class DrainRound {
    /** How long a path waits for its original route. */
    static final Duration RETURN_TIMEOUT = Duration.ofHours(24);

    /** How long paths that found no room wait for the other moves, so that they get the routes of the preview. */
    private static final Duration RETRY_DELAY = Duration.ofSeconds(30);
    private static final Comparator<ObservedPath> PLACEMENT_ORDER = Comparator
        .comparingInt((ObservedPath path) -> path.demand().setupPriority())
        .thenComparingLong(path -> -path.demand().bandwidth()).thenComparing(ObservedPath::name);
    private static final Comparator<ObservedPath> PREEMPTION_ORDER = Comparator
        .comparingInt((ObservedPath path) -> -path.demand().holdPriority())
        .thenComparingLong(path -> -path.demand().bandwidth()).thenComparing(ObservedPath::name);

    final PathPositions positions;
    final List<WindowDrain> inForce;

    private final ObservedNetwork network;
    private final Map<TunnelPathName, Detour> detours;
    private final NetworkSnapshot drained;
    private final TeGraph graph;
    private final IntToLongFunction unexplainedLoad;
    private final Instant now;
    private final Supplier<TunnelMover> mover;
    /** The windows whose paths have been tried, while other moves are under way. */
    private final Set<String> resting = new HashSet<>();
    private final Map<TunnelPathName, String> failures = new HashMap<>();
    private final SetMultimap<Integer, TunnelPathName> overflow = HashMultimap.create();
    private boolean moved;

    DrainRound(final PathPositions positions, final List<WindowDrain> inForce, final IntToLongFunction unexplainedLoad,
            final Instant now) {
        this.positions = positions;
        this.inForce = inForce;
        this.unexplainedLoad = unexplainedLoad;
        this.now = now;
        network = positions.network;
        detours = positions.detours;
        drained = network.snapshot.drained(network.drains.drain(Lists.transform(inForce, WindowDrain::known)));
        graph = drained.graph();
        mover = Suppliers.memoize(() -> positions.newMover(drained));

        detours.replaceAll(this::holdOrRelease);
        detours.entrySet().removeIf(entry -> isOver(entry.getKey(), entry.getValue()));
        if (detours.values().stream().flatMap(detour -> detour.move().stream())
                .anyMatch(move -> move.since().plus(RETRY_DELAY).isAfter(now))) {
            detours.values().forEach(detour -> resting.addAll(detour.windows()));
        }
        detours.keySet().stream().map(network.paths::get).filter(Objects::nonNull).sorted(PLACEMENT_ORDER)
            .map(path -> path.name().tunnel()).distinct().toList().forEach(this::moveBack);
        positions.crossing(inForce.stream().flatMapToInt(window -> window.edges(graph))).stream()
            .sorted(PLACEMENT_ORDER).forEach(path -> {
                if (isBlocked(graph.drain(), path)) {
                    moveOff(path, Set.of());
                }
            });
        graph.drain().bundles().keySet().stream().sorted().forEach(this::relieve);
        inForce.forEach(window -> stranded(window).stream()
            .filter(path -> path.obstacle().isEmpty() && touching(path).contains(window.name()))
            .forEach(path -> detours.put(path.name(), detourOf(path).alsoFor(Set.of(window.name())))));
    }

    /** Whether it has decided any move. */
    boolean hasMoved() {
        return moved;
    }

    /** The paths that stay on what a window drains. */
    List<ObservedPath> stranded(final WindowDrain window) {
        return positions.crossing(window.edges(graph)).stream().filter(path -> isBlocked(window.drain(), path)
            || endsAt(window, path)
            || window.drain().bundles().keySet().stream().anyMatch(edge -> overflow.containsEntry(edge, path.name())))
            .toList();
    }

    boolean endsAt(final WindowDrain window, final ObservedPath path) {
        final var nodes = window.drain().nodes();
        return positions.route(path).filter(route -> nodes.contains(graph.source(route.edges().get(0)))
            || nodes.contains(route.tail(graph))).isPresent();
    }

    /** Why a path found no route; none if it was not tried. */
    Optional<String> failure(final ObservedPath path) {
        return Optional.ofNullable(failures.get(path.name()));
    }

    NetworkSnapshot drained() {
        return drained;
    }

    /** A window holds a path also while what it names is missing from the TED, since that may be back at any time. */
    private Detour holdOrRelease(final TunnelPathName name, final Detour detour) {
        final var route = originalRoute(name, detour);
        final var windows = new HashSet<String>();
        boolean held = false;
        for (var window : inForce) {
            final boolean involved = detour.windows().contains(window.name());
            final boolean holds = involved ? !window.unknown().isEmpty() || concerns(window, name.tunnel())
                : route.filter(found -> window.drain().blocks(graph, found)).isPresent();
            held |= holds;
            if (holds || involved) {
                windows.add(window.name());
            }
        }
        return held ? detour.heldBy(windows) : detour.releasedAt(now);
    }

    /** A path that has moved to stay diverse from another waits for that one. */
    private boolean concerns(final WindowDrain window, final TunnelName tunnel) {
        return network.requests.get(tunnel).paths().stream()
            .map(path -> new TunnelPathName(tunnel, path.getName().getValue())).filter(detours::containsKey)
            .anyMatch(name -> originalRoute(name, detours.get(name))
                .map(route -> window.drain().touches(graph, route)).orElse(true));
    }

    private boolean isOver(final TunnelPathName name, final Detour detour) {
        return detour.released().filter(time -> time.plus(RETURN_TIMEOUT).isBefore(now)
            || detour.move().isEmpty() && (detour.isOnOriginal() || breaksConstraints(name, detour))).isPresent();
    }

    /** Whether the original route is there, but no longer suits the path's intent. */
    private boolean breaksConstraints(final TunnelPathName name, final Detour detour) {
        final var original = originalRoute(name, detour);
        if (!network.isInService(original)) {
            return false;
        }
        final var route = original.orElseThrow();
        try {
            final var asked = network.requests.get(name.tunnel()).requirements(network.intent(name).orElseThrow(),
                network.snapshot, graph.source(route.edges().get(0)), route.tail(graph));
            return !asked.admits(route, asked.filterWithoutBandwidth());
        } catch (InvalidRequestException e) {
            // What it names may be back soon
            return false;
        }
    }

    private Optional<GraphRoute> originalRoute(final TunnelPathName name, final Detour detour) {
        return network.route(network.requests.get(name.tunnel()), detour.original().hops());
    }

    /** The paths of a tunnel return together if they can, since they were diverse on their original routes. */
    private void moveBack(final TunnelName tunnel) {
        final var due = network.pathsOf(tunnel).stream().filter(path -> {
            final var detour = detours.get(path.name());
            return detour != null && path.obstacle().isEmpty() && detour.released().isPresent()
                && network.isInService(originalRoute(path.name(), detour));
        }).toList();
        if (!due.isEmpty() && !positions.isMoving(tunnel)) {
            Stream.concat(Stream.of(due), due.stream().map(List::of)).distinct().filter(paths -> mover.get()
                    .moveTo(network.requests.get(tunnel), positions.assumedHops(tunnel), paths.stream().collect(
                        Collectors.toMap(path -> path.name().path(), this::originalHops))).isPresent())
                .findFirst().ifPresent(paths -> paths.forEach(path -> move(path, originalHops(path), Set.of())));
        }
    }

    private List<ExplicitHop> originalHops(final ObservedPath path) {
        return detours.get(path.name()).original().hops();
    }

    /** Moves paths off a bundle, those that a router would preempt first, until the rest fit its remaining members. */
    private void relieve(final int edge) {
        if (!graph.limitsBandwidth(edge) || graph.drain().loss(edge).lost() == 0) {
            return;
        }
        final var paths = positions.crossing(IntStream.of(edge)).stream()
            .filter(path -> path.signalled() && path.demand().bandwidth() > 0).sorted(PREEMPTION_ORDER).toList();
        final long room = graph.reservable(edge) - unexplainedLoad.applyAsLong(edge);
        long excess = load(paths, edge) - room;
        for (var path : paths) {
            if (excess > 0 && crosses(path, edge)) {
                final var own = network.pathsOf(path.name().tunnel()).stream().filter(ObservedPath::signalled).toList();
                final long before = load(own, edge);
                moveOff(path, Set.of(path.name().path()));
                excess -= before - load(own, edge);
            }
        }
        for (var path : paths) {
            if (excess > 0 && crosses(path, edge)) {
                overflow.put(edge, path.name());
                excess -= path.demand().bandwidth();
            }
        }
    }

    private long load(final List<ObservedPath> paths, final int edge) {
        return paths.stream().filter(path -> crosses(path, edge)).mapToLong(path -> path.demand().bandwidth()).sum();
    }

    private boolean crosses(final ObservedPath path, final int edge) {
        return positions.route(path).filter(route -> route.edges().contains(edge)).isPresent();
    }

    private boolean isBlocked(final Drain drain, final ObservedPath path) {
        return positions.route(path).filter(route -> drain.blocks(graph, route) || isTooLarge(drain, path)).isPresent();
    }

    private boolean isTooLarge(final Drain drain, final ObservedPath path) {
        return path.reserves() && positions.route(path).stream().flatMapToInt(route -> route.edges().stream())
            .anyMatch(edge -> graph.limitsBandwidth(edge) && path.demand().bandwidth() > drain.loss(edge).largestLsp());
    }

    private void moveOff(final ObservedPath path, final Set<String> excess) {
        final var tunnel = path.name().tunnel();
        final var causes = touching(path);
        if (path.obstacle().isPresent() || positions.isMoving(tunnel) || resting.containsAll(causes)) {
            return;
        }
        final var unfit = new HashSet<>(excess);
        network.pathsOf(tunnel).stream().filter(own -> isTooLarge(graph.drain(), own))
            .forEach(own -> unfit.add(own.name().path()));
        final var evacuation = mover.get().moveOff(network.requests.get(tunnel), positions.assumedHops(tunnel), unfit);
        // What is neither moved nor refused lies on links that the TED cannot be relied on for
        failures.put(path.name(), "The TED is stale for its route");
        evacuation.failures().forEach((name, why) -> failures.put(new TunnelPathName(tunnel, name), why));
        network.pathsOf(tunnel).stream().filter(own -> positions.route(own).isPresent()).forEach(own ->
            Optional.ofNullable(evacuation.moves().get(own.name().path())).ifPresent(hops -> move(own, hops, causes)));
    }

    private void move(final ObservedPath path, final List<ExplicitHop> hops, final Set<String> causes) {
        detours.put(path.name(), detourOf(path).alsoFor(Sets.union(causes, touching(path))).moving(hops,
            new Detour.PendingMove(positions.hops(path), path.reserves() ? path.demand().bandwidth() : 0, now)));
        moved = true;
    }

    private Detour detourOf(final ObservedPath path) {
        final var hops = positions.hops(path);
        return Objects.requireNonNullElseGet(detours.get(path.name()), () -> new Detour(
            new Detour.Original(path.request().orElseThrow().tunnel().getDestination(), hops,
                new FromBuilder(network.describe(path.name(), positions.route(path).orElseThrow())).build()),
            Set.of(), hops, Optional.empty(), Optional.empty()));
    }

    private Set<String> touching(final ObservedPath path) {
        return inForce.stream()
            .filter(window -> positions.route(path).filter(route -> window.drain().touches(graph, route)).isPresent())
            .map(WindowDrain::name).collect(Collectors.toSet());
    }
}
