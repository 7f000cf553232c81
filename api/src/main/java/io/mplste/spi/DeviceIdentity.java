/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;

/**
 * What the controller uses to match a device to its node in the TED.
 *
 * @param routerId the device's router ID; null if unknown
 * @param configured whether the operator gave that ID, so that nothing else counts
 * @param tunnelEnds the router's own addresses at the ends of its tunnels. They find its node when the router ID is
 *     that of another routing process, such as a VRF's
 * @param systemId the device's IS-IS system ID; null if it tells none
 */
public record DeviceIdentity(@Nullable String routerId, boolean configured, List<String> tunnelEnds,
        @Nullable String systemId) {
    /** The identity of a device of which nothing is known yet. It matches no node. */
    public static final DeviceIdentity UNKNOWN = new DeviceIdentity(null, false, List.of());

    private static final int MAX_ENDS = 16;

    /**
     * Takes an immutable copy of the tunnel ends.
     *
     * @param routerId the router ID, or null
     * @param configured whether the operator gave that ID
     * @param tunnelEnds the router's own addresses at the ends of its tunnels
     * @param systemId the IS-IS system ID, or null
     */
    public DeviceIdentity {
        tunnelEnds = List.copyOf(tunnelEnds);
    }

    /**
     * Creates the identity of a device that tells no system ID.
     *
     * @param routerId the router ID, or null
     * @param configured whether the operator gave that ID
     * @param tunnelEnds the router's own addresses at the ends of its tunnels
     */
    public DeviceIdentity(final @Nullable String routerId, final boolean configured, final List<String> tunnelEnds) {
        this(routerId, configured, tunnelEnds, null);
    }

    /**
     * Adds a system ID.
     *
     * @param id the device's IS-IS system ID; null if it tells none
     * @return this identity with that system ID
     */
    public DeviceIdentity withSystemId(final @Nullable String id) {
        return new DeviceIdentity(routerId, configured, tunnelEnds, id);
    }

    /**
     * Returns the identity of a device whose router ID the operator has set.
     *
     * @param routerId the device's {@code router-id} setting
     * @return an identity that matches by this ID alone
     */
    public static DeviceIdentity ofConfigured(final String routerId) {
        return new DeviceIdentity(routerId, true, List.of());
    }

    /**
     * Returns the identity of a device from what was read of it.
     *
     * @param routerId the router ID that the device reports; null if it reports none
     * @param tunnels the device's tunnels
     * @return an identity with the sources of the tunnels that start at the router, or else the destinations of those
     *     that end there
     */
    public static DeviceIdentity detected(final @Nullable String routerId, final Collection<Tunnel> tunnels) {
        final var sources = ends(tunnels, TunnelState.Role.Head, Tunnel::getSource);
        return new DeviceIdentity(routerId, false,
            sources.isEmpty() ? ends(tunnels, TunnelState.Role.Tail, Tunnel::getDestination) : sources);
    }

    private static List<String> ends(final Collection<Tunnel> tunnels, final TunnelState.Role role,
            final Function<Tunnel, @Nullable IpAddress> end) {
        return tunnels.stream().filter(tunnel -> tunnel.getRole() == role).map(end).filter(Objects::nonNull).distinct()
            .map(IpAddress::stringValue).sorted().limit(MAX_ENDS).toList();
    }
}
