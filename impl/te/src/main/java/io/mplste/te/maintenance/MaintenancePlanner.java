/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.Status;

/**
 * Decides, round after round, which paths move off what the windows in force drain, and which return. One planner
 * decides for the whole cluster, so that the moves of different head ends do not overbook a link together.
 */
public final class MaintenancePlanner {
    /** How long the TED may take to show what a move has released. */
    private static final Duration TED_LAG = Duration.ofMinutes(10);

    /**
     * The outcome of a round.
     *
     * @param detours to be stored before any of their moves is made
     * @param statuses by name, for the windows that are in force or restoring
     */
    public record Plan(Map<TunnelPathName, Detour> detours, Map<String, Status> statuses) {
        /** Whether a move is under way that is not overdue. */
        public boolean isMoving(final Instant now) {
            return detours.values().stream().flatMap(detour -> detour.move().stream())
                .anyMatch(move -> !DetourTracker.isLate(move, now));
        }
    }

    /** By link ID, what was reserved beyond the known paths before the latest moves, or when first seen. */
    private final Map<String, Long> unexplainedBefore = new HashMap<>();
    private Instant lastMove = Instant.MIN;

    public Plan plan(final ObservedNetwork network, final Collection<MaintenanceWindow> windows,
            final Map<TunnelPathName, Detour> stored, final Instant now) {
        if (lastMove.plus(TED_LAG).isBefore(now)) {
            unexplainedBefore.clear();
        }
        network.graph.edges().filter(edge -> !network.graph.isExit(edge)).forEach(edge ->
            unexplainedBefore.computeIfAbsent(network.graph.link(edge).getId(), id -> network.unexplainedLoad(edge)));
        final var round = new DrainRound(new PathPositions(network, new DetourTracker(network, now).follow(stored)),
            windows.stream().filter(window -> window.isInForce(now)).map(window -> WindowDrain.of(window, network))
                .toList(), unexplainedLoad(network), now);
        final var detours = round.positions.detours;
        detours.replaceAll((name, detour) -> keepOverdue(stored.get(name), detour));

        final var statuses = new HashMap<String, Status>();
        round.inForce.forEach(window ->
            statuses.put(window.name(), new WindowStatusBuilder(round, window, now).inForce()));
        final var involved = detours.values().stream().flatMap(detour -> detour.windows().stream())
            .collect(Collectors.toSet());
        windows.stream().filter(window -> !now.isBefore(window.end()) && involved.contains(window.name()))
            .forEach(window -> statuses.put(window.name(),
                new WindowStatusBuilder(round, WindowDrain.of(window, network), now).restoring()));
        final var plan = new Plan(detours, statuses);
        if (plan.isMoving(now)) {
            lastMove = now;
        }
        return plan;
    }

    /**
     * Tells what the windows that have not started would do, and which windows clash.
     *
     * @param inTime asked between steps; once it says no, the remaining windows only get a warning
     */
    public MaintenancePreview preview(final ObservedNetwork network, final Collection<MaintenanceWindow> windows,
            final Plan plan, final Instant now, final BooleanSupplier inTime) {
        return new MaintenancePreview(new DrainSimulation(unexplainedLoad(network), now),
            new PathPositions(network, plan.detours), windows.stream().filter(window -> now.isBefore(window.end()))
                .sorted(Comparator.comparing(MaintenanceWindow::start).thenComparing(MaintenanceWindow::name))
                .map(window -> WindowDrain.of(window, network)).toList(), inTime);
    }

    /** A TED that still shows a path which has left a bundle must not drive out another. */
    private IntToLongFunction unexplainedLoad(final ObservedNetwork network) {
        return edge -> Math.min(network.unexplainedLoad(edge),
            unexplainedBefore.getOrDefault(network.graph.link(edge).getId(), Long.MAX_VALUE));
    }

    /** An overdue move that is decided the same way again is still overdue. */
    private static Detour keepOverdue(final @Nullable Detour before, final Detour after) {
        return before != null && before.move().isPresent() && after.move().isPresent()
            && before.hops().equals(after.hops()) ? after.moving(after.hops(), before.move().orElseThrow()) : after;
    }
}
