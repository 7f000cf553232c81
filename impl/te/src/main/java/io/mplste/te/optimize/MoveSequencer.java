/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import io.mplste.te.flow.FlowProblem;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.SharedRiskIndex;
import io.mplste.te.tunnel.TunnelName;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Orders moves into steps so that no link is ever overbooked. The moves of a step take their room before any of them
 * gives room back, so they are safe in any order, and so is undoing the steps in reverse.
 */
final class MoveSequencer {
    private static final int MAX_STEPS = 200;
    private static final int MAX_DETOURS_TRIED = 100;

    private final FlowProblem problem;
    private final TeGraph graph;
    private final LinkRoom room;
    private final List<PlannedMove> pending = new ArrayList<>();
    private final List<List<PlannedMove>> steps = new ArrayList<>();
    private final Map<Integer, GraphRoute> movedTo = new HashMap<>();

    MoveSequencer(final FlowProblem problem, final List<PlannedPath> paths, final List<Optional<GraphRoute>> routes) {
        this.problem = problem;
        graph = problem.graph();
        room = new LinkRoom(problem);
        final var placements = new ArrayList<PlannedMove>();
        for (int index = 0; index < paths.size(); index++) {
            final var path = paths.get(index);
            if (path.mustMoveTo(routes.get(index))) {
                final var from = path.flow().current();
                (from.isPresent() ? pending : placements)
                    .add(new PlannedMove(index, path, from, routes.get(index).orElseThrow(), false));
            }
        }
        boolean progress = true;
        while (progress && !pending.isEmpty() && steps.size() < MAX_STEPS) {
            progress = addStep() || addDetour();
        }
        if (!placements.isEmpty()) {
            steps.add(placements);
        }
    }

    /** Paths that are down come last, in one step. The steps hold only if nothing is {@link #stuck}. */
    List<List<PlannedMove>> steps() {
        return steps;
    }

    /** The positions of the flows for whose moves no order was found. */
    List<Integer> stuck() {
        return pending.stream().map(PlannedMove::index).toList();
    }

    /** Moves that compete with no other go first, since they can only make room. Else those that make the most do. */
    private boolean addStep() {
        final var contended = contendedEdges();
        var candidates = pending.stream().filter(move -> move.bandwidth() == 0
            || move.joined().noneMatch(contended::get)).toList();
        if (candidates.isEmpty()) {
            candidates = pending.stream().sorted(Comparator
                .comparingLong((PlannedMove move) -> move.joined().filter(contended::get).count()
                    - move.left().filter(contended::get).count())
                .thenComparingLong(move -> -move.bandwidth())).toList();
        }
        final var step = new ArrayList<PlannedMove>();
        final var tunnels = new HashSet<TunnelName>();
        for (var move : candidates) {
            // A tunnel's other paths protect the one that moves
            if (fits(move) && tunnels.add(move.path().tunnel())) {
                move.joined().forEach(edge -> room.take(edge, move.bandwidth()));
                step.add(move);
            }
        }
        if (step.isEmpty()) {
            return false;
        }
        final var made = step.stream().map(PlannedMove::index).collect(Collectors.toSet());
        pending.removeIf(move -> made.contains(move.index()));
        finish(step);
        return true;
    }

    /** When every move waits for another, one path makes way by a third route. Each does so at most once. */
    private boolean addDetour() {
        final var lacking = new BitSet();
        pending.forEach(move -> move.joined().filter(edge -> !room.fits(edge, move.bandwidth())).forEach(lacking::set));
        final var inTheWay = pending.stream()
            .filter(move -> !movedTo.containsKey(move.index()) && move.left().anyMatch(lacking::get))
            .sorted(Comparator.comparingLong(move -> -move.bandwidth())).limit(MAX_DETOURS_TRIED).toList();
        for (var move : inTheWay) {
            final var route = detour(move, lacking);
            if (route.isPresent()) {
                final var aside = new PlannedMove(move.index(), move.path(), move.from(), route.orElseThrow(), true);
                aside.joined().forEach(edge -> room.take(edge, aside.bandwidth()));
                pending.set(pending.indexOf(move), new PlannedMove(move.index(), move.path(), route, move.to(), false));
                finish(List.of(aside));
                return true;
            }
        }
        return false;
    }

    private Optional<GraphRoute> detour(final PlannedMove move, final BitSet lacking) {
        final var flow = move.path().flow();
        final var from = move.from().orElseThrow();
        final var closed = risksOfPartners(move.index());
        move.left().filter(lacking::get).forEach(closed::set);
        final var query = flow.query().avoiding(closed);
        return move.path().requirements().search().bestWithinBudget(query.over(query.usable()
            .and(edge -> from.edges().contains(edge) || room.fits(edge, move.bandwidth()))));
    }

    private BitSet risksOfPartners(final int index) {
        final var edges = new BitSet();
        for (var diversity : problem.diversities()) {
            if (diversity.one() == index || diversity.other() == index) {
                final int partner = diversity.one() == index ? diversity.other() : diversity.one();
                final var flow = problem.flows().get(partner);
                Optional.ofNullable(movedTo.get(partner)).or(flow::current).ifPresent(route ->
                    edges.or(new SharedRiskIndex(graph, diversity.kind(), flow.query()).edgesAtRiskWith(route)));
            }
        }
        return edges;
    }

    private void finish(final List<PlannedMove> step) {
        for (var move : step) {
            move.left().forEach(edge -> room.release(edge, move.bandwidth()));
            movedTo.put(move.index(), move.to());
        }
        steps.add(step.stream().sorted(Comparator.comparingInt(PlannedMove::index)).toList());
    }

    private boolean fits(final PlannedMove move) {
        return move.joined().allMatch(edge -> room.fits(edge, move.bandwidth()));
    }

    /** The edges that may not take all the moves that are still to join them. */
    private BitSet contendedEdges() {
        final var wanted = new long[graph.edgeCount()];
        pending.forEach(move -> move.joined().forEach(edge -> wanted[edge] += move.bandwidth()));
        final var contended = new BitSet();
        graph.edges().filter(edge -> wanted[edge] > 0 && wanted[edge] > room.certain(edge)).forEach(contended::set);
        return contended;
    }
}
