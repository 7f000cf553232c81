/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.effect;

import io.mplste.te.diagnosis.LinkCheck;
import io.mplste.te.diagnosis.PathDiagnosis;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.LspDemand;
import io.mplste.te.tunnel.HopResolver;
import io.mplste.te.tunnel.RouteOption;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.Finding;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.RouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.route.AfterBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.route.BeforeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.RecordedRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.Cause;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** Signals the tunnels of a change as their head ends would. Not thread-safe. */
final class TunnelPredictor {
    private final TeGraph graph;
    private final NetworkDescriber describer;
    private final ReservationChanges bandwidth;
    private final EffectCollector effect;

    TunnelPredictor(final TeGraph graph, final ReservationChanges bandwidth, final EffectCollector effect) {
        this.graph = graph;
        this.bandwidth = bandwidth;
        this.effect = effect;
        describer = new NetworkDescriber(graph);
    }

    /** The state of each tunnel that is not removed. Tunnels compete for bandwidth by setup priority, then by name. */
    Map<TunnelName, Tunnel> predict(final List<TunnelEdit> edits) {
        edits.forEach(this::tearDown);
        final var predicted = new HashMap<TunnelName, Tunnel>();
        edits.stream().filter(edit -> edit.destination() != null)
            .sorted(Comparator.comparingInt(TunnelEdit::setupPriority).thenComparing(TunnelEdit::name))
            .forEach(edit -> predicted.put(edit.name(), signal(edit)));
        return predicted;
    }

    private void tearDown(final TunnelEdit edit) {
        edit.paths().stream().filter(path -> !edit.keeps(path)).flatMap(path -> path.shown().stream())
            .forEach(path -> edit.routeNow(path).ifPresent(bandwidth::release));
        for (var path : edit.removedPaths()) {
            edit.routeNow(path).ifPresent(bandwidth::release);
            effect.add(describe(edit, TunnelStateReader.name(path), Optional.of(path)).build());
        }
    }

    private Tunnel signal(final TunnelEdit edit) {
        final var paths = new ArrayList<Path>();
        final var causes = new ArrayList<Cause>();
        for (var path : edit.paths()) {
            paths.add(edit.keeps(path) ? signalled(path.wanted(), TunnelStateReader.hops(path.shown().orElseThrow()))
                : signal(edit, path, paths.stream().anyMatch(TunnelStateReader::isSignalled), causes));
        }
        final var tunnel = new TunnelBuilder().setName(edit.name().name()).setDestination(edit.destination())
            .setPath(paths.stream().collect(BindingMap.toMap()));
        final var doubt = causes.stream().filter(cause -> cause.getKind() == Cause.Kind.Unexplained)
            .map(Cause::getMessage).findFirst().or(() -> Optional.of("It is up on a route that the TED lacks")
                .filter(text -> !causes.isEmpty() && edit.runsOffTed()));
        doubt.ifPresent(text -> effect.warn("Routes from " + edit.name().device() + " are unknown. " + text));
        if (paths.stream().anyMatch(TunnelStateReader::isSignalled)) {
            return tunnel.setOperStatus(OperStatus.Up).build();
        } else if (doubt.isPresent() || paths.isEmpty()) {
            return tunnel.setOperStatus(OperStatus.Unknown).build();
        }
        effect.add(Finding.Kind.TunnelCannotComeUp, edit.name().device(), edit.name().name(),
            causes.stream().map(Cause::getMessage).distinct().collect(Collectors.joining(". ")));
        return tunnel.setOperStatus(OperStatus.Down).build();
    }

    /** If the path finds no route, the first cause of that is added to {@code causes}. */
    private Path signal(final TunnelEdit edit, final TunnelEdit.PathEdit path, final boolean otherIsUp,
            final List<Cause> causes) {
        final var wanted = path.wanted();
        final var demand = LspDemand.of(wanted);
        final var option = RouteOption.of(wanted).get(0);
        final var diagnosis = new PathDiagnosis(edit.head(), edit.destination(),
            new LinkCheck(graph, demand, bandwidth, bandwidth::known, edit.groupNames()));
        final var result = diagnosis.signal(option);
        final var route = result.flatMap(HopResolver.Result::route);
        final boolean up = route.isPresent() && !(path.isSecondary() && otherIsUp);
        if (path.altered() || up != path.shown().filter(edit::isUp).isPresent()) {
            effect.add(describe(edit, TunnelStateReader.name(wanted), path.shown()).setBandwidth(wanted.getBandwidth())
                .setAfter(route.map(found -> new AfterBuilder(describer.route(found)).build()).orElse(null))
                .setEstimated(result.map(HopResolver.Result::guessed).orElse(null)).build());
        }
        if (route.isEmpty()) {
            diagnosis.obstacles(option).stream().findFirst().ifPresent(causes::add);
        }
        if (!up) {
            return wanted;
        }
        final var preempting = bandwidth.reserve(route.orElseThrow(), demand.bandwidth());
        if (!preempting.isEmpty()) {
            effect.add(Finding.Kind.TunnelPreempts, edit.name().device(), edit.name().name(), "Path " + wanted.getName()
                + " would take bandwidth from tunnels of worse priority on the way from "
                + preempting.stream().map(describer::link).collect(Collectors.joining(" and from ")));
        }
        return signalled(wanted, ExplicitHop.along(graph, route.orElseThrow()).stream()
            .map(hop -> new HopBuilder().setAddress(hop.address()).setInterfaceId(hop.interfaceId()).build()).toList());
    }

    private static Path signalled(final Path wanted, final List<Hop> hops) {
        return new PathBuilder(wanted).setStatus(PathState.Status.Ready)
            .setRecordedRoute(new RecordedRouteBuilder().setHop(hops).build()).build();
    }

    private RouteBuilder describe(final TunnelEdit edit, final String name, final Optional<Path> shown) {
        return new RouteBuilder().setDevice(edit.name().device()).setTunnel(edit.name().name()).setPath(name)
            .setBefore(shown.flatMap(edit::routeNow)
                .map(now -> new BeforeBuilder(describer.route(now.route())).build()).orElse(null));
    }
}
