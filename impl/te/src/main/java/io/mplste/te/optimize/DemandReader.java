/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.path.AdminGroupNames;
import io.mplste.te.path.LspDemand;
import io.mplste.te.path.PathRequirements;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.input.Demand;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.UnplacedBuilder;

/** Turns the planned demands of a request into paths to place. */
final class DemandReader {
    static final int MAX_DEMANDS = 200_000;
    /** Far above any link, and low enough that no sum of demands overflows. */
    private static final long MAX_BANDWIDTH = 40_000_000_000_000L;

    private final NetworkSnapshot network;
    private final FlowFactory flows;
    private final Map<String, Integer> routers = new HashMap<>();
    private final Map<Integer, AdminGroupNames> groupNames = new HashMap<>();

    DemandReader(final NetworkSnapshot network, final FlowFactory flows) {
        this.network = network;
        this.flows = flows;
    }

    /** By name. Throws {@link InvalidRequestException} for the first demand that cannot be meant. */
    List<PlannedPath> read(final Collection<Demand> demands) {
        if (demands.size() > MAX_DEMANDS) {
            throw new InvalidRequestException("A request takes at most " + MAX_DEMANDS + " demands, not "
                + demands.size());
        }
        return demands.stream().sorted(Comparator.comparing(Demand::getName)).map(demand -> {
            try {
                return read(demand);
            } catch (InvalidRequestException e) {
                throw new InvalidRequestException("Demand '" + demand.getName() + "': " + e.getMessage(), e);
            }
        }).toList();
    }

    private PlannedPath read(final Demand demand) {
        final int head = router(demand.getSource());
        final int tail = router(demand.getDestination());
        if (head == tail) {
            throw new InvalidRequestException("It starts and ends at " + network.graph().label(head));
        }
        final var asked = LspDemand.of(demand,
            groupNames.computeIfAbsent(head, node -> new AdminGroupNames(network, network.deviceAt(node))));
        if (asked.bandwidth() > MAX_BANDWIDTH) {
            throw new InvalidRequestException("Its bandwidth is above the limit of " + MAX_BANDWIDTH + " bit/s");
        }
        final var requirements = PathRequirements.ofPlacement(network, head, tail, asked, demand);
        return new PlannedPath(PlannedPath.Kind.DEMAND, new UnplacedBuilder().setName(demand.getName()).build(),
            requirements, flows.flow(requirements, flows.usableEdges(requirements, demand), asked.bandwidth(),
                asked.bandwidth(), Optional.empty()), false);
    }

    private int router(final @Nullable NodeName name) {
        if (name == null) {
            throw new InvalidRequestException("It needs a source and a destination");
        }
        final int node = routers.computeIfAbsent(name.getValue(), network::requireNode);
        if (network.graph().isSegment(node)) {
            throw new InvalidRequestException("'" + name.getValue() + "' is a segment, and not a router");
        }
        return node;
    }
}
