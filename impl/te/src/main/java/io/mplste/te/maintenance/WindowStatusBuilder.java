/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import io.mplste.te.failure.WhatIfAnalysis;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.path.LspDemand;
import io.mplste.te.tunnel.TunnelName;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.StatusBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.Move;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.MoveBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.Stranded;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.StrandedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.move.ToBuilder;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Describes what a window has done by the end of a round. */
final class WindowStatusBuilder {
    /** The most moves, and the most stranded paths, that one window lists. */
    private static final int MAX_LISTED = 5000;
    private static final String LOST = "The tunnel would be lost";

    private final DrainRound round;
    private final ObservedNetwork network;
    private final WindowDrain window;
    private final Instant now;
    private final Map<TunnelPathName, Detour> detours;
    private final List<String> warnings = new ArrayList<>();
    private final Supplier<Map<TunnelName, Tunnel>> whatIf = Suppliers.memoize(this::simulateWork);

    WindowStatusBuilder(final DrainRound round, final WindowDrain window, final Instant now) {
        this.round = round;
        this.window = window;
        this.now = now;
        network = round.positions.network;
        detours = Maps.filterValues(round.positions.detours, detour -> detour.windows().contains(window.name()));
    }

    /** For a round that only simulates the window. */
    Status scheduled() {
        return withDrain(Status.State.Scheduled);
    }

    Status inForce() {
        return withDrain(network.complete && detours.values().stream().allMatch(detour -> detour.move().isEmpty())
            ? Status.State.Drained : Status.State.Draining);
    }

    Status restoring() {
        final var waiting = Maps.filterValues(detours, detour -> detour.move().isEmpty());
        waiting.values().stream().flatMap(detour -> detour.released().stream()).max(Comparator.naturalOrder())
            .ifPresent(released -> warnings.add("Paths whose original routes are not back or lack room: "
                + waiting.size() + ". They wait until " + released.plus(DrainRound.RETURN_TIMEOUT)
                    .truncatedTo(ChronoUnit.SECONDS) + ", and then stay where they are"));
        return build(new StatusBuilder().setState(Status.State.Restoring), Set.of());
    }

    private Status withDrain(final Status.State state) {
        warnings.addAll(window.unknown());
        network.requests.keySet().stream().map(TunnelName::device)
            .filter(device -> network.snapshot.device(device).isEmpty()).findFirst().ifPresent(device ->
                warnings.add("Head ends such as " + device + " have not been read, so their paths are not known"));
        final var stranded = round.stranded(window);
        final var names = stranded.stream().map(ObservedPath::name).collect(Collectors.toSet());
        return build(new StatusBuilder().setState(state)
            .setDrainedLink(orNull(window.lostEdges(network.graph).mapToObj(edge -> network.graph.link(edge).getId())
                .distinct().sorted().toList()))
            .setStranded(listed(stranded, "stranded paths").map(path -> stranded(path, names)).toList()),
            stranded.stream().filter(path -> !round.endsAt(window, path)).map(ObservedPath::name)
                .collect(Collectors.toSet()));
    }

    /** A path that stays has not moved for this window, though it may have for another. */
    private Status build(final StatusBuilder status, final Set<TunnelPathName> staying) {
        final var late = Maps.filterValues(detours,
            detour -> detour.move().filter(move -> DetourTracker.isLate(move, now)).isPresent()).keySet();
        if (!late.isEmpty()) {
            warnings.add("Moves that are overdue: " + late.size() + ", such as that of " + late.iterator().next()
                + ". The status of its intent may tell why");
        }
        if (network.snapshot.isStale()) {
            warnings.add("This rests in part on routers that no longer answer");
        }
        status.setMove(listed(detours.entrySet().stream().filter(entry -> !staying.contains(entry.getKey()))
            .filter(entry -> !entry.getValue().isOnOriginal() || entry.getValue().move().isPresent()).toList(), "moves")
            .map(entry -> move(entry.getKey(), entry.getValue(), status.getState() != Status.State.Scheduled))
            .toList());
        return status.setWarning(orNull(warnings)).build();
    }

    private <T> Stream<T> listed(final List<T> all, final String what) {
        if (all.size() > MAX_LISTED) {
            warnings.add("Only " + MAX_LISTED + " of the " + all.size() + " " + what + " are listed");
        }
        return all.stream().limit(MAX_LISTED);
    }

    private Move move(final TunnelPathName name, final Detour detour, final boolean started) {
        final boolean returning = detour.isOnOriginal();
        final var hops = returning ? detour.move().orElseThrow().from() : detour.hops();
        return new MoveBuilder().setDevice(name.tunnel().device()).setName(name.tunnel().name()).setPath(name.path())
            .setBandwidth(Uint64.valueOf(LspDemand.of(network.intent(name).orElseThrow()).bandwidth()))
            .setFrom(detour.original().described())
            .setTo(network.route(network.requests.get(name.tunnel()), hops)
                .map(route -> new ToBuilder(network.describe(name, route)).build()).orElse(null))
            .setDone(started && (returning || detour.move().isEmpty())).build();
    }

    private Stranded stranded(final ObservedPath path, final Set<TunnelPathName> all) {
        final var name = path.name();
        final var stranded = new StrandedBuilder().setDevice(name.tunnel().device()).setName(name.tunnel().name())
            .setPath(name.path()).setBandwidth(Uint64.valueOf(path.demand().bandwidth()));
        if (round.endsAt(window, path)) {
            return stranded.setCause(Stranded.Cause.Endpoint)
                .setReason("It starts or ends at a router of the window. " + LOST).build();
        }
        return stranded.setCause(path.obstacle().isPresent() ? Stranded.Cause.NotRouted : Stranded.Cause.NoRoute)
            .setReason(path.obstacle().or(() -> round.failure(path)).orElse("It waits for other moves to leave room")
                + ". " + consequence(path, all)).build();
    }

    private String consequence(final ObservedPath staying, final Set<TunnelPathName> stranded) {
        final var tunnel = staying.name().tunnel();
        final var clear = network.pathsOf(tunnel).stream()
            .filter(path -> path.signalled() && !stranded.contains(path.name())).findFirst();
        if (clear.isPresent()) {
            return "The tunnel would carry on over path " + clear.orElseThrow().name().path();
        }
        final var hit = whatIf.get().get(tunnel.in(network.snapshot));
        if (hit == null) {
            return network.pathsOf(tunnel).stream().anyMatch(ObservedPath::signalled) ? "The tunnel may be hit"
                : "The tunnel is down already";
        }
        if (OptionalLeaves.isTrue(hit.getPreempts())) {
            return "The tunnel would be down until it is rerouted, which would preempt others";
        }
        return switch (hit.requireOutcome()) {
            case Lost, Pinned -> LOST;
            // The simulation does not know of the room that the other moves take
            case Rerouted -> round.failure(staying).isPresent() ? LOST
                : "The tunnel would be down until it is rerouted";
            case Standby -> "The tunnel would switch to path " + hit.getPath();
        };
    }

    private Map<TunnelName, Tunnel> simulateWork() {
        return WhatIfAnalysis.analyze(round.drained(), network.requests.values(), window.known()).nonnullTunnel()
            .stream().collect(Collectors.toMap(tunnel -> new TunnelName(tunnel.getDevice(), tunnel.getName()),
                tunnel -> tunnel, (first, second) -> first));
    }

    private static @Nullable List<String> orNull(final List<String> leafList) {
        return leafList.isEmpty() ? null : leafList;
    }
}
