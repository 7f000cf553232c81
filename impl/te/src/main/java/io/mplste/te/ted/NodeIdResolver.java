/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;

/** Gives each IS-IS router its node ID: that of the OSPF router that it also is, or else its TE router ID. */
final class NodeIdResolver {
    private NodeIdResolver() {
    }

    /**
     * The node ID of each system that is not to go by its system ID.
     *
     * @param routers what the advertisements say of each router, by its system ID or OSPF router ID
     */
    static Map<String, String> resolve(final Map<String, NodeBuilder> routers, final Collection<AdvertisedLink> links) {
        final var isis = HashMultimap.<String, String>create();
        final var ospf = HashMultimap.<String, String>create();
        final var ospfIds = new HashMap<String, String>();
        for (var each : links) {
            final var source = each.link().getSource();
            final var owners = each.link().getProtocol() == Link.Protocol.Isis ? isis : ospf;
            each.localAddresses().forEach(address -> owners.put(address.stringValue(), source));
            if (owners == ospf) {
                ospfIds.put(source, source);
            }
        }
        for (var router : routers.values()) {
            final var address = router.getRouterAddress();
            if (router.getSystemId() != null) {
                Stream.ofNullable(router.getInterfaceAddress()).flatMap(Set::stream)
                    .forEach(own -> isis.put(own.stringValue(), router.getId()));
            } else if (address != null) {
                ospfIds.putIfAbsent(address.stringValue(), router.getId());
            }
        }
        ospfIds.forEach(ospf::put);

        // An address that several routers claim, such as an anycast one, proves nothing
        final var sameRouters = HashMultimap.<String, String>create();
        isis.asMap().forEach((address, systems) -> {
            if (systems.size() == 1 && ospf.get(address).size() == 1) {
                sameRouters.putAll(Iterables.getOnlyElement(systems), ospf.get(address));
            }
        });

        final var nodeIds = new HashMap<String, String>();
        for (var router : routers.values()) {
            final var system = router.getSystemId();
            final var address = router.getRouterAddress();
            if (system != null && address != null) {
                nodeIds.put(system, ospfIds.getOrDefault(address.stringValue(), address.stringValue()));
            } else if (system != null && sameRouters.get(system).size() == 1) {
                nodeIds.put(system, Iterables.getOnlyElement(sameRouters.get(system)));
            }
        }
        return nodeIds;
    }
}
