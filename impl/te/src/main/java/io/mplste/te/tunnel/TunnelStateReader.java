/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import com.google.common.collect.ImmutableList;
import io.mplste.te.graph.OptionalLeaves;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;

/** Reads the state of a router's tunnels, allowing for the leaves that some devices do not report. */
public final class TunnelStateReader {
    private static final Comparator<Path> PREFERENCE = Comparator.comparing((Path path) -> !isPrimary(path.getType()))
        .thenComparing(path -> path.getType() == PathType.Secondary).thenComparing(Path::getIndex);

    private TunnelStateReader() {
    }

    /** The tunnels that start at a device, by name. */
    public static Stream<Tunnel> startingAt(final Device device) {
        return device.nonnullTunnel().values().stream().filter(TunnelStateReader::isHead)
            .sorted(Comparator.comparing(Tunnel::getName));
    }

    /** Whether the router that reports a tunnel is its head end. */
    public static boolean isHead(final TunnelState tunnel) {
        return tunnel.getRole() == null || tunnel.getRole() == TunnelState.Role.Head;
    }

    public static Optional<Tunnel> named(final Device device, final @Nullable String name) {
        return name == null ? Optional.empty() : Optional.ofNullable(device.nonnullTunnel().get(new TunnelKey(name)));
    }

    public static boolean isUp(final TunnelState tunnel) {
        return tunnel.getOperStatus() == OperStatus.Up;
    }

    public static @Nullable IpAddress destination(final Tunnel tunnel) {
        final var row = tunnel.getTunnelId();
        return tunnel.getDestination() == null && row != null && row.getEgress() != null
            ? new IpAddress(row.getEgress()) : tunnel.getDestination();
    }

    /** The paths in the order in which a router prefers them. */
    public static List<Path> paths(final TunnelState tunnel) {
        return ImmutableList.sortedCopyOf(PREFERENCE, tunnel.nonnullPath().values());
    }

    public static boolean isPrimary(final @Nullable PathType type) {
        return type != PathType.Standby && type != PathType.Secondary;
    }

    /** The path that carries the traffic. If none is marked operational, the most preferred one that is not down. */
    public static Optional<Path> activePath(final TunnelState tunnel) {
        final var paths = paths(tunnel);
        return paths.stream().filter(path -> path.getStatus() == PathState.Status.Operational).findFirst()
            .or(() -> paths.stream().filter(path -> path.getStatus() != PathState.Status.Down).findFirst());
    }

    /** Whether the head end may put traffic on a path. */
    public static boolean isEnabled(final Path path) {
        return !OptionalLeaves.isTrue(path.getDisabled());
    }

    public static boolean isSignalled(final Path path) {
        return path.getStatus() == PathState.Status.Operational || path.getStatus() == PathState.Status.Ready;
    }

    public static String name(final Path path) {
        return Objects.requireNonNullElse(path.getName(), path.getIndex().toString());
    }

    public static List<Hop> configuredHops(final Path path) {
        return path.getConfiguredRoute() == null ? List.of() : path.getConfiguredRoute().nonnullHop();
    }

    /** The most accurate route that the router reports: recorded, else computed, else configured. */
    public static List<Hop> hops(final Path path) {
        return Stream.of(path.getRecordedRoute(), path.getComputedRoute()).filter(Objects::nonNull)
            .map(route -> route.getHop()).filter(hops -> hops != null && !hops.isEmpty())
            .findFirst().orElseGet(() -> configuredHops(path));
    }
}
