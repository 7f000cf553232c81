/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import com.google.common.base.Suppliers;
import io.mplste.te.graph.AvailableBandwidth;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.path.LspDemand;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.tunnel.RouteOption;
import io.mplste.te.tunnel.TunnelStateReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.PathIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.ComputeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.Cause;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.CauseBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.WorkingRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;

/** Finds the causes for each path of one tunnel, from the TED, the tunnel's history and its intent. */
final class PathExaminer {
    /** Routers flood small changes of bandwidth only every few minutes. */
    private static final Duration TED_LAG = Duration.ofMinutes(5);

    private final HeadEnd head;
    private final NetworkSnapshot network;
    private final @Nullable IpAddress destination;
    private final TunnelHistory history;
    private final Optional<PlacementRequest> intent;
    private final Supplier<KnownReservations> reservations;
    private final AvailableBandwidth capacity;

    PathExaminer(final HeadEnd head, final @Nullable IpAddress destination, final TunnelHistory history,
            final Optional<PlacementRequest> intent) {
        this.head = head;
        this.destination = destination;
        this.history = history;
        this.intent = intent;
        network = head.network();
        reservations = Suppliers.memoize(() -> new KnownReservations(network, head.resolver()));
        final var overlay = Suppliers.memoize(() -> reservations.get().newOverlay());
        capacity = (edge, priority) -> overlay.get().available(edge, priority);
    }

    /** Why a path that the router lists is down. There is always at least one. */
    List<Cause> causes(final Path path, final boolean primary) {
        final var causes = TunnelStateReader.isEnabled(path) ? obstacles(path, primary)
            : List.of(Causes.of(Cause.Kind.ShutDown, "The path is shut down on the router").build());
        return named(causes, TunnelStateReader.name(path));
    }

    /** Junos lists no path that is down, nor all of a path's hops, so only the last route can be examined. */
    List<Cause> causesOfUnlistedPrimary() {
        final var last = history.lastPrimary();
        final var links = check(last.map(LspDemand::of).orElse(LspDemand.NONE));
        final var diagnosis = new PathDiagnosis(head, destination, links);
        final var causes = new ArrayList<Cause>();
        if (!history.ranOffTed()) {
            diagnosis.atEnds(List.of()).ifPresent(causes::add);
            causes.addAll(onLastRoute(links));
        }
        return causes.isEmpty() ? List.of(Causes.unexplained("The router does not show its primary path"
            + (history.lastRoute().isPresent() ? ", and the TED shows no fault on its last route" : "")))
            : named(withoutUnexplained(causes), last.map(TunnelStateReader::name).orElse(null));
    }

    /** Why the controller finds no route for a path of intent; nothing if it does, or does not route the path. */
    List<Cause> placementCauses(final PathIntent path) {
        return path.getCompute() == null ? List.of() : named(
            new PathDiagnosis(head, destination, check(LspDemand.NONE)).atEnds(List.of()).map(List::of)
                .orElseGet(() -> requirements(path).map(wanted ->
                    new PathDiagnosis(head, destination, check(wanted.demand())).obstacles(wanted)).orElse(List.of())),
            path.getName().getValue());
    }

    Optional<WorkingRoute> workingRoute(final Path path) {
        final var options = RouteOption.of(path);
        return computed(path).map(this::requirements).orElseGet(() -> requirements(LspDemand.of(path)))
            .flatMap(wanted -> WorkingRoutes.find(wanted, options.get(0), capacity));
    }

    Optional<WorkingRoute> workingRoute(final PathIntent path) {
        return requirements(path).flatMap(wanted -> WorkingRoutes.find(wanted, RouteOption.DYNAMIC, capacity));
    }

    private List<Cause> obstacles(final Path path, final boolean primary) {
        final var options = RouteOption.of(path);
        // Its last route says nothing of hops that it has been given since
        final boolean sameHops = primary && history.lastPrimary().map(RouteOption::of).filter(options::equals)
            .isPresent();
        if (sameHops && history.ranOffTed()) {
            return List.of(Causes.unexplained("It was up on a route that the TED does not have in full"));
        }
        final var links = check(LspDemand.of(path));
        final var diagnosis = new PathDiagnosis(head, destination, links);
        if (options.stream().anyMatch(option -> diagnosis.signal(option).isPresent())) {
            return List.of(Causes.unexplained("Nothing in the TED keeps the path from coming up"));
        }
        final var causes = new ArrayList<Cause>();
        diagnosis.atEnds(options).ifPresent(causes::add);
        final var onLastRoute = sameHops ? onLastRoute(links) : List.<Cause>of();
        causes.addAll(onLastRoute);
        final var others = new ArrayList<Cause>();
        options.forEach(option -> others.addAll(diagnosis.obstacles(option)));
        computed(path).ifPresent(intended -> others.addAll(placementCauses(intended)));
        // The last route tells the same in better words
        final boolean lostLink = onLastRoute.stream().anyMatch(cause -> cause.getKind() == Cause.Kind.MissingHop);
        others.removeIf(cause -> cause.getLink() == null
            ? lostLink && options.size() == 1 && cause.getKind() == Cause.Kind.MissingHop
            : onLastRoute.stream().anyMatch(known -> cause.getLink().equals(known.getLink())));
        causes.addAll(others);
        return withoutUnexplained(causes);
    }

