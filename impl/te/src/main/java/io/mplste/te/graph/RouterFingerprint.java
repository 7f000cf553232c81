/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * What tells one router from another. No MIB object does so by itself: VRFs share router IDs, routers keep their
 * default name, and the logical systems of one chassis share a name and a start time.
 */
final class RouterFingerprint {
    /** A poll takes time, and a partial read keeps the up time of the last poll. */
    private static final Duration START_TOLERANCE = Duration.ofMinutes(10);
    private static final long MILLIS_PER_TICK = 10;

    private final Device device;
    private final Supplier<Map<TunnelEnds, Tunnel>> tunnels = Suppliers.memoize(this::headTunnels);

    private record TunnelEnds(String name, @Nullable IpAddress source, @Nullable IpAddress destination) {
    }

    private record PseudowireEnd(@Nullable Uint32 id, @Nullable IpAddress peer) {
    }

    RouterFingerprint(final Device device) {
        this.device = device;
    }

    Device device() {
        return device;
    }

    /** Whether two of the router ID, the system name and a tunnel match, and nothing contradicts that. */
    boolean isSameRouter(final RouterFingerprint other) {
        final boolean sameId = device.getRouterId() != null && device.getRouterId().equals(other.device.getRouterId());
        final boolean sameName = device.getSystemName() != null
            && device.getSystemName().equals(other.device.getSystemName());
        return (sameId && sameName || (sameId || sameName) && sharesTunnel(other)) && !contradicts(other);
    }

    /** Different routers may have tunnels of one name and destination, but not of one source or recorded route. */
    private boolean sharesTunnel(final RouterFingerprint other) {
        return Sets.intersection(tunnels.get().keySet(), other.tunnels.get().keySet()).stream()
            .anyMatch(ends -> ends.source != null
                || !Collections.disjoint(routes(tunnels.get().get(ends)), routes(other.tunnels.get().get(ends))));
    }

    private boolean contradicts(final RouterFingerprint other) {
        return differ(device.getSystemName(), other.device.getSystemName())
            || differ(device.getSystemDescription(), other.device.getSystemDescription())
            || startedApart(other.device)
            || shareNone(tunnels.get().keySet(), other.tunnels.get().keySet())
            || shareNone(pseudowires(), other.pseudowires())
            || !Maps.difference(interfaceNames(), other.interfaceNames()).entriesDiffering().isEmpty();
    }

    private boolean startedApart(final Device other) {
        if (!differ(device.getUpTime(), other.getUpTime()) || device.getReadAt() == null || other.getReadAt() == null) {
            return false;
        }
        final long ticksBetweenReads = Duration.between(OffsetDateTime.parse(device.getReadAt().getValue()),
            OffsetDateTime.parse(other.getReadAt().getValue())).toMillis() / MILLIS_PER_TICK;
        // In 32 bits, as the up time wraps
        final int ticksApart = other.getUpTime().intValue() - device.getUpTime().intValue() - (int) ticksBetweenReads;
        return Math.abs(ticksApart * MILLIS_PER_TICK) > START_TOLERANCE.toMillis();
    }

    private Map<TunnelEnds, Tunnel> headTunnels() {
        return Maps.uniqueIndex(device.nonnullTunnel().values().stream()
                .filter(tunnel -> tunnel.getRole() == null || tunnel.getRole() == TunnelState.Role.Head).iterator(),
            tunnel -> new TunnelEnds(tunnel.getName(), tunnel.getSource(), tunnel.getDestination()));
    }

    private Set<PseudowireEnd> pseudowires() {
        return device.nonnullPseudowire().values().stream()
            .map(pseudowire -> new PseudowireEnd(pseudowire.getId(), pseudowire.getPeer())).collect(Collectors.toSet());
    }

    private Map<Uint32, String> interfaceNames() {
        final var names = new HashMap<Uint32, String>();
        device.nonnullInterface().values().forEach(each -> names.put(each.getIfIndex(), each.getName()));
        return names;
    }

    private static List<?> routes(final Tunnel tunnel) {
        return tunnel.nonnullPath().values().stream().map(Path::getRecordedRoute)
            .filter(route -> route != null && !route.nonnullHop().isEmpty()).toList();
    }

    private static boolean differ(final @Nullable Object first, final @Nullable Object second) {
        return first != null && second != null && !first.equals(second);
    }

    private static boolean shareNone(final Set<?> first, final Set<?> second) {
        return !first.equals(second) && Collections.disjoint(first, second);
    }
}
