/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.Demand;
import io.mplste.lab.topology.Hop;
import io.mplste.lab.topology.Ip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;

/** One constrained shortest-path search, through the hops of an explicit route. */
final class SimulatedCspf {
    private record Reached(SimulatedRouter router, long cost, long order, List<SimulatedLsp.Step> steps) {
    }

    private final SimulatedNetwork network;
    private final SimulatedRouter head;
    private final SimulatedTunnel.PathRequest path;
    private final Set<SimulatedRouter> excluded = new HashSet<>();
    private final List<SimulatedLsp.Step> steps = new ArrayList<>();

    private SimulatedRouter current;

    SimulatedCspf(final SimulatedRouter head, final SimulatedTunnel.PathRequest path) {
        this.head = head;
        this.path = path;
        network = head.network();
        current = head;
    }

    Optional<List<SimulatedLsp.Step>> to(final Ip destination) {
        path.route().stream().filter(hop -> hop.kind() == Hop.Kind.AVOID)
            .forEach(hop -> network.owner(hop.address()).ifPresent(excluded::add));
        for (var hop : path.route()) {
            if (hop.kind() != Hop.Kind.AVOID && !follow(hop)) {
                return Optional.empty();
            }
        }
        return network.owner(destination).filter(tail -> extend(tail, false, Optional.empty()) && !steps.isEmpty())
            .map(tail -> steps);
    }

    private boolean follow(final Hop hop) {
        final boolean addressed = hop.address().length() > 0;
        if (!addressed && hop.interfaceId() == 0) {
            // The whole lab is one autonomous system
            return true;
        }
        final var owner = addressed ? network.owner(hop.address()) : Optional.of(current);
        if (owner.isEmpty()) {
            return false;
        }
        final var router = owner.orElseThrow();
        final var end = router.ends().stream().filter(each -> hop.interfaceId() == 0
            ? each.address().equals(hop.address()) : each.top().index() == hop.interfaceId()).findFirst();
        if (router != current) {
            return extend(router, hop.kind() == Hop.Kind.STRICT, end.map(SimulatedLink.End::link));
        }
        // One of this router's own interfaces says which link to leave by, unless the route came in by it
        return end.filter(own -> steps.isEmpty() || steps.get(steps.size() - 1).to().link() != own.link())
            .filter(own -> !own.link().spec().isMultiAccess())
            .map(own -> extend(own.peer().router(), true, Optional.of(own.link()))).orElse(true);
    }

    private boolean extend(final SimulatedRouter target, final boolean adjacent,
            final Optional<SimulatedLink> lastLink) {
        final var queue = new PriorityQueue<>(Comparator.comparingLong(Reached::cost).thenComparing(Reached::order));
        final var settled = new HashSet<>(excluded);
        settled.remove(current);
        queue.add(new Reached(current, 0, 0, List.of()));
        long order = 0;
        while (!queue.isEmpty()) {
            final var reached = queue.remove();
            if (reached.router == target) {
                excluded.add(current);
                reached.steps.forEach(step -> excluded.add(step.to().router()));
                steps.addAll(reached.steps);
                current = target;
                return true;
            }
            if (settled.add(reached.router) && (!adjacent || reached.router == current)) {
                for (var step : stepsFrom(reached.router)) {
                    final var next = step.to().router();
                    final var link = step.to().link();
                    if (!settled.contains(next) && (next != target || lastLink.orElse(link) == link)) {
                        queue.add(new Reached(next, reached.cost + reached.router.adjacencies().get(link).metric(),
                            ++order, Stream.concat(reached.steps.stream(), Stream.of(step)).toList()));
                    }
                }
            }
        }
        return false;
    }

    private List<SimulatedLsp.Step> stepsFrom(final SimulatedRouter router) {
        if (router != head && router.isis().isOverloaded()) {
            return List.of();
        }
        final var demand = path.demand();
        final var found = new ArrayList<SimulatedLsp.Step>();
        router.adjacencies().forEach((link, teLink) -> teLink.working().stream()
            .filter(port -> port.cable().filter(cable -> cable.link() == link).isPresent()
                && demand.accepts(teLink.groups()) && port.unreserved(demand.setupPriority()) >= demand.bandwidth())
            .max(Comparator.comparingLong(port -> port.unreserved(Demand.WEAKEST)))
            .ifPresent(port -> link.ends().stream()
                .filter(end -> end.router() != router && end.router().adjacencies().containsKey(link))
                .forEach(end -> found.add(new SimulatedLsp.Step(port, end)))));
        return found;
    }
}
