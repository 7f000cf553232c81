/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import io.mplste.te.graph.AddressIndex;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.LinkFilter;
import io.mplste.te.path.LspDemand;
import io.mplste.te.path.NoPathDiagnosis;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.tunnel.HopResolver;
import io.mplste.te.tunnel.RouteOption;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.Cause;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.CauseBuilder;

/** Tells where one path could be signalled now, or what stops it. Not thread-safe. */
public final class PathDiagnosis {
    private static final Set<Reason> AFFINITIES = Set.of(Reason.Exclude, Reason.IncludeAny, Reason.IncludeAll);

    private final HeadEnd head;
    private final TeGraph graph;
    private final @Nullable IpAddress destination;
    private final OptionalInt tail;
    private final LinkCheck links;

    public PathDiagnosis(final HeadEnd head, final @Nullable IpAddress destination, final LinkCheck links) {
        this.head = head;
        this.destination = destination;
        this.links = links;
        graph = head.graph();
        tail = head.tail(destination);
    }

    /** The route that the head end would take with these hops. */
    public Optional<HopResolver.Result> signal(final RouteOption option) {
        return !head.hasCurrentLink() || tail.isEmpty() ? Optional.empty()
            : follow(option, allowed(option).and(links::suits).and(links::hasRoom));
    }

    /** Why the head end finds no route with these hops; nothing if it should find one. */
    public List<Cause> obstacles(final RouteOption option) {
        final var atEnds = atEnds(List.of(option));
        if (atEnds.isPresent()) {
            return List.of(atEnds.orElseThrow());
        }
        return onLinks(allowed(option), usable -> follow(option, usable).flatMap(HopResolver.Result::route))
            .orElseGet(() -> List.of(MissingHops.of(head, option.hops()).orElseGet(() -> closedWay(option))));
    }

    /** Why the controller finds no route; nothing if there is one, or the search meets its limit. */
    List<Cause> obstacles(final PathRequirements wanted) {
        final var search = wanted.search();
        final var allowed = new LinkFilter(graph, LspDemand.NONE, wanted.restrictions(), graph);
        return onLinks(allowed, usable -> search.bestWithinBudget(wanted.query(usable))).orElseGet(() -> {
            final var why = new NoPathDiagnosis(search, wanted.query(allowed), allowed, null).explain();
            return why.getReason() == Reason.SearchLimit ? List.of() : List.of(Causes.of(
                AFFINITIES.contains(why.getReason()) ? Cause.Kind.Affinity : Cause.Kind.NoRoute, why.getMessage())
                .build());
        });
    }

    /** Why the TED has no route between the ends to look at, if so. */
    Optional<Cause> atEnds(final List<RouteOption> options) {
        final var address = destination;
        if (!head.hasCurrentLink()) {
            return Optional.of(Causes.unexplained("The TED has no current link of " + head.device().getName()));
        } else if (address == null) {
            return Optional.of(Causes.unexplained("The router does not tell the tunnel's destination"));
        } else if (tail.isPresent()) {
            return Optional.empty();
        }
        final var lacks = "No other router of the TED has its destination " + address.stringValue();
        return Optional.of(head.network().ambiguity(AddressIndex.text(address))
            .or(() -> Optional.of(lacks + ", but it may lie in an area that the TED lacks")
                .filter(doubt -> mayLeaveTed(options)))
            .map(Causes::unexplained)
            .orElseGet(() -> Causes.of(Cause.Kind.UnknownTail, lacks).setNode(address.stringValue()).build()));
    }

    /** Loose hops lead into other areas. A tunnel that is up to a tail which the TED lacks shows that it has gaps. */
    private boolean mayLeaveTed(final List<RouteOption> options) {
        return options.stream().flatMap(option -> option.hops().stream())
            .anyMatch(hop -> OptionalLeaves.isTrue(hop.getLoose()) || hop.getAsNumber() != null)
            || head.device().nonnullTunnel().values().stream()
                .filter(other -> TunnelStateReader.isUp(other) && TunnelStateReader.isHead(other))
                .map(TunnelStateReader::destination)
                .anyMatch(address -> address != null && head.tail(address).isEmpty());
    }

    /** What stops the route that comes nearest to fitting. None if there is no route even without the demand. */
    private Optional<List<Cause>> onLinks(final IntPredicate allowed,
            final Function<IntPredicate, Optional<GraphRoute>> search) {
        final var suiting = allowed.and(links::suits);
        return search.apply(suiting).map(route -> widest(route, suiting, search))
            .or(() -> search.apply(allowed.and(links::hasRoom))).or(() -> search.apply(allowed))
            .map(route -> route.edges().stream().mapToObj(links::obstacle).flatMap(Optional::stream).toList());
    }

    /** The route that lacks the least. It has the room of some edge, so those values are bisected. */
    private GraphRoute widest(final GraphRoute any, final IntPredicate usable,
            final Function<IntPredicate, Optional<GraphRoute>> search) {
        final var levels = graph.edges().mapToLong(edge -> Math.min(links.room(edge), links.demand().bandwidth()))
            .sorted().distinct().toArray();
        var widest = any;
        int fits = 0;
        int fails = levels.length;
        while (fails - fits > 1) {
            final int middle = fits + (fails - fits) / 2;
            final var found = search.apply(usable.and(edge -> links.room(edge) >= levels[middle]));
            if (found.isPresent()) {
                widest = found.orElseThrow();
                fits = middle;
            } else {
                fails = middle;
            }
        }
        return widest;
    }

    /** The TED has the hops, but no way along them on which the head end may signal. */
    private Cause closedWay(final RouteOption option) {
        final var names = new NetworkDescriber(graph);
        final var way = follow(option, edge -> true).flatMap(HopResolver.Result::route);
        if (way.isEmpty()) {
            return Causes.of(Cause.Kind.NoRoute, "No chain of links leads from " + head.device().getName() + " to "
                + names.name(tail.orElseThrow())).build();
        }
        final var closed = way.orElseThrow().edges().stream().filter(allowed(option).negate()).findFirst();
        if (closed.isEmpty()) {
            return Causes.unexplained("Its hops cannot be followed in the TED");
        }
        final int edge = closed.orElseThrow();
        final int from = graph.source(edge);
        final CauseBuilder cause;
        if (from != head.node().orElseThrow() && graph.isOverloaded(from)) {
            cause = Causes.of(Cause.Kind.NoRoute, "Its way crosses " + names.name(from)
                + ", which sets the overload bit").setNode(graph.id(from));
        } else {
            cause = Causes.of(Cause.Kind.NoRoute, "Its way crosses the link from " + names.link(edge) + ", which "
                + (head.signallingLinks(tail.orElseThrow()).test(edge) ? "its hops exclude"
                    : graph.isTe(edge) ? "switches no packets" : "has no TE attributes"))
                .setLink(graph.link(edge).getId());
        }
        return cause.build();
    }

    private IntPredicate allowed(final RouteOption option) {
        return option.restrict(graph, head.signallingLinks(tail.orElseThrow()));
    }

    private Optional<HopResolver.Result> follow(final RouteOption option, final IntPredicate usable) {
        return Optional.of(head.resolver().resolveHops(head.node().orElseThrow(), option.hops(), tail, usable))
            .filter(result -> result.unbrokenRoute().isPresent());
    }
}
