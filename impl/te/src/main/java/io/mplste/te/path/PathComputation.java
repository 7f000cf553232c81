/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.path.HopBuilder;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Computes the reply to {@code compute-path}: constrained shortest paths, or the reason why there is none. */
public final class PathComputation {
    private static final int MAX_PATHS = 100;
    private static final long DEFAULT_MILLIS = 2_000;
    private static final long MAX_MILLIS = 30_000;
    private static final long MAX_STEPS = 100_000;

    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final ComputePathInput input;
    private final PathMetric metric;
    private final int count;
    private final Duration time;

    private PathComputation(final NetworkSnapshot network, final ComputePathInput input) {
        this.network = network;
        this.input = input;
        graph = network.graph();
        metric = PathRequirements.metricOf(input);
        count = (int) requireInRange("k", OptionalLeaves.number(input.getK(), 1), MAX_PATHS);
        time = Duration.ofMillis(
            requireInRange("time-limit", OptionalLeaves.number(input.getTimeLimit(), DEFAULT_MILLIS), MAX_MILLIS));
    }

    /**
     * Throws {@link InvalidRequestException} if the input contradicts itself, exceeds a limit, or names something
     * unknown.
     */
    public static ComputePathOutput computePath(final NetworkSnapshot network, final ComputePathInput input) {
        return new PathComputation(network, input).compute().setStale(network.graph().isStale()).build();
    }

    private ComputePathOutputBuilder compute() {
        final var names = stopNames();
        if (graph.edgeCount() == 0 && graph.oneWayLinks().isEmpty()) {
            return noPathOutput(Reason.EmptyTed, "The TED is empty: no router has reported a link");
        }
        final var stops = new int[names.size()];
        for (int position = 0; position < stops.length; position++) {
            final var name = names.get(position);
            final var node = network.node(name);
            if (node.isEmpty() || graph.isSegment(node.orElseThrow())) {
                final var later = position == stops.length - 1 ? Reason.UnknownDestination : Reason.UnknownWaypoint;
                return noPathOutput(position == 0 ? Reason.UnknownSource : later,
                    network.ambiguity(name).orElse("The TED has no router '" + name + "'"));
            }
            stops[position] = node.orElseThrow();
            if (Ints.indexOf(stops, stops[position]) < position) {
                throw new InvalidRequestException("A path has no loop, but " + graph.label(stops[position])
                    + " stands twice among its ends and waypoints");
            }
        }
        final int head = stops[0];
        final int tail = stops[stops.length - 1];
        final var demand = LspDemand.of(input, new AdminGroupNames(network, network.deviceAt(head)));
        final var scope = LinkScope.ofRequest(graph, head, tail, metric, input.getMaxDelay() != null);
        final var filter = new LinkFilter(graph, PathRequirements.withNumberedGroups(demand, input),
            LinkRestrictions.of(network, input, scope), graph);
        final var waypoints = ImmutableIntArray.copyOf(stops).subArray(1, stops.length - 1);
        for (int waypoint : waypoints.toArray()) {
            if (graph.isOverloaded(waypoint)) {
                return noPathOutput(Reason.Overload, "The waypoint " + graph.label(waypoint)
                    + " sets the overload bit, so a path may only start or end at it");
            }
        }
        return search(filter, new PathQuery(head, tail, waypoints, filter, PathLimits.of(input)));
    }

    private ComputePathOutputBuilder search(final LinkFilter filter, final PathQuery query) {
        final var search = new PathSearch(graph.weights(metric), new SearchBudget(time, MAX_STEPS));
        final var diversity = input.getDiversity();
        final var found = diversity == null ? KShortestPaths.find(search, query, count)
            : DiversePairSearch.find(search, query, query, diversity);
        final var output = new ComputePathOutputBuilder().setProven(found.proven());
        if (!found.routes().isEmpty()) {
            output.setPath(found.routes().stream().map(route -> describe(route, filter)).toList());
        } else if (found.proven()) {
            output.setNoPath(new NoPathDiagnosis(search, query, filter, diversity).explain());
        } else {
            output.setNoPath(NoPathDiagnosis.noPath(Reason.SearchLimit,
                "The search met its limit before it found a path or ruled one out; ask for less, or raise time-limit"));
        }
        final var warnings = PathWarnings.of(filter, metric, found.routes(), output.getNoPath());
        return output.setWarning(warnings.isEmpty() ? null : warnings);
    }

    private List<String> stopNames() {
        if (input.getSource() == null || input.getDestination() == null) {
            throw new InvalidRequestException("A path needs a source and a destination");
        }
        if (count > 1 && input.getDiversity() != null) {
            throw new InvalidRequestException("Give either k or diversity: a diverse pair is always two paths");
        }
        final var waypoints = OptionalLeaves.all(input.getWaypoint());
        if (waypoints.size() > PathRequirements.MAX_WAYPOINTS) {
            throw new InvalidRequestException("A path takes at most " + PathRequirements.MAX_WAYPOINTS
                + " waypoints, not " + waypoints.size());
        }
        final var names = new ArrayList<String>();
        names.add(input.getSource().getValue());
        waypoints.forEach(waypoint -> names.add(waypoint.getValue()));
        names.add(input.getDestination().getValue());
        return names;
    }

    private Path describe(final GraphRoute route, final LinkFilter filter) {
        return new PathBuilder(route.describe(graph))
            .setDelay(route.usesOnly(graph::hasDelay) ? Uint64.valueOf(route.delay(graph)) : null)
            .setAvailableBandwidth(!route.usesOnly(graph::hasBandwidth) ? null
                : Uint64.valueOf(route.edges().stream().mapToLong(filter::availableBandwidth).min().orElseThrow()))
            .setHop(ExplicitHop.along(graph, route).stream()
                .map(hop -> new HopBuilder().setAddress(hop.address()).setInterfaceId(hop.interfaceId()).build())
                .toList())
            .build();
    }

    private static ComputePathOutputBuilder noPathOutput(final Reason reason, final String message) {
        return new ComputePathOutputBuilder().setNoPath(NoPathDiagnosis.noPath(reason, message)).setProven(true);
    }

    private static long requireInRange(final String leaf, final long value, final long max) {
        if (value < 1 || value > max) {
            throw new InvalidRequestException(leaf + " must lie between 1 and " + max + ", not " + value);
        }
        return value;
    }
}
