/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import io.mplste.te.flow.EdgeCapacity;
import io.mplste.te.flow.FlowDiversity;
import io.mplste.te.flow.FlowOptimizer;
import io.mplste.te.flow.FlowProblem;
import io.mplste.te.flow.FlowSolution;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.tunnel.TunnelStateReader;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInput.Movable;

/** Computes the reply to {@code optimize}, and the moves that a commit would make. */
public final class NetworkOptimizer {
    private static final long DEFAULT_MILLIS = 25_000;
    private static final long MAX_MILLIS = 300_000;
    /** After this many solutions whose moves could not all be ordered, no path that is up moves. */
    private static final int MAX_ROUNDS = 5;

    private final NetworkSnapshot network;
    private final OptimizeInput input;
    private final long deadline;
    private final OptimizeWarnings warnings = new OptimizeWarnings();
    private final LinkLoadModel loads;
    private final List<PlannedPath> paths;
    private final List<FlowDiversity> diversities;
    private final List<EdgeCapacity> capacities;
    private boolean complete = true;

    private NetworkOptimizer(final NetworkSnapshot network, final Collection<PlacementRequest> requests,
            final OptimizeInput input) {
        this.network = network;
        this.input = input;
        deadline = System.nanoTime() + timeLimit(input).toNanos();
        loads = new LinkLoadModel(network, input.getLoad() == OptimizeInput.Load.Measured, warnings);
        final var flows = new FlowFactory(network.graph(), loads::counts);
        final var tunnels = new TunnelPathReader(network, requests, movable(input), flows, loads, warnings);
        paths = ImmutableList.copyOf(Iterables.concat(tunnels.paths(),
            new DemandReader(network, flows).read(input.nonnullDemand().values())));
        diversities = tunnels.diversities();
        capacities = loads.capacities(paths);
    }

    /**
     * The requests are the tunnels that the controller routes and may write.
     *
     * @throws InvalidRequestException if the input contradicts itself, exceeds a limit, or names something unknown
     */
    public static OptimizationPlan optimize(final NetworkSnapshot network, final Collection<PlacementRequest> requests,
            final OptimizeInput input) {
        if (network.graph().edgeCount() == 0) {
            throw new InvalidRequestException("The TED has no link that both its ends advertise");
        }
        return new NetworkOptimizer(network, requests, input).plan();
    }

    private static Duration timeLimit(final OptimizeInput input) {
        final long millis = OptionalLeaves.number(input.getTimeLimit(), DEFAULT_MILLIS);
        if (millis < 1 || millis > MAX_MILLIS) {
            throw new InvalidRequestException("time-limit must lie between 1 and " + MAX_MILLIS + ", not " + millis);
        }
        return Duration.ofMillis(millis);
    }

    private static Movable movable(final OptimizeInput input) {
        final boolean commit = OptionalLeaves.isTrue(input.getCommit());
        if (commit && input.getMovable() == Movable.All) {
            throw new InvalidRequestException("A commit moves only the tunnels that the controller routes, so"
                + " movable cannot be 'all'");
        }
        return Objects.requireNonNullElse(input.getMovable(), commit ? Movable.Routed : Movable.All);
    }

    /** Solves again, with some paths held where they are, until the solution can be carried out. */
    private OptimizationPlan plan() {
        final var pinned = new BitSet();
        final var first = solve(problem(pinned));
        var solution = first;
        for (int round = 1; true; round++) {
            final var sequencer = new MoveSequencer(problem(pinned), paths, solution.routes());
            final var unwritable = partlyPlaced(solution);
            if (sequencer.stuck().isEmpty() && unwritable.isEmpty()) {
                return describe(withBoundsOf(first, solution), sequencer.steps());
            }
            unwritable.forEach(pinned::set);
            for (int stuck : sequencer.stuck()) {
                pinned.set(stuck);
                warnings.add("Some paths stay, because no order of moves was found in which they overbook no link",
                    paths.get(stuck).tunnel());
            }
            if (round == MAX_ROUNDS) {
                IntStream.range(0, paths.size()).filter(index -> paths.get(index).kind() != PlannedPath.Kind.DEMAND)
                    .forEach(pinned::set);
            }
            solution = solve(problem(pinned));
        }
    }

