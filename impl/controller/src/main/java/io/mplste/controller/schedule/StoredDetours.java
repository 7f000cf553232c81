/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.schedule;

import io.mplste.common.text.YangTimestamps;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.maintenance.Detour;
import io.mplste.te.maintenance.MaintenanceWindow;
import io.mplste.te.maintenance.TunnelPathName;
import io.mplste.te.tunnel.TunnelName;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.Detours;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.StrictHop;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.StrictRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.TunnelKey;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.Window;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.WindowBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.WindowKey;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.tunnel.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.tunnel.path.CurrentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.tunnel.path.MoveBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.tunnel.path.OriginalBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.window.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.strict.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.strict.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.strict.route.HopKey;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.Maintenance;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.move.FromBuilder;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** The tree {@code mplste-detours:detours}, from and to its bindings. */
public record StoredDetours(Map<String, WindowProgress> windows, Map<TunnelPathName, Detour> paths) {
    public static final StoredDetours NONE = new StoredDetours(Map.of(), Map.of());

    public static StoredDetours of(final @Nullable Detours stored) {
        if (stored == null) {
            return NONE;
        }
        final var paths = new TreeMap<TunnelPathName, Detour>();
        stored.nonnullTunnel().values().forEach(tunnel -> tunnel.nonnullPath().values().forEach(path -> paths.put(
            new TunnelPathName(new TunnelName(tunnel.getDevice(), tunnel.getName()), path.getName()), read(path))));
        return new StoredDetours(stored.nonnullWindow().values().stream().collect(Collectors.toMap(Window::getName,
            window -> new WindowProgress(Optional.ofNullable(window.getAnnounced()),
                (int) OptionalLeaves.number(window.getStranded(), 0), window.nonnullLink().values().stream()
                    .collect(Collectors.toMap(link -> link.getId(), StoredDetours::hop))))), paths);
    }

    /** The windows of the configuration by name, with what is remembered of them. */
    public List<MaintenanceWindow> complete(final @Nullable Maintenance configured) {
        return Stream.ofNullable(configured).flatMap(tree -> tree.nonnullWindow().values().stream())
            .flatMap(window -> {
                try {
                    return Stream.of(MaintenanceWindow.of(window,
                        windows.getOrDefault(window.getName(), WindowProgress.NONE).linkEnds()));
                } catch (DateTimeException e) {
                    // It was written while mplste, and so its validation, was stopped
                    return Stream.empty();
                }
            }).sorted(Comparator.comparing(MaintenanceWindow::name)).toList();
    }

    public static InstanceIdentifier<Window> pathOf(final String window) {
        return InstanceIdentifier.create(Detours.class).child(Window.class, new WindowKey(window));
    }

    public static InstanceIdentifier<Tunnel> pathOf(final TunnelName name) {
        return InstanceIdentifier.create(Detours.class).child(Tunnel.class, new TunnelKey(name.device(), name.name()));
    }

    public static Window toBinding(final String name, final WindowProgress window) {
        return new WindowBuilder().setName(name).setAnnounced(window.announced().orElse(null))
            .setStranded(Uint32.valueOf(window.stranded()))
            .setLink(window.linkEnds().entrySet().stream().map(link -> new LinkBuilder().setId(link.getKey())
                .setAddress(link.getValue().address()).setInterfaceId(link.getValue().interfaceId()).build())
                .collect(BindingMap.toMap())).build();
    }

    public static Tunnel toBinding(final TunnelName name, final Map<String, Detour> paths) {
        return new TunnelBuilder().setDevice(name.device()).setName(name.name())
            .setPath(paths.entrySet().stream().map(path -> write(path.getKey(), path.getValue()))
                .collect(BindingMap.toMap())).build();
    }

    private static Path write(final String name, final Detour detour) {
        final var original = detour.original();
        return new PathBuilder().setName(name).setDestination(original.destination()).setWindow(detour.windows())
            .setOriginal(new OriginalBuilder(original.described()).setHop(indexed(original.hops())).build())
            .setCurrent(new CurrentBuilder().setHop(indexed(detour.hops())).build())
            .setMove(detour.move().map(move -> new MoveBuilder().setSince(YangTimestamps.of(move.since()))
                .setBandwidth(Uint64.valueOf(move.bandwidth())).setHop(indexed(move.from())).build()).orElse(null))
            .setReleased(detour.released().map(YangTimestamps::of).orElse(null)).build();
    }

    private static Detour read(final Path path) {
        return new Detour(new Detour.Original(path.getDestination(), hops(path.nonnullOriginal()),
                new FromBuilder(path.nonnullOriginal()).build()),
            Set.copyOf(OptionalLeaves.all(path.getWindow())), hops(path.nonnullCurrent()),
            Optional.ofNullable(path.getMove()).map(move -> new Detour.PendingMove(hops(move),
                OptionalLeaves.number(move.getBandwidth(), 0), time(move.requireSince()))),
            Optional.ofNullable(path.getReleased()).map(StoredDetours::time));
    }

    /** A time that does not exist, which only an edit by hand can store, counts as long ago. */
    private static Instant time(final DateAndTime time) {
        try {
            return MaintenanceWindow.instant(time);
        } catch (DateTimeException e) {
            return Instant.EPOCH;
        }
    }

    private static Map<HopKey, Hop> indexed(final List<ExplicitHop> hops) {
        return IntStream.range(0, hops.size()).mapToObj(position -> new HopBuilder()
            .setIndex(Uint32.valueOf(position + 1)).setAddress(hops.get(position).address())
            .setInterfaceId(hops.get(position).interfaceId()).build()).collect(BindingMap.toMap());
    }

    private static List<ExplicitHop> hops(final StrictRoute route) {
        return route.nonnullHop().values().stream().sorted(Comparator.comparing(Hop::getIndex)).map(StoredDetours::hop)
            .toList();
    }

    private static ExplicitHop hop(final StrictHop hop) {
        return new ExplicitHop(hop.getAddress(), hop.getInterfaceId());
    }
}
