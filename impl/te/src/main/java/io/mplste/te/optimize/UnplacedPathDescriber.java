/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.flow.FlowSolution;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.NoPathDiagnosis;
import io.mplste.te.path.SearchBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Unplaced;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.UnplacedBuilder;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Says why each path or demand that a solution leaves out has no route. */
record UnplacedPathDescriber(TeGraph graph, List<PlannedPath> paths, FlowSolution solution) {
    private static final int LINKS_NAMED = 3;
    private static final int MAX_BLOCKING_LINKS = 16;
    /** Finding the constraint that is to blame takes several searches. */
    private static final int MAX_DIAGNOSED = 200;
    private static final String NO_ROUTE = "No route was found that meets its constraints";

    List<Unplaced> describeAll() {
        final var unplaced = new ArrayList<Unplaced>();
        int diagnosed = 0;
        for (int index = 0; index < paths.size(); index++) {
            if (solution.routes().get(index).isEmpty()) {
                final var path = paths.get(index);
                final var blocking = solution.blockingEdges().getOrDefault(index, ImmutableIntArray.of());
                final var entry = new UnplacedBuilder(path.name())
                    .setBandwidth(Uint64.valueOf(path.requirements().demand().bandwidth()));
                if (blocking.isEmpty() && !solution.complete()) {
                    entry.setReason("The time limit ended the search before a route was found for it");
                } else if (blocking.isEmpty()) {
                    entry.setReason(diagnosed++ < MAX_DIAGNOSED ? diagnose(path) : NO_ROUTE);
                } else {
                    entry.setReason(noRoom(blocking)).setBlockingLink(blocking.stream().limit(MAX_BLOCKING_LINKS)
                        .mapToObj(edge -> graph.link(edge).getId()).toList());
                }
                unplaced.add(entry.build());
            }
        }
        return unplaced;
    }

    private String noRoom(final ImmutableIntArray blocking) {
        return "Every route crosses a link that lacks room for it: "
            + blocking.stream().limit(LINKS_NAMED).mapToObj(new NetworkDescriber(graph)::link)
                .collect(Collectors.joining(", "))
            + (blocking.length() > LINKS_NAMED ? ", and " + (blocking.length() - LINKS_NAMED) + " more" : "");
    }

    private String diagnose(final PlannedPath path) {
        final var requirements = path.requirements();
        final var filter = requirements.filterWithoutBandwidth();
        final var query = requirements.query(filter);
        final var search = requirements.search();
        try {
            if (search.best(query).isEmpty()) {
                return new NoPathDiagnosis(search, query, filter, null).explain().requireMessage();
            }
        } catch (SearchBudget.ExhaustedException e) {
            return NO_ROUTE;
        }
        return path.kind() == PlannedPath.Kind.DEMAND ? "No route that meets its constraints has room for it"
            : "No routes with room were found for all of its tunnel's paths, as diverse as they must be";
    }
}
