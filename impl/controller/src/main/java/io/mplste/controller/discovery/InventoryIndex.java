/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import io.mplste.controller.device.KnownDevice;
import java.net.InetAddress;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yangtools.yang.common.Uint16;

/** Which routers and addresses the inventory had at one moment. */
final class InventoryIndex {
    private final Map<InetAddress, String> byAddress = new HashMap<>();
    private final Map<String, String> byId = new HashMap<>();
    private final Set<String> matched;

    InventoryIndex(final Collection<KnownDevice> devices, final Uint16 port, final List<TedRouter> routers) {
        matched = routers.stream().map(TedRouter::node).map(Node::getDevice).filter(Objects::nonNull)
            .collect(Collectors.toSet());
        for (var device : devices) {
            addressOf(device, port).ifPresent(address -> byAddress.put(address, device.name()));
            idsOf(device).forEach(id -> byId.put(id, device.name()));
        }
    }

    /** The address that a device is polled at, if it is polled at this port. */
    static Optional<InetAddress> addressOf(final KnownDevice device, final Uint16 port) {
        final var settings = device.settings();
        return port.equals(settings.getPort()) ? AllowedPrefixes.unicast(settings.requireHost()) : Optional.empty();
    }

    static List<String> idsOf(final KnownDevice device) {
        return Stream.concat(device.configuredRouterId().stream(),
            device.network().map(TedRouter::idsOf).stream().flatMap(List::stream)).toList();
    }

    boolean uses(final InetAddress address) {
        return byAddress.containsKey(address);
    }

    /** The device that is this router. One that has never answered is known only by its address. */
    Optional<String> deviceOf(final TedRouter router) {
        return Optional.ofNullable(router.node().getDevice())
            .or(() -> router.ids().stream().map(byId::get).filter(Objects::nonNull).findFirst())
            .or(() -> router.addresses().stream().map(byAddress::get)
                .filter(device -> device != null && !matched.contains(device)).findFirst());
    }
}
