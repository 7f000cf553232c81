/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import io.mplste.spi.DeviceIdentity;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;

/** Matches devices to the nodes of a TED. */
final class NodeMatcher {
    /** The ID of each node, by that ID and by its TE router address. */
    private final Map<String, String> nodes = new HashMap<>();

    /** The nodes that a device may be, the likelier first. Devices of lower rank are matched first. */
    private record NodeCandidates(String device, int rank, List<String> nodes) {
    }

    NodeMatcher(final Collection<NodeBuilder> known) {
        known.stream().filter(node -> node.getRouterAddress() != null)
            .forEach(node -> nodes.putIfAbsent(node.getRouterAddress().stringValue(), node.getId()));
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
        final var byId = Stream.ofNullable(identity.routerId()).map(nodes::get).filter(Objects::nonNull).toList();
        final var byTunnels = identity.tunnelEnds().stream().map(nodes::get).filter(Objects::nonNull).distinct()
            .toList();
        if (identity.configured()) {
            return new NodeCandidates(device, 0, byId);
        }
        if (byTunnels.size() != 1 || byTunnels.equals(byId)) {
            return new NodeCandidates(device, 1, byId);
        }
        return new NodeCandidates(device, 2, Stream.concat(byId.stream(), byTunnels.stream()).toList());
    }
}
