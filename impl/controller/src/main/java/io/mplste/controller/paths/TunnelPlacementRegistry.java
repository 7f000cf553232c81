/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.mplste.api.ServiceException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.maintenance.DetourFollower;
import io.mplste.te.optimize.PathMove;
import io.mplste.te.placement.PlacementProblem;
import io.mplste.te.placement.PlacementRequest;
import io.mplste.te.placement.TunnelPlacement;
import io.mplste.te.placement.TunnelPlacer;
import io.mplste.te.tunnel.TunnelName;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RerouteOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RerouteOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.reroute.output.PathBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/**
 * Keeps the routes that the controller has computed for tunnels. Nothing is stored: after a restart each path starts
 * from the hops that its router holds.
 */
final class TunnelPlacementRegistry implements TunnelRouter {
    /** {@code step} is present while a maintenance window moves the tunnel, and has the routes to write next. */
    private record Placed(PlacementRequest request, TunnelPlacement placement, Optional<TunnelPlacement> step) {
        Placed(final PlacementRequest request, final TunnelPlacement placement) {
            this(request, placement, Optional.empty());
        }
    }

    private final Supplier<NetworkSnapshot> snapshots;
    private final Supplier<DetourFollower> detours;
    /** Replaced as a whole, under this object's lock; readers need none. */
    private volatile Map<TunnelName, Placed> placed = Map.of();

    TunnelPlacementRegistry(final Supplier<NetworkSnapshot> snapshots, final Supplier<DetourFollower> detours) {
        this.detours = detours;
        this.snapshots = snapshots;
    }

    @Override
    public NetworkSnapshot network() {
        return snapshots.get();
    }

    @Override
    public synchronized RoutingResult route(final Collection<Device> intents) {
        final var devices = namesOf(intents);
        final var before = placedOn(devices);
        final var after = place(intents);
        replace(devices, after);
        return new Result(intents, after, () -> replace(devices, before));
    }

    @Override
    public RoutingResult preview(final Collection<Device> intents) {
        return new Result(intents, place(intents), () -> { });
    }

    @Override
    public synchronized RoutingResult assign(final Collection<Device> intents, final Collection<PathMove> moves) {
        final var devices = namesOf(intents);
        final var before = placedOn(devices);
        final var after = new LinkedHashMap<>(before);
        final var network = snapshots.get();
        moves.forEach(move -> after.computeIfPresent(move.tunnel(), (name, tunnel) -> new Placed(tunnel.request,
            tunnel.placement.withHops(tunnel.request, move.path(), move.hops(), network))));
        replace(devices, after);
        return new Result(intents, after, () -> replace(devices, before));
    }

    @Override
    public void forget(final String device) {
        replace(Set.of(device), Map.of());
    }

    /** The devices with a tunnel whose routes the TED may no longer allow, which is to move, or has no route. */
    Set<String> devicesToReview() {
        final var existing = placed;
        if (existing.isEmpty()) {
            return Set.of();
        }
        final var network = snapshots.get();
        final var placer = new TunnelPlacer(network, Map.of());
        return place(network, Maps.transformValues(existing, Placed::request), existing).values().stream()
            .map(Placed::placement)
            .filter(now -> !now.equals(existing.get(now.tunnel()).placement)
                || now.problem().isEmpty()
                    && now.paths().values().stream().anyMatch(path -> placer.routeOf(now, path).isEmpty()))
            .map(now -> now.tunnel().device()).collect(Collectors.toSet());
    }

