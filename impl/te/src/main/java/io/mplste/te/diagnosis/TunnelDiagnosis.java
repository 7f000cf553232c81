/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.placement.PlacementProblem;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutput.State;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.Cause;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.LastRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;

/** Computes the reply to {@code diagnose-tunnel}. */
public final class TunnelDiagnosis {
    private static final int MAX_CAUSES = 20;

    private final HeadEnd head;
    private final Tunnel tunnel;
    private final TunnelHistory history;
    private final PathExaminer paths;

    private TunnelDiagnosis(final HeadEnd head, final Tunnel tunnel, final Optional<TunnelHistory> earlier,
            final Optional<TunnelIntent> intent) {
        this.head = head;
        this.tunnel = tunnel;
        final var readAt = TunnelHistory.readAt(head.device());
        final var now = earlier.map(known -> known.after(tunnel, readAt))
            .orElseGet(() -> TunnelHistory.first(tunnel, readAt));
        history = now.needsLocating(true) ? now.located(head) : now;
        paths = new PathExaminer(head, TunnelStateReader.destination(tunnel), history,
            intent.map(TunnelIntent::request));
    }

    /**
     * Diagnoses a tunnel that a router shows, or that only its intent has.
     *
     * @throws InvalidRequestException if no such tunnel starts at the device
     */
    public static DiagnoseTunnelOutput diagnose(final NetworkSnapshot network, final TunnelName name,
            final Optional<TunnelHistory> history, final Optional<TunnelIntent> intent) {
        final var head = HeadEnd.of(network, new TunnelResolver(network), network.requireDevice(name.device()));
        final var shown = TunnelStateReader.named(head.device(), name.name());
        final var reply = shown.filter(TunnelStateReader::isHead)
            .map(found -> new TunnelDiagnosis(head, found, history, intent).ofShown())
            .or(() -> intent.map(known -> new TunnelDiagnosis(head, new TunnelBuilder().setName(name.name())
                .setDestination(known.request().tunnel().getDestination()).build(), Optional.empty(), intent)
                .ofUnwritten(known)))
            .orElseThrow(() -> new InvalidRequestException("No tunnel '" + name.name() + "' starts at device '"
                + name.device() + "'" + shown.map(Tunnel::getSource)
                    .map(source -> "; ask its head end, " + source.stringValue()).orElse("")));
        return reply.setStale(network.graph().isStale() || OptionalLeaves.isTrue(head.device().getStale())
            || head.node().stream().flatMap(network.graph()::edgesFrom).anyMatch(network.graph()::isStale)).build();
    }

    private DiagnoseTunnelOutputBuilder ofShown() {
        final var state = TunnelStanding.state(tunnel);
        final var reply = new DiagnoseTunnelOutputBuilder().setState(state)
            .setSince(history.since().map(when -> new DateAndTime(when.toString())).orElse(null))
            .setLastRoute(history.lastRoute().map(route -> new LastRouteBuilder(route.describe(head.network())).build())
                .orElse(null));
        if (state == State.Up) {
            return reply;
        } else if (TunnelStanding.signalledPrimary(tunnel).isPresent()) {
            return reply.setCause(List.of(Causes.unexplained(
                "Its primary path is up, but the head end has not moved the traffic back to it")));
        }
        return reply.setCause(distinct(causes(state))).setWorkingRoute(TunnelStanding.primary(tunnel)
            .or(history::lastPrimary).filter(path -> isSignalled()).flatMap(paths::workingRoute).orElse(null));
    }

    private Stream<Cause> causes(final State state) {
        final var status = tunnel.getOperStatus();
        if (tunnel.getAdminStatus() == AdminStatus.Down && state == State.Down) {
            return Stream.of(Causes.of(Cause.Kind.ShutDown, "The tunnel is shut down on the router").build());
        } else if (status == null || status == OperStatus.Unknown) {
            return Stream.of(Causes.unexplained("The router does not tell whether the tunnel is up"));
        } else if (!isSignalled()) {
            return Stream.of(Causes.unexplained("The TED does not tell the route of a tunnel of the kind "
                + tunnel.requireKind().getName()));
        }
        final var primary = TunnelStanding.primary(tunnel);
        final var others = TunnelStateReader.paths(tunnel).stream()
            .filter(path -> state == State.Down && !primary.equals(Optional.of(path))).toList();
        final var causes = new ArrayList<Cause>();
        if (primary.isPresent()) {
            causes.addAll(paths.causes(primary.orElseThrow(), true));
        } else if (others.isEmpty() || tunnel.getUnlistedPaths() != null) {
            causes.addAll(paths.causesOfUnlistedPrimary());
        }
        others.forEach(path -> causes.addAll(paths.causes(path, false)));
        return causes.stream();
    }

    private boolean isSignalled() {
        return tunnel.getKind() != TunnelKind.Static && tunnel.getKind() != TunnelKind.P2mp
            && tunnel.getKind() != TunnelKind.SegmentRouting;
    }

    /** Only a path that the controller routes can keep a tunnel from being written for want of a route. */
    private DiagnoseTunnelOutputBuilder ofUnwritten(final TunnelIntent known) {
        final var reply = new DiagnoseTunnelOutputBuilder().setState(State.Down);
        final var request = known.request();
        final var problem = known.problem().get().filter(found -> found.kind() == PlacementProblem.Kind.NO_ROUTE);
        final var causes = problem.isEmpty() ? List.<Cause>of()
            : request.paths().stream().flatMap(path -> paths.placementCauses(path).stream()).toList();
        reply.setCause(!causes.isEmpty() ? distinct(causes.stream()) : List.of(problem
            .map(found -> Causes.of(Cause.Kind.NoRoute, found.reason()).build())
            .orElseGet(() -> Causes.unexplained("The tunnel is in intent, but the router does not show it"
                + known.status().map(reason -> ": " + reason).orElse("")))));
        return reply.setWorkingRoute(request.paths().stream().findFirst().flatMap(paths::workingRoute).orElse(null));
    }

    /** What explains nothing comes last. */
    private static List<Cause> distinct(final Stream<Cause> causes) {
        return causes.distinct().sorted(Comparator.comparing(cause -> cause.getKind() == Cause.Kind.Unexplained))
            .limit(MAX_CAUSES).toList();
    }
}