    private List<Cause> onLastRoute(final LinkCheck links) {
        if (history.lastRoute().filter(this::isCovered).isEmpty()) {
            return List.of();
        }
        final var route = history.lastRoute().orElseThrow();
        final var held = LspDemand.of(history.lastPrimary().orElseThrow());
        final var causes = new ArrayList<>(MissingHops.of(network, route));
        route.remainingLinks(network).forEach((edge, was) -> links.obstacle(edge, was, held).ifPresent(causes::add));
        return causes;
    }

    /** A whole route leaves the TED when its source does. It is a failure only if the head end's own link is down. */
    private boolean isCovered(final RememberedRoute route) {
        final var firstHop = route.links().get(0).address();
        return head.hasCurrentLink() || !network.graph().isStale()
                && route.route().requireNode().stream().anyMatch(id -> network.node(id).isPresent())
            || firstHop != null && head.device().nonnullTeLink().values().stream()
                .anyMatch(link -> firstHop.equals(link.getRemoteAddress())
                    && (link.getOperStatus() == OperStatus.Down || link.getOperStatus() == OperStatus.LowerLayerDown));
    }

    /** For a while after a path has gone down, its own reservation in the TED is not held against it. */
    private LinkCheck check(final LspDemand demand) {
        final boolean recent = history.since()
            .filter(since -> since.plus(TED_LAG).isAfter(TunnelHistory.readAt(head.device()))).isPresent();
        final var available = history.lastRoute().filter(route -> recent && demand.bandwidth() > 0)
            .map(route -> reservations.get().releasing(LspDemand.of(history.lastPrimary().orElseThrow()),
                route.remainingLinks(network)::containsKey, capacity)).orElse(capacity);
        return new LinkCheck(network.graph(), demand, available, reservations,
            new AdminGroupLabels(head, intent.map(PlacementRequest::device)));
    }

    private Optional<PathIntent> computed(final Path path) {
        return intent.stream().flatMap(request -> request.paths().stream())
            .filter(intended -> intended.getCompute() != null && IntentPaths.isSame(intended, path))
            .map(PathIntent.class::cast).findFirst();
    }

    private Optional<PathRequirements> requirements(final PathIntent path) {
        final var request = intent.orElseThrow();
        final var listed = request.tunnel().nonnullPath().get(new PathKey(path.getName()));
        try {
            return path.getCompute() == null ? requirements(request.demand(listed, network))
                : usableTail().map(tail -> request.requirements(listed, network, head.node().orElseThrow(), tail));
        } catch (InvalidRequestException e) {
            // It names something that the TED lacks, which the placement's own reason tells
            return Optional.empty();
        }
    }

    private Optional<PathRequirements> requirements(final LspDemand demand) {
        return usableTail().map(tail -> PathRequirements.ofPlacement(network, head.node().orElseThrow(), tail, demand,
            new ComputeBuilder().build()));
    }

    private Optional<Integer> usableTail() {
        return head.tail(destination).stream().boxed().findFirst().filter(tail -> head.hasCurrentLink());
    }

    private static List<Cause> withoutUnexplained(final List<Cause> causes) {
        final var explained = causes.stream().filter(cause -> cause.getKind() != Cause.Kind.Unexplained).toList();
        return !explained.isEmpty() ? explained : causes.isEmpty()
            ? List.of(Causes.unexplained("Nothing in the TED keeps the path from coming up")) : causes;
    }

    private static List<Cause> named(final List<Cause> causes, final @Nullable String path) {
        return causes.stream().map(cause -> cause.getKind() == Cause.Kind.UnknownTail ? cause
            : new CauseBuilder(cause).setPath(path).build()).toList();
    }
}
