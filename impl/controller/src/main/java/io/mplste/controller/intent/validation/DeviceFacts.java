/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.InterfaceState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.LspState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PseudowireState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TeLinkState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.AdminGroup;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** What validation knows of a device. If the device has not been read, every reference to it is accepted. */
public final class DeviceFacts {
    /** The length of name that every router accepts. */
    static final int SHORT_NAME_OCTETS = 32;
    /** The greatest length of name that any router accepts. */
    static final int LONG_NAME_OCTETS = 255;

    public static final DeviceFacts UNKNOWN = new DeviceFacts(null, SHORT_NAME_OCTETS);
    /** For a device that is not in the inventory. An import stores intent first, and that may have long names. */
    static final DeviceFacts ABSENT = new DeviceFacts(null, LONG_NAME_OCTETS);

    private final @Nullable Map<ReferenceKind, Set<String>> names;
    private final int maxTunnelNameOctets;

    private DeviceFacts(final @Nullable Map<ReferenceKind, Set<String>> names, final int maxTunnelNameOctets) {
        this.names = names;
        this.maxTunnelNameOctets = maxTunnelNameOctets;
    }

    /** The facts of a router that answers. */
    public static DeviceFacts of(final Device state, final int maxTunnelNameOctets) {
        return new DeviceFacts(Map.of(
            ReferenceKind.INTERFACE, names(state.nonnullInterface(), InterfaceState::getName),
            ReferenceKind.ADMIN_GROUP, names(state.nonnullAdminGroup(), AdminGroup::getName),
            ReferenceKind.TE_LINK, names(state.nonnullTeLink(), TeLinkState::getName),
            ReferenceKind.TUNNEL, names(state.nonnullTunnel(), TunnelState::getName),
            ReferenceKind.LSP, names(state.nonnullLsp(), LspState::getName),
            ReferenceKind.PSEUDOWIRE, names(state.nonnullPseudowire(), PseudowireState::getName)), maxTunnelNameOctets);
    }

    boolean lacks(final ReferenceKind kind, final String name) {
        final var known = names;
        return known != null && !known.getOrDefault(kind, Set.of()).contains(name);
    }

    int maxTunnelNameOctets() {
        return maxTunnelNameOctets;
    }

    private static <T> Set<String> names(final Map<?, T> entries, final Function<T, @Nullable String> name) {
        return entries.values().stream().map(name).filter(Objects::nonNull).collect(Collectors.toUnmodifiableSet());
    }
}