    synchronized RerouteOutput reroute(final TunnelName name, final boolean dryRun) {
        final var before = placed.get(name);
        if (before == null) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, "The controller routes no tunnel '" + name.name()
                + "' of device '" + name.device() + "': no path of it has 'compute' in intent, or the device has not "
                + "been read yet");
        }
        final var network = snapshots.get();
        final var placer = new TunnelPlacer(network,
            detours.get().withMoves(Maps.transformValues(placed, Placed::placement), Set.of(name)));
        final var after = placer.placeFromScratch(before.request);
        after.problem().ifPresent(problem -> {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED, problem.reason());
        });
        if (!dryRun) {
            placed = ImmutableMap.<TunnelName, Placed>builder().putAll(placed)
                .put(name, new Placed(before.request, after)).buildKeepingLast();
        }
        return new RerouteOutputBuilder().setPath(after.paths().entrySet().stream().map(path ->
            new PathBuilder(placer.routeOf(after, path.getValue()).orElseThrow().describe(network.graph()))
                .setName(path.getKey())
                .setChanged(!path.getValue().equals(before.placement.paths().get(path.getKey())))
                .build()).toList()).build();
    }

    private Map<TunnelName, Placed> place(final Collection<Device> intents) {
        final var requests = Maps.uniqueIndex(intents.stream().flatMap(PlacementRequest::allOf).toList(),
            PlacementRequest::name);
        if (requests.isEmpty()) {
            return Map.of();
        }
        final var devices = namesOf(intents);
        return place(snapshots.get(), requests,
            Maps.filterKeys(placed, name -> requests.containsKey(name) || !devices.contains(name.device())));
    }

    private Map<TunnelName, Placed> place(final NetworkSnapshot network,
            final Map<TunnelName, PlacementRequest> requests, final Map<TunnelName, Placed> existing) {
        final var follower = detours.get();
        // A move counts only while it is stored, so a tunnel that was moving starts from the hops on its router
        final var placements = follower.withMoves(Maps.transformValues(Maps.filterEntries(existing,
                entry -> entry.getValue().step.isEmpty() || !requests.containsKey(entry.getKey())), Placed::placement),
            requests.keySet());
        final var moving = follower.follow(network, requests.values(), placements);
        final var after = ImmutableMap.<TunnelName, Placed>builder();
        moving.forEach((name, tunnel) -> {
            placements.put(name, tunnel.target());
            after.put(name, new Placed(requests.get(name), tunnel.target(), Optional.of(tunnel.step())));
        });
        new TunnelPlacer(network, placements)
            .place(Maps.filterKeys(requests, name -> !moving.containsKey(name)).values()).forEach(placement ->
                after.put(placement.tunnel(), new Placed(requests.get(placement.tunnel()), placement)));
        return after.build();
    }

    private Map<TunnelName, Placed> placedOn(final Set<String> devices) {
        return ImmutableMap.copyOf(Maps.filterKeys(placed, name -> devices.contains(name.device())));
    }

    private synchronized void replace(final Set<String> devices, final Map<TunnelName, Placed> tunnels) {
        if (!placedOn(devices).equals(tunnels)) {
            placed = ImmutableMap.<TunnelName, Placed>builder()
                .putAll(Maps.filterKeys(placed, name -> !devices.contains(name.device()))).putAll(tunnels).build();
        }
    }

    private static Set<String> namesOf(final Collection<Device> intents) {
        return intents.stream().map(Device::getName).collect(Collectors.toSet());
    }

    private record Result(Collection<Device> intents, Map<TunnelName, Placed> tunnels, Runnable undo)
            implements RoutingResult {
        @Override
        public Device intent(final String device) {
            final var intent = intents.stream().filter(found -> found.getName().equals(device)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The change does not include " + device));
            if (tunnels.isEmpty()) {
                return intent;
            }
            return new DeviceBuilder(intent).setTunnel(intent.nonnullTunnel().values().stream().map(tunnel -> {
                final var routed = tunnels.get(new TunnelName(device, tunnel.getName().getValue()));
                return routed == null ? tunnel : routed.step.orElse(routed.placement).applyTo(tunnel);
            }).collect(BindingMap.toOrderedMap())).build();
        }

        @Override
        public Map<String, PlacementProblem> problems(final String device) {
            final var problems = new TreeMap<String, PlacementProblem>();
            Maps.filterKeys(tunnels, name -> name.device().equals(device)).forEach((name, tunnel) ->
                tunnel.placement.problem().ifPresent(problem -> problems.put(name.name(), problem)));
            return problems;
        }

        @Override
        public void cancel() {
            undo.run();
        }
    }
}
