/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import com.google.common.collect.Maps;
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.path.LspDemand;
import io.mplste.te.placement.PlacedPath;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.placement.SignalledPaths;
import io.mplste.te.placement.TunnelMover;
import io.mplste.te.placement.TunnelPlacement;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;

/** Gives the tunnels of one member of the cluster the routes of the moves that the planner has stored. */
public final class DetourFollower {
    /** The routes that a tunnel is to have and that hold their bandwidth, and those to write now. */
    public record Following(TunnelPlacement target, TunnelPlacement step) {
    }

    private final Table<TunnelName, String, Detour> moves = TreeBasedTable.create();

    public DetourFollower(final Map<TunnelPathName, Detour> detours) {
        detours.forEach((name, detour) -> {
            if (detour.move().isPresent()) {
                moves.put(name.tunnel(), name.path(), detour);
            }
        });
    }

    /** Whether a move is under way that is not overdue. */
    public boolean isMoving(final Instant now) {
        return moves.values().stream().anyMatch(detour -> !DetourTracker.isLate(detour.move().orElseThrow(), now));
    }

    /** These placements with the moves of all but some tunnels, so that nothing else takes the room of a move. */
    public Map<TunnelName, TunnelPlacement> withMoves(final Map<TunnelName, TunnelPlacement> placements,
            final Set<TunnelName> except) {
        final var all = new LinkedHashMap<>(placements);
        Maps.filterKeys(moves.rowMap(), tunnel -> !except.contains(tunnel)).forEach((tunnel, paths) -> {
            final var own = placements.get(tunnel);
            final var routes = new TreeMap<>(own == null ? Map.of() : own.paths());
            paths.forEach((path, detour) -> routes.put(path, new PlacedPath(
                LspDemand.NONE.withBandwidth(detour.move().orElseThrow().bandwidth()), true, detour.hops())));
            all.put(tunnel, new TunnelPlacement(tunnel, paths.values().iterator().next().original().destination(),
                routes, Optional.empty()));
        });
        return all;
    }

    /**
     * The tunnels whose moves can be made. A move is passed over if it is no longer feasible, or if its tunnel has been
     * given other routes since it was decided.
     *
     * @param placements those of all tunnels, without what an earlier call gave the requested ones
     */
    public Map<TunnelName, Following> follow(final NetworkSnapshot network, final Collection<PlacementRequest> requests,
            final Map<TunnelName, TunnelPlacement> placements) {
        final var moving = requests.stream().filter(request -> moves.containsRow(request.name()))
            .sorted(Comparator.comparing(PlacementRequest::name)).toList();
        if (moving.isEmpty()) {
            return Map.of();
        }
        final var mover = new TunnelMover(network, SignalledPaths.of(new TunnelResolver(network)),
            placements.values());
        final var followed = new HashMap<TunnelName, Following>();
        for (var request : moving) {
            final var paths = moves.row(request.name());
            final var written = mover.writtenHops(request);
            final var own = placements.get(request.name());
            if (paths.entrySet().stream().allMatch(path -> isUnderWay(path.getValue(), written.get(path.getKey())))
                    && (own == null || own.paths().entrySet().stream().allMatch(path ->
                        ExplicitHop.areSame(path.getValue().hops(), written.getOrDefault(path.getKey(), List.of()))))) {
                mover.moveTo(request, Map.of(), Maps.transformValues(paths, Detour::hops)).ifPresent(target ->
                    followed.put(request.name(),
                        new Following(target, mover.nextStep(request, target, paths.keySet()))));
            }
        }
        return followed;
    }

    private static boolean isUnderWay(final Detour detour, final @Nullable List<ExplicitHop> written) {
        return written != null && (ExplicitHop.areSame(written, detour.hops())
            || ExplicitHop.areSame(written, detour.move().orElseThrow().from()));
    }
}