    /** The down paths that got a route although another down path of their tunnel did not. */
    private List<Integer> partlyPlaced(final FlowSolution solution) {
        final var down = IntStream.range(0, paths.size()).filter(index ->
                paths.get(index).kind() == PlannedPath.Kind.ROUTED && paths.get(index).flow().current().isEmpty())
            .boxed().collect(Collectors.partitioningBy(index -> solution.routes().get(index).isPresent()));
        final var unwritten = down.get(false).stream().map(index -> paths.get(index).tunnel())
            .filter(tunnel -> network.device(tunnel.device())
                .flatMap(device -> TunnelStateReader.named(device, tunnel.name())).isEmpty())
            .collect(Collectors.toSet());
        return down.get(true).stream().filter(index -> unwritten.contains(paths.get(index).tunnel())).toList();
    }

    /** A bound that was found with paths pinned says nothing of the problem that was asked. */
    private FlowSolution withBoundsOf(final FlowSolution first, final FlowSolution last) {
        final var leftOut = new BitSet();
        IntStream.range(0, paths.size()).filter(index -> last.routes().get(index).isEmpty()).forEach(leftOut::set);
        final boolean samePlaced = IntStream.range(0, paths.size())
            .allMatch(index -> first.routes().get(index).isEmpty() == leftOut.get(index));
        final var bounding = samePlaced ? first : solve(problem(leftOut));
        final var blocking = new HashMap<>(first.blockingEdges());
        blocking.putAll(last.blockingEdges());
        return new FlowSolution(first.sequential(), last.routes(), blocking, bounding.lowerBound(),
            first.lowerBoundWithUnplaced(), first.bottleneck(), complete);
    }

    private FlowProblem problem(final BitSet pinned) {
        final var target = input.getTargetUtilization();
        return new FlowProblem(network.graph(), capacities, IntStream.range(0, paths.size())
                .mapToObj(index -> pinned.get(index) ? paths.get(index).pinnedFlow() : paths.get(index).flow())
                .toList(),
            diversities, Ints.saturatedCast(OptionalLeaves.number(input.getMaxMoves(), Integer.MAX_VALUE)),
            target == null ? 0 : target.getValue().doubleValue(),
            Duration.ofNanos(Math.max(0, deadline - System.nanoTime())));
    }

    private FlowSolution solve(final FlowProblem problem) {
        final var solution = FlowOptimizer.solve(problem);
        complete = complete && solution.complete();
        return solution;
    }

    private OptimizationPlan describe(final FlowSolution solution, final List<List<PlannedMove>> steps) {
        final var graph = network.graph();
        if (capacities.stream().allMatch(edge -> edge.capacity() == 0)) {
            warnings.add("No link advertises bandwidth, so there is nothing to balance");
        }
        final boolean advises = paths.stream().anyMatch(path -> path.kind() == PlannedPath.Kind.ADVICE);
        if (advises && paths.stream().anyMatch(path -> path.kind() == PlannedPath.Kind.ROUTED)) {
            warnings.add("A commit moves only the tunnels that the controller routes. Ask with movable 'routed' to see"
                + " what it would do");
        }
        if (OptionalLeaves.isTrue(input.getCommit()) && !input.nonnullDemand().isEmpty()) {
            warnings.add("The commit makes room for the demands, but creates no tunnel for them");
        }
        final var output = new OptimizeReplyBuilder(graph, loads, capacities, paths, solution).build(steps, !advises)
            .setWarning(warnings.sentences()).setStale(network.isStale()).build();
        return new OptimizationPlan(output, steps.stream().map(step -> step.stream()
            .filter(move -> move.path().kind() == PlannedPath.Kind.ROUTED)
            .map(move -> new PathMove(graph, move.path().tunnel(), move.path().name().requirePath(), move.from(),
                move.to(), move.path().signalled())).toList()).toList());
    }
}
