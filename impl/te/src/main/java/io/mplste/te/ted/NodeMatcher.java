/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.HashMultimap;
import io.mplste.spi.DeviceIdentity;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;

/** Matches devices to the nodes of a TED. */
final class NodeMatcher {
    /** The ID of each node, by that ID, its system ID, its TE router address and the addresses that only it has. */
    private final Map<String, String> nodes = new HashMap<>();
    private final Set<String> teRouters = new HashSet<>();

    /** The nodes that a device may be, the likelier first. Devices of lower rank are matched first. */
    private record NodeCandidates(String device, int rank, List<String> nodes) {
    }

    NodeMatcher(final Collection<NodeBuilder> known) {
        final var owners = HashMultimap.<String, String>create();
        for (var node : known) {
            final var address = node.getRouterAddress();
            if (address != null) {
                nodes.putIfAbsent(address.stringValue(), node.getId());
                teRouters.add(node.getId());
            }
            Optional.ofNullable(node.getSystemId()).ifPresent(system -> nodes.put(system, node.getId()));
            Stream.ofNullable(node.getInterfaceAddress()).flatMap(Set::stream)
                .forEach(own -> owners.put(own.stringValue(), node.getId()));
        }
        owners.entries().stream().filter(owner -> owners.get(owner.getKey()).size() == 1)
            .forEach(owner -> nodes.putIfAbsent(owner.getKey(), owner.getValue()));
        known.forEach(node -> nodes.put(node.getId(), node.getId()));
    }

    /** The names of the devices, by the ID of their node. */
    Map<String, String> match(final Map<String, DeviceIdentity> devices) {
        final var matched = new HashMap<String, String>();
        devices.entrySet().stream().map(device -> candidates(device.getKey(), device.getValue()))
            .sorted(Comparator.comparing(NodeCandidates::rank).thenComparing(NodeCandidates::device))
            .forEachOrdered(each -> each.nodes.stream().filter(node -> !matched.containsKey(node)).findFirst()
                .ifPresent(node -> matched.put(node, each.device)));
        return matched;
    }

    private NodeCandidates candidates(final String device, final DeviceIdentity identity) {
        final var byId = find(Stream.ofNullable(identity.routerId()));
        if (identity.configured()) {
            return new NodeCandidates(device, 0, byId);
        }
        final var bySystemId = find(Stream.ofNullable(identity.systemId()));
        final var byTunnels = find(identity.tunnelEnds().stream());
        final var found = Stream.of(bySystemId, byId, byTunnels.size() == 1 ? byTunnels : List.<String>of())
            .flatMap(List::stream).distinct()
            // A VRF's OSPF process is a node too, but not the one that does traffic engineering
            .sorted(Comparator.comparing(node -> !teRouters.contains(node))).toList();
        return new NodeCandidates(device, found.equals(byId) || !bySystemId.isEmpty() ? 1 : 2, found);
    }

    private List<String> find(final Stream<String> names) {
        return names.map(nodes::get).filter(Objects::nonNull).distinct().toList();
    }
}
